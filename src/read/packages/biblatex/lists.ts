// `\printbibliography`: its headings and notes, and the entries that it chooses.
import type { Entry } from '../../bibtex/database.ts';
import { fieldOf } from '../../bibtex/entry-text.ts';
import { addBibliography, bibliography } from '../../latex/kernel/bibliography.ts';
import { commandMacro } from '../../latex/kernel/definitions.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import { splitOptions } from '../../latex/kernel/options.ts';
import { addTopHeading, headingSettings } from '../../latex/kernel/sections.ts';
import type { Latex } from '../../latex/latex.ts';
import { leaveOutKeys } from '../../latex/left-out.ts';
import { parseSettings, Settings, type Setting } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, type Tokens } from '../../tex/tokens.ts';
import { asPrinted } from './fields.ts';

const HEADINGS = {
  none: '',
  subbibliography: '\\subsection*{#1}',
  subbibnumbered: '\\subsection{#1}',
  subbibintoc: '\\subsection*{#1}\\addcontentsline{toc}{subsection}{#1}',
  bibnumbered: '\\ifdefined\\chapter\\chapter{#1}\\else\\section{#1}\\fi',
};
const FILTER = /^(not)?(type|subtype|keyword|category)$/;

function passes(
  latex: Latex,
  entry: Entry,
  [key, value = []]: Setting,
  categories: ReadonlySet<string>,
): boolean {
  const [, negated, test] = FILTER.exec(key) ?? [];
  if (!test) return true;
  const wanted = latex.string(value);
  const holds = {
    type: entry.type === wanted,
    subtype: fieldOf(entry, 'entrysubtype') === wanted,
    keyword: splitOptions(fieldOf(entry, 'keywords')).includes(wanted),
    category: categories.has(`${wanted} ${entry.key}`),
  }[test];
  return holds !== Boolean(negated);
}

/** The code that gives a list its heading and what stands before its entries. */
function openingOf(latex: Latex, given: Settings): Tokens {
  const heading = given.string('heading') ?? 'bibliography';
  const isArticle = latex.data.layout.design === 'article';
  const name = isArticle ? 'refname' : 'bibname';
  const standard = [cs(`blx@string@${isArticle ? 'references' : 'bibliography'}`)];
  const preset = latex.isDefined(`blx@title@${heading}`) ? [cs(`blx@title@${heading}`)] : standard;
  if (heading === 'bibintoc') headingSettings(latex).topHeadings.set(name, 'listed');
  const title = [...tokenize(`\\def\\blx@title`), ...braced(given.tokens('title') ?? preset)];
  const own = latex.isDefined(`blx@heading@${heading}`)
    ? [cs(`blx@heading@${heading}`), ...braced([cs('blx@title')])]
    : tokenize(`\\protected@edef\\${name}{\\blx@title}\\blx@topheading{${name}}`);
  const note = given.has('prenote') ? [cs(`blx@note@${given.string('prenote')}`), cs('par')] : [];
  const font = tokenize('\\bibfont\\blx@beginning');
  return [...title, cs('def'), cs('bibsection'), ...braced([...own, ...note, ...font])];
}

export function installLists(latex: Latex): void {
  const resources: string[] = [];
  const categories = new Set<string>();
  let isPrinted = false;
  for (const [name, code] of Object.entries(HEADINGS))
    latex.defineMacros({ [`blx@heading@${name}#1`]: code });
  latex.defineCommand('blx@topheading', ['string'], (name) => addTopHeading(latex, name));
  latex.defineCommand('defbibheading', ['string', 'optional', 'tokens'], (name, title, code) => {
    latex.engine.define(`blx@heading@${name}`, commandMacro(code, 1));
    if (title) latex.setMacro(`blx@title@${name}`, title);
  });
  latex.defineCommand('defbibnote', ['string', 'tokens'], (name, text) =>
    latex.setMacro(`blx@note@${name}`, text),
  );
  latex.ignore('DeclareBibliographyCategory', ['tokens']);
  latex.defineCommand('addtocategory', ['string', 'string'], (category, keys) => {
    for (const key of splitOptions(keys)) categories.add(`${category} ${key}`);
  });
  latex.defineCommand('addbibresource', ['optional', 'string'], (_options, list) => {
    for (const name of splitOptions(list)) if (!resources.includes(name)) resources.push(name);
  });
  latex.alias('bibliography addglobalbib addsectionbib', 'addbibresource');
  latex.defineCommand('printbibheading', ['optional'], (list) =>
    latex.push('{', openingOf(latex, Settings.of(latex, list)), '\\bibsection}'),
  );
  latex.defineCommand('printbibliography', ['optional'], (list) => {
    const [given, tests] = [Settings.of(latex, list), parseSettings(latex, list)];
    const others = [...given.values.keys()].filter((key) => !FILTER.test(key));
    leaveOutKeys(latex, '\\printbibliography', others, {
      obeyed: 'title heading prenote postnote',
      look: 'env resetnumbers',
      others: 'words',
    });
    addBibliography(latex, resources, {
      prepare: openingOf(latex, given),
      chooses: (entry) => tests.every((test) => passes(latex, entry, test, categories)),
      adjust: (entry) => asPrinted(latex, entry),
    });
    if (given.has('postnote')) latex.push([cs(`blx@note@${given.string('postnote')}`)]);
    isPrinted = true;
  });
  // Citations have their wording even if no list is printed.
  onHook(latex, 'enddocument', () => {
    if (!isPrinted && bibliography(latex).cited.size > 0)
      addBibliography(latex, resources, { chooses: () => false });
  });
}
