import type * as Mdast from 'mdast';
import { splitFirstLine, splitLines, type Line } from './lines.ts';

/** Terms that share their definition. */
export interface Entry {
  terms: Line[];
  body: Mdast.RootContent[];
  position?: Mdast.Node['position'];
}

export interface DefinitionList extends Mdast.Node {
  type: 'definitionList';
  entries: Entry[];
}

type Flow = Mdast.RootContent | DefinitionList;

function ronnEntry({ children, position, checked }: Mdast.ListItem): Entry | undefined {
  const [first, ...blocks] = children;
  if (first?.type !== 'paragraph' || typeof checked === 'boolean') return undefined;
  const [term, rest] = splitFirstLine(first.children);
  const end = term.at(-1);
  if (end?.type !== 'text' || !end.value.endsWith(':')) return undefined;
  return {
    terms: [[...term.slice(0, -1), { type: 'text', value: end.value.slice(0, -1) }]],
    body: rest.length > 0 ? [{ ...first, children: rest }, ...blocks] : blocks,
    position,
  };
}

/** ronn's form: a bulleted list in which the first line of every item ends with a colon. */
export function ronnEntries(list: Mdast.List): Entry[] | undefined {
  if (list.ordered) return undefined;
  const entries = list.children.map(ronnEntry);
  if (!entries.every((entry) => entry !== undefined)) return undefined;
  return entries.some(({ body }) => body.length > 0) ? entries : undefined;
}

/** Takes the paragraph that follows a definition with no blank line between: the next term. */
function takeRunOnTerm(entry: Entry): Line | undefined {
  const last = entry.body.at(-1);
  if (last?.type !== 'paragraph') return undefined;
  const lines = splitLines(last.children);
  if (lines.length < 2) return undefined;
  const term = lines.pop();
  const children = lines.flatMap((line): Line => [...line, { type: 'text', value: '\n' }]);
  entry.body[entry.body.length - 1] = { ...last, children };
  return term;
}

/** pandoc's form: gathers each paragraph and the `:` definitions below it into a list. */
export function gatherDefinitions(nodes: readonly Mdast.RootContent[], source: string): Flow[] {
  const flow: Flow[] = [];
  const add = (entry: Entry): void => {
    const list = flow.at(-1);
    if (list?.type === 'definitionList') list.entries.push(entry);
    else flow.push({ type: 'definitionList', entries: [entry], position: entry.position });
  };
  for (const node of nodes) {
    const last = flow.at(-1);
    const entry = last?.type === 'definitionList' ? last.entries.at(-1) : undefined;
    if (node.type !== 'details') flow.push(node);
    else if (last?.type === 'paragraph') {
      flow.pop();
      add({ terms: splitLines(last.children), body: [...node.children], position: last.position });
    } else if (entry) {
      const term = endsUnindented(entry, node, source) ? takeRunOnTerm(entry) : undefined;
      if (term) add({ terms: [term], body: [...node.children], position: node.position });
      else for (const child of node.children) entry.body.push(child);
    } else flow.push(node);
  }
  return flow;
}

/** Whether the entry's last line is just above the next marker, and starts no further right. */
function endsUnindented(entry: Entry, next: Mdast.Node, source: string): boolean {
  const end = entry.body.at(-1)?.position?.end;
  const marker = next.position?.start;
  if (end?.offset === undefined || !marker || end.line !== marker.line - 1) return false;
  const line = source.slice(end.offset - end.column + 1, end.offset);
  return line.search(/\S/) < marker.column;
}
