export const DEFAULT_TAB_SIZE = 8;

function columnsOf(character: string): number {
  const wide =
    /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/u;
  if (/\p{M}/u.test(character)) return 0;
  return wide.test(character) ? 2 : 1;
}

/** The column after a text that starts at `column`, as a terminal would show it. */
export function columnAfter(text: string, column: number, tabSize: number): number {
  for (const character of text) {
    if (character === '\t') column += tabSize - (column % tabSize);
    else if (character < '\u0300') column++;
    else column += columnsOf(character);
  }
  return column;
}
