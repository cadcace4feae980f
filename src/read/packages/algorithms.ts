// Pseudocode: the algorithmic and algpseudocode packages, and the float that holds it.
import type { Latex } from '../latex/latex.ts';
import { declare, type Declaration } from './declared/declare.ts';

const word = (name: string): string => `\\algorithmic${name}`;
const opening = (text: string): string => `\\alg@line ${text}\\advance\\alg@depth\\@ne\\relax`;
const closing = (text: string): string => `\\advance\\alg@depth\\m@ne\\alg@line ${text}`;
const between = (text: string): string => closing(`${text}\\advance\\alg@depth\\@ne\\relax`);
const headed = (name: string, last: string): string => `${word(name)}\\ #1 ${word(last)}`;
const ending = (name: string): string => closing(`${word('end')}\\ ${word(name)}`);
const routine = (name: string): string => opening(`${word(name)}\\ \\Call{#1}{#2}`);

const KEYWORDS = 'if then else end for do while repeat until loop return function procedure';

/** By their names in algpseudocode; algorithmic spells them in capitals. */
const STATEMENTS = {
  State: '\\alg@line',
  'If:m': opening(headed('if', 'then')),
  'ElsIf:m': between(`${word('else')}\\ ${headed('if', 'then')}`),
  Else: between(word('else')),
  'For:m': opening(headed('for', 'do')),
  'ForAll:m': opening(headed('forall', 'do')),
  'While:m': opening(headed('while', 'do')),
  Repeat: opening(word('repeat')),
  'Until:m': closing(`${word('until')}\\ #1`),
  Loop: opening(word('loop')),
  EndIf: ending('if'),
  EndFor: ending('for'),
  EndWhile: ending('while'),
  EndLoop: ending('loop'),
  Require: `\\item[]${word('require')}\\ `,
  Ensure: `\\item[]${word('ensure')}\\ `,
  'Comment:m': '\\algorithmiccomment{#1}',
};

const SHARED: Declaration = {
  macros: {
    ...Object.fromEntries(
      KEYWORDS.split(' ').map((name) => [`algorithmic${name}`, `\\textbf{${name}}`]),
    ),
    algorithmicforall: '\\textbf{for all}',
    algorithmicrequire: '\\textbf{Require:}',
    algorithmicensure: '\\textbf{Ensure:}',
    'alg@line': '\\item\\leavevmode\\hspace*{\\dimexpr1.2em*\\alg@depth\\relax}\\ignorespaces',
    endalgorithmic: '\\endlist',
  },
  commands: {
    'algorithmic:o': String.raw`\alg@depth\z@\list{\ifnum0#1>\z@\footnotesize\arabic{ALG@line}:\fi}
      {\usecounter{ALG@line}\itemsep\z@\parsep\z@}`.replace(/\n */, ''),
  },
  code: '\\newcount\\alg@depth\\newcounter{ALG@line}',
};

export function algorithmic(latex: Latex): void {
  const inCapitals = Object.entries(STATEMENTS).map(([key, body]) => [
    key.replace(/^\w+/, (name) => name.toUpperCase()),
    body,
  ]);
  declare(latex, SHARED);
  declare(latex, {
    macros: { 'algorithmiccomment#1': '\\{#1\\}' },
    commands: {
      ...Object.fromEntries(inCapitals),
      ...Object.fromEntries(
        ['and', 'or', 'not', 'to', 'true', 'false'].map((name) => [
          name.toUpperCase(),
          `\\textbf{${name}} `,
        ]),
      ),
      RETURN: `\\alg@line${word('return')}\\ `,
      PRINT: '\\alg@line\\textbf{print} ',
      'algsetup:m': '',
    },
  });
}

export function algpseudocode(latex: Latex): void {
  declare(latex, SHARED);
  declare(latex, {
    macros: {
      'algorithmiccomment#1': '\\hfill$\\triangleright$ #1',
      algrenewcommand: '\\renewcommand',
    },
    commands: {
      ...STATEMENTS,
      Statex: '\\item[]',
      Return: `${word('return')}\\ `,
      'Call:mm': '\\textsc{#1}\\ifx\\relax#2\\relax\\else(#2)\\fi',
      'Function:mm': routine('function'),
      'Procedure:mm': routine('procedure'),
      EndFunction: ending('function'),
      EndProcedure: ending('procedure'),
    },
  });
}

export const algorithm: Declaration = {
  loads: 'float',
  macros: {
    listalgorithmname: 'List of Algorithms',
    listofalgorithms: '\\listof{algorithm}{\\listalgorithmname}',
  },
  code: '\\floatstyle{ruled}\\newfloat{algorithm}{htbp}{loa}\\floatname{algorithm}{Algorithm}',
};
