// Turns patterns into the steps of an automaton.
import type { Anchor, Pattern, Regex, TokenTest } from './pattern.ts';

/** Each step leads to the next, unless it says otherwise. */
export type Step =
  | { kind: 'token'; test: TokenTest }
  | { kind: 'anchor'; anchor: Anchor }
  /** Goes on at each target, the preferred one first. */
  | { kind: 'fork'; targets: number[] }
  | { kind: 'save'; slot: number }
  /** These enclose one round of a loop. After a round that took no token, the loop ends at `exit`. */
  | { kind: 'round' }
  | { kind: 'roundEnd'; exit: number }
  | { kind: 'match'; choice: number };

export interface Program {
  steps: readonly Step[];
  groups: number;
}

/** What a step counts for as work, which bounds the size of `(a{999}){999}`. */
const STEP_WORK = 100;

/** One program for several expressions: at each place, the earlier one is preferred. */
export function compile(choices: readonly Regex[], spend: (steps: number) => void): Program {
  const steps: Step[] = [];
  const fork = (): number[] => {
    const targets: number[] = [];
    steps.push({ kind: 'fork', targets });
    return targets;
  };

  function either<Branch>(branches: readonly Branch[], emitOne: (branch: Branch) => void): void {
    if (branches.length === 1) return emitOne(branches[0] as Branch);
    const starts = fork();
    const ends = branches.map((branch) => {
      starts.push(steps.length);
      emitOne(branch);
      return fork();
    });
    for (const end of ends) end.push(steps.length);
  }

  function repeat({ body, least, most, lazy }: Extract<Pattern, { kind: 'repeat' }>): void {
    const isLoop = most === Infinity;
    for (let i = isLoop ? 1 : 0; i < least; i++) emit(body);
    const options: [targets: number[], more: number][] = [];
    if (isLoop) {
      if (least === 0) options.push([fork(), steps.length]);
      const start = steps.length;
      const end = { kind: 'roundEnd' as const, exit: 0 };
      if (body.kind !== 'token') steps.push({ kind: 'round' });
      emit(body);
      if (body.kind !== 'token') steps.push(end);
      options.push([fork(), start]);
      end.exit = steps.length;
    } else {
      for (let i = least; i < most; i++) {
        options.push([fork(), steps.length]);
        emit(body);
      }
    }
    for (const [targets, more] of options) {
      targets.push(...(lazy ? [steps.length, more] : [more, steps.length]));
    }
  }

  function emit(pattern: Pattern): void {
    spend(STEP_WORK);
    if (pattern.kind === 'repeat') repeat(pattern);
    else if (pattern.kind === 'keep') steps.push({ kind: 'save', slot: 0 });
    else if (pattern.kind !== 'group') steps.push(pattern);
    else {
      const { number, branches } = pattern;
      if (number) steps.push({ kind: 'save', slot: 2 * number });
      either(branches, (items) => items.forEach(emit));
      if (number) steps.push({ kind: 'save', slot: 2 * number + 1 });
    }
  }

  either([...choices.entries()], ([choice, { pattern }]) => {
    emit(pattern);
    steps.push({ kind: 'match', choice });
  });
  return { steps, groups: Math.max(1, ...choices.map(({ groups }) => groups)) };
}
