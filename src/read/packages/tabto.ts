// The real package learns how far a line has come from a display, which only TeX's paragraphs can tell.
import type { Points } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { addToLine } from '../latex/boxes/append.ts';
import { boxItem } from '../latex/boxes/items.ts';
import { itemsOfLine, makeBox } from '../latex/boxes/lists.ts';
import { extentOf } from '../latex/boxes/pack.ts';
import { calculateSkip } from '../latex/calc.ts';
import { expansionOf } from '../latex/kernel/programming.ts';
import type { Latex } from '../latex/latex.ts';
import { POINT } from '../tex/numbers.ts';
import { other, splitTokens, type Tokens } from '../tex/tokens.ts';

const MOST_STOPS = 100;
/** `\tab` leaves a stop that it stands on. */
const LEAST_STEP: Points = 0.05;

/** Goes to the first of the `stops` that the line has not passed, or else to one on the next line. */
function tabTo(latex: Latex, stopsOf: () => Points[], leastStep: Points): void {
  const { tree } = latex;
  const run = tree.startParagraph();
  if (!run || tree.top.kind !== 'blocks') return;
  const start = run.pieces.findLastIndex(({ node }) => node.type === 'break') + 1;
  const indent = start === 0 ? (tree.top.paragraph?.node.indent ?? 0) : 0;
  const items = itemsOfLine(run.pieces.slice(start));
  const reached = indent + extentOf(latex, makeBox(latex, {}, items)).width;
  latex.setLength('CurrentLineWidth', reached);
  const stops = stopsOf();
  latex.setLength('TabPrevPos', reached, true);
  const stop = stops.find((each) => each >= reached + leastStep);
  if (stop === undefined) {
    tree.inline({ type: 'break' });
    tree.inline({ type: 'space', width: Math.max(stops[0] ?? 0, 0), kept: true });
  } else {
    // A box of that width keeps the columns in a web page's faces too.
    tree.space();
    const spaced = itemsOfLine(run.pieces.slice(start));
    while (run.pieces.length > start) run.removeLast();
    addToLine(latex, boxItem(makeBox(latex, { to: stop - indent, align: 'left' }, spaced)));
  }
  latex.push('\\ignorespaces');
}

function bindTabto(latex: Latex): void {
  const pointsOf = (length: Tokens): Points => calculateSkip(latex, length).width / POINT;
  const listed = (): Points[] =>
    splitTokens(expansionOf(latex, 'TabStopList'), other(','))
      .map(pointsOf)
      .filter((stop) => stop < latex.length('linewidth'));
  latex.defineLengths('CurrentLineWidth TabPrevPos');
  latex.defineCommand('tabto', ['star', 'tokens'], (star, stop) =>
    tabTo(latex, () => [pointsOf(stop)], star ? -Infinity : 0),
  );
  latex.defineCommand('tab', [], () => tabTo(latex, listed, LEAST_STEP));
  latex.defineMacros({ 'TabPositions#1': '\\def\\TabStopList{0pt,#1}' });
  latex.defineCommand('NumTabs', ['number'], (given) => {
    const count = Math.min(given, MOST_STOPS);
    const stops = Array.from(
      { length: count },
      (_, i) => `${((latex.length('linewidth') * i) / count).toFixed(3)}pt`,
    );
    latex.setMacro('TabStopList', stops.join());
  });
  latex.run('\\NumTabs{2}');
}

export const tabto: PackageEntry = { files: 'tabto.sty', state: 'bound', binding: bindTabto };
