import type { PackageEntry } from '../latex/binding.ts';
import { expansionOf } from '../latex/kernel/programming.ts';
import type { Latex } from '../latex/latex.ts';
import { braced, cs, trimSpaces } from '../tex/tokens.ts';

export function bindTrimspaces(latex: Latex): void {
  latex.defineExpandable('trim@spaces', ['tokens'], trimSpaces);
  latex.defineExpandable('trim@spaces@noexp', ['tokens'], (text) => [
    cs('unexpanded'),
    ...braced(trimSpaces(text)),
  ]);
  latex.defineCommand('trim@spaces@in', ['name'], (name) =>
    latex.setMacro(name, trimSpaces(expansionOf(latex, name))),
  );
}

export const trimspaces: PackageEntry = {
  files: 'trimspaces.sty',
  state: 'stand-in',
  binding: bindTrimspaces,
};
