// What e-TeX adds for looking into glue and paragraph shapes, and TeX's seldom used commands.
import { readGeneralText, skipEquals } from '../arguments.ts';
import type { Engine } from '../engine.ts';
import type { Quantity } from '../meanings.ts';
import { readDimen, readInteger, readSkip } from '../numbers.ts';
import { Cell } from '../scope.ts';
import { supplyFamily, type Family } from './declare.ts';

const MOST_LINES = 10_000;

/** Reads `= count` and as many lines of values, and keeps them until the group ends. */
function assignLines<Line>(engine: Engine, cell: Cell<Line[]>, readLine: () => Line): void {
  skipEquals(engine);
  const length = Math.max(Math.min(readInteger(engine), MOST_LINES), 0);
  engine.scope.set(cell, Array.from({ length }, readLine), engine.prefix.global);
}

/** A line after the last is like the last. */
const lineOf = <Line>(lines: Line[], number: number): Line | undefined =>
  number > 0 ? lines[Math.min(number, lines.length) - 1] : undefined;

function declareShapes(family: Family): void {
  const { engine } = family;
  const shape = new Cell<[indent: number, length: number][]>([]);
  family.add('parshape', (name) => ({
    kind: 'command',
    name,
    assignment: true,
    run() {
      assignLines(engine, shape, (): [number, number] => [readDimen(engine), readDimen(engine)]);
      if (shape.value.length > 0) engine.host.leaveOut?.('\\parshape', 'look');
    },
    quantity: () => ({ type: 'count', value: shape.value.length }),
  }));
  const part = (line: number, which: number): number => lineOf(shape.value, line)?.[which] ?? 0;
  family.values('dimen', 'parshapeindent', () => part(readInteger(engine), 0));
  family.values('dimen', 'parshapelength', () => part(readInteger(engine), 1));
  family.values('dimen', 'parshapedimen', () => {
    const index = readInteger(engine);
    return part((index + 1) >> 1, 1 - (index & 1));
  });
  family.add('interlinepenalties clubpenalties widowpenalties displaywidowpenalties', (name) => {
    const cell = new Cell<number[]>([]);
    const quantity = (): Quantity => {
      const line = readInteger(engine);
      return {
        type: 'count',
        value: line === 0 ? cell.value.length : (lineOf(cell.value, line) ?? 0),
      };
    };
    const run = (): void => assignLines(engine, cell, () => readInteger(engine));
    return { kind: 'command', name, run, quantity, assignment: true };
  });
}

function declareGlue(family: Family): void {
  const { engine } = family;
  for (const part of ['stretch', 'shrink'] as const) {
    family.values('dimen', `glue${part}`, () => readSkip(engine)[part]);
    family.values('count', `glue${part}order`, () => readSkip(engine)[`${part}Order`]);
  }
  family.add('gluetomu mutoglue', (name) => {
    const quantity = (): Quantity => ({
      type: 'skip',
      value: readSkip(engine),
      mu: name === 'gluetomu',
    });
    return { kind: 'command', name, run: quantity, quantity };
  });
}

const NAMES =
  /^(?:parshape|glue(?:s|to)|mutoglue|(?:begin|end)[LR]$|partokenname|setlanguage|special|dump|show(?:box|lists))|(?:penalties|discards|marginkern)$/;

export function installETex(engine: Engine): void {
  supplyFamily(engine, NAMES, (family) => {
    declareShapes(family);
    declareGlue(family);
    family.commands('endL endR beginL pagediscards splitdiscards showlists', () => {});
    family.commands('setlanguage showbox', () => readInteger(engine));
    family.commands('dump', () => (engine.finished = true));
    family.texts('leftmarginkern rightmarginkern', () => (readInteger(engine), '0pt'));
    family.leftOut('beginR', 'look');
    family.leftOut('partokenname', 'look', () => engine.next());
    family.leftOut('special', 'look', () => readGeneralText(engine));
  });
}
