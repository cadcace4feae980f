import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listing, newPage, node, pagesOf, paragraph, section, table } from './documents.ts';

/** Each text is a number of words, which `numbered` makes unique. */
const words = (most) =>
  fc.integer({ min: 1, max: most }).map((wanted) => ({ type: 'text', wanted }));
const some = (arbitrary, maxLength) => fc.array(arbitrary, { minLength: 1, maxLength });

const { block } = fc.letrec((tie) => ({
  blocks: some(tie('block'), 4),
  block: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    words(300).map((text) => paragraph(text)),
    words(8).map((text) => section(text)),
    fc
      .tuple(words(40), words(400))
      .map(([text, note]) => paragraph(text, { type: 'footnoteReference', note })),
    fc
      .tuple(words(40), words(12))
      .map(([text, note]) => paragraph(text, node('marginNote', {}, paragraph(note)))),
    some(words(20), 70).map((lines) => listing(lines.map(({ wanted }) => ({ wanted })))),
    some(fc.tuple(words(3), words(40)), 30).map((rows) => table(rows)),
    fc.constant(newPage),
    some(tie('blocks'), 3).map((items) =>
      node('list', { kind: 'itemize' }, ...items.map((item) => node('listItem', {}, ...item))),
    ),
    fc
      .tuple(words(1), tie('blocks'))
      .map(([name, body]) => node('definition', { name: '' }, node('sideHead', {}, name), ...body)),
    fc
      .tuple(fc.constantFrom('h', 't', 'b', 'p', 'H'), fc.boolean(), tie('blocks'))
      .map(([placement, wide, body]) =>
        node('float', { kind: 'figure', placement, wide }, ...body),
      ),
    tie('blocks').map((body) => node('columns', { count: 2 }, ...body)),
    tie('blocks').map((body) => node('panel', { frame: { rule: 1, padding: 2 } }, ...body)),
  ),
}));

function numbered(blocks) {
  const notes = [];
  let count = 0;
  const fill = ({ wanted, note, children, ...rest }) => {
    if (wanted) rest.value = Array.from({ length: wanted }, () => `w${count++}`).join(' ');
    if (children) rest.children = children.map(fill);
    if (note) {
      rest.identifier = String(notes.length);
      notes.push(
        node('footnoteDefinition', { identifier: rest.identifier }, paragraph(fill(note))),
      );
    }
    return rest;
  };
  return { children: [...blocks.map(fill), ...notes], count };
}

function overprinted(texts) {
  const sorted = texts.toSorted((a, b) => a.y - b.y);
  for (const [i, a] of sorted.entries()) {
    for (let k = i + 1; sorted[k]?.y - a.y < 4; k++) {
      const b = sorted[k];
      if (Math.min(a.x + a.shaped.width, b.x + b.shaped.width) - Math.max(a.x, b.x) > 1)
        return `${a.shaped.text} and ${b.shaped.text} at ${a.x}, ${a.y}`;
    }
  }
}

test('whatever the blocks, every word is on the paper and none is overprinted', () => {
  const settings = fc.constantFrom({}, { twoSide: true }, { columns: 2, textWidth: 440, left: 87 });
  fc.assert(
    fc.property(some(block, 8), settings, (blocks, layout) => {
      const { children, count } = numbered(blocks);
      const seen = new Set();
      for (const page of pagesOf(children, layout).pages) {
        const texts = page.items.filter(({ kind }) => kind === 'text');
        for (const { x, y, shaped } of texts) {
          for (const word of shaped.text.match(/w\d+/g) ?? []) seen.add(word);
          if (!(x > 0 && y > 0 && x + shaped.width < page.width && y < page.height))
            throw new Error(`${shaped.text} is off the paper at ${x}, ${y}`);
        }
        expect(overprinted(texts) ?? '').toBe('');
      }
      expect(seen.size).toBe(count);
    }),
    { seed: 7, numRuns: 80, endOnFailure: true },
  );
});
