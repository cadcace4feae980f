import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

export const word = (name: string): string => `\\algorithmic${name}`;
export const opening = (text: string): string =>
  `\\alg@line ${text}\\advance\\alg@depth\\@ne\\relax`;
export const LEAVE = '\\advance\\alg@depth\\m@ne';
const closing = (text: string): string => `${LEAVE}\\alg@line ${text}`;
const between = (text: string): string => closing(`${text}\\advance\\alg@depth\\@ne\\relax`);
const headed = (name: string, last: string): string => `${word(name)}\\ #1 ${word(last)}`;
export const ending = (name: string): string => closing(`${word('end')}\\ ${word(name)}`);

const KEYWORDS = 'if then else end for do while repeat until loop return function procedure';

/** By their names in algpseudocode; algorithmic spells them in capitals. */
const STATEMENTS = {
  State: '\\alg@line',
  If: opening(headed('if', 'then')),
  ElsIf: between(`${word('else')}\\ ${headed('if', 'then')}`),
  Else: between(word('else')),
  For: opening(headed('for', 'do')),
  ForAll: opening(headed('forall', 'do')),
  While: opening(headed('while', 'do')),
  Repeat: opening(word('repeat')),
  Until: closing(`${word('until')}\\ #1`),
  Loop: opening(word('loop')),
  EndIf: ending('if'),
  EndFor: ending('for'),
  EndWhile: ending('while'),
  EndLoop: ending('loop'),
  Require: `\\item[]${word('require')}\\ `,
  Ensure: `\\item[]${word('ensure')}\\ `,
  Comment: '\\algorithmiccomment{#1}',
};

export function installStatements(
  latex: Latex,
  options: readonly string[],
  spelt: (name: string) => string,
): void {
  latex.defineMacros({
    ...Object.fromEntries(
      KEYWORDS.split(' ').map((name) => [`algorithmic${name}`, `\\textbf{${name}}`]),
    ),
    algorithmicforall: '\\textbf{for all}',
    algorithmicrequire: '\\textbf{Require:}',
    algorithmicensure: '\\textbf{Ensure:}',
    'alg@line': '\\item\\leavevmode\\hspace*{\\dimexpr1.2em*\\alg@depth\\relax}\\ignorespaces',
    endalgorithmic: '\\endlist',
  });
  latex.defineCommand(
    'algorithmic',
    ['optional'],
    String.raw`\alg@depth\z@\list{\ifnum0#1>\z@\footnotesize\arabic{ALG@line}:\fi}
      {\usecounter{ALG@line}\itemsep\z@\parsep\z@}`.replace(/\n */, ''),
  );
  latex.run('\\newcount\\alg@depth\\newcounter{ALG@line}');
  for (const [name, body] of Object.entries(STATEMENTS)) {
    const isHidden = name.startsWith('End') && options.includes('noend');
    latex.defineCommand(
      spelt(name),
      body.includes('#1') ? ['tokens'] : [],
      isHidden ? LEAVE : body,
    );
  }
}

function bindAlgorithmic(latex: Latex, options: readonly string[]): void {
  installStatements(latex, options, (name) => name.toUpperCase());
  for (const name of ['and', 'or', 'not', 'to', 'true', 'false']) {
    latex.defineCommand(name.toUpperCase(), [], `\\textbf{${name}} `);
  }
  latex.defineMacros({ 'algorithmiccomment#1': '\\{#1\\}' });
  latex.defineCommand('RETURN', [], `\\alg@line${word('return')}\\ `);
  latex.defineCommand('PRINT', [], '\\alg@line\\textbf{print} ');
  latex.defineLeftOut('algsetup', ['tokens'], 'look');
}

export const algorithmic: PackageEntry = {
  files: 'algorithmic.sty',
  state: 'stand-in',
  binding: bindAlgorithmic,
};
