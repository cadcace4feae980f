import type { Binding } from '../../latex/binding.ts';
import { findFile, jobName } from '../../latex/kernel/files.ts';
import { runForeignFile } from '../../latex/kernel/foreign.ts';

/**
 * A binding has what a package's users commonly need, but its manual shows everything. So in that
 * manual the real package runs first, and the binding replaces the commands that it knows.
 */
export function overOwnCopies(bindings: Record<string, Binding>): Record<string, Binding> {
  const over =
    (fileName: string, binding: Binding): Binding =>
    (latex, options) => {
      const file = fileName === `${jobName(latex)}.sty` ? findFile(latex, fileName) : undefined;
      if (file) runForeignFile(latex, file);
      binding(latex, options);
    };
  return Object.fromEntries(
    Object.entries(bindings).map(([name, binding]) => [name, over(name, binding)]),
  );
}
