// What Unicode says of characters, as far as JavaScript does not say it directly.

const GENERAL_CATEGORIES = `Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl
  Zp Cc Cf Cs Co`;

let categoryTests: [name: string, test: RegExp][] | undefined;

export function generalCategory(character: string): string {
  categoryTests ??= GENERAL_CATEGORIES.split(/\s+/).map((name) => [
    name,
    new RegExp(`\\p{${name}}`, 'u'),
  ]);
  return categoryTests.find(([, test]) => test.test(character))?.[0] ?? 'Cn';
}

/** Text without its case, for comparing. */
export function folded(text: string): string {
  return text.replace(/[^ı]/gu, (character) =>
    character.toLowerCase().toUpperCase().toLowerCase().replace('ς', 'σ'),
  );
}

/** The Croatian digraphs, each as its capital, its form at the start of a word, and its small form. */
const DIGRAPHS = ['Ǆǅǆ', 'Ǉǈǉ', 'Ǌǋǌ', 'Ǳǲǳ'];
const IOTA_BELOW = '\u0345';

/** A character as it stands at the start of a word. */
export function titled(character: string): string {
  const digraph = DIGRAPHS.find((forms) => forms.includes(character));
  if (digraph) return digraph.charAt(1);
  const [base = '', ...marks] = character.normalize('NFD');
  if (marks.includes(IOTA_BELOW)) return (base.toUpperCase() + marks.join('')).normalize('NFC');
  const [first = '', ...rest] = character.toUpperCase();
  return first + rest.join('').toLowerCase();
}
