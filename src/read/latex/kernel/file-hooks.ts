import { posix } from 'node:path';
import type { Tokens } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';
import { hookTokens } from './hooks.ts';

/** The code to run around a file. While it is read, `\CurrentFile` names it. */
export function fileHooks(latex: Latex, path: string): { before: Tokens; after: Tokens } {
  const { engine } = latex;
  const { base, dir } = posix.parse(path);
  const values = {
    CurrentFile: base,
    CurrentFileUsed: base,
    CurrentFilePath: dir,
    CurrentFilePathUsed: dir,
  };
  const outer = Object.keys(values).map((name) => [name, engine.meaningOf(name)] as const);
  const hooks = (...names: string[]): Tokens =>
    names.flatMap((name) => hookTokens(latex, `file/${name}`));
  for (const [name, value] of Object.entries(values)) latex.setMacro(name, value, true);
  const end = (): void => {
    // The file itself may have added to its hooks.
    latex.run(hooks(`${base}/after`, 'after'));
    for (const [name, meaning] of outer) engine.define(name, meaning, true);
  };
  return { before: hooks('before', `${base}/before`), after: [latex.action(end)] };
}
