import { statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { VFile } from 'vfile';
import { rememberSource, report, type Place } from '../../messages/report.ts';
import type { FileAccess, SourceFile } from '../context.ts';
import { binaryKind } from '../input/binary.ts';
import { causeOf, readWithinLimit, SIZE_LIMIT_MB } from '../input/bytes.ts';
import { asBuffer, decode } from '../input/decode.ts';
import { withoutMailHeaders } from '../input/repair.ts';
import { filesMissed, filesRead } from './dependencies.ts';
import { caseFinder, isWithin, namesIn, realPath } from './locate.ts';
import { searchFolders, type FolderIndex } from './folder-index.ts';
import { TexTree, type TreeArea, type TreeChoice } from './tex-tree.ts';

export { filesRead };

export interface FileOptions {
  /** The `-I` folders. */
  includePaths?: readonly string[];
  /** The TeX trees to read, in place of the installed one. */
  texmf?: TreeChoice;
  /** For files that are not Unicode and declare nothing. */
  encoding?: string;
  /** The document's decoded and repaired text, which it gets when it reads itself. */
  ownText?: string;
}

/** A name longer than any path is not looked for. */
const LONGEST_NAME = 1024;

/** Enough for any package's repository, and quick in a home folder. */
const BELOW = { folders: 1500, files: 40_000, depth: 6 };

interface Location {
  found?: string;
  /** Given for a path out of bounds whether it exists or not, to give nothing away. */
  outside?: string;
}

class ConfinedFiles implements FileAccess {
  private readonly file: VFile;
  private readonly options: FileOptions;
  private readonly ownPath: string | undefined;
  private readonly folders: string[];
  private readonly roots: string[];
  private readonly findPath = caseFinder();
  private readonly refused = new Set<string>();
  private readonly locations = new Map<string, Location>();
  private readonly texts = new Map<string, SourceFile>();
  private readonly tree: TexTree;
  /** The paths in the tree that `installed` has given, which alone may be read there. */
  private readonly installedPaths = new Set<string>();
  private index: FolderIndex | undefined;

  constructor(file: VFile, options: FileOptions) {
    this.file = file;
    this.options = options;
    this.tree = new TexTree(options.texmf);
    this.ownPath = file.path ? resolve(file.cwd, file.path) : undefined;
    const folders = [dirname(file.path ?? '.'), '.', ...(options.includePaths ?? [])];
    this.folders = [...new Set(folders.map((folder) => resolve(file.cwd, folder)))];
    this.roots = this.folders.flatMap((folder) => realPath(folder) ?? []);
  }

  setOwnText(text: string): void {
    this.options.ownText = text;
  }

  readText(name: string, place?: Place, encoding?: string): SourceFile | undefined {
    const found = this.locateOrReport(name, place);
    if (found === undefined) return undefined;
    const { file, options } = this;
    if (found === this.ownPath && options.ownText !== undefined) {
      rememberSource(file, options.ownText, file.path);
      return { path: file.path, text: options.ownText };
    }
    const known = this.texts.get(found);
    if (known) return known;
    const bytes = this.load(found, name, place);
    if (!bytes) return undefined;
    const kind = binaryKind(asBuffer(bytes));
    if (kind) return this.unreadable(name, `it is a binary file (${kind})`, place);
    const path = isWithin(file.cwd, found) ? relative(file.cwd, found) : found;
    // The user cannot mend how an installed file was saved.
    const blamed = this.installedPaths.has(found) ? new VFile() : file;
    const decoded = decode(bytes, { file: blamed, path, inherited: options.encoding ?? encoding });
    const source = { path, text: withoutMailHeaders(decoded.text) };
    rememberSource(file, source.text, path);
    this.texts.set(found, source);
    return source;
  }

  readBytes(name: string, place?: Place): Uint8Array | undefined {
    const found = this.locateOrReport(name, place);
    return found === undefined ? undefined : this.load(found, name, place);
  }

  exists(name: string): boolean {
    return this.locate(name).found !== undefined;
  }

  wasRefused(name: string): boolean {
    return this.refused.has(name);
  }

  outsideFolder(name: string): string | undefined {
    const { outside } = this.locate(name);
    return outside && dirname(outside);
  }

  siblings(): string[] {
    return namesIn(this.folders[0] as string);
  }

  below(name: string): string | undefined {
    return this.belowIndex.pathsOf(name).find((path) => this.exists(path));
  }

  sourcesBelow(): string[] {
    return this.belowIndex.pathsMatching(/\.(?:ins|dtx)$/i);
  }

  installed(name: string, area?: TreeArea): string | undefined {
    const path = this.tree.find(name, area);
    if (path !== undefined) this.installedPaths.add(path);
    return path;
  }

  hasTree(): boolean {
    return this.tree.roots.length > 0;
  }

  private get belowIndex(): FolderIndex {
    return (this.index ??= searchFolders(this.folders, BELOW));
  }

  private isAllowed(path: string): boolean {
    return this.roots.some((root) => isWithin(root, path));
  }

  private locate(name: string): Location {
    if (this.installedPaths.has(name)) return { found: name };
    let location = this.locations.get(name);
    if (!location) this.locations.set(name, (location = this.search(name)));
    return location;
  }

  private search(name: string): Location {
    if (name === '' || name.length > LONGEST_NAME || name.includes('\0')) return {};
    let outside: string | undefined;
    for (const folder of this.folders) {
      const wanted = resolve(folder, name);
      const path = wanted === this.ownPath ? wanted : this.findPath(wanted);
      if (path !== undefined && path === this.ownPath) return { found: path };
      const real = path === undefined ? undefined : realPath(path);
      if (real === undefined) {
        const inBounds = this.folders.some((allowed) => isWithin(allowed, wanted));
        if (inBounds) filesMissed(this.file).add(wanted);
        else if (folder === this.folders[0]) outside = wanted;
      } else if (!this.isAllowed(real)) outside ??= real;
      // A pipe or a device could block for ever.
      else if (statSync(real, { throwIfNoEntry: false })?.isFile()) return { found: path };
    }
    return { outside };
  }

  private locateOrReport(name: string, place?: Place): string | undefined {
    const { found, outside } = this.locate(name);
    if (outside === undefined) return found;
    const isSecondTry = name.endsWith('.tex') && this.refused.has(name.slice(0, -'.tex'.length));
    this.refused.add(name);
    if (!isSecondTry)
      report(this.file, 'include-outside', { name, folder: dirname(outside) }, place);
    return undefined;
  }

  private load(path: string, name: string, place?: Place): Uint8Array | undefined {
    filesRead(this.file).add(path);
    try {
      const tooLarge = `it is larger than the limit of ${SIZE_LIMIT_MB} MB`;
      return readWithinLimit(path) ?? this.unreadable(name, tooLarge, place);
    } catch (error) {
      return this.unreadable(name, causeOf(error), place);
    }
  }

  private unreadable(name: string, cause: string, place?: Place): undefined {
    this.refused.add(name);
    report(this.file, 'include-unreadable', { name, cause }, place);
    return undefined;
  }
}

/** What the document in `file` may read: under its folder, the current one and the `-I` folders. */
export function openFiles(file: VFile, options: FileOptions = {}): FileAccess {
  return new ConfinedFiles(file, options);
}
