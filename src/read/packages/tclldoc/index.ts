import { INCH, MILLIMETRE } from '../../../tree/layout.ts';
import type { PackageEntry } from '../../latex/binding.ts';
import { loadClass, loadPackage } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { installArgumentMarkup } from '../doc/markup.ts';
import { CODE_MEASURE, layOutForCode, readConfiguration } from '../ltxdoc.ts';
import { installCode } from './code.ts';
import { installDescriptions } from './descriptions.ts';
import { installNames } from './names.ts';
import { installNamespaces } from './namespaces.ts';
import { installSubcommands } from './subcommands.ts';
import { installSyntax } from './syntax.ts';

function bindTclldoc(latex: Latex, options: readonly string[]): void {
  loadPackage(latex, 'xdoc2', options);
  loadPackage(latex, 'docidx2e');
  installCode(latex);
  installNamespaces(latex);
  installNames(latex);
  installDescriptions(latex);
  installSubcommands(latex);
  installSyntax(latex);
  latex.defineMacros({ Tcllogo: 'T\\kern-0.1em cl' }, { protected: true });
  latex.run('\\MetaNormalfont');
}

function bindTclldocClass(latex: Latex, options: readonly string[]): void {
  readConfiguration(latex, 'tclldoc.cfg');
  loadClass(latex, 'article', options);
  loadPackage(latex, 'doc');
  layOutForCode(latex, CODE_MEASURE);
  loadPackage(latex, 'tclldoc', ['dolayout']);
  // The paragraphs of a list's item are told apart by an indent, not by space.
  for (const level of ['i', 'ii', 'iii', 'iv', 'v', 'vi']) {
    latex.run(
      `\\g@addto@macro\\@list${level}{\\advance\\itemsep\\parsep\\parsep\\z@\\listparindent1em\\relax}`,
    );
  }
  // Names may take the whole margin, but for a centimetre at the paper's edge.
  const margin = INCH + latex.length('evensidemargin') - latex.length('marginparsep');
  latex.setLength('marginparwidth', margin - 10 * MILLIMETRE);
  latex.run('\\DisableCrossrefs\\AtBeginDocument{\\MakeShortTclverb{\\|}}');
}

function bindTcldoc(latex: Latex, options: readonly string[]): void {
  loadPackage(latex, 'tclldoc', options);
}

function bindTcldocClass(latex: Latex, options: readonly string[]): void {
  readConfiguration(latex, 'tcldoc.cfg');
  if (options.includes('macinputenc')) latex.encoding = 'applemac';
  loadClass(latex, 'tclldoc', options);
  installArgumentMarkup(latex);
}

export const tclldoc: PackageEntry = {
  files: 'tclldoc.sty',
  state: 'bound',
  binding: bindTclldoc,
  leavesOut: 'the internals that break lines of code',
};

export const tclldocClass: PackageEntry = {
  files: 'tclldoc.cls',
  state: 'bound',
  binding: bindTclldocClass,
  signs: { text: /\\begin\{tcl\*?\}/, rank: 6, setsSources: true },
};

export const tcldoc: PackageEntry = {
  files: 'tcldoc.sty',
  state: 'bound',
  binding: bindTcldoc,
};

export const tcldocClass: PackageEntry = {
  files: 'tcldoc.cls',
  state: 'bound',
  binding: bindTcldocClass,
};
