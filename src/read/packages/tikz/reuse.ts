// In the preview, a drawing that is kept from the last save takes the place of its code.
import type { Inline } from '../../../tree/types.ts';
import { isMark, walk } from '../../../tree/walk.ts';
import { perDocument } from '../../latex/binding.ts';
import { isInBox } from '../../latex/boxes/lists.ts';
import { headStarts } from '../../latex/head-start.ts';
import { standsAlone } from '../../latex/kept-drawings.ts';
import type { Latex } from '../../latex/latex.ts';
import { ReadAgain } from '../../latex/read-again.ts';
import { skipBody } from './placeholder.ts';

/** Nodes that tie a drawing to the rest of the document, or to a file. */
const TIED = /^(?:image|.*[rR]eference|citation|pageLayer)$/;

const state = perDocument(() => ({
  hasReused: false,
  /** The drawing that is being run, and what there was before it. */
  open: undefined as { key: string; messages: number; last: Inline | undefined } | undefined,
}));

const lastNodes = ({ tree }: Latex): Inline[] => tree.run?.pieces.map(({ node }) => node) ?? [];

/** The environment's code, if it stands next in a file, among the paragraphs. */
function codeAhead(latex: Latex, name: string): string | undefined {
  const source = latex.engine.input.realSource;
  if (!source || latex.tree.top.kind !== 'blocks' || isInBox(latex)) return undefined;
  const { text, offset } = source;
  const [begin, end] = [`\\begin{${name}}`, text.indexOf(`\\end{${name}}`, offset)];
  if (end < 0 || !text.endsWith(begin, offset)) return undefined;
  const code = text.slice(offset, end);
  return standsAlone(code) && !code.includes(begin) ? code : undefined;
}

/** As an outermost drawing begins. True if it is not going to be run. */
export function reuseDrawing(latex: Latex, name: string, number: number): boolean {
  const { file } = latex.context;
  const kept = headStarts.get(file)?.drawings;
  const code = kept && codeAhead(latex, name);
  state(latex).open = undefined;
  if (!kept || code === undefined) return false;
  const key = JSON.stringify([number, code, latex.style, latex.length('linewidth')]);
  const node = kept.earlier.get(key);
  if (!node) {
    state(latex).open = { key, messages: file.messages.length, last: lastNodes(latex).at(-1) };
    return false;
  }
  state(latex).hasReused = true;
  kept.found.set(key, node);
  latex.defineEnvironment(name, [], () => {
    latex.run('\\leavevmode');
    latex.tree.inline({ ...structuredClone(node), position: undefined } as Inline);
    skipBody(latex, name, []);
  });
  return true;
}

/** As an outermost drawing has ended. */
export function keepDrawing(latex: Latex): void {
  const { file } = latex.context;
  const { open, hasReused } = state(latex);
  const kept = headStarts.get(file)?.drawings;
  state(latex).open = undefined;
  if (!open || !kept) return;
  if (file.messages.length > open.messages) {
    kept.found.set(open.key, undefined);
    if (!hasReused || kept.earlier.has(open.key)) return;
    // It may have missed a node or a name of a drawing that was not run.
    kept.earlier.clear();
    throw new ReadAgain(latex);
  }
  const nodes = lastNodes(latex);
  const node = nodes.at(-1);
  if (node?.type !== 'canvas' || node === open.last || nodes.at(-2) !== open.last) return;
  let isTied = false;
  walk(node, (inner) => !(isTied ||= isMark(inner) || TIED.test(inner.type)));
  if (!isTied) kept.found.set(open.key, structuredClone(node));
}
