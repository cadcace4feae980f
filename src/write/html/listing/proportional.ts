// The proportional look, which must line up the source's columns by hand.
import { columnAfter } from '../../../code/columns.ts';
import { append, type Content, element } from '../hast.ts';
import type { TokenWriter } from './tokens.ts';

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
