import { dirname, join, parse } from 'node:path';
import { VFile } from 'vfile';
import type { FileAccess, ReadContext, SourceFile } from '../context.ts';
import { decode } from '../input/decode.ts';
import { LimitReached } from '../tex/engine.ts';
import { installerIn, isInstallerName } from './detect.ts';
import { extractByGuards } from './guess-guards.ts';
import { Installer } from './run.ts';

/** What a source can be asked for with no installer to name it. */
const PACKAGE_FILE = /\.(sty|cls|clo|def)$/;

/** All of a document that can have a bearing on what is extracted from it. */
export function extractableIn(text: string, path: string): string {
  const isSource = /\.dtx$/i.test(path) || text.includes('%<') || installerIn(text, path);
  return isSource ? text.replace(/^%(?![<%]).*\n/gm, '') : '';
}

/** The packages, classes and other files that a document's own sources would generate. */
export class OwnPackages {
  private readonly document: SourceFile;
  private readonly context: ReadContext;
  private readonly texts = new Map<string, SourceFile | undefined>();
  private readonly installers = new Map<string, Installer | undefined>();
  private siblings: string[] | undefined;
  private sourcesBelow: string[] | undefined;

  /** Reads nothing yet. */
  constructor(text: string, context: ReadContext) {
    this.document = { path: context.file.basename ?? 'texput.dtx', text };
    this.context = context;
    this.texts.set(this.document.path, this.document);
  }

  /** From the document or a source beside it. `fileName` has its extension. Nothing is reported. */
  find(fileName: string): SourceFile | undefined {
    this.siblings ??= this.context.files.siblings().filter(isInstallerName);
    const isPackage = PACKAGE_FILE.test(fileName);
    const text = this.installed(fileName, [this.document.path, ...this.siblings], isPackage);
    return text === undefined ? undefined : { path: fileName, text };
  }

  /** The same from all the sources in and below the folders that the document may read. */
  findBelow(fileName: string): SourceFile | undefined {
    const sources = (this.sourcesBelow ??= this.context.files.sourcesBelow?.() ?? []);
    const stem = parse(fileName).name;
    const named = sources.filter(
      (path) => !isInstallerName(path) && stem.startsWith(parse(path).name),
    );
    let text = this.installed(fileName, [...sources.filter(isInstallerName), ...named], false);
    if (PACKAGE_FILE.test(fileName)) text ??= this.guessed(fileName);
    for (const path of named) {
      const source = text === undefined ? this.read(path) : undefined;
      text ??= source && extractByGuards(source, fileName);
    }
    return text === undefined ? undefined : { path: fileName, text };
  }

  /** Sources are searched, not typeset, so they are read without a word. */
  private read(path: string): SourceFile | undefined {
    const { files } = this.context;
    if (!this.texts.has(path)) {
      const bytes = files.exists(path) ? files.readBytes(path) : undefined;
      this.texts.set(path, bytes && { path, text: decode(bytes, { file: new VFile() }).text });
    }
    return this.texts.get(path);
  }

  /** What an installer sees. l3build copies all of a bundle's sources into one folder first. */
  private filesFor(installer: string): FileAccess {
    const { files } = this.context;
    const pathOf = (name: string): string | undefined =>
      [join(dirname(installer), name), name].find(
        (path) => this.texts.get(path) ?? files.exists(path),
      ) ?? (/\.(?:dtx|tex)$/.test(name) ? files.below?.(name) : undefined);
    return {
      exists: (name) => pathOf(name) !== undefined,
      siblings: () => files.siblings(),
      readText: (name) => this.read(pathOf(name) ?? ''),
      readBytes(name): Uint8Array | undefined {
        const path = pathOf(name);
        return path !== undefined && files.exists(path) ? files.readBytes(path) : undefined;
      },
    };
  }

  /** With `byStem`, an installer is also tried if it has the name without its extension. */
  private installed(fileName: string, paths: string[], byStem: boolean): string | undefined {
    const stem = parse(fileName).name;
    for (const path of paths) {
      const text = this.read(path)?.text ?? '';
      // An installer may spell the name with \jobname.
      const isRelated =
        stem.startsWith(parse(path).name) || text.includes(byStem ? stem : `{${fileName}}`);
      const found = isRelated
        ? withinLimits(() => this.installer(path, text)?.textOf(fileName))
        : undefined;
      if (found !== undefined) return found;
    }
    return undefined;
  }

  private installer(path: string, text: string): Installer | undefined {
    if (this.installers.has(path)) return this.installers.get(path);
    const script = installerIn(text, path);
    const context = {
      file: new VFile({ path }),
      files: this.filesFor(path),
      today: this.context.today,
    };
    const installer = script ? new Installer(context, true) : undefined;
    this.installers.set(path, installer);
    if (script) installer?.run(script);
    return installer;
  }

  /** A driver in a file of its own has the package's source beside it. */
  private guessed(fileName: string): string | undefined {
    const { document } = this;
    const own = document.text.includes('%<') ? extractByGuards(document, fileName) : undefined;
    if (own !== undefined) return own;
    const source = this.read(`${parse(fileName).name}.dtx`);
    return source && extractByGuards(source, fileName);
  }
}

function withinLimits(attempt: () => string | undefined): string | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof LimitReached) return undefined;
    throw error;
  }
}
