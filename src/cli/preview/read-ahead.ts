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

interface Reading {
  file: VFile;
  since: number;
}

export class ReadAhead {
  private readonly path: string;
  private readonly options: ReadOptions;
  private readonly format: Format;
  private headStart = new HeadStart();
  private ready: Reading | undefined;
  private latest: Reading | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(path: string, options: ReadOptions, format: Format) {
    this.path = path;
    this.options = options;
    this.format = format;
  }

  /** The file to convert next. What has been read for it goes with it. */
  nextFile(): VFile {
    const { ready, latest, headStart } = this;
    const since = Date.now() - CLOCK_STEP_MS;
    clearTimeout(this.timer);
    this.ready = undefined;
    if (latest && !this.hasSameFiles(latest)) headStart.drawings.found.clear();
    const isKept = ready !== undefined && this.hasSameFiles(ready) && this.hasSamePreamble();
    if (!isKept) headStart.dropPreamble();
    this.latest = { file: isKept ? ready.file : this.newFile(), since };
    return this.latest.file;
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

  /** Whether all that it read or missed, apart from the document itself, is as it was. */
  private hasSameFiles({ file, since }: Reading): boolean {
    const own = resolve(this.path);
    try {
      return (
        [...filesRead(file)].every((path) => path === own || statSync(path).ctimeMs < since) &&
        ![...filesMissed(file)].some((path) => existsSync(path))
      );
    } catch {
      return false;
    }
  }

  private hasSamePreamble(): boolean {
    try {
      return this.headStart.serves(openInput(new VFile({ path: this.path }), this.options).text);
    } catch {
      return false;
    }
  }
}
