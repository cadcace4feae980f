import { progressListeners } from '../progress.ts';
import { harmless } from './print.ts';
import { writeStandardError } from './streams.ts';

const ERASE_LINE = '\r\x1b[K';
/** A shorter run is over before the line could be read. */
const QUIET_MS = 1000;
const REFRESH_MS = 200;

/** One line of a terminal that says how far the work is. It is erased for any other printing. */
export class ProgressLine {
  private isDrawn = false;
  private isShown: boolean | undefined;

  constructor(quiet: boolean | undefined) {
    if (quiet) this.isShown = false;
  }

  draw(text: string): void {
    // Asking about the terminal loads Node's streams, so a short run does not.
    this.isShown ??= process.stderr.isTTY === true && process.env.TERM !== 'dumb';
    if (!this.isShown) return;
    const line = harmless(text).slice(0, (process.stderr.columns || 80) - 1);
    writeStandardError((this.isDrawn ? ERASE_LINE : '') + line);
    this.isDrawn = true;
  }

  erase(): void {
    if (this.isDrawn) writeStandardError(ERASE_LINE);
    this.isDrawn = false;
  }

  /** Shows what `work` is doing, once it has taken a while. */
  async during<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    const start = Date.now();
    let next = start + QUIET_MS;
    const show = (activity: string): void => {
      const now = Date.now();
      if (now < next) return;
      next = now + REFRESH_MS;
      this.draw(`${name} ${Math.floor((now - start) / 1000)} s: ${activity}`.trimStart());
    };
    progressListeners.add(show);
    try {
      return await work();
    } finally {
      progressListeners.delete(show);
      this.erase();
    }
  }
}
