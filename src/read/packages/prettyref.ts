import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindPrettyref(latex: Latex): void {
  latex.defineCommand('prettyref', ['tokens'], '\\ref{#1}');
  latex.ignore('newrefformat', ['tokens', 'tokens']);
}

export const prettyref: PackageEntry = {
  files: 'prettyref.sty',
  state: 'bound',
  binding: bindPrettyref,
};
