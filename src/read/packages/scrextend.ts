import { DIVISIONS } from '../../tree/divisions.ts';
import { perDocument, words, type KeyUse, type PackageEntry } from '../latex/binding.ts';
import { redesign, restyleHeading } from '../latex/kernel/class-sections.ts';
import { beginList } from '../latex/kernel/lists.ts';
import { splitOptions } from '../latex/kernel/options.ts';
import { expansionOf } from '../latex/kernel/programming.ts';
import { headingSettings } from '../latex/kernel/sections.ts';
import type { Latex } from '../latex/latex.ts';
import { leaveOutKeys } from '../latex/left-out.ts';
import { makeRoomFor } from '../latex/lists/kinds.ts';
import type { Tokens } from '../tex/tokens.ts';

const ownElements = perDocument(() => new Set<string>());

/** The titles of the lists that each key puts in the contents. */
const LISTED = new Map([
  ['bibliography', 'refname bibname'],
  ['index', 'indexname'],
  ['listof', 'listfigurename listtablename'],
]);

const OPTIONS: KeyUse = {
  look: 'BCOR headings captions footnotes headsepline footsepline headinclude footinclude cleardoublepage open abstract',
};

function setFont(latex: Latex, element: string, font: Tokens, adds: boolean): void {
  const name = `@komafont${element}`;
  latex.setMacro(name, adds ? [...expansionOf(latex, name), ...font] : font);
  const isGeneral = element === 'disposition' || element === 'sectioning';
  const divisions = DIVISIONS.filter((division) => isGeneral || division === element);
  for (const division of divisions) {
    if (isGeneral && !adds) redesign(latex, division, { family: 'serif', weight: 'normal' });
    restyleHeading(latex, division, font);
  }
  if (divisions.length === 0 && !ownElements(latex).has(element))
    latex.leaveOut(`the font of the element ${element}`, 'look');
}

export function setKomaOptions(latex: Latex, options: readonly string[]): void {
  const { topHeadings, formats } = headingSettings(latex);
  for (const option of options) {
    const [key = '', value = 'true'] = option.split('=').map((part) => part.trim());
    const titles = LISTED.get(
      key === 'toc' ? value.replace(/^bib$/, 'bibliography').replace('idx', 'index') : key,
    );
    if (titles && (key === 'toc' || /totoc|numbered/.test(value))) {
      for (const title of words(titles))
        topHeadings.set(title, value.endsWith('numbered') ? 'numbered' : 'listed');
    } else if (key === 'numbers') {
      latex.setMacro('autodot', /^end(?:dot|period)$/.test(value) ? '.' : '');
    } else if (key === 'chapterprefix' && /true|on|yes/.test(value)) {
      formats.delete('chapter');
      redesign(latex, 'chapter', { numberPlace: 'above' });
    } else if (key === 'appendixprefix')
      latex.leaveOut('the option "appendixprefix" of KOMA-Script', 'words');
    else leaveOutKeys(latex, 'KOMA-Script', [key], key === 'toc' ? { others: 'look' } : OPTIONS);
  }
}

function installCommands(latex: Latex): void {
  latex.defineMacros({
    sectfont: '\\sffamily\\bfseries',
    'usekomafont#1': '\\@nameuse{@komafont#1}',
    headfont: '',
    autodot: '',
  });
  latex.defineCommand('subtitle', ['tokens'], '\\gdef\\@subtitle{#1}');
  for (const [name, adds] of Object.entries({ setkomafont: false, addtokomafont: true })) {
    latex.defineCommand(name, ['string', 'tokens'], (element, font) =>
      setFont(latex, element, font, adds),
    );
  }
  latex.defineCommand(
    'newkomafont',
    ['optional', 'string', 'tokens'],
    (_warning, element, font) => {
      ownElements(latex).add(element);
      setFont(latex, element, font, false);
    },
  );
  latex.defineCommand('KOMAoptions', ['string'], (list) =>
    setKomaOptions(latex, splitOptions(list)),
  );
  latex.defineCommand('KOMAoption', ['string', 'string'], (key, value) =>
    setKomaOptions(latex, [`${key}=${value}`]),
  );
  latex.defineLeftOut('setcapindent', ['star', 'tokens'], 'look');
  latex.defineLeftOut(
    'setcapwidth RedeclareSectionCommand RedeclareSectionCommands',
    ['optional', 'tokens'],
    'look',
  );
  latex.defineLeftOut(
    'setpartpreamble setchapterpreamble',
    ['optional', 'optional', 'tokens'],
    'words',
  );
  latex.defineCommand(
    'minisec',
    ['tokens'],
    '\\par\\medskip\\noindent{\\sectfont#1}\\par\\nopagebreak\\@afterheading',
  );
  latex.defineCommand(
    'dictum',
    ['optional', 'tokens'],
    '\\begin{flushright}\\small\\sffamily#2\\par\\ifx\\relax#1\\relax\\else\\textit{(#1)}\\fi\\end{flushright}',
  );
  latex.defineCommand(
    'addmargin',
    ['optional', 'tokens'],
    '\\list{}{\\leftmargin#2\\rightmargin#2\\ifx\\relax#1\\relax\\else\\leftmargin#1\\fi}\\item\\relax',
  );
  latex.defineCommand('endaddmargin', [], '\\endlist');
  latex.defineCommand('captionabove', [], '\\caption');
  latex.alias('captionbelow', 'captionabove');
  latex.defineCommand('ifthispageodd', ['tokens', 'tokens'], (odd) => {
    latex.leaveOut('the test for an odd page', 'words');
    latex.push(odd);
  });
  latex.alias('Ifthispageodd', 'ifthispageodd');
  latex.defineLeftOut('deffootnote', ['optional', 'tokens', 'tokens', 'tokens'], 'look');
}

/** What the classes share with the package scrextend. */
export function bindScrextend(latex: Latex): void {
  installCommands(latex);
  latex.defineEnvironment('labeling', ['optional', 'tokens'], (separator = [], widest) =>
    beginList(latex, 'custom', () => {
      makeRoomFor(latex, [...widest, ...separator], true);
      latex.run('\\def\\makelabel#1{#1', separator, '\\hfil}');
    }),
  );
}

export const scrextend: PackageEntry = {
  files: 'scrextend.sty',
  state: 'bound',
  binding: bindScrextend,
  signs: { names: 'KOMAoptions minisec setkomafont addtokomafont labeling addmargin' },
  leavesOut: 'Of the elements, only headings take their fonts.',
};
