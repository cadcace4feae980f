// Tcl in running text breaks with a backslash in the text's face.
import { tclBreaks } from '../../code/tcl/breaks.ts';
import type { InlineCode } from '../../tree/types.ts';
import type { Style } from '../scope.ts';
import { fixedWord, gap, word, type Gap, type Item } from '../text/items.ts';

const INLINE_BREAK_PENALTY = 50;
const VISIBLE_SPACE = '␣';

export function escapedBreak(width: number, cost: number, textFace: Style): Gap {
  return { ...gap(width, cost), mark: fixedWord('\\', textFace) };
}

export function tclItems(
  { value, showSpaces, position }: InlineCode,
  style: Style,
  around: Style,
): Item[] {
  const items: Item[] = [];
  let start = 0;
  const upTo = (end: number): void => {
    const text = value.slice(start, end);
    items.push(
      word(
        style.font.shape(showSpaces ? text.replaceAll(' ', VISIBLE_SPACE) : text, position),
        style,
        'code',
      ),
    );
  };
  for (const { offset } of tclBreaks(value)) {
    upTo(showSpaces ? offset + 1 : offset);
    items.push(escapedBreak(showSpaces ? 0 : style.font.space, INLINE_BREAK_PENALTY, around));
    start = offset + 1;
  }
  upTo(value.length);
  return items;
}
