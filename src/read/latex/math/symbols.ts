import { pairs } from '../kernel/characters.ts';
import type { Latex } from '../latex.ts';
import { addMath } from './formula.ts';

/** Defines commands for characters that KaTeX has no name for. Outside a formula they are text. */
export function defineMathSymbols(latex: Latex, atom: `math${string}`, list: string): void {
  for (const [name, character] of pairs(list)) {
    latex.defineCommand(name, [], () => {
      if (!addMath(latex, `\\${atom}{\\char"${character.codePointAt(0)!.toString(16)}}`))
        latex.tree.text(character);
    });
  }
}
