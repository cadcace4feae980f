import type { Place } from '../../messages/report.ts';
import type { Cell } from './cells.ts';
import { MeaningTable } from './entries.ts';
import type { Token } from './tokens.ts';

export { Cell, CellTable } from './cells.ts';

/** `brace` is `{…}`, `semisimple` is `\begingroup`, and `inner` is one that a binding ends itself. */
export type GroupKind = 'brace' | 'semisimple' | 'inner';

export interface Group {
  kind: GroupKind;
  opened: Place | undefined;
  undoHeight: number;
  meaningsHeight: number;
  /** Its `\currentgrouptype`, if it is a box or the like. */
  type?: number;
  /** A `\begingroup` that stands in a file itself, not in a macro. */
  isWritten?: boolean;
  /** What `\aftergroup` saved. */
  after?: Token[];
  /** Runs as the group ends, while its values still hold. */
  closing?: () => void;
  /** Runs once the values are restored. */
  closed?: () => void;
}

/** Groups as one undo stack. */
export class Scope {
  readonly groups: Group[] = [];
  readonly meanings = new MeaningTable();
  private readonly cells: Cell<unknown>[] = [];
  private readonly values: unknown[] = [];
  private readonly depths: number[] = [];

  get depth(): number {
    return this.groups.length;
  }

  get current(): Group | undefined {
    const { groups } = this;
    return groups.length > 0 ? groups[groups.length - 1] : undefined;
  }

  set<Value>(cell: Cell<Value>, value: Value, global = false): void {
    const depth = global ? 0 : this.groups.length;
    if (depth > 0 && cell.depth !== depth) {
      this.cells.push(cell);
      this.values.push(cell.value);
      this.depths.push(cell.depth);
    }
    cell.value = value;
    cell.depth = depth;
  }

  begin(kind: GroupKind, opened: Place | undefined): Group {
    const group: Group = {
      kind,
      opened,
      undoHeight: this.cells.length,
      meaningsHeight: this.meanings.undoHeight,
      type: undefined,
      isWritten: false,
      after: undefined,
      closing: undefined,
      closed: undefined,
    };
    this.groups.push(group);
    return group;
  }

  end(): Group | undefined {
    const group = this.groups.pop();
    if (!group) return undefined;
    this.meanings.undoTo(group.meaningsHeight);
    while (this.cells.length > group.undoHeight) {
      const cell = this.cells.pop() as Cell<unknown>;
      const value = this.values.pop();
      const depth = this.depths.pop() as number;
      if (cell.depth === 0) continue; // A global assignment outlives the group.
      cell.value = value;
      cell.depth = depth;
    }
    return group;
  }
}
