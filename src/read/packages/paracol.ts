import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

/** The real package has an output routine of its own. */
function bindParacol(latex: Latex): void {
  latex.defineEnvironment(
    'paracol',
    ['optional', 'star', 'tokens', 'optional'],
    (_left, _star, _count, above) => {
      latex.leaveOut("the setting of paracol's columns side by side", 'look');
      latex.push('\\par', above ?? [], '\\par');
      return () => latex.run('\\par');
    },
  );
  latex.defineCommand('switchcolumn', ['optional', 'star', 'optional'], '\\par#2\\par');
  for (const [name, column] of Object.entries({
    column: '',
    nthcolumn: '#1',
    leftcolumn: '',
    rightcolumn: '',
  })) {
    latex.defineMacros({ [name + column]: '\\par', [`end${name}`]: '\\par' });
    latex.defineCommand(
      `${name}*`,
      column ? ['tokens', 'optional'] : ['optional'],
      `\\par#${column ? 2 : 1}\\par`,
    );
    latex.alias(`end${name}*`, `end${name}`);
  }
  latex.ignore('columnratio', ['tokens', 'optional']);
  latex.ignore('setcolumnwidth globalcounter localcounter footnotelayout', ['star', 'tokens']);
  latex.ignore('ensurevspace', ['tokens']);
}

export const paracol: PackageEntry = {
  files: 'paracol.sty',
  state: 'bound',
  binding: bindParacol,
  leavesOut: 'The columns follow one another, in the order of the source.',
};
