// pgf's driver. As with pdfTeX's, a drawing is a box of graphics operators and boxes of text.
import type { Bounds, Matrix } from '../../../tree/types.ts';
import { words } from '../../latex/binding.ts';
import { alignsBoxes } from '../../latex/boxes/alignment.ts';
import { boxItem } from '../../latex/boxes/items.ts';
import { makeBox } from '../../latex/boxes/lists.ts';
import { extentOf } from '../../latex/boxes/pack.ts';
import { boxAt, replaceBox, takeBox } from '../../latex/boxes/registers.ts';
import { enclosed } from '../../latex/drawing/literals.ts';
import { addResource } from '../../latex/drawing/resources.ts';
import { addToHook } from '../../latex/kernel/hooks.ts';
import type { Latex } from '../../latex/latex.ts';
import { readArgument } from '../../tex/arguments.ts';
import { cs } from '../../tex/tokens.ts';
import { stringTokens } from '../../tex/tokens.ts';
import { followTextColor, installColors } from './colors.ts';
import { emit, installOperators, lengthOf, numberOf, readOperands } from './operators.ts';
import { installPositions } from './positions.ts';
import { installShadings } from './shadings.ts';

function installPatterns(latex: Latex): void {
  const patterns = new Map<string, number>();
  const lengths = (count: number): number[] =>
    Array.from({ length: count }, () => lengthOf(latex, readArgument(latex.engine)));
  latex.defineCommand('pgfsys@declarepattern', ['string'], (name) => {
    const [bounds, steps] = [lengths(4) as Bounds, lengths(2) as [number, number]];
    // Older versions of pgf give no matrix.
    const hasMatrix = latex.isDefined('pgfsys@patternmatrix');
    const turn = hasMatrix
      ? latex.read(['tokens', 'tokens', 'tokens', 'tokens']).map((entry) => numberOf(latex, entry))
      : [1, 0, 0, 1];
    const matrix = [...turn, ...(hasMatrix ? lengths(2) : [0, 0])] as Matrix;
    const [operators] = latex.read(['string', 'tokens']);
    if (steps.every(Boolean))
      patterns.set(name, addResource(latex, { kind: 'pattern', operators, matrix, bounds, steps }));
  });
  const use = (name: string, color: string): void =>
    void emit(latex, `${patterns.get(name) ?? -1} ${color}scn`);
  latex.defineCommand('pgfsys@setpatternuncolored', ['string'], (name) =>
    use(name, readOperands(latex, 'nnn')),
  );
  latex.defineCommand('pgfsys@setpatterncolored', ['string'], (name) => use(name, ''));
}

function installTransparency(latex: Latex): void {
  const fadings = new Map<string, number>();
  latex.defineCommand('pgfsys@transparencygroupfrombox', ['number'], (index) => {
    const box = boxAt(latex, index);
    if (!box) return;
    replaceBox(
      latex,
      index,
      makeBox(latex, { given: extentOf(latex, box) }, [
        boxItem(enclosed(latex, 'q group', box, 'Q')),
      ]),
    );
  });
  latex.defineCommand('pgfsys@fadingfrombox', ['string', 'number'], (name, index) => {
    const box = takeBox(latex, index);
    if (!box) return;
    const { width, height, depth } = extentOf(latex, box);
    const centred = makeBox(latex, {}, [
      { kind: 'kern', width: -width / 2 },
      boxItem(box, (height - depth) / 2),
    ]);
    fadings.set(name, addResource(latex, { kind: 'mask', box: centred }));
  });
  latex.defineCommand('pgfsys@usefading', ['string'], (name) => {
    const matrix = readOperands(latex, 'nnnnll');
    if (fadings.has(name)) emit(latex, `${fadings.get(name)} ${matrix}mask`);
    else latex.push(`\\pgferror{Undefined fading}`);
  });
}

const AXES = 'axis semilogxaxis semilogyaxis loglogaxis polaraxis ternaryaxis smithchart groupplot';
/** A surface takes pdfTeX itself many seconds, all at the end of its axis. */
const PLOT_PATIENCE = 10;

function allowForPlots(latex: Latex): void {
  const { scope, budget } = latex.engine;
  latex.defineCommand('@allowforplot', [], () => scope.set(budget.patience, PLOT_PATIENCE));
  for (const name of words(AXES)) addToHook(latex, `env/${name}/begin`, [cs('@allowforplot')]);
}

export function installDriver(latex: Latex): void {
  installOperators(latex);
  installColors(latex);
  installShadings(latex);
  installPatterns(latex);
  installTransparency(latex);
  installPositions(latex);
  allowForPlots(latex);
  latex.defineCommand('pgfsys@beginpicture', [], () => {
    latex.engine.scope.set(alignsBoxes(latex), true);
    followTextColor(latex);
    latex.engine.budget.noteProgress();
  });
  latex.defineExpandable('pgfsys@strcmp', ['string', 'string'], (one, other) =>
    stringTokens(one === other ? '0' : one < other ? '-1' : '1'),
  );
  latex.defineLeftOut('pgfsys@definemask', [], 'look');
  latex.defineLeftOut('pgfsys@papersize', ['tokens', 'tokens'], 'look');
  latex.defineMacros({
    'pgfsys@imagesuffixlist': '.pdf:.jpg:.jpeg:.png:.svg:',
    'pgf@sys@fail#1': '\\@leftoutofdrawing{#1}',
  });
  latex.defineCommand('@leftoutofdrawing', ['string'], (what) =>
    latex.leaveOut(`pgf's ${what}`, 'look'),
  );
}
