import type { PageBreak, Points, Space, VerticalSpace } from '../../../tree/types.ts';
import { fixedSkip, type Skip } from '../../tex/meanings.ts';
import { readDimen, readInteger, readSkip } from '../../tex/numbers.ts';
import { definePrimitive, defineQuantity } from '../../tex/primitives/declare.ts';
import { cs } from '../../tex/tokens.ts';
import { calculateSkip, toGlue, toPoints } from '../calc.ts';
import type { Latex } from '../latex.ts';
import { addMath } from '../math/formula.ts';

const FORBIDDEN = 10000;
/** The penalties of `\linebreak[0]` to `[4]` and its relatives. */
const PRIORITIES = [0, 51, 151, 301, FORBIDDEN];
const SPACES_IN_EMS = {
  ',': 1 / 6,
  ':': 2 / 9,
  '>': 2 / 9,
  ';': 5 / 18,
  '!': -1 / 6,
  quad: 1,
  qquad: 2,
  enspace: 0.5,
};

function fillSkip(order: number): Skip {
  return { ...fixedSkip(0), stretch: 1, stretchOrder: order };
}

export function horizontalSkip(latex: Latex, skip: Skip, more: Partial<Space> = {}): void {
  const { tree } = latex;
  const space: Space = { type: 'space', width: toPoints(skip.width), ...more };
  if (skip.stretch > 0 && skip.stretchOrder > 0) space.fill = skip.stretchOrder;
  if (addMath(latex, space.width ? `\\kern{${space.width}pt}` : '')) return;
  if (space.width !== 0 || space.fill) tree.inline(space);
  else if (space.kept) tree.startParagraph()?.endLigature();
  else tree.inline({ type: 'penalty', cost: 0 });
}

function verticalNode(skip: Skip, more: Partial<VerticalSpace>): VerticalSpace {
  const node: VerticalSpace = { type: 'verticalSpace', skip: toGlue(skip), ...more };
  if (skip.stretch > 0 && skip.stretchOrder > 0) node.fill = skip.stretchOrder;
  return node;
}

export function verticalSkip(latex: Latex, skip: Skip, more: Partial<VerticalSpace> = {}): void {
  const node = verticalNode(skip, more);
  latex.tree.endParagraph();
  if (node.skip.size !== 0 || node.fill) latex.tree.block(node);
}

/** `\vspace` in a paragraph takes effect below its line. */
function vspace(latex: Latex, skip: Skip, kept: boolean): void {
  const { tree } = latex;
  const more = kept ? { kept } : {};
  if (tree.vertical) return verticalSkip(latex, skip, more);
  const last = tree.run?.pieces.at(-1)?.node;
  if (last?.type === 'break') last.skip = (last.skip ?? 0) + toPoints(skip.width);
  else if (tree.top.kind === 'blocks') tree.blockAfterParagraph(verticalNode(skip, more));
}

export function breakLine(latex: Latex, skip?: Points): void {
  const { tree } = latex;
  if (addMath(latex, skip ? `\\\\[${skip}pt]` : '\\\\ ')) return;
  if (!tree.vertical) tree.inline(skip ? { type: 'break', skip } : { type: 'break' });
  else if (skip) tree.block({ type: 'verticalSpace', skip: { size: skip } });
}

function penalty(latex: Latex, cost: number): void {
  const { tree } = latex;
  if (tree.top.kind === 'math') return;
  if (!tree.vertical)
    tree.inline(cost <= -FORBIDDEN ? { type: 'break' } : { type: 'penalty', cost });
  else if (cost <= -FORBIDDEN) tree.block({ type: 'pageBreak', kind: 'column' });
  else if (cost !== 0) tree.block({ type: 'pageBreak', kind: 'hint', cost });
}

function installBreaks(latex: Latex): void {
  const { tree } = latex;
  const priority = (level = '4'): number => PRIORITIES[Number(level)] ?? FORBIDDEN;
  latex.defineCommand('\\', ['star', 'optionalDimen'], (_star, skip) => breakLine(latex, skip));
  latex.alias('@normalcr @centercr', '\\');
  latex.defineCommand('newline', [], () => breakLine(latex));
  latex.defineCommand('linebreak', ['optionalString'], (level) => {
    if (tree.vertical) return;
    if (priority(level) < FORBIDDEN) penalty(latex, -priority(level));
    else tree.inline({ type: 'break', justify: true });
  });
  latex.defineCommand('nolinebreak', ['optionalString'], (level) => {
    if (!tree.vertical) penalty(latex, priority(level));
  });
  for (const [name, sign] of Object.entries({ pagebreak: -1, nopagebreak: 1 })) {
    latex.defineCommand(name, ['optionalString'], (level) => {
      const cost = sign * priority(level);
      const node: PageBreak =
        cost <= -FORBIDDEN
          ? { type: 'pageBreak', kind: 'column' }
          : { type: 'pageBreak', kind: 'hint', cost };
      if (tree.top.kind === 'blocks') tree.blockAfterParagraph(node);
    });
  }
  latex.defineCommand('newpage', [], () => tree.block({ type: 'pageBreak', kind: 'column' }));
  latex.defineCommand('clearpage', [], () => tree.block({ type: 'pageBreak', kind: 'page' }));
  latex.defineCommand('cleardoublepage', [], () =>
    tree.block({ type: 'pageBreak', kind: latex.flag('@twoside') ? 'oddPage' : 'page' }),
  );
  definePrimitive(latex.engine, 'penalty', () => penalty(latex, readInteger(latex.engine)));
  latex.defineCommand('addpenalty', ['number'], (cost) => tree.vertical && penalty(latex, cost));
  latex.defineMacros(
    {
      break: '\\penalty-\\@M',
      nobreak: '\\penalty\\@M',
      allowbreak: '\\penalty\\z@',
      eject: '\\par\\break',
      goodbreak: '\\par\\penalty-500 ',
      filbreak: '\\par\\penalty-200 ',
      smallbreak: '\\par\\penalty-50 \\addvspace\\smallskipamount',
      medbreak: '\\par\\penalty-100 \\addvspace\\medskipamount',
      bigbreak: '\\par\\penalty-200 \\addvspace\\bigskipamount',
    },
    { protected: true },
  );
  latex.ignore('enlargethispage', ['star', 'tokens']);
  latex.ignore('samepage endsamepage raggedbottom flushbottom sloppy fussy');
}

function installPrimitives(latex: Latex): void {
  const { engine, tree } = latex;
  const primitive = (name: string, run: () => void): void => definePrimitive(engine, name, run);
  primitive('hskip', () => horizontalSkip(latex, readSkip(engine)));
  primitive('vskip', () => verticalSkip(latex, readSkip(engine)));
  primitive('kern', () => {
    const skip = fixedSkip(readDimen(engine));
    if (tree.vertical) verticalSkip(latex, skip);
    else horizontalSkip(latex, skip, { kept: true });
  });
  for (const [suffix, order] of Object.entries({ fil: 1, fill: 2, ss: 1 })) {
    primitive(`h${suffix}`, () => horizontalSkip(latex, fillSkip(order)));
    primitive(`v${suffix}`, () => verticalSkip(latex, fillSkip(order)));
  }
  primitive('unskip', () => tree.run?.unskip());
  for (const name of [' ', '\r', '\t', '\n']) {
    primitive(name, () => {
      if (addMath(latex, '\\ ')) return;
      const run = tree.startParagraph();
      if (run?.endsInSpace || run?.atLineStart) tree.text('\u00a0');
      else tree.space();
    });
  }
  latex.ignore('unkern unpenalty hfilneg vfilneg removelastskip nointerlineskip offinterlineskip');
  defineQuantity(engine, 'lastskip', () => ({
    type: 'skip',
    value: fixedSkip(tree.run?.endsInSpace ? 218453 : 0),
  }));
  defineQuantity(engine, 'lastkern', () => ({ type: 'dimen', value: 0 }));
  defineQuantity(engine, 'lastpenalty', () => ({ type: 'count', value: 0 }));
}

export function installSpacing(latex: Latex): void {
  const { tree } = latex;
  installPrimitives(latex);
  installBreaks(latex);
  latex.defineCommand('hspace', ['star', 'tokens'], (kept, length) =>
    horizontalSkip(latex, calculateSkip(latex, length), kept ? { kept } : {}),
  );
  latex.defineCommand('vspace', ['star', 'tokens'], (kept, length) =>
    vspace(latex, calculateSkip(latex, length), kept),
  );
  latex.defineCommand('addvspace', ['tokens'], (length) =>
    verticalSkip(latex, calculateSkip(latex, length), { merges: true }),
  );
  for (const size of ['small', 'med', 'big']) {
    latex.defineCommand(`${size}skip`, [], () =>
      vspace(latex, calculateSkip(latex, [cs(`${size}skipamount`)]), false),
    );
  }
  for (const [name, ems] of Object.entries(SPACES_IN_EMS)) {
    latex.defineCommand(name, [], () => {
      if (addMath(latex, `\\${name} `)) return;
      const width = Math.round(ems * latex.style.size * 100) / 100;
      tree.inline(ems < 1 ? { type: 'space', width, kept: true } : { type: 'space', width });
    });
  }
  latex.alias('thinspace', ',');
  latex.alias('medspace', ':');
  latex.alias('thickspace', ';');
  latex.alias('negthinspace negmedspace negthickspace', '!');
  latex.alias('enskip', 'enspace');
  latex.alias('hglue', 'hskip');
  latex.alias('vglue', 'vskip');
  latex.defineCommand('dotfill', [], () => horizontalSkip(latex, fillSkip(2), { leader: 'dots' }));
  latex.defineCommand('hrulefill', [], () =>
    horizontalSkip(latex, fillSkip(2), { leader: 'rule' }),
  );
  latex.defineCommand('frenchspacing', [], () => {
    if (latex.engine.scope.depth === 0) latex.data.frenchSpacing = true;
  });
  latex.ignore('nonfrenchspacing normalbaselines');
}
