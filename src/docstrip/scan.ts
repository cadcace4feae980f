import type { VFile } from 'vfile';
import { report } from '../messages/report.ts';
import { GuardTracker, type GuardedLine, type GuardFault } from './guards.ts';

/** A source line that is not documentation. */
export interface ScannedLine extends GuardedLine {
  text: string;
  /** Counted from 1. */
  line: number;
  /** What `@@` stands for on this line. */
  module: string;
}

export interface Scan {
  lines: ScannedLine[];
  faults: GuardFault[];
}

/** How TeX reads a source. Its docstrip carries the last two on to the next source. */
export interface TexReading {
  keepsTabs: boolean;
  module: string;
  afterEmptyLine: boolean;
}

export function freshTexReading(keepsTabs = false): TexReading {
  return { keepsTabs, module: '', afterEmptyLine: false };
}

/** A final line end does not start another line. */
export function splitLines(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

export function trimSpaces(line: string): string {
  let end = line.length;
  while (line[end - 1] === ' ') end--;
  return line.slice(0, end);
}

/** TeX skips tabs at the start of a line and after its `%`, and reads a run of them as a space. */
function readTabs(line: string, verbatim: boolean): string {
  if (!line.includes('\t')) return line;
  const flush = line.replace(/^\t+/, '');
  return (verbatim ? flush : flush.replace(/^%\t+/, '%')).replace(/\t+/g, ' ');
}

/**
 * Classifies the lines of a source up to `\endinput`. Tabs and empty lines are kept, as by Tcl's
 * docstrip, unless `tex` is given; that is then updated for the next source. Spaces at the end of
 * a line are dropped, unless `trimLines` is false.
 */
export function scan(source: string, tex?: TexReading, trimLines = true): Scan {
  const tracker = new GuardTracker();
  tracker.module = tex?.module ?? '';
  const lines: ScannedLine[] = [];
  let line = 0;
  let ended = false;
  for (const raw of splitLines(source)) {
    line++;
    let text = trimLines ? trimSpaces(raw) : raw;
    if (tex && !tex.keepsTabs) text = readTabs(text, tracker.inVerbatim);
    if (!tracker.inVerbatim) {
      ended = text === '\\endinput';
      if (ended) break;
      const repeated = tex?.afterEmptyLine && text === '';
      if (tex) tex.afterEmptyLine = text === '';
      if (repeated) continue;
    }
    const { kind, guard, within } = tracker.read(text, line);
    if (kind !== 'comment') lines.push({ kind, guard, within, text, line, module: tracker.module });
  }
  if (tex) tex.module = tracker.module;
  // It is usual to put \endinput inside the last block.
  return { lines, faults: ended ? tracker.faults : tracker.finish() };
}

/** Reports the faults of the source at `path`, and says whether its code can still be trusted. */
export function reportFaults(faults: GuardFault[], file: VFile, path?: string): boolean {
  for (const fault of faults) {
    // Each fault carries the fields of its own message, which the union's type cannot express.
    report(file, fault.id, fault as never, { file: path, line: fault.line, column: 1 });
  }
  return faults.every((fault) => fault.id === 'guard-unclosed');
}

/** Reports every broken guard of a source. */
export function checkGuards(source: string, file: VFile): void {
  reportFaults(scan(source).faults, file);
}
