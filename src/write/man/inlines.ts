import type { VFile } from 'vfile';
import { advance } from '../../progress.ts';
import type { FootnoteReference, Link, Node, Styled } from '../../tree/types.ts';
import { plainText } from '../../tree/plain-text.ts';
import { childrenOf } from '../../tree/walk.ts';
import { escapeText, fillLines } from './escape.ts';
import { formulaText } from './formula.ts';

export interface Font {
  bold: boolean;
  italic: boolean;
}

export const ROMAN: Font = { bold: false, italic: false };
export const BOLD: Font = { bold: true, italic: false };
export const ITALIC: Font = { bold: false, italic: true };

/** Text in one font. A line break is `\n`. */
export interface Run {
  text: string;
  font: Font;
}

export interface PageState {
  file: VFile;
  /** The footnotes that the page has referred to, and their marks. */
  footnotes: Map<string, string>;
}

/** The width of a column of the terminal, in points of the printed page. */
export const COLUMN_POINTS = 5;
const WIDEST_SPACE = 40;

function restyled(font: Font, { weight, shape }: Styled): Font {
  return {
    bold: weight ? weight === 'bold' : font.bold,
    italic: shape ? shape === 'italic' || shape === 'slanted' : font.italic,
  };
}

function addressOf(link: Link): string {
  const address = link.url.replace(/^mailto:/, '');
  const shown = plainText(link);
  const isShown = address === shown || address.replace(/^\w+:\/\//, '') === shown;
  return isShown || address === '' || address.startsWith('#') ? '' : ` <${address}>`;
}

function footnoteMark({ footnotes }: PageState, node: FootnoteReference): string {
  const mark = footnotes.get(node.identifier) ?? (node.label || String(footnotes.size + 1));
  footnotes.set(node.identifier, mark);
  return `[${mark}]`;
}

/** Any nodes as text in fonts. Blocks among them become lines, for where roff allows no macros. */
export function runsOf(state: PageState, nodes: readonly Node[], outer: Font = ROMAN): Run[] {
  advance(nodes.length);
  const runs: Run[] = [];
  const visit = (node: Node, font: Font): void => {
    const put = (text: string, chosen = font): void => void runs.push({ text, font: chosen });
    const inside = (chosen = font, before = '', after = ''): void => {
      put(before);
      for (const child of childrenOf(node)) visit(child, chosen);
      put(after);
    };
    switch (node.type) {
      case 'text':
      case 'symbol':
      case 'logo':
        return put(node.value);
      case 'inlineCode':
        return put(node.value, { ...font, bold: true });
      case 'strong':
        return inside({ ...font, bold: true });
      case 'emphasis':
        return inside({ ...font, italic: !font.italic });
      case 'variable':
        return inside(ITALIC);
      case 'underline':
        return inside({ ...font, italic: true });
      case 'styled':
        return inside(restyled(font, node));
      case 'delete':
        return inside(font, '[deleted: ', ']');
      case 'superscript':
      case 'subscript': {
        const sign = node.type === 'superscript' ? '^' : '_';
        return /\s/.test(plainText(node)) ? inside(font, `${sign}(`, ')') : inside(font, sign);
      }
      case 'break':
        return put('\n');
      case 'tab':
        return put('\u00a0\u00a0');
      case 'space': {
        const columns = Math.min(Math.round(node.width / COLUMN_POINTS), WIDEST_SPACE);
        return put(node.fill ? ' ' : '\u00a0'.repeat(Math.max(columns, node.width > 2 ? 1 : 0)));
      }
      case 'box':
        return node.phantom ? put('\u00a0'.repeat(plainText(node).length)) : inside();
      case 'link':
        return inside(font, '', addressOf(node));
      case 'manReference': {
        const [name, section] = splitSection(plainText(node));
        put(name, BOLD);
        return put(section);
      }
      case 'image':
        return put(`[picture: ${node.alt || node.url}]`);
      case 'drawing':
        return inside(font, node.children.length > 0 ? '[drawing: ' : '[drawing', ']');
      case 'pageLayer':
        return node.isText && plainText(node.content)
          ? node.content.forEach((each) => visit(each, font))
          : undefined;
      case 'canvas':
        return node.children.every(({ type }) => type === 'placed')
          ? inside()
          : inside(font, plainText(node) ? '[drawing: ' : '[drawing', ']');
      case 'inlineMath':
        return put(formulaText(node, state.file));
      case 'math':
        return put(`${formulaText(node, state.file)}\n`);
      case 'footnoteReference':
        return put(footnoteMark(state, node));
      case 'marginNote':
        return put(` [${textOf(state, node.children)}] `);
      case 'description':
        return node.children.length > 0 ? inside(BOLD, '', ' ') : undefined;
      case 'code':
      case 'codeLine':
        return put(`${node.value}\n`);
      case 'drawingLabel':
      case 'placed':
      case 'itemLabel':
      case 'tableCell':
        return inside(font, '', ' ');
      case 'paragraph':
      case 'heading':
      case 'caption':
      case 'preformatted':
      case 'tableRow':
      case 'tabbingLine':
        return inside(font, '', '\n');
      default:
        return inside();
    }
  };
  for (const node of nodes) visit(node, outer);
  return runs.filter(({ text }) => text !== '');
}

/** Any nodes as one line, without fonts. */
export function textOf(state: PageState, nodes: readonly Node[]): string {
  const words = runsOf(state, nodes).map(({ text }) => text);
  return words
    .join('')
    .replace(/[ \n]+/g, ' ')
    .trim();
}

function splitSection(mention: string): [string, string] {
  const at = mention.endsWith(')') ? mention.lastIndexOf('(') : -1;
  return at < 0 ? [mention, ''] : [mention.slice(0, at), mention.slice(at)];
}

function fontEscape({ bold, italic }: Font): string {
  if (bold && italic) return '\\f(BI';
  return bold ? '\\fB' : italic ? '\\fI' : '\\fR';
}

/** Escaped text, one string for each line. Every line starts and ends in roman. */
export function setLines(runs: readonly Run[]): string[] {
  const roman = fontEscape(ROMAN);
  const lines: string[] = [];
  let line = '';
  let current = roman;
  // Spaces wait for the next word, so that no change of font stands alone between two of them.
  let spaces = '';
  const endLine = (): void => {
    lines.push(current === roman ? line : line + roman);
    [line, current, spaces] = ['', roman, ''];
  };
  for (const { text, font } of runs) {
    for (const [piece] of text.matchAll(/\n| +|[^\n ]+/g)) {
      if (piece === '\n') endLine();
      else if (piece.startsWith(' ')) spaces += piece;
      else {
        const wanted = fontEscape(font);
        if (wanted === current) line += spaces;
        else line += wanted === roman ? roman + spaces : spaces + wanted;
        line += escapeText(piece);
        [current, spaces] = [wanted, ''];
      }
    }
  }
  endLine();
  return lines;
}

export function setOneLine(runs: readonly Run[]): string {
  return setLines(runs).join(' ').replace(/ +/g, ' ').trim();
}

/** Filled text, with requests for its line breaks. */
export function setFilled(runs: readonly Run[]): string[] {
  const output: string[] = [];
  let gap = false;
  for (const line of setLines(runs)) {
    const filled = fillLines(line);
    if (filled.length > 0 && output.length > 0) output.push(gap ? '.sp' : '.br');
    for (const part of filled) output.push(part);
    gap = filled.length === 0;
  }
  return output;
}
