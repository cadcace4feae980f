// glossaries-extra can leave its entries to the program bib2gls, which turns .bib files into
// definitions. Where its output is absent, the entries are defined from those files here.
import { Database, type Entry } from '../bibtex/database.ts';
import { purified } from '../bibtex/names.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { findFile } from '../latex/kernel/find-file.ts';
import { onHook } from '../latex/kernel/hooks.ts';
import { splitOptions } from '../latex/kernel/options.ts';
import type { Latex } from '../latex/latex.ts';
import { Settings } from '../latex/settings.ts';
import type { Tokens } from '../tex/tokens.ts';

const MOST_ANCESTORS = 20;
const OWN_ARGUMENTS = /^(?:short|long)$/;

function entriesIn(latex: Latex, names: readonly string[]): Database {
  const database = new Database([], 'exact');
  for (const name of names) {
    const file = findFile(latex, name.endsWith('.bib') ? name : `${name}.bib`);
    if (file) database.read(file.text, file.path);
    else latex.report('missing-bibliography', { name });
  }
  return database;
}

/** By name, each below its parent. */
function inOrder({ entries }: Database): Entry[] {
  const pathOf = (entry: Entry, depth = 0): string => {
    const parent = depth < MOST_ANCESTORS && entries.get(entry.fields.get('parent') ?? '');
    const own = `${purified(entry.fields.get('name') ?? entry.key).toLowerCase()}\t${entry.key}`;
    return parent ? `${pathOf(parent, depth + 1)}\n${own}` : own;
  };
  const paths = new Map([...entries.values()].map((entry) => [entry, pathOf(entry)]));
  return [...paths].toSorted(([, a], [, b]) => (a < b ? -1 : 1)).map(([entry]) => entry);
}

function definitionOf(latex: Latex, entry: Entry, settings: Settings): string {
  const fields = new Map(entry.fields);
  const label = (settings.string('label-prefix') ?? '') + entry.key;
  const category = settings.string('category');
  if (category && !fields.has('category'))
    fields.set('category', category.startsWith('same as') ? entry.type : category);
  const type = settings.string('type');
  if (type && !type.startsWith('same as') && !fields.has('type')) fields.set('type', type);
  const [short, long] = [fields.get('short'), fields.get('long')];
  const isAbbreviation = short !== undefined && long !== undefined;
  if (!isAbbreviation) {
    const plural = entry.type === 'indexplural' && fields.has('text') ? 's' : '';
    if (!fields.has('name')) fields.set('name', (fields.get('text') ?? entry.key) + plural);
    if (!fields.has('description')) fields.set('description', '');
  }
  const keys = [...fields]
    .filter(
      ([key]) =>
        latex.isDefined(`KV@glossentry@${key}`) && !(isAbbreviation && OWN_ARGUMENTS.test(key)),
    )
    .map(([key, value]) => `${key}={${value}}`)
    .join();
  const definition = isAbbreviation
    ? `\\newabbreviation[${keys}]{${label}}{${short}}{${long}}`
    : `\\newglossaryentry{${label}}{${keys}}`;
  return `\\ifglsentryexists{${label}}{}{${definition}}`;
}

/** `match={original entrytype=PATTERN}` and its opposite. */
function isChosen(entry: Entry, settings: Settings): boolean {
  return ['match', 'not-match'].every((key) => {
    const [, types] = /entrytype ?= ?\(?([\w|]+)/.exec(settings.string(key) ?? '') ?? [];
    return !types || types.split('|').includes(entry.type) === (key === 'match');
  });
}

function loadResource(latex: Latex, list: Tokens | undefined, name: string): void {
  if (findFile(latex, `${name}.glstex`))
    return latex.push('\\@glsxtrresourcefile[', list ?? [], `]{${name}}`);
  const settings = Settings.of(latex, list);
  const database = entriesIn(latex, splitOptions(settings.string('src') ?? name));
  latex.leaveOut("bib2gls's choice of a glossary's entries, with their page numbers,", 'words');
  const lines = inOrder(database)
    .filter((entry) => isChosen(entry, settings))
    .map((entry) => definitionOf(latex, entry, settings));
  const read = latex.action(() =>
    latex.engine.input.open(latex.engine.sourceOf(`${lines.join('%\n')}%\n`)),
  );
  latex.push('\\glsnoexpandfields', [read]);
}

function bindResources(latex: Latex): void {
  latex.alias('@glsxtrresourcefile', 'glsxtrresourcefile');
  latex.defineCommand('glsxtrresourcefile', ['optional', 'string'], (list, name) =>
    loadResource(latex, list, name),
  );
}

export const bib2gls: PackageEntry = {
  files: 'glossaries-extra-bib2gls.sty',
  state: 'stand-in',
  binding: bindResources,
  amend: (latex) => onHook(latex, 'package/glossaries-extra/after', () => bindResources(latex)),
  leavesOut: 'Without a .glstex file, every entry is defined, and none has page numbers.',
};
