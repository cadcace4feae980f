// Seeded damage to documents, for the property tests and for bench/fuzz.js.

/** Gives whole numbers below a bound, the same ones for the same seed. */
export function randomSource(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
}

export const pick = (random, items) => items[random(items.length)];

const PUNCTUATION = [
  ...'{}[]$&#^_~%\\|"<>*()=,:@`\t ',
  '\n',
  '\n\n',
  '\\\\',
  '-1',
  '0',
  '999999999',
  '2pt',
  '-3in',
  'é',
  '𝔸',
];

/** Cuts, copies, swaps and inserts in a few places. */
export function mutate(text, random) {
  const words = text.match(/\\(?:begin|end)\{[^}]*\}|\\[a-zA-Z@]+|%<[^>]*>/g) ?? PUNCTUATION;
  let result = text;
  for (let edits = 1 + random(8); edits > 0; edits--) {
    const at = random(result.length + 1);
    const end = at + random(random(4) === 0 ? 400 : 12);
    const from = random(text.length + 1);
    const [before, after] = [result.slice(0, at), result.slice(at)];
    result = pick(random, [
      () => before + result.slice(end),
      () => before + pick(random, PUNCTUATION) + after,
      () => before + pick(random, words) + after,
      () => before + text.slice(from, from + random(200)) + after,
      () => before + pick(random, words) + result.slice(end),
      () => (random(6) === 0 ? before : result),
    ])();
  }
  return result;
}

/** A run of commands, environments and punctuation in no order. */
export function soup({ commands, environments }, random) {
  const argument = () =>
    pick(random, [
      '{a b}',
      '{}',
      '{2}',
      '{1cm}',
      '{ll}',
      '[x]',
      '*',
      ' ',
      `{\\${pick(random, commands)}}`,
    ]);
  const piece = () =>
    pick(random, [
      () => `\\${pick(random, commands)}${argument()}${argument()}`,
      () => `\\${pick(random, commands)} `,
      () => `\\begin{${pick(random, environments)}}${argument()}`,
      () => `\\end{${pick(random, environments)}}`,
      () => pick(random, PUNCTUATION),
      () => 'some words ',
    ])();
  return Array.from({ length: 5 + random(40) }, piece).join('');
}
