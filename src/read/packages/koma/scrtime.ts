import type { PackageEntry } from '../../latex/binding.ts';
import { Latex } from '../../latex/latex.ts';
import { stringTokens, type Tokens } from '../../tex/tokens.ts';

export function clockTime(latex: Latex, separator: string): Tokens {
  const minutes = latex.register('time').cell.value as number;
  const parts = [Math.floor(minutes / 60), minutes % 60];
  return stringTokens(parts.map((part) => String(part).padStart(2, '0')).join(separator));
}

function bindScrtime(latex: Latex): void {
  latex.defineCommand('thistime', ['star', 'optionalString'], (_star, separator = ':') =>
    latex.push(clockTime(latex, separator)),
  );
}

export const scrtime: PackageEntry = {
  files: 'scrtime.sty',
  state: 'stand-in',
  binding: bindScrtime,
  options: { words: '12h' },
};
