// A drawing that runs away or never comes to its end leaves too much half done to go on from. The
// document is read again, and this time a frame stands in the drawing's place.
import type { ReadContext } from '../../context.ts';
import { perDocument, words } from '../../latex/binding.ts';
import { addToHook, onHook } from '../../latex/kernel/hooks.ts';
import type { Latex } from '../../latex/latex.ts';
import { ReadAgain } from '../../latex/read-again.ts';
import { textOf } from '../../tex/meanings.ts';
import { definePrimitive } from '../../tex/primitives/declare.ts';
import { cs } from '../../tex/tokens.ts';
import { defineDrawings, skipShortDrawing, type Excuse } from './placeholder.ts';
import { keepDrawing, reuseDrawing } from './reuse.ts';

const ENVIRONMENTS = 'tikzpicture pgfpicture tikzcd circuitikz forest';
/** Each costs a reading, so after this many the usual recovery has to do. */
const MOST_FAILURES = 3;

/** By the number of the drawing: why it failed. */
const failures = new WeakMap<ReadContext, Map<number, string>>();

/** Only outermost drawings count. `depth` is how many groups are open around the present one. */
const drawings = perDocument(() => ({
  count: 0,
  depth: undefined as number | undefined,
  isShort: false,
}));

function isDrawing(latex: Latex): boolean {
  const { depth, isShort } = drawings(latex);
  if (depth === undefined) return false;
  return isShort ? latex.isDefined('pgfpictureid') : latex.engine.scope.depth >= depth;
}

function fail(latex: Latex, cause: string): void {
  const { context } = latex;
  const known = failures.get(context) ?? new Map<number, string>();
  const { count, depth } = drawings(latex);
  if (depth === undefined || known.size >= MOST_FAILURES || known.has(count) || context.shellEscape)
    return;
  failures.set(context, known.set(count, cause));
  throw new ReadAgain(latex);
}

/** Gives the excuse for a drawing that is known to fail. */
function begin(latex: Latex, isShort: boolean): Excuse | undefined {
  const state = drawings(latex);
  const { depth } = latex.engine.scope;
  if (isDrawing(latex) && depth > (state.depth ?? 0)) return undefined;
  const number = ++state.count;
  const cause = failures.get(latex.context)?.get(number);
  Object.assign(state, { depth: cause === undefined ? depth : undefined, isShort });
  return cause === undefined
    ? undefined
    : { kind: 'TikZ', cause, remedy: 'Look for the fault in its code.' };
}

export function watchDrawings(latex: Latex): void {
  const { engine } = latex;
  const state = drawings(latex);
  const hook = (name: string, run: () => void): void => {
    definePrimitive(engine, `@${name}`, run);
    addToHook(latex, name, [cs(`@${name}`)]);
  };
  for (const name of words(ENVIRONMENTS)) {
    hook(`env/${name}/begin`, () => {
      const { count } = state;
      const excuse = begin(latex, false);
      if (excuse) defineDrawings(latex, excuse, name);
      else if (state.count > count && reuseDrawing(latex, name, count)) state.depth = undefined;
    });
    hook(`env/${name}/after`, () => {
      if (state.isShort || engine.scope.depth >= (state.depth ?? 0)) return;
      state.depth = undefined;
      keepDrawing(latex);
    });
  }
  const short = engine.meaningOf('tikz');
  if (short?.kind === 'macro' && textOf(short).delimiters.length === 1) {
    engine.define('@drawnbytikz', short);
    engine.define('tikz', {
      ...short,
      text: { ...textOf(short), body: [cs('@beginshortdrawing')] },
    });
    definePrimitive(engine, '@beginshortdrawing', () => {
      const excuse = begin(latex, true);
      if (excuse) skipShortDrawing(latex, excuse);
      else latex.push('\\@drawnbytikz');
    });
  }
  engine.onLimit = (what) => isDrawing(latex) && fail(latex, what);
  onHook(
    latex,
    'enddocument',
    () => (isDrawing(latex) || !state.isShort) && fail(latex, 'it does not end'),
  );
}
