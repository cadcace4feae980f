import { resolve } from 'node:path';
import { kindByName } from '../read/input/kind.ts';

export interface ReadDocument {
  path: string | undefined;
  /** The absolute paths of what it read. */
  dependencies: Iterable<string>;
}

/**
 * Tells the LaTeX files that another of the documents includes. `*.tex` names a set's shared macros
 * and its chapters along with its documents, and they must not appear a second time.
 */
export function fragmentFinder(documents: readonly ReadDocument[]): (path?: string) => boolean {
  const reads = new Map<string, Set<string>>();
  const includers = new Map<string, string[]>();
  for (const { path, dependencies } of documents) {
    const own = resolve(path ?? '-');
    reads.set(own, new Set(dependencies));
    for (const read of dependencies)
      if (!includers.get(read)?.push(own)) includers.set(read, [own]);
  }
  return (path) => {
    if (path === undefined || kindByName(path) !== 'latex' || /\.dtx$/i.test(path)) return false;
    const own = resolve(path);
    // Of files that read each other, or themselves, none is a mere part.
    return includers.get(own)?.some((other) => !reads.get(own)?.has(other)) ?? false;
  };
}
