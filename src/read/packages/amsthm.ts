import { openDisplay } from '../latex/kernel/paragraphs.ts';
import type { Latex } from '../latex/latex.ts';
import { cs, type Tokens } from '../tex/tokens.ts';

function installStyles(latex: Latex): void {
  latex.defineCommand('theoremstyle', ['string'], (name) => {
    if (latex.isDefined(`th@${name}`)) latex.run([cs(`th@${name}`)]);
  });
}

export function amsthm(latex: Latex): void {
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

/** theorem.sty and ntheorem, whose styles only place the heading. */
export function theorem(latex: Latex): void {
  const style = (isNumberFirst: boolean, end: string): string =>
    `\\@theoremnumberfirst${isNumberFirst}\\def\\@theoremheadend{${end}}`;
  installStyles(latex);
  latex.defineMacros({
    'th@plain': style(false, '\\space'),
    'th@break': style(false, '\\newline'),
    'th@change': style(true, '\\space'),
    'th@changebreak': style(true, '\\newline'),
    'th@margin': '\\th@change',
    'th@marginbreak': '\\th@changebreak',
    'theorembodyfont#1': '\\def\\@theorembodyfont{#1}',
    'theoremheaderfont#1': '\\def\\@theoremheadfont{#1}',
    'theoremseparator#1': '\\def\\@theoremheadpunct{#1}',
  });
  latex.register('theorempreskipamount');
  latex.register('theorempostskipamount');
}
