// Reading a box: `\hbox` and its kin, and the places where one of them must follow.
import { expectOpenBrace, takeKeyword } from '../../tex/arguments.ts';
import { POINT, readDimen, readInteger } from '../../tex/numbers.ts';
import { END, nameOf, type Token, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Frame } from '../build/builder.ts';
import { beginFramedGroup, typesetGroup } from '../kernel/typeset-group.ts';
import type { Latex } from '../latex.ts';
import type { BoxShape, TexBox } from './items.ts';
import { takeLastBox } from './last-items.ts';
import { openBox } from './lists.ts';
import { boxAt, takeBox } from './registers.ts';
import { splitBox } from './split.ts';

export type UseBox = (box: TexBox | undefined) => void;

/** The box that `\badness` tells of. */
export const latestBox = perDocument((): { box?: TexBox } => ({}));

export function readSize({ engine }: Latex): Pick<BoxShape, 'to' | 'spread'> {
  if (takeKeyword(engine, 'to')) return { to: readDimen(engine) / POINT };
  return takeKeyword(engine, 'spread') ? { spread: readDimen(engine) / POINT } : {};
}

/** What opens the frame of a box in its group, and what hands the box over after that group. */
function ends(
  latex: Latex,
  shape: BoxShape,
  use: (box: TexBox) => void,
): [() => Frame, () => void] {
  const { engine } = latex;
  let made: TexBox | undefined;
  const open = (): Frame => {
    engine.scope.set(latex.isInner, true);
    const every = engine.registers.named('toks', shape.isVertical ? 'everyvbox' : 'everyhbox').cell
      .value as Tokens;
    if (every.length > 0) engine.push(every);
    return openBox(latex, shape, (box) => (made = latestBox(latex).box = box));
  };
  return [open, () => made && use(made)];
}

/** Typesets the next argument in a box, as it is read. */
export function typesetBox(latex: Latex, shape: BoxShape, use: (box: TexBox) => void): void {
  typesetGroup(latex, ...ends(latex, shape, use));
}

/** Begins a box whose `{` has been read. */
export function beginBox(latex: Latex, shape: BoxShape, use: (box: TexBox) => void): void {
  beginFramedGroup(latex, ...ends(latex, shape, use));
}

function readList(latex: Latex, baseline: BoxShape['baseline'], use: UseBox): void {
  const shape = { ...readSize(latex), ...(baseline && { isVertical: true, baseline }) };
  if (expectOpenBrace(latex.engine)) beginBox(latex, shape, use);
}

/** Each reads a box, and hands it over once it is complete. */
export const BOX_MAKERS: Record<string, (latex: Latex, use: UseBox) => void> = {
  hbox: (latex, use) => readList(latex, undefined, use),
  vbox: (latex, use) => readList(latex, 'bottom', use),
  vtop: (latex, use) => readList(latex, 'top', use),
  vcenter: (latex, use) => readList(latex, 'middle', use),
  box: (latex, use) => use(takeBox(latex, readInteger(latex.engine))),
  copy: (latex, use) => use(boxAt(latex, readInteger(latex.engine))),
  lastbox: (latex, use) => use(takeLastBox(latex)),
  vsplit(latex, use) {
    const index = readInteger(latex.engine);
    use(splitBox(latex, index, readSize(latex).to ?? 0));
  },
};

/** The next token that is neither a space nor `\relax`, and the name of the primitive that it is. */
export function nextPrimitive({ engine }: Latex): [Token, string] {
  for (;;) {
    const token = engine.nextNonBlank();
    const meaning = engine.meaningOf(token);
    const name = meaning?.kind === 'command' ? meaning.name : token === END ? '' : nameOf(token);
    if (name !== 'relax') return [token, name];
  }
}

/** Reads the box that must follow `\setbox`, `\raise` and their like. */
export function readBox(latex: Latex, use: UseBox): void {
  const [token, name] = nextPrimitive(latex);
  if (Object.hasOwn(BOX_MAKERS, name)) return BOX_MAKERS[name]?.(latex, use);
  latex.engine.back(token);
  use(undefined);
}
