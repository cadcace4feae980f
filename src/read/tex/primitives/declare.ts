import type { Engine } from '../engine.ts';
import type { Command, Expandable, Quantity } from '../meanings.ts';

export function defineExpandable(
  engine: Engine,
  name: string,
  expand: Expandable['expand'],
  final = false,
): void {
  engine.define(name, { kind: 'expandable', name, expand, final });
}

export function definePrimitive(engine: Engine, name: string, run: Command['run']): void {
  engine.define(name, { kind: 'command', name, run });
}

export function defineAssignment(engine: Engine, name: string, run: Command['run']): void {
  engine.define(name, { kind: 'command', name, run, assignment: true });
}

/** A value that can be read but not set. */
export function defineQuantity(engine: Engine, name: string, quantity: () => Quantity): void {
  engine.define(name, { kind: 'command', name, run: quantity, quantity });
}
