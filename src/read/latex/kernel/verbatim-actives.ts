// A character that an author has made active stays so in verbatim text, and may mark a part of it.
import { plainText } from '../../../tree/plain-text.ts';
import type { CodeLine, Inline, TextStyle } from '../../../tree/types.ts';
import { active, Catcode, cs, other, type Token } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';
import { entryOf } from '../message-filters.ts';
import { expansionOf } from './programming.ts';

/** The signs that verbatim text neither takes over for itself nor needs for TeX's syntax. */
const FREE = '!"()*+./:;=?@[]|';
/** These it makes plain, before its font may make them active again. */
const SPECIAL = '$&#^_~';
/** In running text these would be joined, dropped or made curly, so private characters stand for them. */
const FRAGILE = ' \t\n\'`-,<>"!?';
const PRIVATE = 0xe000;

/** Runs the font's code in the current group, and gives the author's active characters after it. */
export function activeAfter(latex: Latex, font: string): string[] {
  const { engine } = latex;
  const isActive = (sign: string): boolean => engine.catcode(sign) === Catcode.active;
  for (const sign of SPECIAL) if (isActive(sign)) engine.setCatcode(sign, Catcode.other);
  latex.run(font);
  return [...FREE, ...SPECIAL].filter((sign) => {
    const meaning = isActive(sign) ? engine.meaningOf(active(sign)) : undefined;
    if (meaning?.kind !== 'macro' || meaning.bound) return false;
    if (expansionOf(latex, active(sign)).includes(cs('verb'))) return false;
    const lists = ['dospecials', 'verbatim@nolig@list'];
    return (
      SPECIAL.includes(sign) || !lists.some((list) => expansionOf(latex, list).includes(cs(sign)))
    );
  });
}

function addText(lines: CodeLine[], guarded: string, style: TextStyle): void {
  const text = guarded.replace(
    /[\ue000-\ue00f]/g,
    (one) => FRAGILE[one.charCodeAt(0) - PRIVATE] ?? one,
  );
  text.split('\n').forEach((part, i) => {
    if (i > 0) lines.push({ type: 'codeLine', value: '', spans: [] });
    const line = lines.at(-1) as CodeLine;
    const start = line.value.length;
    line.value += part;
    if (part !== '' && Object.keys(style).length > 0)
      line.spans?.push({ start, end: line.value.length, kind: 'plain', style });
  });
}

function addNodes(lines: CodeLine[], nodes: readonly Inline[], style: TextStyle): void {
  for (const node of nodes) {
    if (node.type === 'strong') addNodes(lines, node.children, { ...style, weight: 'bold' });
    else if (node.type === 'emphasis')
      addNodes(lines, node.children, { ...style, shape: 'italic' });
    else if (node.type === 'styled') {
      const { weight, shape, color } = node;
      const change = {
        ...(weight && { weight }),
        ...(shape && { shape }),
        ...(color && { color }),
      };
      addNodes(lines, node.children, { ...style, ...change });
    } else addText(lines, plainText(node), style);
  }
}

/** The lines with those characters carried out, or nothing if that goes wrong. */
export function withActives(
  latex: Latex,
  text: string,
  signs: readonly string[],
): CodeLine[] | undefined {
  const tokenOf = (character: string): Token => {
    if (signs.includes(character)) return active(character);
    const index = FRAGILE.indexOf(character);
    return other(index < 0 ? character : String.fromCharCode(PRIVATE + index));
  };
  let hasFailed = false;
  const nodes = latex.filters.divert(
    (report) => void (hasFailed ||= entryOf(report).severity !== 'note'),
    () => latex.inline(Array.from(text, tokenOf)),
  );
  if (hasFailed) return undefined;
  const lines: CodeLine[] = [{ type: 'codeLine', value: '', spans: [] }];
  addNodes(lines, nodes, {});
  for (const line of lines) latex.tree.place(line);
  return lines;
}
