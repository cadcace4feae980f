import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindMdwlist(latex: Latex): void {
  loadPackage(latex, 'paralist');
  latex.defineMacros({
    'itemize*': '\\compactitem',
    'enditemize*': '\\endcompactitem',
    'enumerate*': '\\compactenum',
    'endenumerate*': '\\endcompactenum',
    'description*': '\\compactdesc',
    'enddescription*': '\\endcompactdesc',
  });
}

export const mdwlist: PackageEntry = {
  files: 'mdwlist.sty',
  state: 'bound',
  binding: bindMdwlist,
};
