import type { PackageEntry } from '../../latex/binding.ts';
import { loadPackages } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { nextNonSpace, readBalanced, readOptional } from '../../tex/arguments.ts';
import { cs, END, nameOf, nesting, other, PAR } from '../../tex/tokens.ts';
import { addFrame, defineDrawings } from './placeholder.ts';

/** `\tikz` takes a group, or a path up to its semicolon. */
function skipPath({ engine }: Latex): void {
  let token = nextNonSpace(engine);
  if (nesting(token) > 0) return void readBalanced(engine);
  for (; token !== END && nameOf(token) !== ';'; token = engine.next()) {
    if (token === PAR || token === cs('end') || nesting(token) < 0) return engine.back(token);
    if (nesting(token) > 0) readBalanced(engine);
  }
}

function bindTikz(latex: Latex): void {
  loadPackages(latex, 'xcolor graphicx pgfkeys pgffor');
  latex.ignore(
    `tikzset usetikzlibrary usepgflibrary usepgfmodule pgfplotsset usepgfplotslibrary tikzcdset
        pgfdeclarelayer pgfsetlayers ctikzset forestset`,
    ['tokens'],
  );
  latex.ignore('pgfdeclareimage', ['optional', 'tokens', 'tokens']);
  latex.ignore('pgfdeclareshape', ['tokens', 'tokens']);
  latex.ignore('tikzexternalize', ['optional']);
  latex.defineCommand('pgfimage', [], '\\includegraphics');
  defineDrawings(latex, 'TikZ', 'tikzpicture pgfpicture tikzcd circuitikz forest');
  latex.defineCommand('tikz', ['optional'], () => {
    addFrame(latex, 'TikZ');
    skipPath(latex);
  });
  latex.defineCommand('tikzstyle', ['tokens'], () => {
    for (const sign of '+=') {
      const token = nextNonSpace(latex.engine);
      if (token !== other(sign)) latex.engine.back(token);
    }
    readOptional(latex.engine);
  });
}

export const tikz: PackageEntry = {
  files: 'tikz.sty',
  state: 'stand-in',
  binding: bindTikz,
  parts: `pgf.sty pgfcore.sty pgfplots.sty tikz-cd.sty circuitikz.sty forest.sty
    tikz-qtree.sty`,
  requires: 'pgffor',
  signs: { names: 'tikzpicture tikz tikzset usetikzlibrary' },
};
