import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';

function bindFullpage(latex: Latex, options: readonly string[]): void {
  const margin = options.includes('cm') ? '1.5cm' : '1in';
  const room = options.some((option) => option.endsWith('headings'))
    ? 'includeheadfoot'
    : 'includefoot';
  loadPackage(latex, 'geometry', [`margin=${margin}`, room]);
  const style = options.findLast((option) => /^(?:(?:my)?headings|empty|plain)$/.test(option));
  if (style) latex.run(`\\pagestyle{${style}}`);
}

export const fullpage: PackageEntry = {
  files: 'fullpage.sty',
  state: 'bound',
  binding: bindFullpage,
};
