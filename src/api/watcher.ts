import { watch, type FSWatcher } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isWithin, realPath } from '../read/files/locate.ts';

/** A save is several events; this long without one means that it is over. */
const QUIET_MS = 10;

interface Watched {
  watcher: FSWatcher;
  /** In lower case, since a document may spell a name in another. */
  names: Set<string>;
  matters?: (path: string) => boolean;
}

/**
 * Watches files through their folders. A watch on the file itself would follow the old file away
 * when an editor saves by rename, and could not see a missing one appear.
 */
export class Watcher {
  private readonly folders = new Map<string, Watched>();
  private readonly changed: () => void;
  private isClosed = false;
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

  /** Watches a folder for the coming and going of any entry that matters. */
  addFolder(folder: string, matters: (path: string) => boolean): void {
    this.addPath(folder);
    const watched = this.folders.get(folder) ?? this.start(folder);
    if (watched) watched.matters = matters;
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
    for (const folder of this.folders.keys()) this.drop(folder);
  }

  /** A watch follows its folder away, and so do those of the folders in it. */
  private drop(gone: string): void {
    for (const [folder, { watcher }] of this.folders) {
      if (!isWithin(gone, folder)) continue;
      watcher.close();
      this.folders.delete(folder);
    }
  }

  /** Every folder above is watched too, since any of them may be replaced. */
  private addPath(path: string): void {
    for (let at = path; dirname(at) !== at; at = dirname(at)) {
      const folder = dirname(at);
      (this.folders.get(folder) ?? this.start(folder))?.names.add(basename(at).toLowerCase());
    }
  }

  private start(folder: string): Watched | undefined {
    if (this.isClosed) return undefined;
    const names = new Set<string>();
    const matters = (name: string): boolean =>
      names.has(name.toLowerCase()) ||
      Boolean(this.folders.get(folder)?.matters?.(join(folder, name)));
    const notice = (_event: string, name: string | null): void => {
      // The folder's own name may mean that it went away.
      if (name === basename(folder)) this.drop(folder);
      else if (name !== null && !matters(name)) return;
      else if (name !== null) this.drop(join(folder, name));
      clearTimeout(this.timer);
      this.timer = setTimeout(this.changed, QUIET_MS);
    };
    try {
      const watcher = watch(folder, notice).on('error', () => this.drop(folder));
      return this.folders.set(folder, { watcher, names }).get(folder);
    } catch {
      // It is missing, and the folder above will tell of its coming; or it may not be read.
      return undefined;
    }
  }
}

/** Does the work, and again after each change to the files that it has put on the watcher. */
export async function repeatOnChange<Result>(
  work: (watcher: Watcher, isFirst: boolean) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  let isWaiting = false;
  let last: Promise<unknown>;
  const watcher = new Watcher(() => {
    if (isWaiting) return;
    isWaiting = true;
    last = last.then(() => {
      isWaiting = false;
      return work(watcher, false).catch((error: Error) => process.emitWarning(error));
    });
  });
  signal?.addEventListener('abort', () => watcher.close());
  if (signal?.aborted) watcher.close();
  const first = work(watcher, true);
  last = first.catch(() => watcher.close());
  return first;
}
