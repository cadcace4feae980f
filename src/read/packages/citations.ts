// natbib and biblatex.
import type { Inline } from '../../tree/types.ts';
import { styleNamed } from '../bibtex/styles.ts';
import { words } from '../latex/binding.ts';
import { deferInline } from '../latex/deferred.ts';
import {
  addBibliography,
  addBibliographyItem,
  bibliography,
  citeKeys,
} from '../latex/kernel/bibliography.ts';
import { splitOptions } from '../latex/kernel/options.ts';
import type { Latex } from '../latex/latex.ts';
import { braced, cs, other, splitTokens, type Tokens } from '../tex/tokens.ts';
import { declare } from './declared/declare.ts';
import { referenceTo } from './hyperref.ts';
import { optionSettings, Settings } from './settings.ts';

/** `textual` is "Lee (1999)", and `parenthetical` "(Lee, 1999)". The others give one field. */
type Form = 'textual' | 'parenthetical' | 'bare' | 'authors' | 'year' | 'title' | 'text';

interface Punctuation {
  /** Square for numbers and round for years, when absent. */
  brackets?: string;
  beforeYear: string;
}

const text = (value: string): Inline[] => (value ? [{ type: 'text', value }] : []);

function wording(
  latex: Latex,
  punctuation: Punctuation,
  form: Form,
  keys: string[],
  before: Inline[],
  after: Inline[],
): Inline[] {
  const { works, isUnlabelled } = bibliography(latex);
  const byYear = isUnlabelled && keys.some((key) => works.has(key));
  const [open = '', close = ''] =
    form === 'bare' ? '' : (punctuation.brackets ?? (byYear ? '()' : '[]'));
  const lead = before.length > 0 ? [...before, ...text(' ')] : [];
  const tail = after.length > 0 ? [...text(', '), ...after] : [];
  const parts = keys.flatMap((key, i) => {
    const work = works.get(key);
    const label = referenceTo(`cite:${key}`, 'number');
    const separator = i === 0 ? [] : text(byYear ? '; ' : ', ');
    const field = (name: keyof NonNullable<typeof work>): Inline[] =>
      latex.inline(work?.[name] ?? [], latex.normalStyle);
    if (form === 'textual') {
      const inside = [...(i === 0 ? lead : []), label, ...(i === keys.length - 1 ? tail : [])];
      return [
        ...separator,
        ...field('authors'),
        ...text(work ? ` ${open}` : open),
        ...inside,
        ...text(close),
      ];
    }
    if (form !== 'parenthetical' && form !== 'bare')
      return [...separator, ...(work ? field(form) : [label])];
    return [
      ...separator,
      ...(byYear && work ? [...field('authors'), ...text(punctuation.beforeYear)] : []),
      label,
    ];
  });
  if (form === 'textual') return parts;
  return form === 'parenthetical'
    ? [...text(open), ...lead, ...parts, ...tail, ...text(close)]
    : [...lead, ...parts, ...tail];
}

function defineCitations(
  latex: Latex,
  punctuation: Punctuation,
  names: string,
  form: Form | (() => Form),
): void {
  for (const name of words(names)) {
    latex.defineCommand(
      name,
      ['star', 'optional', 'optional', 'string'],
      (_star, first, second, list) => {
        const keys = citeKeys(latex, list);
        const [before, after] = (second ? [first, second] : [[], first]).map((note) =>
          latex.inline(note ?? []),
        );
        const draft = keys.map((key) => referenceTo(`cite:${key}`, 'number'));
        deferInline(latex, draft, () =>
          wording(
            latex,
            punctuation,
            typeof form === 'string' ? form : form(),
            keys,
            before ?? [],
            after ?? [],
          ),
        );
      },
    );
  }
}

function defineShared(latex: Latex, punctuation: Punctuation): void {
  defineCitations(latex, punctuation, 'citet Citet textcite Textcite', 'textual');
  defineCitations(
    latex,
    punctuation,
    'citep Citep parencite Parencite autocite Autocite',
    'parenthetical',
  );
  defineCitations(latex, punctuation, 'citealt citealp Citealt Citealp citenum', 'bare');
  defineCitations(latex, punctuation, 'citeauthor Citeauthor citefullauthor', 'authors');
  defineCitations(latex, punctuation, 'citeyear citedate', 'year');
  declare(latex, {
    lengths: 'bibsep bibhang bibitemsep',
    macros: { bibfont: '', 'citeyearpar#1': '(\\citeyear{#1})', 'citetext#1': '(#1)' },
  });
}

/** A label such as `Lee(1999)Lee, Chen and Young` names the work. */
function readItem(latex: Latex, label: Tokens | undefined, key: string): void {
  const [authors = [], rest] = splitTokens(label ?? [], other('('));
  const [year = []] = splitTokens(rest ?? [], other(')'));
  if (rest) bibliography(latex).works.set(key, { authors, year, title: [], text: [] });
  addBibliographyItem(latex, rest ? undefined : label, key);
}

export function natbib(latex: Latex, options: readonly string[]): void {
  const state = bibliography(latex);
  const punctuation: Punctuation = { beforeYear: ', ' };
  const choose = (given: readonly string[]): void => {
    if (given.includes('numbers') || given.includes('super')) state.isUnlabelled = false;
    if (given.includes('authoryear')) state.isUnlabelled = true;
    if (given.includes('round')) punctuation.brackets = '()';
    if (given.includes('square')) punctuation.brackets = '[]';
  };
  state.isUnlabelled = true;
  choose(options);
  defineShared(latex, punctuation);
  defineCitations(latex, punctuation, 'cite', () =>
    state.isUnlabelled && state.works.size > 0 ? 'textual' : 'parenthetical',
  );
  latex.defineCommand('setcitestyle', ['string'], (list) => choose(splitOptions(list)));
  latex.defineCommand(
    'bibpunct',
    ['optional', 'string', 'string', 'tokens', 'string', 'string', 'tokens'],
    (_note, open, close, _between, mode, beforeYear) => {
      Object.assign(punctuation, { brackets: open + close, beforeYear: `${beforeYear} ` });
      state.isUnlabelled = mode !== 'n' && mode !== 's';
    },
  );
  latex.defineCommand('bibitem', ['optional', 'string'], (label, key) =>
    readItem(latex, label, key),
  );
  latex.defineCommand('bibliographystyle', ['string'], (name) => {
    state.style = styleNamed(name);
    if (state.style.labels !== 'authorYear') state.isUnlabelled = false;
    else if (name.endsWith('nat')) punctuation.brackets ??= '[]';
  });
  latex.defineMacros({ 'natexlab#1': '#1' });
}

export function biblatex(latex: Latex, options: readonly string[]): void {
  const state = bibliography(latex);
  const settings = new Settings(latex, optionSettings(latex, options));
  const punctuation: Punctuation = { beforeYear: ' ' };
  const resources: string[] = [];
  state.style = styleNamed(settings.string('style') ?? settings.string('citestyle') ?? 'numeric');
  if (settings.string('sorting') === 'none') state.style.sorts = false;
  state.isUnlabelled = state.style.labels === 'authorYear';
  defineShared(latex, punctuation);
  defineCitations(
    latex,
    punctuation,
    'cite Cite smartcite supercite',
    state.isUnlabelled ? 'bare' : 'parenthetical',
  );
  defineCitations(latex, punctuation, 'citetitle', 'title');
  defineCitations(latex, punctuation, 'fullcite', 'text');
  declare(latex, {
    loads: 'url etoolbox ifthen keyval',
    commands: {
      'footcite:oom': '\\footnote{\\cite[#1][#2]{#3}.}',
      'footfullcite:oom': '\\footnote{\\fullcite{#3}}',
      'ExecuteBibliographyOptions:om': '',
      'DeclareFieldFormat DeclareNameAlias:somm': '',
      'DefineBibliographyStrings:mm': '',
      'AtEveryBibitem AtBeginBibliography:m': '',
      'defbibheading:mom': '',
      'refsection refsegment:o': '',
      'endrefsection endrefsegment': '',
    },
  });
  latex.defineCommand('addbibresource', ['optional', 'string'], (_options, list) => {
    for (const name of splitOptions(list)) resources.push(name);
  });
  latex.alias('bibliography addglobalbib', 'addbibresource');
  let isPrinted = false;
  latex.defineCommand('printbibliography', ['optional'], (list) => {
    const given = Settings.of(latex, list);
    const title = given.tokens('title');
    const prepare = title
      ? ['refname', 'bibname'].flatMap((name) => [cs('def'), cs(name), ...braced(title)])
      : [];
    if (given.string('heading') === 'none')
      prepare.push(cs('def'), cs('bibsection'), ...braced([]));
    // Filters are not applied, so a second list would only repeat the first.
    if (!isPrinted) addBibliography(latex, resources, prepare);
    isPrinted = true;
  });
}
