import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';
import { tokenize } from '../tex/source.ts';

export function ordinalSuffix(value: number): string {
  const last = Math.abs(value) % 100;
  return (last < 11 || last > 13 ? ['th', 'st', 'nd', 'rd'][last % 10] : undefined) ?? 'th';
}

function bindNth(latex: Latex, options: readonly string[]): void {
  const form = options.includes('super') ? '\\textsuperscript' : '';
  latex.defineExpandable('nth', ['number'], (value) =>
    tokenize(`${value}${form}{${ordinalSuffix(value)}}`),
  );
}

export const nth: PackageEntry = {
  files: 'nth.sty',
  state: 'stand-in',
  binding: bindNth,
};
