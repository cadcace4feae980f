import { words, type PackageEntry } from '../latex/binding.ts';
import { loadClass, loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { Catcode, categoryOf, sourceText, type Tokens } from '../tex/tokens.ts';
import { excludeFromIndex, indexName, macroKeys } from './doc/cross-references.ts';
import { defineElement, ENVIRONMENT } from './doc/elements.ts';
import { addCommandName, spelt } from './doc/markup.ts';

/** The commands that set a name in typewriter type and index it, with their word in the index. */
const CATEGORIES = {
  cls: 'class',
  pkg: 'package',
  opt: 'option',
  cnt: 'counter',
  fnt: 'font',
  bst: 'style',
  fn: '',
};

/** TeX's commonest commands, whose uses would swamp an index. */
const UNINDEXED = `def edef gdef xdef let global long if ifx ifnum ifdim ifcase ifcat else fi csname endcsname
  expandafter noexpand the string relax begingroup endgroup begin end advance newcommand renewcommand
  providecommand newenvironment @xp @nx @empty @nil @ne z@ p@ @tempa @tempb`;

const LOGOS = {
  AmS: '\\textit{AMS}',
  'latex/': '\\LaTeX',
  'tex/': '\\TeX',
  'amslatex/': '\\AmS-\\LaTeX',
  'amstex/': '\\AmS-\\TeX',
  'bibtex/': '\\BibTeX',
  'xypic/': 'XY-pic',
  'makeindx/': 'MakeIndex',
  Textures: '\\textit{Textures}',
};

const MARKUP = {
  ntt: '\\normalfont\\ttfamily',
  'qq#1': '\\textquotedblleft#1\\textquotedblright',
  mdash: '\\textemdash\\allowbreak',
  ndash: '\\textendash\\allowbreak',
  '<#1>': '\\meta{#1}',
  '5': '\\allowbreak',
  'env#1': '{\\ntt#1}\\SpecialEnvIndex{#1}',
  'arg#1': '{\\ntt\\##1}',
  'embrace#1': '{\\ntt\\{#1\\}}',
  lbracechar: '\\{',
  rbracechar: '\\}',
  cnbreak: '\\allowbreak',
  'cnm#1#2': '\\cn{#1}\\embrace{#2}',
  'cnmm#1#2#3': '\\cnm{#1}{#2}\\embrace{#3}',
  'cnom#1': '\\cn{#1}\\@testopt\\@optionalpair{}',
  '@optionalpair[#1]#2': '{\\ntt[#1]}\\embrace{#2}',
  'qc#1': '{\\ntt\\escapechar\\m@ne\\string#1}',
  qcat: '\\qc\\@',
  qcamp: '\\qc\\&',
  qcbang: '\\qc\\!',
  cnat: '\\ncn{@}',
  cnbang: '\\ncn{!}',
  'secref#1': '\\S\\ref{#1}',
  errexa: '\\par\\noindent\\textit{Example}: ',
  errexpl: '\\par\\noindent\\textit{Explanation}: ',
};

const STRUCTURE = {
  thesection: '\\arabic{section}',
  AltMacroFont: '\\MacroFont',
  maketitle: '\\amsdtx@maketitle\\markboth{\\MakeUppercase{\\@title}}{\\MakeUppercase{\\@title}}',
  hDocInput: '\\DocInput',
  'autoindex#1': '\\index{#1\\encapchar usage}',
  'category@index#1#2': '{\\ntt#2}\\autoindex{#2\\actualchar\\texttt{#2} #1}',
  histnote: '\\trivlist\\item[]\\textbf{Historical Note:} ',
  endhistnote: '\\endtrivlist',
  ctab: '\\center\\tabular',
  endctab: '\\endtabular\\endcenter',
  allowtthyphens: '',
  arrayargpatch: '',
};

/** The class takes a command's name with or without its backslash. */
function withoutEscape(name: Tokens): Tokens {
  return categoryOf(name[0] ?? 0) === Catcode.escape ? spelt(name) : name;
}

function installCommandNames(latex: Latex): void {
  const index = (name: Tokens): void =>
    indexName(latex, macroKeys(latex, `\\${sourceText(withoutEscape(name))}`), 'description');
  latex.defineCommand('ncn', ['tokens'], (name) => addCommandName(latex, withoutEscape(name)));
  latex.defineCommand('indexcs', ['tokens'], index);
  latex.defineCommand('cn', ['tokens'], (name) => {
    index(name);
    addCommandName(latex, withoutEscape(name));
  });
  latex.alias('cs', 'cn');
  latex.alias('bslchar', 'bslash');
}

function bindAmsdtx(latex: Latex, options: readonly string[]): void {
  loadClass(latex, 'book', ['notitlepage', ...options]);
  loadPackage(latex, 'url');
  loadPackage(latex, 'doc');
  defineElement(latex, { ...ENVIRONMENT, indexed: 'environment' });
  defineElement(latex, { type: 'Option', environment: 'option', indexed: 'option' });
  installCommandNames(latex);
  latex.alias('amsdtx@maketitle', 'maketitle');
  latex.alias('@xp', 'expandafter');
  latex.defineMacros({ ...LOGOS, ...MARKUP }, { protected: true });
  latex.defineMacros(STRUCTURE);
  for (const [name, word] of Object.entries(CATEGORIES)) {
    latex.defineMacros({ [name]: `\\category@index{${word}}` }, { protected: true });
  }
  for (const name of words(UNINDEXED)) excludeFromIndex(latex, `\\${name}`);
  // Its sections are the highest division, and nothing starts a new page.
  latex.data.layout.design = 'article';
  latex.setFlag('@openright', false);
}

export const amsdtx: PackageEntry = {
  files: 'amsdtx.cls',
  state: 'bound',
  binding: bindAmsdtx,
};
