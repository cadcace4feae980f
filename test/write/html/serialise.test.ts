import fc from 'fast-check';
import { toHtml } from 'hast-util-to-html';
import { expect, test } from 'vitest';
import { element, text } from '../../../src/write/html/hast.ts';
import { serialise } from '../../../src/write/html/serialise.ts';

const words = fc.string({ unit: fc.constantFrom(...'a <>&"\'`=/;#\0\né😀') });
const attributes = fc.record(
  {
    className: fc.oneof(words, fc.array(fc.constantFrom('a', 'b"'), { minLength: 1 })),
    href: words,
    ariaLabel: words,
    ariaLabelledBy: fc.constant('a'),
    dataOwnName: fc.oneof(words, fc.boolean()),
    colSpan: fc.constantFrom(0, 2, NaN, null),
    popoverTarget: words,
    hidden: fc.boolean(),
    mathvariant: words,
  },
  { requiredKeys: [] },
);
const { node } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    words.map(text),
    fc
      .tuple(
        fc.constantFrom('p', 'br', 'img', 'mi', 'style', 'title'),
        attributes,
        fc.array(tie('node'), { maxLength: 3 }),
      )
      .map(([tagName, properties, children]) => element(tagName, properties, children)),
  ),
}));
const reference = (tree) => toHtml(tree, { characterReferences: { useNamedReferences: true } });

test('any tree gives what hast-util-to-html gives', () => {
  const agrees = (child) => {
    const tree = { type: 'root', children: [{ type: 'doctype' }, child] };
    expect(serialise(tree)).toBe(reference(tree));
  };
  fc.assert(fc.property(node, agrees), { seed: 1, numRuns: 1000 });
});

test('a drawing keeps the capital of its viewBox', () => {
  const svg = element('svg', { viewBox: '0 0 1 1' }, [element('polygon', { points: '0 0' })]);
  expect(serialise(svg)).toBe(reference(svg));
});

test('a name that would end the tag is refused', () => {
  expect(() => serialise(element('p', { 'a><script': '' }))).toThrow('no attribute');
});
