// Runs a program on tokens. All ways through it advance together, a token at a time, and two that
// meet are merged (Pike's method), so the time for a match is linear in the tokens.
import { END, type Token } from '../../tex/tokens.ts';
import { isWordToken, type Anchor } from './pattern.ts';
import type { Program, Step } from './program.ts';

export interface Match {
  /** Where each group begins and ends, in pairs; -1 for one that took no part. */
  bounds: readonly number[];
  /** Where the match really began, whatever `\K` says. */
  start: number;
  end: number;
  /** Which of the program's expressions matched. */
  choice: number;
}

interface Thread {
  step: number;
  bounds: readonly number[];
  start: number;
  /** How many of the enclosing loops have taken no token in their present round. */
  emptyRounds: number;
}

/** What one step of one thread counts for, in the engine's units of work. */
const STEP_WORK = 5;

export class Matcher {
  private readonly program: Program;
  private readonly tokenAt: (index: number) => Token | undefined;
  private readonly spend: (steps: number) => void;
  /** The tick at which each step was last reached, for each count of empty rounds. */
  private readonly reached: number[][] = [];
  private tick = 0;
  private attempt = 0;

  /** `tokenAt` is asked for no token that the match does not depend on. */
  constructor(program: Program, tokenAt: Matcher['tokenAt'], spend: Matcher['spend']) {
    this.program = program;
    this.tokenAt = tokenAt;
    this.spend = spend;
  }

  /**
   * The first match at or after `from`. With `mustAdvance`, an empty one at `from` is passed over.
   * With `anyWillDo`, no token is read in the hope of a better one.
   */
  find(
    from: number,
    { anchored = false, mustAdvance = false, anyWillDo = false } = {},
  ): Match | undefined {
    const { steps, groups } = this.program;
    const unset = Array.from({ length: 2 * groups }, () => -1);
    this.attempt = from;
    let best: Match | undefined;
    let arriving: Thread[] = [];
    for (let at = from; ; at++) {
      if (!best && (at === from || !anchored)) {
        arriving.push({ step: 0, bounds: unset.with(0, at), start: at, emptyRounds: 0 });
      }
      let waiting = this.advance(arriving, at);
      const matched = anyWillDo && waiting.find(({ step }) => steps[step]?.kind === 'match');
      if (matched) waiting = [matched];
      arriving = [];
      for (const thread of waiting) {
        const step = steps[thread.step] as Step;
        if (step.kind === 'token') {
          const token = this.tokenAt(at);
          if (token === undefined || !step.test(token)) continue;
          arriving.push({ ...thread, step: thread.step + 1, emptyRounds: 0 });
        } else if (step.kind === 'match' && !(mustAdvance && at === from)) {
          const bounds = thread.bounds.with(1, at);
          best = { bounds, start: thread.start, end: at, choice: step.choice };
          break;
        }
      }
      const isOver = best !== undefined || anchored || this.tokenAt(at) === undefined;
      if (arriving.length === 0 && isOver) return best;
    }
  }

  findAll(): Match[] {
    const matches: Match[] = [];
    for (let match = this.find(0); match;) {
      matches.push(match);
      match = this.find(match.end, { mustAdvance: match.start === match.end });
    }
    return matches;
  }

  /** Follows the steps that take no token, and gives the threads in order of preference. */
  private advance(threads: Thread[], at: number): Thread[] {
    const tick = ++this.tick;
    const waiting: Thread[] = [];
    const pending = threads.toReversed();
    let work = 1;
    for (let thread = pending.pop(); thread; thread = pending.pop(), work++) {
      const step = this.program.steps[thread.step] as Step;
      const waits = step.kind === 'token' || step.kind === 'match';
      const reached = (this.reached[waits ? 0 : thread.emptyRounds] ??= []);
      if (reached[thread.step] === tick) continue;
      reached[thread.step] = tick;
      if (waits) waiting.push(thread);
      else if (step.kind === 'fork') {
        for (const target of step.targets.toReversed()) pending.push({ ...thread, step: target });
      } else if (step.kind !== 'anchor' || this.holds(step.anchor, at)) {
        thread.step++;
        if (step.kind === 'save') thread.bounds = thread.bounds.with(step.slot, at);
        else if (step.kind === 'round') thread.emptyRounds++;
        else if (step.kind === 'roundEnd' && thread.emptyRounds > 0) {
          thread.emptyRounds--;
          thread.step = step.exit;
        }
        pending.push(thread);
      }
    }
    this.spend(work * STEP_WORK);
    return waiting;
  }

  private holds(anchor: Anchor, at: number): boolean {
    if (anchor === 'start') return at === 0;
    if (anchor === 'attempt') return at === this.attempt;
    if (anchor === 'end') return this.tokenAt(at) === undefined;
    const isWord = (index: number): boolean =>
      index >= 0 && isWordToken(this.tokenAt(index) ?? END);
    return (isWord(at - 1) !== isWord(at)) === (anchor === 'boundary');
  }
}
