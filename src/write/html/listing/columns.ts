// Columns of source text, and the proportional look, which must line them up by hand.
import { append, type Content, element } from '../hast.ts';
import type { TokenWriter } from './tokens.ts';

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3fffd}]|\p{Emoji_Presentation}/u;
const COMBINING = /\p{M}/u;

/** The column after `source`, when it starts in column `from`. */
export function columnAfter(source: string, from: number, tabSize: number): number {
  let column = from;
  for (const character of source) {
    if (character === '\t') column += tabSize - (column % tabSize);
    else if (character < '\u0300') column++;
    else if (!COMBINING.test(character)) column += WIDE.test(character) ? 2 : 1;
  }
  return column;
}

/** Text after the indent, a tab or a run of spaces starts at its own column. */
export function alignedRow(tokens: TokenWriter, tabSize: number): Content {
  const { value } = tokens;
  const content: Content = [];
  let from = 0;
  let column = 0;
  for (const { 0: blanks, index } of value.matchAll(/[ \t]+/g)) {
    const end = index + blanks.length;
    if ((blanks === ' ' && index > 0) || end === value.length) continue;
    const next = columnAfter(value.slice(from, end), column, tabSize);
    content.push(
      element(
        'span',
        { className: 'field', style: `--columns:${next - column}` },
        tokens.upTo(end),
      ),
    );
    [from, column] = [end, next];
  }
  return append(content, tokens.upTo(value.length));
}
