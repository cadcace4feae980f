import type { PackageEntry } from '../latex/binding.ts';
import { defineSymbols } from '../latex/kernel/characters.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { basedOn } from './standard-classes.ts';

function installTugboat(latex: Latex): void {
  loadPackages(latex, 'mflogo texnames url');
  defineSymbols(latex, 'Dash — dash – TUG TUG CTAN CTAN PS PostScript HTML HTML XML XML PDF PDF');
  latex.defineCommand('address', ['optional', 'tokens'], '\\g@addto@macro\\@signature{#2\\par}');
  latex.alias('netaddress personalURL ORCID', 'address');
  latex.defineCommand('acro', ['tokens'], '{\\small#1}');
  latex.defineCommand('cs', ['tokens'], '\\texttt{\\textbackslash#1}');
  latex.defineCommand('meta', ['tokens'], '\\textlangle\\textit{#1}\\textrangle');
  latex.defineCommand('env', ['tokens'], '\\cs{begin}\\texttt{\\{#1\\}}');
  latex.defineCommand('TUB', [], '\\textsl{TUGboat}');
  latex.defineCommand('pkgname', ['tokens'], '\\textsf{#1}');
  latex.defineCommand('tubbraced', ['tokens'], '\\texttt{\\{#1\\}}');
  latex.ignore('SetTime');
  // One column, with room in the margin for the names of macros.
  latex.defineCommand(
    'SelfDocumenting',
    [],
    '\\onecolumn\\textwidth31pc\\oddsidemargin8pc\\evensidemargin8pc\\marginparwidth8pc\\parindent\\z@\\parskip2pt\\relax',
  );
  latex.defineMacros({ '@signature': '', TBtocsectionfont: '\\normalfont' });
  for (const name of ['signaturewidth', 'TBtocsectionspace']) latex.register(name);
  latex.defineCommand(
    'makesignature',
    [],
    '\\par\\medskip{\\leftskip.3\\linewidth\\parindent\\z@$\\diamond$~\\@author\\par\\@signature}',
  );
}

export const ltugboat: PackageEntry = {
  files: 'ltugboat.cls',
  state: 'bound',
  binding: basedOn('article', installTugboat, ['twocolumn']),
  leavesOut: 'The page and the headings are those of `article`.',
};
