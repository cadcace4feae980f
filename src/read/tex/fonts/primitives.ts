import { readDefinable, readFileName, skipEquals, takeKeyword } from '../arguments.ts';
import { Cell, CellTable } from '../cells.ts';
import type { Engine } from '../engine.ts';
import { relax, type Register } from '../meanings.ts';
import { POINT, readDimen, readInteger } from '../numbers.ts';
import { conditional } from '../primitives/conditionals.ts';
import { supplyFamily, type Family } from '../primitives/declare.ts';
import { assignRegister } from '../registers.ts';
import { nameOf } from '../tokens.ts';
import { nearestDesign } from './computer-modern.ts';
import { fontOf, type TexFont } from './font.ts';

const LARGEST_SIZE = 2048 * POINT;
const WORD_SPACE = 2;

export function currentFont(engine: Engine): TexFont {
  return engine.host.currentFont?.() ?? engine.fonts.load('cmr10', -1000, 'tenrm');
}

export function readFont(engine: Engine): TexFont {
  const token = engine.nextNonBlank();
  const meaning = engine.meaningOf(token);
  const font = fontOf(engine, meaning);
  if (font) return font;
  // LaTeX's own fonts, such as \OT1/cmr/m/n/10, are not loaded here. The current one stands in.
  if (meaning?.kind === 'command' || nameOf(token).includes('/')) return currentFont(engine);
  engine.back(token);
  engine.report('missing-font', { command: engine.currentName });
  return engine.fonts.null;
}

/** Reads `\name =`, and has it select the font that `load` gives. */
export function assignFont(engine: Engine, load: (shownAs: string) => TexFont): void {
  const { global } = engine.prefix;
  const token = readDefinable(engine);
  if (token === undefined) return;
  engine.define(token, relax, global);
  skipEquals(engine);
  engine.define(token, load(nameOf(token)).selector, global);
}

function readSize(engine: Engine): number {
  if (takeKeyword(engine, 'at')) {
    const size = readDimen(engine);
    if (size > 0 && size < LARGEST_SIZE) return size;
    engine.report('bad-font-size', {});
    return 10 * POINT;
  }
  const thousandths = takeKeyword(engine, 'scaled') ? readInteger(engine) : 1000;
  if (thousandths > 0 && thousandths <= 32768) return -thousandths;
  engine.report('bad-font-size', {});
  return -1000;
}

function declareParameters(family: Family): void {
  const { engine } = family;
  const declare = (name: string, type: 'count' | 'dimen', readCell: () => Cell<number>): void => {
    const register = (): Register => ({ kind: 'register', type, name, cell: readCell() });
    const run = (): void => {
      const target = register();
      // A font keeps its parameters when a group ends.
      engine.prefix.global = true;
      assignRegister(engine, target);
      if (target.cell === currentFont(engine).dimen(WORD_SPACE)) {
        engine.host.leaveOut?.('the word space that \\fontdimen2 sets', 'look');
      }
    };
    family.add(name, () => ({ kind: 'command', name, run, register, assignment: true }));
  };
  declare('fontdimen', 'dimen', () => {
    const index = readInteger(engine);
    return readFont(engine).dimen(index);
  });
  declare('hyphenchar', 'count', () => readFont(engine).hyphenChar);
  declare('skewchar', 'count', () => readFont(engine).skewChar);
}

const MATH_FACES = ['cmr', 'cmmi', 'cmsy', 'cmex'];
const MATH_SIZES = { textfont: 1, scriptfont: 0.7, scriptscriptfont: 0.5 };

function declareMathFonts(family: Family): void {
  const { engine } = family;
  for (const [name, share] of Object.entries(MATH_SIZES)) {
    const assigned = new CellTable<TexFont | undefined>(() => undefined);
    const readFamily = (): number => Math.max(0, Math.min(readInteger(engine), 255));
    const read = (): TexFont => {
      const number = readFamily();
      const face = MATH_FACES[number];
      const size = Math.round(currentFont(engine).size * (face === 'cmex' ? 1 : share));
      const usual = face && nearestDesign(face, size / POINT);
      return (
        assigned.at(number).value ??
        (usual ? engine.fonts.load(usual, size, usual) : engine.fonts.null)
      );
    };
    const run = (): void => {
      const cell = assigned.at(readFamily());
      skipEquals(engine);
      engine.scope.set(cell, readFont(engine), engine.prefix.global);
    };
    family.add(name, () => ({ kind: 'command', name, run, readFont: read, assignment: true }));
  }
}

export function installFonts(engine: Engine): void {
  supplyFamily(
    engine,
    /^(?:(?:text|null|(?:script){1,2})?font|font(?:dimen|name|char..)|(?:hyphen|skew|iffont)char)$/,
    (family) => {
      const run = (): void =>
        assignFont(engine, (shownAs) =>
          engine.fonts.load(readFileName(engine), readSize(engine), shownAs),
        );
      family.add('font', (name) => ({
        kind: 'command',
        name,
        run,
        readFont: () => currentFont(engine),
        assignment: true,
      }));
      family.add('nullfont', () => engine.fonts.null.selector);
      family.texts('fontname', () => readFont(engine).fullName);
      family.add('iffontchar', (name) =>
        conditional(engine, name, () => readFont(engine).hasCharacter(readInteger(engine))),
      );
      for (const part of ['wd', 'ht', 'dp', 'ic'] as const) {
        family.values('dimen', `fontchar${part}`, () =>
          readFont(engine).characterSize(readInteger(engine), part),
        );
      }
      declareParameters(family);
      declareMathFonts(family);
    },
  );
}
