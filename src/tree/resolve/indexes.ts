import { unicodePattern } from '../../unicode-pattern.ts';
import type { Index, IndexGroup, IndexKey, Locator, Node } from '../types.ts';
import { EntryTree } from './entries.ts';
import { historyGroups } from './history.ts';
import { type Ids, nameId } from './ids.ts';
import { headingBefore, type Sighting, type Survey } from './survey.ts';

const LEADING_SIGNS = unicodePattern(String.raw`^[^\p{L}\p{N}]+(?=\p{L})`);

const marksOf = (found: Survey, { name }: Index): Survey['indexMarks'] =>
  found.indexMarks.filter(({ node }) => node.list === name);

function markedGroups(found: Survey, ids: Ids, index: Index): IndexGroup[] {
  const entries = new EntryTree();
  for (const { node, host, section } of marksOf(found, index)) {
    const { keys, see, role, line, range } = node;
    if (see) {
      entries.addPointer(keys, see);
      continue;
    }
    const onLine = (host as Node).type === 'codeLine';
    const target =
      host.id ?? ids.of(host, onLine ? `L${line}` : `index-${nameId(keys[0]?.sort ?? '')}`);
    const locator: Locator =
      onLine && !node.byPage
        ? { target, label: `${node.linePrefix ?? ''}${line}`, role }
        : { target, label: section, byPage: true, role };
    entries.add(keys, { locator, line, range });
  }
  return entries.groups();
}

/** A destructor or a private name is filed under its first letter. */
function nameKey(name: string): IndexKey[] {
  const sort = name.replace(LEADING_SIGNS(name), '');
  return [{ sort, shown: [{ type: 'inlineCode', value: name }] }];
}

function procedureGroups(found: Survey): IndexGroup[] {
  const entries = new EntryTree();
  for (const { node, section } of found.listings) {
    for (const { procedure, id, number } of node.children) {
      if (procedure === undefined || id === undefined) continue;
      const label = String(number ?? section);
      entries.add(nameKey(procedure), {
        locator: { target: id, label, byPage: true, role: 'plain' },
      });
    }
  }
  return entries.groups();
}

function functionGroups(found: Survey): IndexGroup[] {
  const entries = new EntryTree();
  for (const { node, section } of found.signatures) {
    if (node.name === '') continue;
    const locator: Locator = {
      target: node.id as string,
      label: section,
      byPage: true,
      role: 'plain',
    };
    entries.add(nameKey(node.name), { locator });
  }
  return entries.groups();
}

const KINDS: Record<
  Index['kind'],
  {
    hasEntries(found: Survey, index: Index): boolean;
    groups(found: Survey, ids: Ids, index: Index): IndexGroup[];
  }
> = {
  index: { hasEntries: (found, index) => marksOf(found, index).length > 0, groups: markedGroups },
  changes: {
    hasEntries: (found) => found.changes.length > 0,
    groups: (found, ids) => historyGroups(found.changes, ids),
  },
  procedures: {
    hasEntries: (found) =>
      found.listings.some(({ node }) => node.children.some((line) => line.procedure !== undefined)),
    groups: procedureGroups,
  },
  functions: {
    hasEntries: (found) => found.signatures.some(({ node }) => node.name !== ''),
    groups: functionGroups,
  },
};

function startOf(index: Sighting<Index>): number {
  const { prologue } = index.node;
  if (prologue !== undefined) return Math.max(index.index - prologue, 0);
  const heading = headingBefore(index);
  if (heading === undefined) return index.index;
  return index.siblings[heading - 1]?.type === 'pageBreak' ? heading - 1 : heading;
}

/** Removes each index that would have no entries, with its heading. Says whether there was one. */
export function dropEmptyIndexes(found: Survey): boolean {
  const empty = found.indexes.filter(
    ({ node }) => node.children.length === 0 && !KINDS[node.kind].hasEntries(found, node),
  );
  for (const index of empty.toReversed()) {
    const start = startOf(index);
    const removed = index.siblings.slice(start, index.index + 1);
    const label = removed.find((node) => node.type === 'anchor');
    index.siblings.splice(start, removed.length, ...(label ? [label] : []));
  }
  return empty.length > 0;
}

/** Marks that name a code line are many, and say nothing that the index does not. */
function dropLineMarks(found: Survey): void {
  const spent = found.indexMarks.filter(({ node }) => node.line !== undefined && !node.id);
  const marks = new Set<Node>(spent.map(({ node }) => node));
  for (const siblings of new Set(spent.map((mark) => mark.siblings))) {
    let kept = 0;
    for (const node of siblings) if (!marks.has(node)) siblings[kept++] = node;
    siblings.length = kept;
  }
}

export function fillIndexes(found: Survey, ids: Ids): void {
  for (const { node } of found.indexes) {
    delete node.prologue;
    if (node.children.length === 0) node.children = KINDS[node.kind].groups(found, ids, node);
  }
  dropLineMarks(found);
}
