import type { PackageEntry } from '../latex/binding.ts';
import { addTopHeading } from '../latex/kernel/sections.ts';
import { Latex } from '../latex/latex.ts';

function bindShorttoc(latex: Latex): void {
  latex.defineCommand('shorttoc', ['tokens', 'number'], (title, depth) => {
    latex.setMacro('@shorttocname', title);
    addTopHeading(latex, '@shorttocname');
    latex.tree.block({ type: 'contents', list: 'toc', depth, children: [] });
  });
  latex.alias('shorttableofcontents', 'shorttoc');
}

export const shorttoc: PackageEntry = {
  files: 'shorttoc.sty',
  state: 'bound',
  binding: bindShorttoc,
};
