// An installed TeX's files. They are only read, and nothing is looked at until one is asked for.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { delimiter, join, resolve, sep } from 'node:path';
import { FolderIndex, searchFolders } from './folder-index.ts';
import { installedTrees } from './installations.ts';

/** The trees to read in place of the installed ones. */
export type TreeChoice = readonly string[] | 'none';

/** A top folder of a tree. Macros and the pictures that come with them are in `tex`. */
export type TreeArea = 'tex' | 'fonts' | 'bibtex';

/** For a tree without a list of its files, such as MiKTeX's. */
const LIMITS = { folders: 20_000, files: 300_000, depth: 8 };

/** Where LaTeX looks, in order. Other formats have files of the same names. */
const FORMAT_FOLDERS = ['latex', 'generic', 'xelatex', 'lualatex', 'xetex', 'luatex', 'plain'].map(
  (name) => `${sep}tex${sep}${name}${sep}`,
);

/** Lists are kept for the next document, until the tree changes. */
const lists = new Map<string, { stamp: number; index: FolderIndex }>();

/** `ls-R` has a line that ends with a colon for each folder, and then its names. */
function readList(root: string, area: TreeArea): FolderIndex {
  const text = readFileSync(join(root, 'ls-R'), 'latin1');
  const index = new FolderIndex();
  const heading = `\n./${area}`;
  for (let start = text.indexOf(heading); start >= 0; start = text.indexOf(heading, start + 1)) {
    const end = text.indexOf('\n./', start + 1);
    const [first = '', ...names] = text.slice(start + 1, end < 0 ? undefined : end).split(/\r?\n/);
    if (!/^[/:]/.test(first.slice(heading.length - 1)) || first.includes('/../')) continue;
    const folder = join(root, first.slice(0, -1));
    for (const name of names) if (name.includes('.')) index.add(name, folder);
  }
  return index;
}

function indexOf(root: string, area: TreeArea): FolderIndex {
  try {
    const stamp = statSync(join(root, 'ls-R')).mtimeMs;
    const key = join(root, area);
    const kept = lists.get(key);
    const index = kept?.stamp === stamp ? kept.index : readList(root, area);
    lists.set(key, { stamp, index });
    return index;
  } catch {
    const isLaidOut = existsSync(join(root, 'tex')) || existsSync(join(root, 'fonts'));
    return searchFolders([isLaidOut ? join(root, area) : root], LIMITS);
  }
}

function rank(path: string): number {
  const at = FORMAT_FOLDERS.findIndex((folder) => path.includes(folder));
  return at < 0 ? FORMAT_FOLDERS.length : at;
}

export class TexTree {
  private readonly choice: TreeChoice | undefined;
  private readonly indexes = new Map<TreeArea, FolderIndex[]>();
  private knownRoots: readonly string[] | undefined;

  /** With no choice, `SIDEHEAD_TEXMF` makes it, or else the installed trees are read. */
  constructor(choice?: TreeChoice) {
    const named = process.env.SIDEHEAD_TEXMF || undefined;
    this.choice = choice ?? (named === 'none' ? named : named?.split(delimiter));
  }

  get roots(): readonly string[] {
    const { choice } = this;
    this.knownRoots ??=
      choice === 'none' ? [] : (choice?.map((root) => resolve(root)) ?? installedTrees());
    return this.knownRoots;
  }

  find(name: string, area: TreeArea = 'tex'): string | undefined {
    for (const index of this.indexesOf(area)) {
      const paths = index.pathsOf(name).sort((a, b) => rank(a) - rank(b));
      const found = paths.find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** The paths of all the files whose names match. */
  pathsMatching(pattern: RegExp, area: TreeArea): string[] {
    return this.indexesOf(area).flatMap((index) => index.pathsMatching(pattern));
  }

  private indexesOf(area: TreeArea): FolderIndex[] {
    let indexes = this.indexes.get(area);
    if (!indexes) this.indexes.set(area, (indexes = this.roots.map((root) => indexOf(root, area))));
    return indexes;
  }
}
