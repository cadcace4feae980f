import type { Latex } from '../latex.ts';
import { addMathCode } from '../math/codes.ts';

/** The first places of TeX's text fonts. From 32 on they follow ASCII. */
const LOW_GLYPHS = [...'ΓΔΘΛΞΠΣΥΦΨΩ', 'ff', 'fi', 'fl', 'ffi', 'ffl', ...'ıȷ`´ˇ˘¯˚¸ßæœøÆŒØ'];
/** Where the typewriter fonts differ. */
const MONO_GLYPHS = new Map([
  [11, '↑'],
  [12, '↓'],
  [13, "'"],
  [14, '¡'],
  [15, '¿'],
  [32, '␣'],
]);

/** Sets the character that `\char` or `\chardef` names by its place in the font. */
export function setGlyph(latex: Latex, code: number, isMathCode = false): void {
  if (isMathCode && addMathCode(latex, code)) return;
  const place = isMathCode ? code & 0xff : code;
  if (place < 0 || place > 0x10ffff || (place >= 0xd800 && place <= 0xdfff)) return;
  const special = latex.style.family === 'mono' ? MONO_GLYPHS.get(place) : undefined;
  latex.tree.text(
    special ?? LOW_GLYPHS[place] ?? (place === 127 ? '¨' : String.fromCodePoint(place)),
  );
}
