import type { Place } from '../../messages/report.ts';
import type { Token } from './tokens.ts';

/** A value that a group restores when it ends. Change it only through `Scope.set`. */
export class Cell<Value> {
  value: Value;
  /** The depth of the group that last set it; 0 is global. */
  depth = 0;

  constructor(value: Value) {
    this.value = value;
  }
}

/** `brace` is `{…}`, `semisimple` is `\begingroup`, and `inner` is one that a binding ends itself. */
export type GroupKind = 'brace' | 'semisimple' | 'inner';

export interface Group {
  kind: GroupKind;
  opened: Place | undefined;
  undoHeight: number;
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
  private readonly cells: Cell<unknown>[] = [];
  private readonly values: unknown[] = [];
  private readonly depths: number[] = [];

  get depth(): number {
    return this.groups.length;
  }

  get current(): Group | undefined {
    return this.groups[this.groups.length - 1];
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
    const group: Group = { kind, opened, undoHeight: this.cells.length };
    this.groups.push(group);
    return group;
  }

  end(): Group | undefined {
    const group = this.groups.pop();
    while (group && this.cells.length > group.undoHeight) {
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

/** One cell for each character or register number, made when first asked for. */
export class CellTable<Value> {
  private readonly cells: (Cell<Value> | undefined)[] = [];
  private readonly initial: (index: number) => Value;

  constructor(initial: (index: number) => Value) {
    this.initial = initial;
  }

  at(index: number): Cell<Value> {
    return (this.cells[index] ??= new Cell(this.initial(index)));
  }
}
