import { Cell } from './cells.ts';
import { LIMITS } from './limits.ts';

/** The engine counts down this many steps at a time, and only then asks whether it may go on. */
export const RATION = 250_000;
const MILLISECONDS_BETWEEN_LOOKS = 100;
/** However many runaways there have been, later work keeps this share of the limit. */
const LEAST_SHARE = 1 / 16;

/** Work that goes on drawing may take this many times as long as work with nothing to show. */
const PATIENCE_WITH_PROGRESS = 10;

interface Usage {
  clockSeconds: number;
  processorSeconds: number;
  bytes: number;
}

function usage(): Usage {
  const { user, system } = process.cpuUsage();
  const { heapUsed } = process.memoryUsage();
  return {
    clockSeconds: Date.now() / 1000,
    processorSeconds: (user + system) / 1e6,
    bytes: heapUsed,
  };
}

/** Tells honest work from a runaway, which works on and on without reading anything new. */
export class Budget {
  /** The steps taken so far. */
  work = 0;
  /** Whether the document has taken all the work that it may, though no part of it ran away. */
  isSpent = false;
  /** The limits as a multiple of the usual ones. */
  scale = 1;
  /** Within a group, how many times longer honest work is known to take. */
  readonly patience = new Cell(1);
  private allowance: number = LIMITS.work;
  private workAtLastRead = 0;
  private share = 1;
  /** What progress has made up for since new text was read, as a share of the limits. */
  private excused = 0;
  private nextLook = 0;
  private latestUsage: Usage | undefined;
  private seconds = 0;
  private bytes = 0;
  private readonly readings = new Map<string | undefined, number>();

  get workWithoutReading(): number {
    return LIMITS.workWithoutReading * this.scale * this.share;
  }

  private get secondsWithoutReading(): number {
    return LIMITS.secondsWithoutReading * Math.max(this.scale, 1);
  }

  /** Allows for the work that a file's text may take, the first time that it is met. */
  allowFor(text: string, path: string | undefined): void {
    if (this.readings.has(path) || this.readings.size >= LIMITS.newFiles) return;
    this.readings.set(path, 0);
    this.allowance += text.length * LIMITS.workPerCharacter;
  }

  /** Counts one reading of a file. True if its text still counts as new. */
  countReading(path: string | undefined): boolean {
    const count = this.readings.get(path) ?? LIMITS.readings;
    if (count < LIMITS.readings) this.readings.set(path, count + 1);
    return count < LIMITS.readings;
  }

  noteReading(): void {
    this.workAtLastRead = this.work;
    this.nextLook = 0;
    this.latestUsage = undefined;
    this.excused = 0;
  }

  /** Something was added to the document, as by each round of a loop over hundreds of drawings. */
  noteProgress(): void {
    if (this.excused >= PATIENCE_WITH_PROGRESS - 1) return;
    this.excused += Math.max(
      (this.work - this.workAtLastRead) / this.workWithoutReading,
      this.latestUsage ? this.seconds / this.secondsWithoutReading : 0,
    );
    this.workAtLastRead = this.work;
    this.seconds = 0;
  }

  /** Leaves less room for the next runaway. */
  shorten(): void {
    this.share = Math.max(this.share / 2, LEAST_SHARE);
  }

  /** Counts steps. Gives what has gone wrong, if they were too many. */
  charge(steps: number): string | undefined {
    this.work += steps;
    this.workAtLastRead += steps - steps / this.patience.value;
    if (this.work - this.workAtLastRead > this.workWithoutReading) return 'expansion does not end';
    this.isSpent = this.work > this.allowance * this.scale;
    if (this.isSpent) return 'the document takes too much work';
    const time = Date.now();
    if (time < this.nextLook) return undefined;
    const isFirst = this.nextLook === 0;
    this.nextLook = time + MILLISECONDS_BETWEEN_LOOKS;
    return isFirst ? undefined : this.lookAtUsage();
  }

  /**
   * Forgives most of a runaway that began when `work` steps were taken. Each leaves less room for
   * the next, and a little is kept, or a loop of failing attempts would itself never end.
   */
  forgiveSince(work: number): void {
    const start = Math.max(work, this.workAtLastRead);
    this.shorten();
    this.workAtLastRead += this.work - start - this.workWithoutReading / 4;
    this.latestUsage = undefined;
  }

  /** Some work takes far more time or memory than its steps tell. */
  private lookAtUsage(): string | undefined {
    const now = usage();
    const before = this.latestUsage ?? now;
    if (!this.latestUsage) this.seconds = this.bytes = 0;
    this.latestUsage = now;
    // A busy machine adds to the one, and other threads to the other.
    const seconds = Math.min(
      now.clockSeconds - before.clockSeconds,
      now.processorSeconds - before.processorSeconds,
    );
    this.seconds += seconds / this.patience.value;
    this.bytes += now.bytes - before.bytes;
    if (this.seconds > this.secondsWithoutReading) return 'expansion does not end';
    return this.bytes > LIMITS.memoryWithoutReading * Math.max(this.scale, 1)
      ? 'expansion fills the memory'
      : undefined;
  }
}
