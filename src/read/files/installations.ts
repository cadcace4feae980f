// Where TeX Live and MiKTeX keep their trees. No program of theirs is run to ask.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { namesIn, realPath } from './locate.ts';

const PROGRAMS = ['kpsewhich', 'kpsewhich.exe', 'miktex', 'miktex.exe'];

const isTree = (folder: string): boolean => existsSync(join(folder, 'tex'));

/** The trees of a TeX Live in its own layout, or of a MiKTeX, that has this top folder. */
function treesOf(top: string): string[] {
  return [join(top, '..', 'texmf-local'), join(top, 'texmf-local'), join(top, 'texmf-dist'), top];
}

/** The trees of a system's own packages, under a prefix such as `/usr`. */
function packagedTrees(prefix: string): string[] {
  const names =
    'local/share/texmf share/texmf share/texlive/texmf-dist share/texmf-dist share/miktex-texmf';
  return names.split(' ').map((name) => join(prefix, name));
}

function treesBeside(program: string): string[] {
  const bin = dirname(program);
  // bin/PLATFORM in TeX Live, and miktex/bin/PLATFORM in MiKTeX.
  const tops = [join(bin, '..', '..'), join(bin, '..', '..', '..')];
  return [...packagedTrees(dirname(bin)), ...tops.flatMap(treesOf)];
}

function newestRelease(folder: string): string[] {
  const year = namesIn(folder).findLast((name) => /^\d{4}/.test(name));
  return year === undefined ? [] : treesOf(join(folder, year));
}

/** The user's own tree, then those of the first installation on `PATH` or in a usual place. */
export function installedTrees(env = process.env, home = homedir()): string[] {
  const programs = (env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => (folder ? PROGRAMS.map((name) => join(folder, name)) : []));
  const installations = [
    ...programs.map((path) => (): string[] => {
      const real = realPath(path);
      return real === undefined ? [] : treesBeside(real);
    }),
    ...['/usr/local/texlive', '/opt/texlive', join(home, 'texlive'), 'C:\\texlive'].map(
      (folder) => (): string[] => newestRelease(folder),
    ),
    (): string[] => [join(home, '.TinyTeX'), join(home, 'Library', 'TinyTeX')].flatMap(treesOf),
    (): string[] => packagedTrees('/usr'),
  ];
  const personal = [
    ...(env.TEXMFHOME?.split(delimiter) ?? [join(home, 'texmf'), join(home, 'Library', 'texmf')]),
    // MiKTeX installs packages for one user, as they are needed.
    join(home, '.miktex', 'texmfs', 'install'),
    join(home, 'Library', 'Application Support', 'MiKTeX', 'texmfs', 'install'),
    ...(env.APPDATA ? [join(env.APPDATA, 'MiKTeX')] : []),
  ].filter(isTree);
  for (const candidates of installations) {
    const trees = candidates().filter(isTree);
    if (trees.length > 0) return [...new Set([...personal, ...trees])];
  }
  return personal;
}
