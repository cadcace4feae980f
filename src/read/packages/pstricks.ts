import { words, type PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { readBalanced, readOptional } from '../tex/arguments.ts';
import { nesting, other } from '../tex/tokens.ts';
import { addFrame, defineDrawings, notRun } from './tikz/placeholder.ts';

/** Passes over the groups, brackets and coordinates that follow a drawing command. */
function skipOperands({ engine }: Latex): void {
  for (;;) {
    const token = engine.next();
    if (nesting(token) > 0) readBalanced(engine);
    else if (token !== other('*')) {
      engine.back(token);
      if (token === other('[')) readOptional(engine);
      else if (token === other('(')) readOptional(engine, '(', ')');
      else return;
    }
  }
}

function defineDrawingCommands(latex: Latex, kind: string, names: string): void {
  for (const name of words(names)) {
    latex.defineCommand(name, [], () => {
      addFrame(latex, notRun(kind));
      skipOperands(latex);
    });
  }
}

function bindPstricks(latex: Latex): void {
  loadPackage(latex, 'xcolor');
  latex.ignore('psset', ['optional', 'tokens']);
  latex.ignore('newpsstyle', ['tokens', 'tokens']);
  latex.ignore('SpecialCoor NormalCoor');
  latex.defineCommand(
    'newrgbcolor',
    ['tokens', 'tokens'],
    '\\definecolor{#1}{rgb}{#2}\\@namedef{#1}{\\color{#1}}',
  );
  latex.defineCommand(
    'newgray',
    ['tokens', 'tokens'],
    '\\definecolor{#1}{gray}{#2}\\@namedef{#1}{\\color{#1}}',
  );
  latex.defineCommand('psframebox', ['star', 'optional'], '\\fbox');
  latex.alias('psshadowbox psovalbox pscirclebox psdblframebox', 'psframebox');
  latex.defineCommand('rnode', ['optional', 'tokens', 'tokens'], '{#3}');
  for (const name of words('red green blue cyan magenta yellow black white gray')) {
    latex.defineMacros({ [name]: `\\color{${name}}` });
  }
  defineDrawings(latex, notRun('PSTricks'), 'pspicture pspicture* psmatrix psgraph');
  defineDrawingCommands(
    latex,
    'PSTricks',
    'pstree psline psframe pscircle pscurve psgrid ncline ncarc rput uput',
  );
}

export const pstricks: PackageEntry = {
  files: 'pstricks.sty',
  state: 'bound',
  leavesOut: 'A drawing leaves a labelled frame.',
  binding: bindPstricks,
  parts: `pstricks-add.sty pst-all.sty pst-node.sty pst-tree.sty pst-plot.sty pst-slpe.sty
    pst-grad.sty pst-text.sty pst-coil.sty`,
};
