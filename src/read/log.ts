import type { VFile } from 'vfile';

/** Beyond this many characters the log is cut, so that a loop cannot fill memory with it. */
const LONGEST_LOG = 32_000_000;
const CUT_NOTICE = '(The rest of the log is left out: it is too long.)';

/** What a document writes to TeX's terminal and log. */
export class Log {
  text = '';

  add(line: string): void {
    if (this.text.length > LONGEST_LOG) return;
    this.text += `${line}\n`;
    if (this.text.length > LONGEST_LOG) this.text += `${CUT_NOTICE}\n`;
  }
}

const logs = new WeakMap<VFile, Log>();

export function logOf(file: VFile): Log {
  let log = logs.get(file);
  if (!log) logs.set(file, (log = new Log()));
  return log;
}
