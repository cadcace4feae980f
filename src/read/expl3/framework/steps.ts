import type { Tokens } from '../../tex/tokens.ts';
import type { Expl } from './expl.ts';

/**
 * Has each piece of code that `steps` yields read from the input, before it is asked for the next.
 * So the code may open groups and break out of mappings, as it could in a loop of macros.
 */
export function runSteps(x: Expl, steps: Iterator<Tokens>): void {
  const step = steps.next();
  if (step.done) return;
  x.engine.back(x.latex.action(() => runSteps(x, steps)));
  x.engine.push(step.value);
}
