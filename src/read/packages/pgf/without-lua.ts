import { basename } from 'node:path';
import type { SourceFile } from '../../context.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import type { Latex } from '../../latex/latex.ts';

const LOOKS_FOR_LUA = /^pgf(?:rcs|sys|math|core|plots)\.sty$/;

/** pgf and pgfplots do in Lua what they can, and in TeX if they find none as they load. */
export function hideLua(latex: Latex, file: SourceFile): false {
  const { engine } = latex;
  const name = basename(file.path);
  const lua = LOOKS_FOR_LUA.test(name) ? engine.meaningOf('directlua') : undefined;
  if (lua && latex.isDefined('directlua')) {
    engine.define('directlua', undefined, true);
    onHook(latex, `file/${name}/after`, () => engine.define('directlua', lua, true));
  }
  return false;
}
