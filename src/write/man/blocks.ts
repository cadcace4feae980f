// Every block gives no lines, or lines that start with a macro which sets it off from the one before.
import { plainText } from '../../tree/plain-text.ts';
import type { Block, Heading, List, ListItem, Listing, Node, Paragraph } from '../../tree/types.ts';
import { isMark, walk } from '../../tree/walk.ts';
import { escapeText, expandTabs, protectLine, quoted } from './escape.ts';
import { formulaText } from './formula.ts';
import { BOLD, ROMAN, runsOf, setFilled, setLines, setOneLine } from './inlines.ts';
import type { Font, PageState } from './inlines.ts';
import { signatureLines } from './signature.ts';
import { tableLines } from './table.ts';

/** In ens, which are columns on a terminal. */
const INDENT = 4;
const TAG_WIDTH = 7;
const RULE = '* * *';

function setOff(lines: string[]): string[] {
  return lines.length > 0 ? ['.PP', ...lines] : [];
}

function indented(lines: string[], width = INDENT): string[] {
  return lines.length > 0 ? [`.RS ${width}`, ...lines, '.RE'] : [];
}

/** A heading leaves space of its own, and mandoc warns of a paragraph macro after it. */
export function belowHeading(heading: string, lines: string[]): string[] {
  return [heading, ...(lines[0] === '.PP' ? lines.slice(1) : lines)];
}

function verbatim(lines: string[]): string[] {
  const first = lines.findIndex((line) => line.trim() !== '');
  if (first < 0) return [];
  const shown = lines.slice(first, lines.findLastIndex((line) => line.trim() !== '') + 1);
  return setOff(indented(['.EX', ...shown.map((line) => protectLine(line.trimEnd())), '.EE']));
}

function codeLines(values: readonly string[], tabSize?: number): string[] {
  return verbatim(values.map((line) => escapeText(expandTabs(line.replaceAll('\f', ''), tabSize))));
}

function listingLines({ children, tabSize }: Listing): string[] {
  const values = children.map(({ value }) => value);
  return codeLines(values, tabSize);
}

function textLines(state: PageState, nodes: readonly Node[], font?: Font): string[] {
  return setOff(setFilled(runsOf(state, nodes, font)));
}

/** A table or a panel in a line is lifted out of it. */
function paragraphLines(state: PageState, { children, align }: Paragraph): string[] {
  const parts: string[][] = [];
  let start = 0;
  children.forEach((child, i) => {
    if (child.type !== 'table' && child.type !== 'panel') return;
    parts.push(textLines(state, children.slice(start, i)), blockLines(state, child, true));
    start = i + 1;
  });
  const lines = [...parts.flat(), ...textLines(state, children.slice(start))];
  return align === 'center' ? indented(lines) : lines;
}

/** A tag beside the blocks it heads. */
export function taggedLines(
  state: PageState,
  tag: string,
  width: number,
  blocks: readonly Block[],
): string[] {
  const body = flowLines(state, blocks, true);
  const opensWithText = body[0] === '.PP' && !body[1]?.startsWith('.');
  const isRequest = (line: string, i: number): boolean =>
    i > 0 && line.startsWith('.') && line !== '.br' && line !== '.sp';
  const found = opensWithText ? body.findIndex(isRequest) : 0;
  const end = found < 0 ? body.length : found;
  const head = [`.TP ${width}`, protectLine(tag) || '\\&'];
  return [...head, ...body.slice(1, Math.max(end, 1)), ...indented(body.slice(end), width)];
}

function hasMarkup(node: Node): boolean {
  let found = false;
  walk(node, ({ type }) => void (found ||= /^(?:strong|inlineCode|variable)$/.test(type)));
  return found;
}

function tagOf(state: PageState, list: List, item: ListItem, index: number): string {
  const [label] = item.children;
  if (label?.type === 'itemLabel') {
    const isBold = list.kind === 'description' && !hasMarkup(label);
    return setOneLine(runsOf(state, label.children, isBold ? BOLD : ROMAN));
  }
  if (typeof item.checked === 'boolean') return item.checked ? '[x]' : '[\\~]';
  if (list.kind === 'custom' || list.kind === 'description') return '';
  return list.ordered || list.kind === 'enumerate' ? `${(list.start ?? 1) + index}.` : '\\(bu';
}

function listLines(state: PageState, list: List): string[] {
  const isNarrow = list.kind !== 'description' && list.kind !== 'bibliography';
  let stacks = false;
  return list.children.flatMap((item, i) => {
    const tag = tagOf(state, list, item, i);
    const body = item.children.filter((child) => child.type !== 'itemLabel');
    const lines = taggedLines(state, tag, isNarrow ? INDENT : TAG_WIDTH, body);
    // Terms that share a definition stand one above the other.
    if (stacks) lines[0] = '.TQ';
    stacks = list.kind === 'description' && lines.length === 2;
    return lines;
  });
}

/** man has one level of subheading, and it ends any list that it stands in. */
function isSubheading(node: Heading): boolean {
  return !node.runIn && /^(?:part|chapter|section|subsection)$/.test(node.division);
}

function titleOf({ children, ...heading }: Heading): Node[] {
  const number = heading.shownNumber ?? heading.number;
  return number ? [{ type: 'text', value: `${number} ` }, ...children] : children;
}

function blockLines(state: PageState, node: Block, nested: boolean): string[] {
  switch (node.type) {
    case 'paragraph':
      return paragraphLines(state, node);
    case 'heading': {
      if (nested || !isSubheading(node)) return textLines(state, titleOf(node), BOLD);
      const title = runsOf(state, titleOf(node)).map(({ text }) => text);
      return plainText(node) ? [`.SS ${quoted(title.join('').trim())}`] : [];
    }
    case 'sideHead':
      return textLines(state, node.children, BOLD);
    case 'caption':
      return textLines(state, [
        {
          type: 'text',
          value: node.label
            ? node.label + (node.design?.separator?.replace('\n', ' ') ?? ': ')
            : '',
        },
        ...node.children,
      ]);
    case 'list':
      return listLines(state, node);
    case 'blockquote':
      return indented(flowLines(state, node.children, true));
    case 'thematicBreak':
      return setOff([RULE]);
    case 'math':
      return indented(textLines(state, [{ type: 'text', value: formulaText(node, state.file) }]));
    case 'code':
      return codeLines(node.value.split('\n'));
    case 'listing':
      return listingLines(node);
    case 'preformatted':
      return verbatim(setLines(runsOf(state, node.children)));
    case 'tabbing': {
      const shown = node.children.filter(({ hidden }) => !hidden);
      return verbatim(setLines(runsOf(state, shown)));
    }
    case 'table':
      return setOff(tableLines(state, node));
    case 'signature':
      return setOff(signatureLines(state, node));
    case 'titleBlock':
      return node.children.flatMap(({ role, children }) =>
        textLines(state, children, role === 'title' ? BOLD : ROMAN),
      );
    case 'definition':
    case 'sideSection':
      return [
        ...flowLines(state, node.children.slice(0, 1), true),
        ...indented(flowLines(state, node.children.slice(1), true)),
      ];
    case 'group':
    case 'panel':
    case 'float':
    case 'columns':
    case 'manpage':
      return flowLines(state, node.children, nested);
    default:
      // Marks and spacing print nothing, contents and indexes point at pages, and notes come last.
      return [];
  }
}

/** A run of blocks. Those that describe a signature are indented below it. */
export function flowLines(state: PageState, blocks: readonly Block[], nested = false): string[] {
  const parts: string[][] = [];
  let description: string[][] | undefined;
  const endDescription = (): void => {
    const lines = description?.flat() ?? [];
    parts.push(indented(lines[0] === '.PP' ? lines.slice(1) : lines));
    description = undefined;
  };
  for (const block of blocks) {
    if (isMark(block)) continue;
    if (block.type === 'signature' || block.type === 'heading') endDescription();
    const lines = blockLines(state, block, nested || description !== undefined);
    (description ?? parts).push(lines);
    if (block.type === 'signature') description = [];
  }
  endDescription();
  return parts
    .flat()
    .filter((line, i, lines) => line !== '.PP' || !lines[i - 1]?.startsWith('.SS '));
}
