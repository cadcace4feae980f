import type { BiblatexWording } from '../../bibtex/biblatex-text.ts';
import { styleNamed } from '../../bibtex/styles.ts';
import { words, type KeyUse, type PackageEntry } from '../../latex/binding.ts';
import { deferInline } from '../../latex/deferred.ts';
import { bibliography, citeKeys } from '../../latex/kernel/bibliography.ts';
import { defineCounter } from '../../latex/kernel/counters.ts';
import { findFile } from '../../latex/kernel/find-file.ts';
import { loadPackages } from '../../latex/kernel/packages.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import { leaveOutKeys } from '../../latex/left-out.ts';
import { optionSettings, parseSettings, Settings } from '../../latex/settings.ts';
import { readOptional } from '../../tex/arguments.ts';
import { braced, cs, nesting, other } from '../../tex/tokens.ts';
import { defineCitations, defineShared, type Punctuation } from '../natbib/citations.ts';
import { formatted, installFields } from './fields.ts';
import { installLists } from './lists.ts';

const STANDARD_STYLE = /^(?:numeric|alphabetic|authoryear|authortitle)\b/;

const OPTIONS: KeyUse = {
  obeyed: `style citestyle sorting sortcites backend natbib hyperref bibencoding giveninits firstinits
    abbreviate url doi isbn eprint maxnames minnames maxbibnames minbibnames texencoding safeinputenc`,
  // These change the order or the numbers of entries, or add places to the index.
  look: 'sortlocale sortcase sortupper defernumbers block indexing autolang babel dashed useprefix',
  others: 'words',
};

/** The standard style whose labels a style has: the one that it builds on, or that its name tells. */
function standardStyleOf(latex: Latex, style: string): string {
  const text = STANDARD_STYLE.test(style) ? '' : findFile(latex, `${style}.bbx`)?.text;
  const base = /\\RequireBibliographyStyle\{((?:numeric|alphabetic|author)[\w-]*)\}/.exec(
    text ?? '',
  );
  return base?.[1] ?? style.replace(/^.*-(?=author)/, '');
}

function wordingOf(settings: Settings): BiblatexWording {
  const isKept = (key: string): boolean => !settings.has(key) || settings.isOn(key);
  return {
    giveninits: settings.isOn('giveninits') || settings.isOn('firstinits'),
    abbreviate: isKept('abbreviate'),
    url: isKept('url'),
    doi: isKept('doi'),
    isbn: isKept('isbn'),
    eprint: isKept('eprint'),
    maxnames: settings.number('maxbibnames') ?? settings.number('maxnames') ?? 3,
    minnames: settings.number('minbibnames') ?? settings.number('minnames') ?? 1,
  };
}

/** `\cites(before)(after)[before][after]{key}[before][after]{key}…` cites each in turn. */
function defineMultiple(latex: Latex, name: string): void {
  latex.defineCommand(`${name}s`, [], () => {
    const { engine } = latex;
    const [first, second] = [1, 2].map(() => readOptional(engine, '(', ')'));
    const parts: Code[] = second && first ? [first, ' '] : [];
    for (let count = 0; nesting(engine.peek()) > 0 || engine.peek() === other('['); count++) {
      const [before, after, keys] = latex.read(['optional', 'optional', 'tokens']);
      const notes = [before, after].flatMap((note) => (note ? ['[', braced(note), ']'] : []));
      parts.push(count > 0 ? ', ' : '', [cs(name)], ...notes, braced(keys));
    }
    const last = second ?? first;
    latex.push(...parts, ...(last?.length ? [', ', last] : []));
  });
}

function installCitations(latex: Latex, punctuation: Punctuation): void {
  const { isUnlabelled, works } = bibliography(latex);
  defineShared(latex, punctuation);
  defineCitations(
    latex,
    punctuation,
    'cite Cite smartcite Smartcite supercite',
    isUnlabelled ? 'bare' : 'parenthetical',
  );
  defineCitations(latex, punctuation, 'citetitle Citetitle', 'title');
  defineCitations(latex, punctuation, 'fullcite', 'text');
  const noted = {
    footcite: '\\footnote{\\blx@cite.}',
    footcitetext: '\\footnotetext{\\blx@cite.}',
  };
  for (const [name, code] of Object.entries(noted)) {
    latex.defineCommand(name, ['optional', 'optional', 'tokens'], (before, after, keys) => {
      const notes = [before, after].flatMap((note) => (note ? ['[', braced(note), ']'] : []));
      const [opening = '', closing = ''] = code.split('\\blx@cite');
      latex.push(opening, '\\cite', ...notes, braced(keys), closing);
    });
  }
  latex.defineCommand(
    'footfullcite',
    ['optional', 'optional', 'tokens'],
    '\\footnote{\\fullcite{#3}}',
  );
  for (const name of words(
    'cite Cite parencite Parencite textcite Textcite autocite Autocite footcite smartcite supercite',
  ))
    defineMultiple(latex, name);
  for (const name of words('citefield citelist citename')) {
    latex.defineCommand(
      name,
      ['optional', 'optional', 'string', 'optional', 'string'],
      (_before, _after, key, _format, field) => {
        citeKeys(latex, key);
        deferInline(latex, [], () => {
          const value = works.get(key)?.field?.(field) ?? [];
          return latex.inline(field === 'url' ? [cs('url'), ...braced(value)] : value);
        });
      },
    );
  }
  latex.defineCommand('citeurl', ['optional', 'optional', 'tokens'], '\\citefield{#3}{url}');
}

/** Commands that rewrite how entries or citations are worded, each with its arguments. */
const REWORDING = {
  'DeclareNameAlias DeclareNameFormat DeclareDelimFormat DeclareFieldAlias DeclareListAlias DeclareDelimAlias':
    ['star', 'optional', 'tokens', 'tokens'],
  'newbibmacro renewbibmacro providebibmacro': ['star', 'tokens', 'optional', 'optional', 'tokens'],
  'DeclareBibliographyDriver DeclareBibliographyAlias defbibfilter defbibcheck': [
    'tokens',
    'tokens',
  ],
  'DeclareSourcemap DeclareStyleSourcemap AtEveryCitekey AtEveryCite AtNextCite AtNextBibliography':
    ['tokens'],
  'refsection refsegment newrefsection printbiblist printshorthands': ['optional'],
} as const;

function bindBiblatex(latex: Latex, options: readonly string[]): void {
  const state = bibliography(latex);
  const given = optionSettings(latex, options);
  const punctuation: Punctuation = { beforeYear: ' ' };
  const configure = (): void => {
    const settings = new Settings(latex, given);
    const style = settings.string('style') ?? settings.string('citestyle') ?? 'numeric';
    if (settings.isOn('sortcites') || style.endsWith('-comp'))
      punctuation.order = { sorts: true, compresses: !settings.isOn('sortcites') };
    state.style = styleNamed(standardStyleOf(latex, style));
    if (settings.string('sorting') === 'none') state.style.sorts = false;
    state.style.biblatex = {
      ...wordingOf(settings),
      formatted: (...field) => formatted(latex, ...field),
    };
    state.isUnlabelled = state.style.labels === 'authorYear';
  };
  configure();
  const style = new Settings(latex, given).string('style');
  if (style && !STANDARD_STYLE.test(style))
    latex.leaveOut(`the wording of biblatex's style "${style}"`, 'words');
  loadPackages(latex, 'url etoolbox ifthen keyval');
  latex.defineLengths('bibitemsep bibhang biblabelsep bibnamesep bibinitsep bibparsep');
  for (const name of words(
    'biburlnumpenalty biburlucpenalty biburllcpenalty abbrvpenalty highnamepenalty lownamepenalty',
  ))
    defineCounter(latex, name);
  installFields(latex);
  installCitations(latex, punctuation);
  installLists(latex);
  latex.defineCommand('ExecuteBibliographyOptions', ['optional', 'tokens'], (types, list) => {
    if (types) return latex.leaveOut('an option for one type of entry', 'words');
    const more = parseSettings(latex, list);
    leaveOutKeys(
      latex,
      'biblatex',
      more.map(([key]) => key),
      OPTIONS,
    );
    given.push(...more);
    configure();
  });
  for (const [names, kinds] of Object.entries(REWORDING))
    latex.defineLeftOut(names, kinds, 'words');
  latex.defineLeftOut('defbibenvironment', ['tokens', 'tokens', 'tokens', 'tokens'], 'look');
  latex.defineCommand(
    'DeclareCiteCommand',
    ['star', 'tokens', 'optional', 'tokens', 'tokens', 'tokens', 'tokens'],
    (_star, [name]) => {
      latex.leaveOut('\\DeclareCiteCommand', 'words');
      if (name !== undefined && !latex.isDefined(name))
        latex.engine.define(name, latex.engine.meaningOf('cite'));
    },
  );
  latex.ignore('endrefsection endrefsegment');
  latex.ignore('NewBibliographyString', ['tokens']);
  latex.ignore('DeclareLanguageMapping', ['tokens', 'tokens']);
}

export const biblatex: PackageEntry = {
  files: 'biblatex.sty',
  state: 'bound',
  binding: bindBiblatex,
  leavesOut:
    "Entries are worded as in biblatex's standard styles, in English, with the document's formats for fields. There are no drivers or sections.",
  options: OPTIONS,
};
