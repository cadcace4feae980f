// What `--no-implementation` does beyond obeying a source's own marks.
import type { VFile } from 'vfile';
import { report } from '../messages/report.ts';
import { plainText } from './plain-text.ts';
import type { Block, Heading, Node, Root } from './types.ts';
import { childrenOf, isMark, walk } from './walk.ts';

const DIVISIONS = [
  'part',
  'chapter',
  'section',
  'subsection',
  'subsubsection',
  'paragraph',
  'subparagraph',
];
const CODE_TITLE = /implement|\b(?:code|source|driver|internals)\b|^(?:the )?macros$|quelltext/i;

function isCode(node: Node): boolean {
  return node.type === 'definition' || (node.type === 'listing' && node.role === 'literate');
}

function holds(nodes: readonly Node[], test: (node: Node) => boolean): boolean {
  return nodes.some((node) => test(node) || holds(childrenOf(node), test));
}

function endOfSection(blocks: readonly Block[], start: number): number {
  const rank = ({ division }: Heading): number => DIVISIONS.indexOf(division);
  const own = rank(blocks[start] as Heading);
  let end = start + 1;
  for (let block; (block = blocks[end]); end++) {
    if (block.type === 'footnoteDefinition' || block.type === 'index') break;
    if (block.type === 'heading' && rank(block) <= own) break;
  }
  return end;
}

/** One with code that is titled as such, or that defines names, has no parts and describes nothing. */
function isCodeSection([heading, ...body]: Block[]): boolean {
  if (!holds(body, isCode) || holds(body, ({ type }) => type === 'description')) return false;
  const isLeaf = !body.some((block) => block.type === 'heading' && !block.runIn);
  const saysNothing = body.every((block) => isCode(block) || isMark(block));
  const defines = holds(body, ({ type }) => type === 'definition');
  return CODE_TITLE.test(plainText(heading ?? [])) || saysNothing || (isLeaf && defines);
}

function dropCode(tree: Root): void {
  const kept: Block[] = [];
  for (let at = 0, block; (block = tree.children[at]); at++) {
    const end = block.type === 'heading' ? endOfSection(tree.children, at) : at;
    if (end > at && isCodeSection(tree.children.slice(at, end))) at = end - 1;
    else kept.push(block);
  }
  tree.children = kept;
  const cited = new Set<string>();
  walk(tree, (node) => {
    const children = childrenOf(node);
    if (children.some(isCode))
      Object.assign(node, { children: children.filter((child) => !isCode(child)) });
    if (node.type === 'footnoteReference') cited.add(node.identifier);
  });
  tree.children = tree.children.filter(
    (block) => block.type !== 'footnoteDefinition' || cited.has(block.identifier),
  );
}

/** A reference to a label of the part that is left out is no fault of the document's. */
function settleReferences(tree: Root, source: string, file: VFile): void {
  const anchors = new Set<string>();
  walk(tree, (node) => void (node.type === 'anchor' && anchors.add(node.name)));
  walk(tree, (node) => {
    const name =
      node.type === 'reference'
        ? node.name
        : node.type === 'link'
          ? node.url.replace(/^#/, '')
          : '';
    if (name === '' || anchors.has(name) || !source.includes(`\\label{${name}}`)) return;
    report(file, 'implementation-label', { name }, node.position);
    const words =
      childrenOf(node).length > 0
        ? childrenOf(node)
        : [{ type: 'text', value: '[implementation]' }];
    for (const field of ['name', 'form', 'url']) Reflect.deleteProperty(node, field);
    Object.assign(node, { type: 'styled', children: words });
  });
}

/** In a source that does not mark where its implementation starts, the code shows where. */
export function keepUsersPart(tree: Root, source: string, isMarked: boolean, file: VFile): void {
  if (tree.data.resolved) {
    if (holds(tree.children, isCode)) report(file, 'implementation-stored', {});
    return;
  }
  if (!isMarked && holds(tree.children, isCode)) {
    report(file, 'implementation-guessed', {});
    dropCode(tree);
  }
  settleReferences(tree, source, file);
}
