import { basename, relative, resolve, sep } from 'node:path';
import { isWithin, realPath } from '../../read/files/locate.ts';
import { isFolder } from '../flags.ts';
import { scanFolder } from '../folder.ts';
import { folderPage } from './pages.ts';

/** What a preview may show. An address is looked up here, and is never made into a path. */
export class Library {
  readonly isFolder: boolean;
  private readonly root: string;
  private paths = new Map<string, string>();

  constructor(root: string) {
    this.root = root;
    this.isFolder = isFolder(root);
  }

  /** The file that an address names, such as `/doc/guide.tex`. */
  find(address: string): string | undefined {
    let name: string;
    try {
      name = decodeURIComponent(address.slice(1));
    } catch {
      return undefined;
    }
    if (!this.isFolder) return name === '' || name === basename(this.root) ? this.root : undefined;
    if (!this.paths.has(name)) this.scan();
    const path = this.paths.get(name);
    // It may have become a link since it was listed.
    const real = path && realPath(path);
    return real && !isWithin(realPath(this.root) ?? this.root, real) ? undefined : path;
  }

  indexPage(): string {
    return folderPage(basename(resolve(this.root)), ...this.scan());
  }

  private scan(): [documents: string[], programs: string[]] {
    const { documents, programs } = scanFolder(this.root);
    const nameOf = (path: string): string => relative(this.root, path).split(sep).join('/');
    this.paths = new Map(documents.concat(programs).map((path) => [nameOf(path), path]));
    return [documents.map(nameOf), programs.map(nameOf)];
  }
}
