// What every kind of named thing has: a definition around its code, and descriptions in the prose.
import type { Definition, Description, IndexKey, Inline } from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';
import type { BlockFrame } from '../../latex/build/builder.ts';
import { perDocument } from '../../latex/binding.ts';
import { trimInline } from '../../latex/build/reuse.ts';
import { counterValue, setCounter } from '../../latex/kernel/counters.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import { Cell } from '../../tex/scope.ts';

/** The names of a longer list stand before the others, as the tree's depth is limited. */
const MOST_NESTED = 40;

export type Identity = Pick<Definition, 'kind' | 'name' | 'namespace'>;

/** What a `\changes` here is a change to. */
export const changeSubject = perDocument(() => new Cell<IndexKey | undefined>(undefined));

/** The innermost definition that is open. */
export const currentDefinition = perDocument(() => new Cell<Definition | undefined>(undefined));

export interface DefinitionRequest {
  identity: Identity;
  /** What stands in the margin. */
  head: Code;
  /** Makes the index entries, while the line counter is at the first line of the code to come. */
  index: () => void;
  subject: IndexKey;
}

export function marginText(latex: Latex, head: Code): Inline[] {
  return trimInline(latex.inline(head, latex.normalStyle));
}

/** The definitions that were begun in the current group, with no environment of their own. */
const bare = perDocument(
  () => new Cell<{ group: unknown; frame: BlockFrame } | undefined>(undefined),
);

/** `\macro{…}` may stand with no end, as a heading does. The next one after some text then ends it. */
function endBareDefinitions(latex: Latex): void {
  const { group, frame } = bare(latex).value ?? {};
  latex.tree.endParagraph();
  const { top } = latex.tree;
  if (!frame || group !== latex.engine.scope.current || top.kind !== 'blocks') return;
  const holdsText = top.children.some((node) => node.type !== 'sideHead' && !isMark(node));
  if (holdsText && latex.tree.isOpen(frame)) latex.tree.close(frame);
}

/** Begins a definition, and returns what ends it. */
export function beginDefinition(latex: Latex, request: DefinitionRequest): () => void {
  const { tree } = latex;
  const definition: Definition = { type: 'definition', ...request.identity, children: [] };
  endBareDefinitions(latex);
  const frame = tree.open(definition);
  const [earlier, group] = [bare(latex).value, latex.engine.scope.current];
  if (!earlier || earlier.group !== group || !tree.isOpen(earlier.frame))
    latex.engine.scope.set(bare(latex), { group, frame });
  latex.engine.scope.set(currentDefinition(latex), definition);
  tree.block({ type: 'sideHead', children: marginText(latex, request.head) });
  const line = counterValue(latex, 'CodelineNo');
  setCounter(latex, 'CodelineNo', line + 1);
  request.index();
  setCounter(latex, 'CodelineNo', line);
  latex.engine.scope.set(changeSubject(latex), request.subject);
  tree.afterHeading();
  return () => {
    tree.close(frame);
    tree.afterDisplay();
  };
}

/** Begins one definition inside another for each request, and returns what ends them all. */
export function beginDefinitions(
  latex: Latex,
  requests: DefinitionRequest[],
): (() => void) | undefined {
  const subject = requests[0]?.subject as IndexKey;
  const begin = (request: DefinitionRequest): (() => void) =>
    beginDefinition(latex, { ...request, subject });
  for (const surplus of requests.slice(0, -MOST_NESTED)) begin(surplus)();
  return requests.slice(-MOST_NESTED).map(begin)[0];
}

/** A name is fitted to the margin, which a `\parbox` of the author's would only keep it from. */
function unboxed(node: Inline): Inline[] {
  const [first, ...others] = node.type === 'panel' && !node.frame ? node.children : [];
  return first?.type === 'paragraph' && others.length === 0 ? first.children : [node];
}

export function addDescription(latex: Latex, identity: Identity, head: Code): void {
  const description: Description = {
    type: 'description',
    ...identity,
    children: marginText(latex, head).flatMap(unboxed),
  };
  latex.tree.inline(description);
}
