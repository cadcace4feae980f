import { baselineSkip } from '../../../tree/layout.ts';
import type { Extent } from '../../../tree/types.ts';
import { MAX_DIMEN, POINT, readInteger } from '../../tex/numbers.ts';
import { defineConditional } from '../../tex/primitives/conditionals.ts';
import { defineIndexed } from '../../tex/primitives/variables.ts';
import { CellTable, type Cell } from '../../tex/scope.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';
import type { RuleItem, TexBox } from './items.ts';
import { makeBox, parameter } from './lists.ts';
import { sizeOf } from './pack.ts';

/** The number of `\strutbox`, and the share of the distance between lines that a strut rises. */
const [STRUT_BOX, STRUT_HEIGHT] = [252, 0.7];

const registers = perDocument(() => new CellTable<TexBox | undefined>(() => undefined));

export function storeBox(
  latex: Latex,
  index: number,
  box: TexBox | undefined,
  global = false,
): void {
  latex.engine.scope.set(registers(latex).at(index), box, global);
}

export function strut(latex: Latex): RuleItem {
  const leading = parameter(latex, 'skip', 'baselineskip');
  // `\offinterlineskip` leaves the strut as it was.
  const total = leading > 0 ? leading : baselineSkip(latex.data.layout.baseSize, latex.style.size);
  const height = STRUT_HEIGHT * total;
  return { kind: 'rule', width: 0, height, depth: total - height, style: latex.style };
}

/** The strut follows the size of the type, unless the document has made one of its own. */
export function boxAt(latex: Latex, index: number): TexBox | undefined {
  const box = registers(latex).at(index).value;
  return box ?? (index === STRUT_BOX ? makeBox(latex, {}, [strut(latex)]) : undefined);
}

/** Changes a register's box at the level where it was set, as `\box`, `\wd` and `\vsplit` do. */
export function replaceBox(latex: Latex, index: number, box: TexBox | undefined): void {
  registers(latex).at(index).value = box;
}

export function takeBox(latex: Latex, index: number): TexBox | undefined {
  const box = boxAt(latex, index);
  replaceBox(latex, index, undefined);
  return box;
}

/** Nothing is measured until the value is read. A group has no old value to restore. */
class SizeCell implements Cell<number> {
  constructor(
    private readonly latex: Latex,
    private readonly index: number,
    private readonly side: keyof Extent,
  ) {}

  get depth(): number {
    return this.latex.engine.scope.depth;
  }

  set depth(_depth: number) {}

  get value(): number {
    const box = boxAt(this.latex, this.index);
    const size = box ? Math.round(sizeOf(this.latex, box, this.side) * POINT) : 0;
    return Math.max(Math.min(size, MAX_DIMEN), -MAX_DIMEN) || 0;
  }

  set value(size: number) {
    const box = boxAt(this.latex, this.index);
    if (box)
      replaceBox(this.latex, this.index, {
        ...box,
        given: { ...box.given, [this.side]: size / POINT },
      });
  }
}

export function installRegisters(latex: Latex): void {
  const { engine } = latex;
  for (const [name, side] of [
    ['wd', 'width'],
    ['ht', 'height'],
    ['dp', 'depth'],
  ] as const) {
    defineIndexed(engine, name, () => {
      return {
        kind: 'register',
        type: 'dimen',
        name,
        cell: new SizeCell(latex, readInteger(engine), side),
      };
    });
  }
  const next = (): TexBox | undefined => boxAt(latex, readInteger(engine));
  defineConditional(engine, 'ifvoid', () => next() === undefined);
  defineConditional(engine, 'ifhbox', () => {
    const box = next();
    return box !== undefined && !box.isVertical;
  });
  defineConditional(engine, 'ifvbox', () => next()?.isVertical === true);
}
