// The primitives for glue, kerns, penalties, rules and leaders.
import type { Extent } from '../../../tree/types.ts';
import { takeKeyword } from '../../tex/arguments.ts';
import { fixedSkip, type Skip } from '../../tex/meanings.ts';
import { POINT, readDimen, readInteger, readSkip } from '../../tex/numbers.ts';
import { definePrimitive } from '../../tex/primitives/declare.ts';
import type { Latex } from '../latex.ts';
import { addItem, addToColumn, addToLine } from './append.ts';
import { boxItem, type GlueItem, type Leaders, type RuleItem } from './items.ts';
import { nextPrimitive, readBox } from './read-box.ts';

const DEFAULT_RULE = 0.4;
const SIDES = ['width', 'height', 'depth'] as const;

function infinite(stretchOrder: number, stretch = POINT): Skip {
  return { ...fixedSkip(0), stretch, stretchOrder };
}

/** By the name of the primitive, without its `h` or `v`. */
const SKIPS: Record<string, (latex: Latex) => Skip> = {
  skip: ({ engine }) => readSkip(engine),
  fil: () => infinite(1),
  fill: () => infinite(2),
  filneg: () => infinite(1, -POINT),
  ss: () => ({ ...infinite(1), shrink: POINT, shrinkOrder: 1 }),
};

/** Ends the paragraph for an item of a vertical list. In a line, such an item has no place. */
export function addBelow(latex: Latex, item: GlueItem | RuleItem): void {
  latex.tree.endParagraph();
  if (latex.tree.vertical || item.kind === 'rule') addToColumn(latex, item);
}

function addGlue(latex: Latex, name: string, leaders?: Leaders): void {
  const skip = (SKIPS[name.slice(1)] as (typeof SKIPS)[string])(latex);
  if (name.startsWith('v')) return addBelow(latex, { kind: 'glue', skip, leaders });
  latex.tree.startParagraph();
  addToLine(latex, { kind: 'glue', skip, leaders });
}

function readRule({ engine, style }: Latex, name: string): RuleItem {
  const sizes: Partial<Extent> =
    name === 'vrule' ? { width: DEFAULT_RULE } : { height: DEFAULT_RULE, depth: 0 };
  for (;;) {
    const side = SIDES.find((each) => takeKeyword(engine, each));
    if (!side) return { kind: 'rule', ...sizes, style };
    sizes[side] = readDimen(engine) / POINT;
  }
}

function readLeaders(latex: Latex, kind: Leaders['kind']): void {
  const fillWith = (filler: Leaders['filler'] | undefined): void => {
    const [token, name] = nextPrimitive(latex);
    if (/^[hv]/.test(name) && Object.hasOwn(SKIPS, name.slice(1)))
      addGlue(latex, name, filler && { kind, filler });
    else latex.engine.back(token);
  };
  const [token, name] = nextPrimitive(latex);
  if (name === 'hrule' || name === 'vrule') return fillWith(readRule(latex, name));
  latex.engine.back(token);
  readBox(latex, (box) => fillWith(box && boxItem(box)));
}

export function installGlue(latex: Latex): void {
  const { engine, tree } = latex;
  for (const name of Object.keys(SKIPS).flatMap((ending) => [`h${ending}`, `v${ending}`]))
    definePrimitive(engine, name, () => addGlue(latex, name));
  definePrimitive(engine, 'kern', () =>
    addItem(latex, { kind: 'kern', width: readDimen(engine) / POINT }),
  );
  definePrimitive(engine, 'penalty', () =>
    addItem(latex, { kind: 'penalty', cost: readInteger(engine) }),
  );
  definePrimitive(engine, 'hrule', () => addBelow(latex, readRule(latex, 'hrule')));
  definePrimitive(engine, 'vrule', () => {
    const rule = readRule(latex, 'vrule');
    tree.startParagraph();
    addToLine(latex, rule);
  });
  for (const kind of ['leaders', 'cleaders', 'xleaders'] as const)
    definePrimitive(engine, kind, () => readLeaders(latex, kind));
}
