import type { BiblatexWording } from '../bibtex/biblatex-text.ts';
import { styleNamed } from '../bibtex/styles.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { addBibliography, bibliography } from '../latex/kernel/bibliography.ts';
import { splitOptions } from '../latex/kernel/options.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import { headingSettings } from '../latex/kernel/sections.ts';
import type { Latex } from '../latex/latex.ts';
import { leaveOutKeys } from '../latex/left-out.ts';
import { optionSettings, Settings } from '../latex/settings.ts';
import { braced, cs } from '../tex/tokens.ts';
import { defineCitations, defineShared, type Punctuation } from './natbib/citations.ts';

const PUNCTUATION = {
  addperiod: '.',
  adddot: '.',
  addcomma: ',',
  addcolon: ':',
  addsemicolon: ';',
  addslash: '/',
  addspace: '\\space',
  addnbspace: '~',
  addthinspace: '\\,',
  addabbrvspace: '\\space',
  adddotspace: '.\\space',
  'mkbibemph#1': '\\emph{#1}',
  'mkbibitalic#1': '\\textit{#1}',
  'mkbibbold#1': '\\textbf{#1}',
  'mkbibquote#1': "``#1''",
  'mkbibparens#1': '(#1)',
  'mkbibbrackets#1': '[#1]',
  'mkbibacro#1': '\\textsc{#1}',
  'autocap#1': '#1',
  bibrangedash: '--',
};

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

function bindBiblatex(latex: Latex, options: readonly string[]): void {
  const state = bibliography(latex);
  const settings = new Settings(latex, optionSettings(latex, options));
  const punctuation: Punctuation = { beforeYear: ' ' };
  if (settings.isOn('sortcites') || settings.string('style')?.endsWith('-comp'))
    punctuation.order = { sorts: true, compresses: !settings.isOn('sortcites') };
  const resources: string[] = [];
  state.style = styleNamed(settings.string('style') ?? settings.string('citestyle') ?? 'numeric');
  if (settings.string('sorting') === 'none') state.style.sorts = false;
  state.style.biblatex = wordingOf(settings);
  latex.defineMacros(PUNCTUATION);
  latex.defineLengths('bibitemsep bibhang biblabelsep bibnamesep bibinitsep bibparsep');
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
  latex.defineMacros({
    bibleftbracket: '[',
    bibrightbracket: ']',
    bibleftparen: '(',
    bibrightparen: ')',
  });
  loadPackages(latex, 'url etoolbox ifthen keyval');
  latex.defineCommand(
    'footcite',
    ['optional', 'optional', 'tokens'],
    '\\footnote{\\cite[#1][#2]{#3}.}',
  );
  latex.defineCommand(
    'footfullcite',
    ['optional', 'optional', 'tokens'],
    '\\footnote{\\fullcite{#3}}',
  );
  latex.defineLeftOut('ExecuteBibliographyOptions', ['optional', 'tokens'], 'words');
  latex.defineLeftOut(
    'DeclareFieldFormat DeclareNameAlias DeclareListFormat DeclareNameFormat DeclareDelimFormat',
    ['star', 'optional', 'tokens', 'tokens'],
    'words',
  );
  latex.defineLeftOut(
    'newbibmacro renewbibmacro',
    ['star', 'tokens', 'optional', 'optional', 'tokens'],
    'words',
  );
  latex.defineLeftOut('DefineBibliographyStrings', ['tokens', 'tokens'], 'words');
  latex.defineLeftOut('AtEveryBibitem AtBeginBibliography', ['tokens'], 'words');
  latex.defineLeftOut('defbibheading', ['tokens', 'optional', 'tokens'], 'words');
  latex.defineLeftOut('refsection refsegment', ['optional'], 'words');
  latex.ignore('endrefsection endrefsegment');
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
    leaveOutKeys(latex, '\\printbibliography', given.values.keys(), {
      obeyed: 'title heading',
      others: 'words',
    });
    if (given.string('heading')?.startsWith('bibin'))
      for (const name of ['refname', 'bibname'])
        headingSettings(latex).topHeadings.set(name, 'listed');
    // Filters are not applied, so a second list would only repeat the first.
    if (isPrinted) latex.leaveOut('a second \\printbibliography', 'words');
    else addBibliography(latex, resources, prepare);
    isPrinted = true;
  });
}

export const biblatex: PackageEntry = {
  files: 'biblatex.sty',
  state: 'bound',
  binding: bindBiblatex,
  leavesOut:
    "Entries are worded as in biblatex's standard styles, in English. There are no filters or sections.",
  options: {
    obeyed: `style citestyle sorting sortcites backend natbib hyperref bibencoding giveninits firstinits
      abbreviate url doi isbn eprint maxnames minnames maxbibnames minbibnames`,
    others: 'words',
  },
};
