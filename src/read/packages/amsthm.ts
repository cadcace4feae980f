import type { PackageEntry } from '../latex/binding.ts';
import { commandMacro } from '../latex/kernel/definitions.ts';
import { openDisplay } from '../latex/kernel/paragraphs.ts';
import type { Latex } from '../latex/latex.ts';
import { tokenize } from '../tex/source.ts';
import { braced, cs, SPACE, type Tokens } from '../tex/tokens.ts';
import { installStyles } from './theorem.ts';

function bindAmsthm(latex: Latex): void {
  const style = (head: string, body: string): string =>
    `\\def\\@theoremheadfont{${head}}\\def\\@theorembodyfont{${body}}\\def\\@theoremheadpunct{.}\\def\\@theoremheadform{}\\let\\@theoremheadend\\space`;
  latex.defineMacros({
    'th@plain': style('\\bfseries', '\\itshape'),
    'th@definition': style('\\bfseries', ''),
    'th@remark': style('\\itshape', ''),
    'thmname#1': '#1',
    'thmnumber#1': '#1',
    'thmnote#1': '#1',
    '@theoremnotefont': '\\mdseries\\upshape',
    swapnumbers: String.raw`\if@theoremnumberfirst\@theoremnumberfirstfalse\else\@theoremnumberfirsttrue\fi`,
    proofname: 'Proof',
    qedsymbol: '□',
    openbox: '□',
    qed: '\\unskip\\nobreak\\hfill\\quad\\qedsymbol',
  });
  latex.defineCommand(
    'newtheoremstyle',
    ['string', 'tokens', 'tokens', 'tokens', 'tokens'],
    (name, _above, _below, body) => {
      const [head, punctuation, space, form] = latex.read(['tokens', 'tokens', 'tokens', 'tokens']);
      const spec = cs(`thmhead@${name}`);
      // Each of \thmname and its fellows prints only if there is such a part.
      const guards = ['name', 'number', 'note'].map(
        (part, i) => `\\ifx\\relax#${i + 1}\\relax\\let\\thm${part}\\@gobble\\fi`,
      );
      latex.engine.define(spec, commandMacro([...tokenize(guards.join('')), ...form], 3), true);
      const parts = {
        headfont: head,
        bodyfont: body,
        headpunct: punctuation,
        headform: form.length > 0 ? [spec] : [],
        headend: space.includes(cs('newline')) ? space : [SPACE],
      };
      latex.setMacro(
        `th@${name}`,
        Object.entries(parts).flatMap(([part, code]) => [
          cs('def'),
          cs(`@theorem${part}`),
          ...braced(code),
        ]),
        true,
      );
    },
  );
  installStyles(latex);
  latex.run('\\th@plain');
  latex.defineLengths('thm@preskip thm@postskip');
  latex.defineMacros({
    popQED: '',
    'pushQED#1': String.raw`\let\outer@popQED\popQED\def\popQED{#1\let\popQED\outer@popQED}`,
  });
  latex.defineLeftOut('qedhere', [], 'look');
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
  leavesOut: 'The mark of a proof stands at its end, and the space around a theorem is fixed.',
};
