import { rememberSource } from '../../../messages/report.ts';
import { plainText } from '../../../tree/plain-text.ts';
import { Database, type Entry } from '../../bibtex/database.ts';
import { fieldOf } from '../../bibtex/entry-text.ts';
import { reportEntryFaults, reportFault } from '../../bibtex/faults.ts';
import {
  itemsOf,
  journalStrings,
  monthStrings,
  styleNamed,
  type Item,
} from '../../bibtex/styles.ts';
import type { SourceFile } from '../../context.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import { deferBlocks } from '../deferred.ts';
import type { Latex } from '../latex.ts';
import { estimateWidth } from '../measure.ts';
import { inputFile, jobName, noteMissed } from './files.ts';
import { findFile, findNearFile } from './find-file.ts';
import { addItem, beginList } from './lists.ts';
import { splitOptions } from './options.ts';
import { addLabel, addReference } from './references.ts';
import { addTopHeading } from './sections.ts';

/** What a citation can say of a work, beside its label. */
export type Work = Record<'authors' | 'year' | 'title' | 'text', Tokens> & {
  field?: (name: string) => Tokens;
};

/** What a list holds, if not every work that is cited, and code that runs before it. */
export interface ListChoices {
  prepare?: Tokens;
  chooses?: (entry: Entry) => boolean;
  adjust?: (entry: Entry) => Entry;
}

export const bibliography = perDocument(() => ({
  /** The keys that have been cited, in order; `*` stands for all. */
  cited: new Set<string>(),
  style: styleNamed('plain'),
  works: new Map<string, Work>(),
  /** Items have no labels, as citations give the author and year. */
  isUnlabelled: false,
  /** The keys that citations have a place to lead to. */
  anchored: new Set<string>(),
  /** How many lists are still to be set. */
  waiting: 0,
}));

/** The keys in a list, which are now cited. */
export function citeKeys(latex: Latex, list: string): string[] {
  const keys = splitOptions(list);
  for (const key of keys) bibliography(latex).cited.add(key);
  return keys;
}

function cite(latex: Latex, note: Tokens | undefined, list: string): void {
  const labels = citeKeys(latex, list).flatMap((key, i) => [
    ...(i > 0 ? tokenize(', ') : []),
    cs('@citelabel'),
    ...braced(stringTokens(key)),
  ]);
  latex.setFlag('@tempswa', note !== undefined);
  latex.push('\\@cite', braced(labels), braced(note ?? []));
}

/** A database knows no comments, and its addresses hold bare percent signs. */
const fieldTokens = (text: string): Token[] => tokenize(text.replace(/\\?%/g, '\\%'));

function citedItems(
  latex: Latex,
  files: readonly SourceFile[],
  { chooses, adjust }: ListChoices,
): { shown: Item[]; others: Item[] } {
  const { cited, style, works } = bibliography(latex);
  const database = new Database([...monthStrings(style), ...journalStrings(style)]);
  for (const { path, text } of files) {
    rememberSource(latex.context.file, text, path);
    for (const fault of database.read(text, path)) reportFault(latex.context.file, fault);
  }
  latex.run(fieldTokens(database.preambles.join('')));
  const entries = new Map<string, Entry>();
  const everything = cited.has('*') ? [...database.entries.values()].map(({ key }) => key) : [];
  for (const key of [...cited, ...everything]) {
    const entry = database.get(key);
    if (entry && !entries.has(entry.key))
      entries.set(entry.key, (adjust ?? ((each) => each))({ ...entry, key }));
  }
  for (const entry of entries.values()) reportEntryFaults(latex.context.file, entry);
  const items = itemsOf([...entries.values()], style);
  for (const { key, authors, year, title, text } of items) {
    const [a = [], y = [], t = [], whole = []] = [authors, year, title, text].map(fieldTokens);
    const field = (name: string): Tokens => fieldTokens(fieldOf(database.get(key) as Entry, name));
    works.set(key, { authors: a, year: y, title: t, text: whole, field });
  }
  const chosen = new Set(
    [...entries.values()].filter((entry) => chooses?.(entry) ?? true).map(({ key }) => key),
  );
  if (chosen.size === items.length) return { shown: items, others: [] };
  // A work has the same number in every list.
  const numbered = items.map((item, i) => ({ ...item, label: item.label ?? String(i + 1) }));
  return {
    shown: numbered.filter(({ key }) => chosen.has(key)),
    others: numbered.filter(({ key }) => !chosen.has(key)),
  };
}

function environmentFor(latex: Latex, items: readonly Item[]): Token[] {
  const widest = items.reduce(
    (wide, { label = '' }) => (label.length > wide.length ? label : wide),
    String(items.length),
  );
  const body = items.flatMap(({ key, label }) => [
    cs('bibitem'),
    ...(label ? tokenize(`[{${label}}]`) : []),
    ...braced(stringTokens(key)),
    ...braced(bibliography(latex).works.get(key)?.text ?? []),
  ]);
  return [
    ...tokenize(`\\begin{thebibliography}{${widest}}`),
    ...body,
    ...tokenize('\\end{thebibliography}'),
  ];
}

/** A work that no list shows still has its label. */
function anchorUnlisted(latex: Latex, items: readonly Item[]): void {
  const { anchored, isUnlabelled } = bibliography(latex);
  for (const { key, label = '', year } of items) {
    const number = latex.inline(isUnlabelled ? year : label);
    if (!anchored.has(key)) latex.tree.mark({ type: 'anchor', name: `cite:${key}`, number });
  }
}

/** Sets the works that the document cites, before or after this place, from .bib files. */
export function addBibliography(
  latex: Latex,
  names: readonly string[],
  choices: ListChoices = {},
): void {
  const files = names.flatMap((name) => {
    const fileName = name.endsWith('.bib') ? name : `${name}.bib`;
    const file = findFile(latex, fileName);
    if (!file) noteMissed(latex, fileName);
    if (!file && !latex.context.files.wasRefused?.(fileName))
      latex.report('missing-bibliography', { name });
    return file ?? [];
  });
  if (files.length === 0) return;
  const [{ style }, state] = [latex, bibliography(latex)];
  state.waiting++;
  deferBlocks(latex, () =>
    latex.blocks([
      latex.action(() => {
        latex.setStyle(style);
        if (!latex.isDefined('url')) latex.alias('url', 'texttt');
        const { shown, others } = citedItems(latex, files, choices);
        if (--state.waiting === 0) latex.push([latex.action(() => anchorUnlisted(latex, others))]);
        if (shown.length > 0) latex.push(choices.prepare ?? [], environmentFor(latex, shown));
      }),
    ]),
  );
}

/** What `\bibitem` does. */
export function addBibliographyItem(latex: Latex, label: Tokens | undefined, key: string): void {
  const state = bibliography(latex);
  const work = state.isUnlabelled ? state.works.get(key) : undefined;
  if (work) {
    latex.run('\\leftmargin1em\\itemindent-1em\\labelwidth\\z@\\labelsep\\z@');
    addItem(latex, []);
  } else addItem(latex, label && [cs('@biblabel'), ...braced(label), cs('hfill')]);
  const shown = work?.year ?? label;
  if (shown) latex.setMacro('@currentlabel', plainText(latex.inline(shown)));
  if (!state.style.biblatex || !state.anchored.has(key)) addLabel(latex, `cite:${key}`);
  state.anchored.add(key);
}

export function installBibliography(latex: Latex): void {
  latex.defineCommand('cite', ['optional', 'string'], (note, keys) => cite(latex, note, keys));
  latex.defineCommand('@citelabel', ['string'], (key) =>
    addReference(latex, `cite:${key}`, 'number'),
  );
  latex.defineMacros({ '@cite#1#2': '[{#1\\if@tempswa, #2\\fi}]' });
  latex.defineCommand('nocite', ['string'], (keys) => void citeKeys(latex, keys));
  latex.defineMacros({ '@biblabel#1': '[#1]', newblock: ' ', '@openbib@code': '' });
  latex.defineEnvironment('thebibliography', ['tokens'], (widest) => {
    const title = latex.data.layout.design === 'article' ? 'refname' : 'bibname';
    if (latex.isDefined('bibsection')) latex.run('\\bibsection');
    else addTopHeading(latex, title);
    return beginList(latex, 'bibliography', () => {
      const width = estimateWidth(
        latex.inline([cs('@biblabel'), ...braced(widest)]),
        latex.style.size,
      );
      latex.setLength('labelwidth', width);
      latex.setLength('leftmargin', width + latex.length('labelsep'));
      latex.run('\\usecounter{enumiv}\\def\\p@enumiv{}\\def\\theenumiv{\\@arabic\\c@enumiv}');
      latex.defineMacros({ '@itemlabel': '\\@biblabel{\\theenumiv}' });
    });
  });
  latex.defineCommand('bibitem', ['optional', 'string'], (label, key) =>
    addBibliographyItem(latex, label, key),
  );
  latex.defineCommand('bibcite', ['string', 'inline'], (key, number) =>
    latex.tree.mark({ type: 'anchor', name: `cite:${key}`, number }),
  );
  latex.defineCommand('bibliography', ['string'], (databases) => {
    const typeset = findNearFile(latex, `${jobName(latex)}.bbl`);
    if (typeset) inputFile(latex, typeset);
    else addBibliography(latex, splitOptions(databases));
  });
  latex.defineCommand('bibliographystyle', ['string'], (name) => {
    bibliography(latex).style = styleNamed(name);
  });
}
