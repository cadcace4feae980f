// Patterns of file names, all in the syntax of .gitignore.
import { dirname, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { isWithin } from '../../read/files/locate.ts';
import { foldersUpToRepository } from '../config.ts';
import { looseText } from './loose-text.ts';

/** From a folder to a path within it, with `/`. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).split(sep).join('/');
}

function rulesOf(patterns: string | readonly string[]): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
}

/** Tells the paths that the patterns, which start at `folder`, match. */
export function matcher(patterns: readonly string[], folder: string): (path: string) => boolean {
  const rules = rulesOf(patterns.map((pattern) => pattern.replace(/^\.\//, '/')));
  return (path) => isWithin(folder, path) && rules.ignores(pathFrom(folder, path) || '.');
}

/** The top of the git repository that holds a folder, or else the folder. */
export function repositoryRoot(folder: string): string {
  return foldersUpToRepository(folder).at(-1) as string;
}

/** Tells what git ignores below `root`, from the .gitignore files in it and above it. Git is not run. */
export function gitIgnores(root: string): (path: string, isFolder: boolean) => boolean {
  const top = repositoryRoot(root);
  const known = new Map<string, Ignore | undefined>();
  function rulesIn(folder: string): Ignore | undefined {
    if (!known.has(folder)) {
      const names = [...(folder === top ? ['.git/info/exclude'] : []), '.gitignore'];
      const rules = rulesOf(names.map((name) => looseText(join(folder, name))).join('\n'));
      // A user who names an ignored folder wants what is in it.
      const way = isWithin(folder, root) ? pathFrom(folder, root) : '';
      known.set(folder, way !== '' && rules.ignores(`${way}/`) ? undefined : rules);
    }
    return known.get(folder);
  }
  return (path, isFolder) => {
    // The nearest file that has a word to say decides.
    for (let folder = dirname(resolve(path)); ; folder = dirname(folder)) {
      const verdict = rulesIn(folder)?.test(pathFrom(folder, path) + (isFolder ? '/' : ''));
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
      if (folder === top || dirname(folder) === folder) return false;
    }
  };
}
