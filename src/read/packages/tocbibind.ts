import { words, type PackageEntry } from '../latex/binding.ts';
import { headingSettings } from '../latex/kernel/sections.ts';
import { Latex } from '../latex/latex.ts';

const TITLES = {
  toc: 'contentsname',
  lof: 'listfigurename',
  lot: 'listtablename',
  bib: 'refname bibname',
  index: 'indexname',
};

function bindTocbibind(latex: Latex, options: readonly string[]): void {
  const { topHeadings } = headingSettings(latex);
  for (const [list, titles] of Object.entries(TITLES)) {
    if (options.includes(`not${list}`) || options.includes('none')) continue;
    for (const title of words(titles))
      topHeadings.set(title, options.includes(`num${list}`) ? 'numbered' : 'listed');
  }
  latex.defineCommand('settocname', ['tokens'], '\\def\\contentsname{#1}');
  latex.defineCommand('settocbibname', ['tokens'], '\\def\\refname{#1}\\def\\bibname{#1}');
}

export const tocbibind: PackageEntry = {
  files: 'tocbibind.sty',
  state: 'bound',
  binding: bindTocbibind,
  options: { look: 'chapter section other' },
};
