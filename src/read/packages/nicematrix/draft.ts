// What the commands in one of nicematrix's environments ask for, until all its rows are read.
import type { TableCell } from '../../../tree/types.ts';
import { Cell } from '../../tex/cells.ts';
import { perDocument } from '../../latex/binding.ts';
import type { Settings } from '../../latex/settings.ts';
import type { OpenTable } from '../../latex/tables/tabular.ts';
import { cs, type Tokens } from '../../tex/tokens.ts';
import type { Lines } from './rules.ts';
import type { Sheet } from './sheet.ts';

/** In the order in which they are carried out. */
type Stage = 'blocks' | 'dots' | 'colors' | 'fills' | 'merges';

export class Draft {
  readonly across: Lines = new Map();
  readonly emptiness = new Map<TableCell, boolean>();
  readonly rotated = new Map<TableCell, number>();
  /** Code for the start of each cell in a range of rows, from a column on. */
  readonly rowStyles: { from: number; to: number; column: number; code: Tokens }[] = [];
  /** The block whose text is being set, which stands for the cell until then. */
  block: TableCell | undefined;
  private readonly steps = new Map<Stage, ((sheet: Sheet) => void)[]>();

  constructor(
    readonly table: OpenTable,
    readonly keys: Settings,
    readonly upright: Lines,
  ) {}

  get row(): number {
    return this.table.node.children.length;
  }

  get column(): number {
    return this.table.row?.children.length ? this.table.cellColumn : 0;
  }

  get cell(): TableCell | undefined {
    return this.block ?? this.table.cell;
  }

  /** Code as the content of a cell is set: as a formula in an array. */
  inCellMode(code: Tokens): Tokens {
    return this.table.isMath ? [cs('@cellmath'), ...code, cs('@endcellmath')] : code;
  }

  later(stage: Stage, step: (sheet: Sheet) => void): void {
    const steps = this.steps.get(stage) ?? [];
    this.steps.set(stage, steps);
    steps.push(step);
  }

  carryOut(stage: Stage, sheet: Sheet): void {
    for (const step of this.steps.get(stage) ?? []) step(sheet);
  }
}

export const currentDraft = perDocument(() => new Cell<Draft | undefined>(undefined));
