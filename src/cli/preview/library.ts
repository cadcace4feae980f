import { basename } from 'node:path';
import { isWithin, realPath } from '../../read/files/locate.ts';
import { isFolder } from '../flags.ts';
import { scanFolder } from '../folder.ts';
import { pathFrom } from '../site/patterns.ts';

/** What an address such as `/doc/guide.tex` names. */
export function nameIn(address: string): string | undefined {
  try {
    return decodeURIComponent(address.slice(1));
  } catch {
    return undefined;
  }
}

/** The documents that a preview may show alone. A name is looked up, and never made into a path. */
export class Library {
  readonly isFolder: boolean;
  private readonly root: string;
  private paths = new Map<string, string>();

  constructor(root: string) {
    this.root = root;
    this.isFolder = isFolder(root);
  }

  find(name: string): string | undefined {
    if (!this.isFolder) return name === '' || name === basename(this.root) ? this.root : undefined;
    if (name === '' || name.endsWith('.html')) return undefined;
    if (!this.paths.has(name)) this.scan();
    const path = this.paths.get(name);
    // It may have become a link since it was listed.
    const real = path && realPath(path);
    return real && !isWithin(realPath(this.root) ?? this.root, real) ? undefined : path;
  }

  private scan(): void {
    const { documents, programs } = scanFolder(this.root);
    this.paths = new Map(
      documents.concat(programs).map((path) => [pathFrom(this.root, path), path]),
    );
  }
}
