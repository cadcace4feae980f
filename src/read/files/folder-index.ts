// The files below some folders, by name, from a search that is bounded.
import { readdirSync, type Dirent } from 'node:fs';
import { join, sep } from 'node:path';

export interface SearchLimits {
  folders: number;
  files: number;
  depth: number;
}

/** The folders that hold a file of each name, the likeliest first. */
export class FolderIndex {
  private readonly folders = new Map<string, string[]>();

  add(name: string, folder: string): void {
    if (!this.folders.get(name)?.push(folder)) this.folders.set(name, [folder]);
  }

  /** The paths of the files of this name. It may start with folders, which must then match too. */
  pathsOf(name: string): string[] {
    const parts = name.split('/');
    const paths = (this.folders.get(parts.at(-1) as string) ?? []).map((folder) =>
      join(folder, parts.at(-1) as string),
    );
    return paths.filter((path) => path.endsWith(sep + parts.join(sep)));
  }

  pathsMatching(pattern: RegExp): string[] {
    return [...this.folders.keys()]
      .filter((name) => pattern.test(name))
      .flatMap((name) => this.pathsOf(name));
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** l3build keeps its tests, with their mock packages, in `testfiles`. */
const PASSED_OVER = /^(?:\.|node_modules$|testfiles)/;

/** Searches each folder in turn, the nearest files first. Links to folders are not followed. */
export function searchFolders(roots: readonly string[], limits: SearchLimits): FolderIndex {
  const index = new FolderIndex();
  const seen = new Set<string>();
  for (const root of roots) {
    const waiting = [{ folder: root, depth: 0 }];
    let files = 0;
    for (const { folder, depth } of waiting) {
      if (seen.has(folder) || files > limits.files) continue;
      seen.add(folder);
      for (const entry of entriesOf(folder)) {
        files++;
        if (PASSED_OVER.test(entry.name)) continue;
        if (!entry.isDirectory()) index.add(entry.name, folder);
        else if (depth < limits.depth && waiting.length < limits.folders) {
          waiting.push({ folder: join(folder, entry.name), depth: depth + 1 });
        }
      }
    }
  }
  return index;
}
