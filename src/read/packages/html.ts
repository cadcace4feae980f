import type { PackageEntry } from '../latex/binding.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindHtml(latex: Latex): void {
  loadPackages(latex, 'hyperref comment');
  latex.defineMacros({ latexonly: '', endlatexonly: '', 'latex#1': '#1', 'latexhtml#1#2': '#1' });
  latex.defineCommand('htmladdnormallink', ['tokens', 'tokens'], '\\href{#2}{#1}');
  latex.defineCommand('htmladdnormallinkfoot', ['tokens', 'tokens'], '#1\\footnote{\\url{#2}}');
  latex.defineCommand('htmlref', ['tokens', 'tokens'], '\\hyperref[#2]{#1}');
  latex.ignore('html htmlimage bodytext', ['tokens']);
  latex.ignore('htmladdimg', ['optional', 'tokens']);
  latex.run('\\excludecomment{htmlonly}\\excludecomment{rawhtml}');
}

export const html: PackageEntry = {
  files: 'html.sty',
  state: 'bound',
  binding: bindHtml,
};
