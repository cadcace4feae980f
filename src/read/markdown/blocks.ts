import type * as Mdast from 'mdast';
import { report } from '../../messages/report.ts';
import type { Block, Division, Heading, Inline, List, ListItem, Table } from '../../tree/types.ts';
import { gatherDefinitions, ronnEntries, type Entry } from './definition-lists.ts';
import { convertInlines, text } from './inlines.ts';
import { lineBlock, type Line } from './lines.ts';
import { placed, sourceOf, type State } from './state.ts';

const DIVISIONS: readonly Division[] = ['section', 'subsection', 'subsubsection', 'paragraph'];
const PLAIN_LANGUAGES: ReadonlySet<string> = new Set(['text', 'txt', 'plain', 'plaintext', 'none']);

/** Displayed formulas divide a paragraph. */
function convertParagraph(state: State, node: Mdast.Paragraph): Block[] {
  const blocks: Block[] = [];
  let pending: Line = [];
  const flush = (): void => {
    const children = convertInlines(state, pending);
    const continues = blocks.length > 0 && { continues: true };
    if (children.length > 0) {
      blocks.push({ type: 'paragraph', ...continues, children, ...placed(node) });
    }
    pending = [];
  };
  const byLine = /^\|[ \n]/.test(sourceOf(state, node));
  for (const child of byLine ? lineBlock(node.children) : node.children) {
    if (child.type === 'inlineMath' && sourceOf(state, child).startsWith('$$')) {
      flush();
      blocks.push({ type: 'math', value: child.value, ...placed(child) });
    } else pending.push(child);
  }
  flush();
  return blocks;
}

/** pandoc's grid table is drawn in characters, and can be read as long as its lines are kept. */
function gridTable(state: State, node: Mdast.Paragraph): Block[] | undefined {
  const source = sourceOf(state, node);
  if (!/^\+[-=:][-=:+]+\n/.test(source)) return undefined;
  return [{ type: 'code', value: source.replace(/^[ \t>]+/gm, ''), ...placed(node) }];
}

function convertHeading(state: State, node: Mdast.Heading): Heading {
  const division = DIVISIONS[state.ranks.get(node.depth) ?? 0] ?? 'subparagraph';
  const id = state.headingIds.get(node);
  const children = convertInlines(state, node.children);
  return { type: 'heading', depth: node.depth, division, id, children, ...placed(node) };
}

/** A description's labels are bold, unless the author chose what in them is. */
function convertTerm(state: State, term: Line): Inline[] {
  const children = convertInlines(state, term);
  const chosen = term.some(({ type }) => type === 'strong');
  return chosen ? [{ type: 'styled', weight: 'normal', children }] : children;
}

function definitionList(state: State, entries: readonly Entry[], node: Mdast.Node): List {
  const children = entries.flatMap((entry) =>
    entry.terms.map((term, i): ListItem => {
      const label = { type: 'itemLabel', children: convertTerm(state, term) } as const;
      const body = i === entry.terms.length - 1 ? convertBlocks(state, entry.body) : [];
      const place = placed({ type: 'listItem', position: entry.position });
      return { type: 'listItem', children: [label, ...body], ...place };
    }),
  );
  return { type: 'list', kind: 'description', spread: true, children, ...placed(node) };
}

function convertList(state: State, node: Mdast.List): List {
  const entries = state.dialect === 'article' ? undefined : ronnEntries(node);
  if (entries) return definitionList(state, entries, node);
  const { ordered, start } = node;
  const children = node.children.map((item): ListItem => ({
    type: 'listItem',
    ...(typeof item.checked === 'boolean' && { checked: item.checked }),
    children: convertBlocks(state, item.children),
    ...placed(item),
  }));
  const spread = node.spread || node.children.some((item) => item.spread);
  const kind = ordered ? 'enumerate' : 'itemize';
  return { type: 'list', kind, ordered, start, spread, children, ...placed(node) };
}

function convertTable(state: State, node: Mdast.Table): Table {
  // GFM drops the cells that a row has too many of; here the table widens instead.
  const width = node.children.reduce((most, row) => Math.max(most, row.children.length), 0);
  const align = Array.from({ length: width }, (_, i) => node.align?.[i] ?? null);
  const children = node.children.map((row): Table['children'][number] => ({
    type: 'tableRow',
    children: row.children.map((cell) => ({
      type: 'tableCell',
      children: convertInlines(state, cell.children),
    })),
    ...placed(row),
  }));
  return { type: 'table', align, children, ...placed(node) };
}

function convertCode(state: State, node: Mdast.Code): Block {
  const source = sourceOf(state, node).trimEnd();
  const fence = /^(?:`{3,}|~{3,})/.exec(source)?.[0];
  if (fence && !(source.includes('\n') && source.endsWith(fence))) {
    const fields = { construct: 'code block', closer: fence };
    report(state.context.file, 'markdown-unclosed', fields, placed(node).position);
  }
  const info = `${node.lang ?? ''} ${node.meta ?? ''}`;
  // pandoc writes the language as a class: `{.tcl .numberLines}`.
  const name = (info.startsWith('{') ? /[{ ]\.([\w+#-]+)/ : /^([\w+#-]+)/).exec(info)?.[1];
  const lang = name?.toLowerCase();
  if (lang === 'math') return { type: 'math', value: node.value, ...placed(node) };
  const language = lang && !PLAIN_LANGUAGES.has(lang) && { lang, meta: node.meta };
  return { type: 'code', value: node.value, ...language, ...placed(node) };
}

function convertBlock(state: State, node: Mdast.RootContent): Block[] {
  switch (node.type) {
    case 'paragraph':
      return gridTable(state, node) ?? convertParagraph(state, node);
    case 'heading':
      return [convertHeading(state, node)];
    case 'list':
      return [convertList(state, node)];
    case 'table':
      return [convertTable(state, node)];
    case 'code':
      return [convertCode(state, node)];
    case 'yaml':
      return [{ type: 'code', value: node.value, ...placed(node) }];
    case 'math':
      if (!sourceOf(state, node).slice(2).trimEnd().endsWith('$$')) {
        const fields = { construct: 'formula', closer: '$$' };
        report(state.context.file, 'markdown-unclosed', fields, placed(node).position);
        return [{ type: 'code', value: node.value, ...placed(node) }];
      }
      return [{ type: 'math', value: node.value, ...placed(node) }];
    case 'thematicBreak':
      return [{ type: 'thematicBreak', ...placed(node) }];
    case 'blockquote':
      return [
        { type: 'blockquote', children: convertBlocks(state, node.children), ...placed(node) },
      ];
    case 'html':
      return convertParagraph(state, { ...node, type: 'paragraph', children: [node] });
    case 'details': {
      // With no term above it, the marker is text.
      const marker = text(`${sourceOf(state, node).charAt(0)} `);
      const blocks = convertBlocks(state, node.children);
      if (blocks[0]?.type === 'paragraph') blocks[0].children.unshift(marker);
      else blocks.unshift({ type: 'paragraph', children: [marker] });
      return blocks;
    }
    default:
      // Link and footnote definitions are gathered beforehand.
      return [];
  }
}

export function convertBlocks(state: State, nodes: readonly Mdast.RootContent[]): Block[] {
  return gatherDefinitions(nodes, state.source).flatMap((node) =>
    node.type === 'definitionList'
      ? [definitionList(state, node.entries, node)]
      : convertBlock(state, node),
  );
}
