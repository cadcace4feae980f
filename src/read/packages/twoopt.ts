import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindTwoopt(latex: Latex): void {
  latex.defineMacros({
    newcommandtwoopt: '\\@ifstar\\@twoopt\\@twoopt',
    renewcommandtwoopt: '\\newcommandtwoopt',
    '@twoopt#1[#2][#3][#4]#5': String.raw`\def#1{\@testopt{\@secondoption#1{#4}}{#3}}\expandafter\newcommand\csname\string#1 body\endcsname[#2]{#5}`,
    '@secondoption#1#2[#3]': '\\@testopt{\\@bothoptions#1{#3}}{#2}',
    '@bothoptions#1#2[#3]': '\\csname\\string#1 body\\endcsname{#2}{#3}',
  });
}

export const twoopt: PackageEntry = {
  files: 'twoopt.sty',
  state: 'stand-in',
  binding: bindTwoopt,
};
