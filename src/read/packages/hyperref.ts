import { plainText } from '../../tree/plain-text.ts';
import type { Inline, Reference } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { forReuse } from '../latex/build/reuse.ts';
import { deferInline } from '../latex/deferred.ts';
import { pairs } from '../latex/kernel/characters.ts';
import { onHook } from '../latex/kernel/hooks.ts';
import { loadPackage, loadPackages } from '../latex/kernel/packages.ts';
import { typesetLine } from '../latex/kernel/typeset-group.ts';
import type { InternalsTable } from '../latex/kernel/internals/table.ts';
import type { Latex } from '../latex/latex.ts';
import { optionSettings, parseSettings, Settings, type Setting } from '../latex/settings.ts';
import { tokenize } from '../tex/source.ts';
import { braced, cs, stringTokens } from '../tex/tokens.ts';
import { cleanAddress } from './url.ts';

/** Targets have names of their own, which labels may repeat. */
const TARGET = 'to:';

function installCommands(latex: Latex): void {
  loadPackages(latex, 'url nameref keyval kvoptions iftex ltxcmds infwarerr pdftexcmds');
  latex.defineMacros({
    'texorpdfstring#1#2': '#1',
    '@currentHref': '',
    'Hy@MakeCurrentHref#1': '\\xdef\\@currentHref{#1}',
    theHsection: '',
    equationautorefname: 'Equation',
    footnoteautorefname: 'footnote',
    itemautorefname: 'item',
    figureautorefname: '\\figurename',
    tableautorefname: '\\tablename',
    partautorefname: '\\partname',
    appendixautorefname: '\\appendixname',
    chapterautorefname: 'chapter',
    sectionautorefname: 'section',
    subsectionautorefname: 'subsection',
    subsubsectionautorefname: 'subsubsection',
    paragraphautorefname: 'paragraph',
    subparagraphautorefname: 'subparagraph',
    theoremautorefname: 'Theorem',
    pageautorefname: 'page',
  });
  latex.ignore('phantomsection NoHyper endNoHyper endForm');
  latex.defineLeftOut('pdfbookmark', ['optional', 'tokens', 'tokens'], 'look');
  latex.defineLeftOut(
    'currentpdfbookmark subpdfbookmark belowpdfbookmark',
    ['tokens', 'tokens'],
    'look',
  );
  latex.ignore('pdfstringdefDisableCommands setpdflinkmargin', ['tokens']);
  latex.defineLeftOut('hyperbaseurl', ['tokens'], 'look');
  latex.defineCommand(
    'MakeLinkTarget',
    ['star', 'optional', 'string'],
    (isNamed, _prefix, name) => {
      if (isNamed && name) latex.tree.mark({ type: 'anchor', name: TARGET + name });
    },
  );
  latex.defineLeftOut('Form', ['optional'], 'look');
  latex.defineCommand('pdfstringdef', ['tokens', 'tokens'], '\\gdef#1{#2}');
  latex.defineCommand('hyperpage', ['tokens'], '#1');
  latex.alias('Hy@raisedlink', 'hyperpage');
  latex.defineMacros({ 'hyper@anchor#1': '\\hypertarget{#1}{}' });
  latex.register('c@Hfootnote', 'count');
  latex.defineCommand('htmladdnormallink', ['tokens', 'tokens'], '\\href{#2}{#1}');
  latex.defineCommand('hyperimage', ['tokens', 'tokens'], '{#2}');
  latex.alias('Acrobatmenu', 'hyperimage');
  latex.defineCommand('TextField', ['optional', 'tokens'], (list, label) => {
    const settings = Settings.of(latex, list);
    latex.leaveOut(
      'a field of a form',
      settings.has('value') || settings.has('default') ? 'words' : 'look',
    );
    latex.push(braced(label));
  });
  latex.alias('CheckBox PushButton Submit Reset', 'TextField');
  latex.defineCommand('ChoiceMenu', ['optional', 'tokens', 'tokens'], '{#2}');
  latex.defineCommand(
    'hyperdef',
    ['optional', 'tokens', 'tokens', 'tokens'],
    '\\hypertarget{#2.#3}{#4}',
  );
  latex.defineCommand('autopageref', ['star', 'tokens'], '\\pageautorefname~\\pageref{#1}');
}

const ADDRESS_CHARACTERS = `textasciitilde ~ textunderscore _ textasciicircum ^ textdollar $ textbar |
  textless < textgreater > textbackslash \\\\ slash / hyper@tilde ~`;

/** An address may hold macros, beside characters that are special anywhere else. */
/** hyperref expands an address. One that is typed with a backslash of its own is kept as it is. */
function expandsAddress({ engine }: Latex): boolean {
  const source = engine.input.sourceOfNext;
  if (!source) return true;
  const names = /^\s*\{[^}]*/.exec(source.restOfLine())?.[0].match(/\\[a-z]+/gi);
  return names?.every((name) => engine.meaningOf(name.slice(1))?.kind === 'macro') ?? false;
}

function expandAddress(latex: Latex, typed: string): string {
  if (!/\\[a-z@]/i.test(typed)) return cleanAddress(typed);
  return latex.engine.grouped(() => {
    for (const [name, character] of pairs(ADDRESS_CHARACTERS)) latex.setMacro(name, character);
    return cleanAddress(latex.string(tokenize(typed.replace(/\\?%/g, '\\%'))).replaceAll('{}', ''));
  });
}

/** The title and author stand in for those of a document that has no `\maketitle`. */
function applySettings(latex: Latex, settings: readonly Setting[]): void {
  for (const [key, value] of settings) {
    if (key.endsWith('backref') && latex.string(value ?? []) !== 'false')
      loadPackage(latex, 'backref');
    if (!value || (key !== 'pdftitle' && key !== 'pdfauthor')) continue;
    onHook(latex, 'enddocument', () => {
      // hyperref spells out or drops what it cannot use here, so nothing is a mistake.
      const text = plainText(
        forReuse(
          latex.filters.divert(
            () => undefined,
            () => latex.inline(value),
          ),
        ),
      );
      if (text === '') return;
      if (key === 'pdftitle') latex.data.title ??= text;
      else latex.data.authors ??= [text];
    });
  }
}

export function referenceTo(
  name: string,
  form: Reference['form'],
  children: Inline[] = [],
): Reference {
  return { type: 'reference', name, form, children };
}

function autoref(latex: Latex, name: string): void {
  deferInline(latex, [referenceTo(name, 'named')], (anchors) => {
    const { kind = '', number = [] } = anchors.get(name) ?? {};
    const isAppendix = /^(chapter|section)$/.test(kind) && /^[A-Z]$/.test(plainText(number));
    const counter = isAppendix ? 'appendix' : kind.replace(/^enum[iv]+$/, 'item');
    const macro = [`${counter}autorefname`, `${counter}name`].find((one) => latex.isDefined(one));
    if (!macro || number.length === 0) return [referenceTo(name, 'named')];
    const word = latex.inline([cs(macro), cs('nobreakspace')], latex.normalStyle);
    return [referenceTo(name, 'number', [...word, ...forReuse(number)])];
  });
}

/** For hyperref, `file:other.pdf` is the file beside the document, as a relative address is. */
const NEARBY_FILE = /^file:(?=[\w.][^:]*$)/;

function bindHyperref(latex: Latex, options: readonly string[]): void {
  const { tree } = latex;
  installCommands(latex);
  const link = (url: string): void => {
    tree.startParagraph();
    typesetLine(latex, (children) => tree.inline({ type: 'link', url, children }));
  };
  latex.defineCommand('href', ['optional', 'verbatim'], (_options, typed) =>
    link(expandAddress(latex, typed).replace(/^#/, `#${TARGET}`).replace(NEARBY_FILE, '')),
  );
  latex.alias('url@astyped', 'url');
  latex.defineCommand('url', [], () =>
    latex.push(expandsAddress(latex) ? '\\hyper@normalise\\url@astyped' : '\\url@astyped'),
  );
  latex.defineCommand('nolinkurl', ['verbatim'], (typed) =>
    tree.inline({ type: 'inlineCode', value: expandAddress(latex, typed) }),
  );
  latex.defineCommand('hyper@normalise', ['tokens', 'verbatim'], (command, typed) =>
    latex.push(command, braced(stringTokens(expandAddress(latex, typed)))),
  );
  latex.defineCommand('hyperlink', ['string'], (name) => link(`#${TARGET}${name}`));
  latex.defineCommand('hypertarget', ['string'], (name) =>
    tree.mark({ type: 'anchor', name: TARGET + name }),
  );
  latex.defineCommand('hyperref', ['optionalString'], (label) => {
    if (label === undefined) {
      const [address, category, name] = latex.read(['verbatim', 'string', 'string']);
      const target = category ? `${category}.${name}` : name;
      return link(address ? `${expandAddress(latex, address)}#${target}` : `#${TARGET}${target}`);
    }
    tree.startParagraph();
    typesetLine(latex, (children) => {
      if (children.length > 0) tree.inline(referenceTo(label, 'number', children));
    });
  });
  latex.defineCommand('autoref', ['star', 'string'], (_star, name) => autoref(latex, name));
  latex.defineCommand('hypersetup', ['tokens'], (list) =>
    applySettings(latex, parseSettings(latex, list)),
  );
  applySettings(latex, optionSettings(latex, options));
  // Authors rely on the colours that come with coloured links.
  onHook(latex, 'begindocument', () => loadPackage(latex, 'color'));
}

const HYPERREF_INTERNALS: InternalsTable = {
  flags:
    'Hy@nesting Hy@hyperfootnotes Hy@hypertexnames Hy@pdfa Hy@pageanchor Hy@plainpages Hy@unicode Hy@bookmarksnumbered Hy@breaklinks Hy@hyperindex Hy@colorlinks Hy@draft Hy@implicit Hy@bookmarks Hy@backref Hy@linktocpage',
  counts: 'Hy@linkcounter Hy@pagecounter',
  empty: `hyper@anchorend hyper@linkend hyper@natlinkend hyper@natanchorend Hy@endcolorlink Hy@setpdfborder
    pdfstringdefPreHook Hy@footnote@currentHref @extra@b@citeb @extra@binfo @safe@activestrue
    @safe@activesfalse @pdfauthor @pdftitle @pdfsubject @pdfkeywords @pdfcreator @pdfproducer @pdflang
    @pdfhighlight PDF@FinishDoc hyper@pagetransition Hy@SaveLastskip Hy@RestoreLastskip`,
  macros: {
    'Hy@driver': 'hpdftex',
    'Hy@bookmarkstype': 'toc',
    '@pdfborder': '0 0 0',
    ...Object.fromEntries(
      Object.entries({
        link: 'red',
        anchor: 'black',
        cite: 'green',
        file: 'cyan',
        menu: 'red',
        url: 'magenta',
        run: 'cyan',
      }).flatMap(([kind, color]) => [
        [`@${kind}color`, color],
        [`@${kind}bordercolor`, '0 0 0'],
      ]),
    ),
    'hyper@anchorstart#1': '\\hypertarget{#1}{}',
    'hyper@anchor#1': '\\hypertarget{#1}{}',
    'hyper@@anchor': '\\hypertarget',
    'hyper@makecurrent#1': '\\xdef\\@currentHref{#1.\\csname theH#1\\endcsname}',
    'hyper@refstepcounter': '\\hyper@makecurrent',
    'H@refstepcounter': '\\@builtin@refstepcounter',
    'H@@footnotetext': '\\@footnotetext',
    'H@@footnotemark': '\\@footnotemark',
    Hurl: '\\nolinkurl',
    'hyper@linkurl#1#2': '\\href{#2}{#1}',
    'hyper@linkfile#1#2#3': '\\href{#2}{#1}',
    'hyper@link#1': '\\hyperlink',
    'hyper@@link': '\\@testopt\\hyper@@link@{}',
    'hyper@@link@[#1]#2': '\\hyperlink',
    'hyper@linkstart#1#2': '\\hyperlink{#2}\\bgroup\\let\\hyper@linkend\\egroup',
    'hyper@natlinkstart#1': '',
    'hyper@natanchorstart#1': '',
    'Hy@colorlink#1': '',
    'Hy@backout#1': '',
    'Hy@GlobalStepCount#1': '\\global\\advance#1\\@ne',
    'Hy@writebookmark#1#2#3#4#5': '',
    'Hy@WarningNoLine': '\\PackageWarningNoLine{hyperref}',
    'Hy@Warning': '\\PackageWarning{hyperref}',
    'Hy@AtBeginDocument': '\\AtBeginDocument',
    'Hy@numberline#1': '#1 ',
    'NR@gettitle#1': '\\def\\@currentlabelname{#1}',
    'pdfstringdefWarn#1': '',
    'nohyperpage#1': '#1',
    'hyperindexformat#1#2': '#1{#2}',
    'IfHyperBoolean#1': '\\@secondoftwo',
    'IfHyperBooleanExists#1': '\\@secondoftwo',
    'ltx@label': '\\label',
  },
};

export const hyperref: PackageEntry = {
  files: 'hyperref.sty',
  state: 'bound',
  internals: HYPERREF_INTERNALS,
  binding: bindHyperref,
  signs: {
    names: 'href hypersetup hyperref hyperlink hypertarget autoref nameref texorpdfstring',
    text: /\\(?:href|url|autoref)\b/,
  },
  leavesOut:
    'The theme colours the links, the headings give the bookmarks, and a form has no fields.',
};
