/** A value that a group restores when it ends. Change it only through `Scope.set`. */
export class Cell<Value> {
  value: Value;
  /** The depth of the group that last set it; 0 is global. */
  depth = 0;

  constructor(value: Value) {
    this.value = value;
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
