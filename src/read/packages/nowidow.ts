import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindNowidow(latex: Latex): void {
  latex.ignore('nowidow noclub', ['optional']);
}

export const nowidow: PackageEntry = {
  files: 'nowidow.sty widows-and-orphans.sty',
  state: 'inert',
  binding: bindNowidow,
  reason: 'Sidehead leaves no line alone on a page.',
};
