// Between saves, the preview reads a document's preamble, which the next save seldom changes.
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { VFile } from 'vfile';
import type { Format, ReadOptions } from '../../api/options.ts';
import { openInput } from '../../api/parser.ts';
import { filesMissed, filesRead } from '../../read/files/dependencies.ts';
import { HeadStart, headStarts } from '../../read/latex/head-start.ts';
import { readAhead } from '../../read/latex/index.ts';

/** The page that was just made must be on its way first. */
const DELAY_MS = 30;
/** A file's time of change is taken from a coarser clock. */
const CLOCK_STEP_MS = 20;

export class ReadAhead {
  private readonly path: string;
  private readonly options: ReadOptions;
  private readonly format: Format;
  private headStart = new HeadStart();
  private ready: { file: VFile; since: number } | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(path: string, options: ReadOptions, format: Format) {
    this.path = path;
    this.options = options;
    this.format = format;
  }

  /** The file to convert next. What has been read for it goes with it. */
  nextFile(): VFile {
    const { ready, headStart } = this;
    clearTimeout(this.timer);
    this.ready = undefined;
    if (ready && this.isCurrent(ready.file, ready.since)) return ready.file;
    headStart.dropPreamble();
    return this.newFile();
  }

  /** Starts on the next reading. After a failure, nothing is kept from the last. */
  prepare(hasSucceeded: boolean): void {
    if (!hasSucceeded) this.headStart = new HeadStart();
    // A command that the document runs must run only when it is saved.
    if (this.options.shellEscape) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.read(), DELAY_MS).unref();
  }

  private newFile(): VFile {
    const file = new VFile({ path: this.path });
    headStarts.set(file, this.headStart);
    return file;
  }

  private read(): void {
    const [file, since] = [this.newFile(), Date.now() - CLOCK_STEP_MS];
    try {
      const { kind, text, context } = openInput(file, this.options, this.format);
      if (kind !== 'latex' || file.messages.length > 0) return;
      readAhead(text, context, this.headStart);
      this.ready = { file, since };
    } catch {
      // The next conversion starts from nothing, and says what is wrong.
    }
  }

  private isCurrent(file: VFile, since: number): boolean {
    const own = resolve(this.path);
    try {
      return (
        [...filesRead(file)].every((path) => path === own || statSync(path).ctimeMs < since) &&
        ![...filesMissed(file)].some((path) => existsSync(path)) &&
        this.headStart.serves(openInput(new VFile({ path: this.path }), this.options).text)
      );
    } catch {
      return false;
    }
  }
}
