// Lua is not run. Code that only prepares something passes; code whose result is needed is reported.
import { readDefinable, skipEquals, takeKeyword } from '../arguments.ts';
import type { Engine } from '../engine.ts';
import { readInteger } from '../numbers.ts';
import type { Family } from '../primitives/declare.ts';
import { readString } from '../primitives/pdf-strings.ts';

const GIVES_RESULT =
  /\b(?:tex\.(?:[cst]?print|write|set(?:count|dimen|toks|skip|box))|token\.(?:put_next|set_macro))\b/;
const DEFINES_FUNCTION = /\bfunction\b/;

function readChunk(engine: Engine): string {
  if (takeKeyword(engine, 'name')) readString(engine);
  const token = engine.nextNonBlank();
  engine.back(token);
  if (engine.entryOf(token).cell ?? /\d/.test(String.fromCodePoint(token >> 4)))
    readInteger(engine);
  return readString(engine);
}

/** Tells the host of Lua code. Its result is needed if it gives TeX one, or if TeX is waiting for one. */
export function passOverLua(engine: Engine, code: string, isAwaited = false): void {
  const givesResult = GIVES_RESULT.test(code) && !DEFINES_FUNCTION.test(code);
  engine.host.passOverLua?.(givesResult || isAwaited, DEFINES_FUNCTION.test(code));
}

export function declareLua(family: Family): void {
  const { engine } = family;
  family.expandables('directlua', () => {
    const isAwaited = engine.stepped !== engine.current;
    passOverLua(engine, readChunk(engine), isAwaited);
  });
  family.commands('latelua', () => passOverLua(engine, readChunk(engine)));
  family.expandables('luafunction luabytecode', () =>
    passOverLua(engine, String(readInteger(engine)), true),
  );
  family.commands('luafunctioncall luabytecodecall lateluafunction', () =>
    passOverLua(engine, String(readInteger(engine)), true),
  );
  family.assignments('luadef', () => {
    const token = readDefinable(engine);
    skipEquals(engine);
    const name = `luacall ${readInteger(engine)}`;
    const expand = (): void => passOverLua(engine, '', true);
    if (token !== undefined)
      engine.define(token, { kind: 'expandable', name, expand }, engine.prefix.global);
  });
  family.texts('luaescapestring', () =>
    readString(engine)
      .replace(/[\\"']/g, '\\$&')
      .replaceAll('\n', '\\n')
      .replaceAll('\r', '\\r'),
  );
}
