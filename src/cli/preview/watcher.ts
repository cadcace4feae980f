import { existsSync, watch, type FSWatcher } from 'node:fs';
import { basename, dirname } from 'node:path';
import { realPath } from '../../read/files/locate.ts';

/** A save is several events; this long without one means that it is over. */
const QUIET_MS = 10;

interface Watched {
  watcher: FSWatcher;
  /** In lower case, since a document may spell a name in another. */
  names: Set<string>;
}

/**
 * Watches files through their folders. A watch on the file itself would follow the old file away
 * when an editor saves by rename, and could not see a missing one appear.
 */
export class Watcher {
  private readonly folders = new Map<string, Watched>();
  private readonly changed: () => void;
  private timer: NodeJS.Timeout | undefined;

  constructor(changed: () => void) {
    this.changed = changed;
  }

  add(paths: Iterable<string>): void {
    for (const path of paths) {
      this.addPath(path);
      this.addPath(realPath(path) ?? path);
    }
  }

  close(): void {
    clearTimeout(this.timer);
    for (const folder of this.folders.keys()) this.drop(folder);
  }

  private drop(folder: string): void {
    this.folders.get(folder)?.watcher.close();
    this.folders.delete(folder);
  }

  private addPath(path: string): void {
    const folder = dirname(path);
    if (!existsSync(folder)) {
      if (folder !== path) this.addPath(folder);
      return;
    }
    (this.folders.get(folder) ?? this.start(folder))?.names.add(basename(path).toLowerCase());
  }

  private start(folder: string): Watched | undefined {
    const names = new Set<string>();
    const notice = (_event: string, name: string | null): void => {
      // The folder's own name means that it went away, and this watch with it.
      if (name === basename(folder)) this.drop(folder);
      else if (name !== null && !names.has(name.toLowerCase())) return;
      clearTimeout(this.timer);
      this.timer = setTimeout(this.changed, QUIET_MS);
    };
    try {
      const watcher = watch(folder, notice).on('error', () => this.drop(folder));
      return this.folders.set(folder, { watcher, names }).get(folder);
    } catch {
      // A folder that may not be read holds nothing that the document could read.
      return undefined;
    }
  }
}
