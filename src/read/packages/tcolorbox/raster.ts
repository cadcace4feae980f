// The library `raster`: boxes in rows.
import { MILLIMETRE } from '../../../tree/layout.ts';
import type { Points } from '../../../tree/types.ts';
import { perDocument } from '../../latex/binding.ts';
import { defineCounter, setCounter } from '../../latex/kernel/counters.ts';
import type { Latex } from '../../latex/latex.ts';
import { Settings } from '../../latex/settings.ts';
import { Cell } from '../../tex/scope.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, type Tokens } from '../../tex/tokens.ts';
import type { BoxKeys } from './keys.ts';

interface Raster {
  columns: number;
  width: Points;
  gap: Points;
  /** How many places are taken. */
  count: number;
}

const openRaster = perDocument(() => new Cell<Raster | undefined>(undefined));

/** The styles that a document may have given to the box at this place. */
function stylesAt({ columns, count }: Raster): Tokens {
  const [row, column] = [Math.floor(count / columns) + 1, (count % columns) + 1];
  const places = Object.entries({ column, row, number: count + 1 }).flatMap(([name, at]) => [
    `${at % 2 ? 'odd' : 'even'} ${name}`,
    `${name} ${at}`,
  ]);
  const styles = ['every box', ...places, `row ${row} column ${column}`];
  return tokenize(styles.map((style) => `raster ${style}/.try`).join());
}

/** The keys of a box, with its width and what leads to its place if it is in a raster. */
export function enterBox(latex: Latex, keys: BoxKeys, ...lists: (Tokens | undefined)[]): Settings {
  const raster = openRaster(latex).value;
  if (!raster) return keys.enter(...lists);
  latex.engine.scope.set(openRaster(latex), undefined);
  const { columns, gap, width } = raster;
  const settings = keys.enter(stylesAt(raster), ...lists);
  const span = Math.max(Math.min(settings.number('raster multicolumn') ?? 1, columns), 1);
  const own = ((width + gap) / columns) * span - gap;
  const isFirst = raster.count % columns === 0;
  const place = {
    num: raster.count,
    column: raster.count % columns,
    row: Math.floor(raster.count / columns),
  };
  for (const [name, at] of Object.entries(place)) setCounter(latex, `tcbraster${name}`, at + 1);
  raster.count += span;
  const forced = {
    width: `${(own - 0.1).toFixed(2)}pt`,
    before: isFirst
      ? '\\par\\addvspace{2mm}\\noindent'
      : `\\unskip\\hskip${gap.toFixed(2)}pt\\relax`,
    after: '',
  };
  const placing = Object.entries(forced).map(([key, code]) => [key, tokenize(code)] as const);
  return new Settings(latex, [['box align', tokenize('center')], ...settings.values, ...placing]);
}

export function installRasters(latex: Latex, keys: BoxKeys): void {
  for (const name of ['num', 'column', 'row']) defineCounter(latex, `tcbraster${name}`);
  latex.defineEnvironment('tcbraster', ['optional'], (list = []) => {
    latex.run('\\par\\tcbset', braced(list));
    const settings = keys.read();
    if (settings.has('raster equal height'))
      latex.leaveOut('the equal heights of a tcbraster', 'look');
    latex.engine.scope.set(openRaster(latex), {
      columns: Math.max(Math.floor(settings.number('raster columns') ?? 2), 1),
      width: Math.min(settings.length('raster width') ?? Infinity, latex.length('linewidth')),
      gap:
        settings.length('raster column skip') ??
        settings.length('raster equal skip') ??
        2 * MILLIMETRE,
      count: 0,
    });
    return () => latex.push('\\par\\addvspace{2mm}');
  });
  latex.defineMacros({
    tcbitemize: '\\let\\tcb@enditem\\@empty\\tcbraster',
    tcbitem: '\\tcb@enditem\\def\\tcb@enditem{\\end{tcolorbox}}\\begin{tcolorbox}',
    endtcbitemize: '\\tcb@enditem\\endtcbraster',
    endtcboxedraster: '\\end{tcbraster}\\endtcolorbox',
    endtcboxeditemize: '\\end{tcbitemize}\\endtcolorbox',
  });
  for (const kind of ['raster', 'itemize'])
    latex.defineCommand(
      `tcboxed${kind}`,
      ['optional', 'tokens'],
      `\\tcolorbox[{#2}]\\begin{tcb${kind}}[{#1}]`,
    );
}
