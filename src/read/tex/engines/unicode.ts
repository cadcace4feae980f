// What XeTeX and LuaTeX share.
import { readDefinable, skipEquals } from '../arguments.ts';
import type { Engine } from '../engine.ts';
import { readInteger } from '../numbers.ts';
import type { Family } from '../primitives/declare.ts';
import { Catcode, charToken, SPACE } from '../tokens.ts';

const LAST_CODE = 0x10ffff;
const ACTIVE_MATH_CODE = 0x1000000;

export function readCode(engine: Engine, command: string): number {
  const value = readInteger(engine);
  if (value >= 0 && value <= LAST_CODE) return value;
  engine.report('bad-code', { command: `\\${command}`, value, limit: LAST_CODE });
  return 0;
}

/** A math character's class, family and place in one number. */
function readMathCharacter(engine: Engine, command: string): number {
  const [kind, fontFamily] = [readInteger(engine), readInteger(engine)];
  return (fontFamily << 24) | ((kind & 7) << 21) | readCode(engine, command);
}

const placeOf = (mathCharacter: number): number => mathCharacter & 0x1fffff;

function declareMath(family: Family): void {
  const { engine } = family;
  const read = (name: string): number =>
    name.includes('num') ? readInteger(engine) : readMathCharacter(engine, name);
  family.commands('Umathchar Umathcharnum Udelimiter', (name) =>
    engine.host.glyph(placeOf(read(name)), false),
  );
  family.assignments('Umathchardef Umathcharnumdef', (name) => {
    const token = readDefinable(engine);
    skipEquals(engine);
    const value = placeOf(read(name));
    if (token !== undefined)
      engine.define(token, { kind: 'constant', value }, engine.prefix.global);
  });
  family.add('Umathcode Umathcodenum', (name) => ({
    kind: 'command',
    name,
    assignment: true,
    run() {
      const cell = engine.mathCodes.at(readCode(engine, name));
      skipEquals(engine);
      const value = read(name);
      engine.scope.set(cell, value === ACTIVE_MATH_CODE ? 0x8000 : value, engine.prefix.global);
    },
    quantity() {
      const { value } = engine.mathCodes.at(readCode(engine, name));
      return { type: 'count', value: value === 0x8000 ? ACTIVE_MATH_CODE : value };
    },
  }));
  family.tables('count', 'Udelcodenum', () => readInteger(engine), -1);
  family.assignments('Udelcode', () => [
    readInteger(engine),
    skipEquals(engine),
    readInteger(engine),
    readInteger(engine),
  ]);
  family.leftOut('Umathaccent', 'words', () => readMathCharacter(engine, 'Umathaccent'));
  family.leftOut('Uradical', 'words', () => [readInteger(engine), readInteger(engine)]);
}

export function declareUnicode(family: Family): void {
  const { engine } = family;
  family.expandables('Uchar', (name) => {
    const code = readCode(engine, name);
    return [code === 32 ? SPACE : charToken(code, Catcode.other)];
  });
  family.parameters('count', 'suppressfontnotfounderror');
  for (const name of [
    'uniformdeviate',
    'normaldeviate',
    'randomseed',
    'setrandomseed',
    'primitive',
  ]) {
    family.alias(name, `pdf${name}`);
  }
  family.alias('ifprimitive', 'ifpdfprimitive');
  declareMath(family);
}
