import type { PackageEntry } from '../latex/binding.ts';
import { openDisplay } from '../latex/kernel/paragraphs.ts';
import type { Latex } from '../latex/latex.ts';
import { cs, type Tokens } from '../tex/tokens.ts';
import { installStyles } from './theorem.ts';

function bindAmsthm(latex: Latex): void {
  const style = (head: string, body: string): string =>
    `\\def\\@theoremheadfont{${head}}\\def\\@theorembodyfont{${body}}\\def\\@theoremheadpunct{.}`;
  latex.defineMacros({
    'th@plain': style('\\bfseries', '\\itshape'),
    'th@definition': style('\\bfseries', ''),
    'th@remark': style('\\itshape', ''),
    'newtheoremstyle#1#2#3#4#5#6#7#8#9': String.raw`\@namedef{th@#1}{\def\@theoremheadfont{#6}\def\@theorembodyfont{#4}\def\@theoremheadpunct{#7}}`,
    '@theoremnotefont': '\\mdseries\\upshape',
    swapnumbers: String.raw`\if@theoremnumberfirst\@theoremnumberfirstfalse\else\@theoremnumberfirsttrue\fi`,
    proofname: 'Proof',
    qedsymbol: '□',
    openbox: '□',
    qed: '\\unskip\\nobreak\\hfill\\quad\\qedsymbol',
  });
  installStyles(latex);
  latex.run('\\th@plain');
  latex.ignore('qedhere popQED');
  latex.ignore('pushQED', ['tokens']);
  latex.defineEnvironment('proof', ['optional'], (title: Tokens = [cs('proofname')]) => {
    const close = openDisplay(latex, 'proof');
    latex.push('\\normalfont{\\itshape', title, '.}\\space\\ignorespaces');
    return () => {
      latex.run('\\qed');
      close();
    };
  });
}

export const amsthm: PackageEntry = {
  files: 'amsthm.sty',
  state: 'bound',
  binding: bindAmsthm,
};
