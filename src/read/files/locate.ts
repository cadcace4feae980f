import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The path with its links resolved, or `undefined` when nothing is there. */
export function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function fold(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

/**
 * Finds an absolute path as the disk spells it. DOS and the Mac ignore letter case, and the Mac
 * decomposes accents, so documents written there name their files loosely.
 */
export function caseFinder(): (path: string) => string | undefined {
  const listings = new Map<string, Map<string, string>>();
  const find = (path: string): string | undefined => {
    if (existsSync(path)) return path;
    const folder = dirname(path) === path ? undefined : find(dirname(path));
    if (folder === undefined) return undefined;
    const exact = join(folder, basename(path));
    if (folder !== dirname(path) && existsSync(exact)) return exact;
    let listing = listings.get(folder);
    if (!listing) {
      listing = new Map(namesIn(folder).map((name) => [fold(name), name]));
      listings.set(folder, listing);
    }
    const name = listing.get(fold(basename(path)));
    return name === undefined ? undefined : join(folder, name);
  };
  return find;
}
