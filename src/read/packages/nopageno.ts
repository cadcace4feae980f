import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';

function bindNopageno(latex: Latex): void {
  latex.alias('ps@plain', 'ps@empty');
  latex.run('\\pagestyle{empty}');
}

export const nopageno: PackageEntry = {
  files: 'nopageno.sty',
  state: 'stand-in',
  version: '1989/01/01',
  binding: bindNopageno,
};
