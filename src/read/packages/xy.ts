import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { readBalanced } from '../tex/arguments.ts';
import { END, nesting, PAR } from '../tex/tokens.ts';
import { addFrame, defineDrawings, notRun } from './tikz/placeholder.ts';

function bindXy(latex: Latex): void {
  defineDrawings(latex, notRun('Xy-pic'), 'xy');
  latex.ignore('xyoption', ['tokens']);
  latex.defineCommand('xymatrix', [], () => {
    const { engine } = latex;
    addFrame(latex, notRun('Xy-pic'));
    let token = engine.next();
    while (token !== END && token !== PAR && nesting(token) === 0) token = engine.next();
    if (nesting(token) > 0) readBalanced(engine);
    else engine.back(token);
  });
}

export const xy: PackageEntry = {
  files: 'xy.sty xypic.sty',
  state: 'bound',
  leavesOut: 'A drawing leaves a labelled frame.',
  binding: bindXy,
};
