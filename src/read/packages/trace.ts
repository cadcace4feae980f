import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindTrace(latex: Latex): void {
  latex.ignore('traceon traceoff');
}

export const trace: PackageEntry = {
  files: 'trace.sty',
  state: 'inert',
  binding: bindTrace,
  reason: "It only writes to TeX's log.",
};
