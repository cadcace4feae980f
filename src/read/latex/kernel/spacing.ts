import type { Inline, PageBreak, Points, Space, VerticalSpace } from '../../../tree/types.ts';
import { fixedSkip, type Skip } from '../../tex/meanings.ts';
import { POINT } from '../../tex/numbers.ts';
import { definePrimitive } from '../../tex/primitives/declare.ts';
import { cs } from '../../tex/tokens.ts';
import { addItem, addToLine } from '../boxes/append.ts';
import { addBelow } from '../boxes/glue.ts';
import { FORBIDDEN, verticalSpaceNode } from '../boxes/space-nodes.ts';
import { calculateSkip, toPoints } from '../calc.ts';
import { PUNCTUATION_FACTORS } from '../../tex/primitives/initial-values.ts';
import type { Latex } from '../latex.ts';
import { addMath } from '../math/formula.ts';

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
  return { ...fixedSkip(0), stretch: POINT, stretchOrder: order };
}

/** Of `\dotfill`, in ems. */
const DOT_PITCH = 0.44;

export function horizontalSkip(latex: Latex, skip: Skip, more: Partial<Space> = {}): void {
  latex.tree.startParagraph();
  addToLine(latex, { kind: 'glue', skip, more });
}

export function verticalSkip(latex: Latex, skip: Skip, more: Partial<VerticalSpace> = {}): void {
  addBelow(latex, { kind: 'glue', skip, more });
}

/** `\vspace` in a paragraph takes effect below its line. */
function vspace(latex: Latex, skip: Skip, kept: boolean): void {
  const { tree } = latex;
  const more = kept ? { kept } : {};
  if (tree.vertical) return verticalSkip(latex, skip, more);
  const last = tree.run?.pieces.at(-1)?.node;
  if (last?.type === 'break') last.skip = (last.skip ?? 0) + toPoints(skip.width);
  else if (tree.top.kind === 'blocks')
    tree.blockAfterParagraph(verticalSpaceNode({ kind: 'glue', skip, more }));
}

export function breakLine(latex: Latex, skip?: Points): void {
  const { tree } = latex;
  if (addMath(latex, skip ? `\\\\[${skip}pt]` : '\\\\ ')) return;
  if (!tree.vertical) tree.inline(skip ? { type: 'break', skip } : { type: 'break' });
  else if (skip) tree.block({ type: 'verticalSpace', skip: { size: skip } });
}

function penalty(latex: Latex, cost: number): void {
  addItem(latex, { kind: 'penalty', cost });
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

function installControlSpace(latex: Latex): void {
  const { engine, tree } = latex;
  for (const name of [' ', '\r', '\t', '\n']) {
    definePrimitive(engine, name, () => {
      if (addMath(latex, '\\ ')) return;
      const run = tree.startParagraph();
      if (run?.endsInSpace || run?.atLineStart) return tree.text('\u00a0');
      run?.evenSpaceFactor(latex.style);
      tree.space();
      run?.keepSpace();
    });
  }
}

export function installSpacing(latex: Latex): void {
  const { tree } = latex;
  installControlSpace(latex);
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
  latex.defineCommand('dotfill', [], () => {
    const width = DOT_PITCH * latex.style.size;
    const dot: Inline = { type: 'box', width, children: [{ type: 'text', value: '.' }] };
    horizontalSkip(latex, fillSkip(2), { leader: 'dots', content: [dot] });
  });
  latex.defineCommand('hrulefill', [], () =>
    horizontalSkip(latex, fillSkip(2), { leader: 'rule' }),
  );
  const setSpaceFactors = (isFrench: boolean): void => {
    const { scope, spaceFactors } = latex.engine;
    for (const [mark, factor] of Object.entries(PUNCTUATION_FACTORS)) {
      scope.set(spaceFactors.at(mark.charCodeAt(0)), isFrench ? 1000 : factor);
    }
  };
  latex.defineCommand('nonfrenchspacing', [], () => setSpaceFactors(false));
  latex.defineCommand('frenchspacing', [], () => {
    setSpaceFactors(true);
    if (latex.engine.scope.depth === 0) latex.data.frenchSpacing = true;
  });
  latex.ignore('normalbaselines');
}
