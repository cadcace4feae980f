import fc from 'fast-check';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { parseMarkdown } from '../../../src/read/markdown/parse.ts';

const PIECES = [...'**__[]()!`&~ a.', '**', '](b)', ' b ', '\nc', 'www.d.org', 'e@f.org', '&amp;'];

test('a paragraph read piece by piece is the one that remark reads at once', () => {
  const remark = unified().use(remarkParse).use(remarkGfm, { singleTilde: false });
  const paragraph = fc.array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(paragraph, (pieces) => {
      const text = `a ${pieces.join('')}`;
      expect(parseMarkdown(text, [])).toEqual(remark.parse(text));
    }),
    { seed: 1, numRuns: 500 },
  );
});
