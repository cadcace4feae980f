import { skipEquals } from '../arguments.ts';
import { Cell } from '../cells.ts';
import { readInteger } from '../numbers.ts';
import type { Family } from '../primitives/declare.ts';
import { Catcode } from '../tokens.ts';

/** The tables hold the codes of these characters. Those of the others stay as they are. */
const CHARACTERS = 256;

const FIRST_CODES = new Map([
  [0, Catcode.ignored],
  [13, Catcode.endOfLine],
  [32, Catcode.space],
  [37, Catcode.comment],
  [92, Catcode.escape],
  [127, Catcode.invalid],
]);

/** The category that a character has before any format is loaded. */
function firstCategory(code: number): number {
  return (
    FIRST_CODES.get(code) ??
    (/[a-z]/i.test(String.fromCharCode(code)) ? Catcode.letter : Catcode.other)
  );
}

export function declareCatcodeTables(family: Family): void {
  const { engine } = family;
  const { catcodes } = engine.syntax;
  const tables = new Map<number, number[]>();
  const chosen = new Cell(0);
  const save = (number: number, categoryOf: (code: number) => number): void => {
    engine.spend(CHARACTERS);
    tables.set(
      number,
      Array.from({ length: CHARACTERS }, (_, code) => categoryOf(code)),
    );
  };
  const present = (code: number): number => catcodes.at(code).value;
  family.commands('initcatcodetable', () => save(readInteger(engine), firstCategory));
  family.commands('savecatcodetable', () => save(readInteger(engine), present));
  family.add('catcodetable', (name) => ({
    kind: 'command',
    name,
    assignment: true,
    quantity: () => ({ type: 'count', value: chosen.value }),
    run() {
      skipEquals(engine);
      const number = readInteger(engine);
      const { global } = engine.prefix;
      save(chosen.value, present);
      engine.scope.set(chosen, number, global);
      tables
        .get(number)
        ?.forEach((category, code) => engine.scope.set(catcodes.at(code), category, global));
    },
  }));
}
