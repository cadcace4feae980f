import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unicodePattern } from '../src/unicode-pattern.ts';

const PROPERTIES = 'L Ll Lu N M Cc Cs Emoji_Presentation Variation_Selector sc=Han'.split(' ');

test.each(PROPERTIES)('%s has the same members, in brackets and out of them', (property) => {
  for (const source of [`^\\p{${property}}$`, `^[^\\p{${property}}_-]$`]) {
    const [pattern, original] = [unicodePattern(source), new RegExp(source, 'u')];
    const characters = Array.from({ length: 0x3100 }, (_, code) => String.fromCharCode(code));
    expect(characters.filter((one) => pattern(one).test(one) !== original.test(one))).toEqual([]);
  }
});

test('escaped brackets and backslashes, and a bracket within brackets, keep their meaning', () => {
  const source = String.raw`\[\p{L}+|[\p{N}{[]\p{Ll}|[\]\p{M}]\p{N}|\\p\{L\}`;
  const pattern = unicodePattern(source, 'g');
  const texts = fc.string({ unit: fc.constantFrom(...'[]{}\\pLa1é–\u0301 ') });
  const agrees = (text) => {
    expect(text.match(pattern(text))).toEqual(text.match(new RegExp(source, 'gu')));
  };
  fc.assert(fc.property(texts, agrees), { seed: 1, numRuns: 500 });
});

test('simple text is matched without Unicode properties', () => {
  const pattern = unicodePattern(String.raw`\p{L}+`);
  expect(pattern('“plain” – text').source).toBe('[A-Za-z]+');
  expect(pattern('café').exec('café')[0]).toBe('café');
});
