// Unicode's mathematical alphabets: where the capital A of each is, and its digit 0.
const ALPHABETS = new Map<string, [letters: number, digits?: number]>([
  ['bold', [0x1d400, 0x1d7ce]],
  ['italic', [0x1d434]],
  ['bold-italic', [0x1d468, 0x1d7ce]],
  ['script', [0x1d49c]],
  ['fraktur', [0x1d504]],
  ['double-struck', [0x1d538, 0x1d7d8]],
  ['sans-serif', [0x1d5a0, 0x1d7e2]],
  ['sans-serif-italic', [0x1d608]],
  ['monospace', [0x1d670, 0x1d7f6]],
]);

/** Letters that Unicode had before it had the alphabets, which leave holes for them. */
const OLDER_LETTERS = new Map([
  ['italic', 'ℎ'],
  ['script', 'ℬℰℱℋℐℒℳℛℯℊℴ'],
  ['fraktur', 'ℭℌℑℜℨ'],
  ['double-struck', 'ℂℍℕℙℚℝℤ'],
]);

/** Text in the alphabet of a MathML `mathvariant`. */
export function styledLetters(text: string, variant = ''): string {
  const alphabet = ALPHABETS.get(variant);
  if (!alphabet) return text;
  const [letters, digits] = alphabet;
  const older = Array.from(OLDER_LETTERS.get(variant) ?? '');
  return text.replace(/[A-Za-z0-9]/g, (character) => {
    const code = character.charCodeAt(0);
    if (character <= '9') return digits ? String.fromCodePoint(digits + code - 0x30) : character;
    const offset = character <= 'Z' ? code - 0x41 : code - 0x61 + 26;
    return (
      older.find((letter) => letter.normalize('NFKC') === character) ??
      String.fromCodePoint(letters + offset)
    );
  });
}
