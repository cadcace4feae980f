// The characters that a page needs from a face.

/** What the style sheet and the script add to a page's own text. */
const ADDED = '\u00a0\u00ad‐–—‘’“”…‹›·§⟨⟩';
/** What a browser draws without its being in the formula: radicals, bars and the pieces of fences. */
const IMPLIED_IN_MATH = '√‾_−|()[]{}0123456789';
/** Where Unicode's mathematical italic starts for A, a, Α and α. */
const ITALICS: [from: number, to: number, italic: number][] = [
  [0x41, 0x5a, 0x1d434],
  [0x61, 0x7a, 0x1d44e],
  [0x391, 0x3a9, 0x1d6e2],
  [0x3b1, 0x3c9, 0x1d6fc],
];
/** The letters whose italic lies outside those runs. */
const STRAY = { plain: 'hıȷ∇∂ϵϑϰϕϱϖϴ', italic: [...'ℎ𝚤𝚥𝛻𝜕𝜖𝜗𝜘𝜙𝜚𝜛𝛳'] };

function codesOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) as number);
}

export function textCharacters(pages: readonly string[]): Set<number> {
  const beyondAscii = new Set(pages.flatMap((page) => page.match(/[^\0-\x7f]/gu) ?? []));
  const text = [...beyondAscii].join('');
  // All of ASCII, for what the reader types into the search; capitals, for small capitals.
  const ascii = Array.from({ length: 95 }, (_, i) => 0x20 + i);
  return new Set([...ascii, ...codesOf(ADDED + text + text.toUpperCase())]);
}

/** A browser sets a lone letter in italic, with a character of its own. */
function italicOf(code: number): number[] {
  const stray = STRAY.italic[STRAY.plain.indexOf(String.fromCodePoint(code))];
  if (stray) return codesOf(stray);
  const run = ITALICS.find(([from, to]) => from <= code && code <= to);
  return run ? [run[2] + code - run[0]] : [];
}

/** Empty for pages without a formula. */
export function mathCharacters(pages: readonly string[]): Set<number> {
  const formulas = new Set(pages.flatMap((page) => page.match(/<math[ >][^]*?<\/math>/g) ?? []));
  if (formulas.size === 0) return new Set();
  const text = [...formulas]
    .join('')
    .replace(/<annotation[^]*?<\/annotation>|<[^>]*>/g, '')
    .replaceAll('&lt;', '<');
  const codes = [...new Set(codesOf(text + IMPLIED_IN_MATH))];
  return new Set([0x20, 0xa0, ...codes, ...codes.flatMap(italicOf)]);
}
