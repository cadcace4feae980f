import type { EngineName } from '../dialects.ts';
import type { Engine } from '../engine.ts';
import { Family } from '../primitives/declare.ts';
import { declareLuaTex } from './luatex.ts';
import { declareUnicode } from './unicode.ts';
import { declareXeTex } from './xetex.ts';

/** Packages tell pdfTeX by these. Its other primitives stay, so that code which can use them needs no Lua. */
const PDFTEX_ALONE = ['pdftexversion', 'pdftexrevision', 'pdftexbanner', 'pdfoutput'];

/** Gives the engine the primitives and the syntax of XeTeX or LuaTeX. */
export function answerAs(engine: Engine, name: Exclude<EngineName, 'pdftex'>): void {
  const family = new Family(engine);
  declareUnicode(family);
  (name === 'xetex' ? declareXeTex : declareLuaTex)(family);
  engine.dialect = name;
  engine.syntax.isUnicode = true;
  for (const each of PDFTEX_ALONE) engine.primitives.set(each, undefined);
  for (const [each, meaning] of family.meanings) engine.primitives.set(each, meaning);
}
