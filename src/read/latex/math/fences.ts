// Delimiters that grow.
import { readArgument } from '../../tex/arguments.ts';
import { words } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { addMath, ensureMath } from './formula.ts';

export function installFences(latex: Latex): void {
  const { engine } = latex;
  /** For each open `\left`, how many tokens `\aftergroup` had saved before it. */
  const saved: number[] = [];
  latex.defineCommand('left', [], () => {
    ensureMath(latex, () => addMath(latex, '\\left '));
    saved.push(engine.scope.current?.after?.length ?? 0);
  });
  // In TeX the pair is a group, and macros close a brace around it by `\aftergroup`.
  latex.defineCommand('right', [], () => {
    ensureMath(latex, () => addMath(latex, '\\right '));
    const waiting = engine.scope.current?.after?.splice(saved.pop() ?? Infinity) ?? [];
    if (waiting.length > 0) latex.push([engine.nextNonBlank()], waiting);
  });
  // These make a box, so they also serve in text.
  for (const name of words('big Big bigg Bigg')) {
    latex.defineCommand(name, [], () => {
      const delimiter = readArgument(engine);
      if (addMath(latex, `\\${name} `)) return latex.push(delimiter);
      ensureMath(latex, () => {
        addMath(latex, `\\${name} `);
        latex.run(delimiter);
      });
    });
  }
}
