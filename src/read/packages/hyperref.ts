import { plainText } from '../../tree/plain-text.ts';
import type { Inline, Reference } from '../../tree/types.ts';
import { forReuse } from '../latex/build/reuse.ts';
import { deferInline } from '../latex/deferred.ts';
import { typesetLine } from '../latex/kernel/typeset-group.ts';
import { onHook } from '../latex/kernel/hooks.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { addReference } from '../latex/kernel/references.ts';
import type { Latex } from '../latex/latex.ts';
import { tokenize } from '../tex/source.ts';
import { cs } from '../tex/tokens.ts';
import { declare, type Declaration } from './declared/declare.ts';
import { optionSettings, parseSettings, type Setting } from './settings.ts';
import { cleanAddress } from './url.ts';

/** Targets have names of their own, which labels may repeat. */
const TARGET = 'to:';

const DECLARATION: Declaration = {
  loads: 'url nameref keyval kvoptions iftex ltxcmds infwarerr pdftexcmds',
  macros: {
    'texorpdfstring#1#2': '#1',
    '@currentHref': '',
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
  },
  commands: {
    'phantomsection NoHyper endNoHyper endForm': '',
    'pdfbookmark:omm': '',
    'currentpdfbookmark subpdfbookmark belowpdfbookmark:mm': '',
    'pdfstringdefDisableCommands hyperbaseurl setpdflinkmargin:m': '',
    'MakeLinkTarget:som': '',
    'Form:o': '',
    'pdfstringdef:mm': '\\gdef#1{#2}',
    'hyperpage Hy@raisedlink:m': '#1',
    'htmladdnormallink:mm': '\\href{#2}{#1}',
    'hyperimage Acrobatmenu:mm': '{#2}',
    'TextField CheckBox PushButton Submit Reset:om': '{#2}',
    'ChoiceMenu:omm': '{#2}',
    'hyperdef:ommm': '\\hypertarget{#2.#3}{#4}',
    'autopageref:sm': '\\pageautorefname~\\pageref{#1}',
  },
};

/** An address may hold macros, beside characters that are special anywhere else. */
function expandAddress(latex: Latex, typed: string): string {
  if (!/\\[a-z]/i.test(typed)) return cleanAddress(typed);
  return cleanAddress(latex.string(tokenize(typed.replace(/\\?%/g, '\\%'))));
}

/** The title and author stand in for those of a document that has no `\maketitle`. */
function applySettings(latex: Latex, settings: readonly Setting[]): void {
  for (const [key, value] of settings) {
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

export function hyperref(latex: Latex, options: readonly string[]): void {
  const { tree } = latex;
  declare(latex, DECLARATION);
  const link = (url: string): void => {
    tree.startParagraph();
    typesetLine(latex, (children) => tree.inline({ type: 'link', url, children }));
  };
  latex.defineCommand('href', ['optional', 'verbatim'], (_options, typed) =>
    link(expandAddress(latex, typed).replace(/^#/, `#${TARGET}`)),
  );
  latex.defineCommand('nolinkurl', ['verbatim'], (typed) =>
    tree.inline({ type: 'inlineCode', value: expandAddress(latex, typed) }),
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

export function nameref(latex: Latex): void {
  for (const name of ['nameref', 'titleref']) {
    latex.defineCommand(name, ['star', 'string'], (_star, label) =>
      addReference(latex, label, 'title'),
    );
  }
  latex.defineMacros({ 'Nameref#1': "`\\nameref{#1}' on page~\\pageref{#1}" });
}
