import { describe, expect, test } from 'vitest';
import { Refusal } from '../../../src/messages/report.ts';
import { plainText } from '../../../src/tree/plain-text.ts';
import { read } from './read.ts';

const ronn = (body, ...rest) => read(`# a(1)\n\n${body}`, ...rest);
const entries = (list) => list.children.map(({ children }) => children.map((n) => plainText(n)));

describe('definition lists', () => {
  test.each([
    ['compact', '-a\n: one\n\n-b\n: two\n'],
    ['loose', '-a\n\n:   one\n\n-b\n\n:   two\n'],
    ['with tildes', '-a\n  ~ one\n\n-b\n  ~ two\n'],
    ['with no blank lines', '-a\n: one\n-b\n: two\n'],
    ["in ronn's form", '  * -a:\n    one\n\n  * -b:\n\n    two\n'],
  ])('%s', (_, body) => {
    const lists = ronn(body).all('list');
    expect(lists).toMatchObject([{ kind: 'description' }]);
    expect(entries(lists[0])).toEqual([
      ['-a', 'one'],
      ['-b', 'two'],
    ]);
  });

  test('a definition holds paragraphs, code and lists', () => {
    const { all } = read(
      'term\n: one\nlazy\n\n    two\n\n        code\n\n    in\n    : deep\n\nout',
    );
    const [outer, inner] = all('list');
    expect(entries(outer)[0].slice(0, 4)).toEqual(['term', 'one lazy', 'two', 'code']);
    expect(all('code')[0].value).toBe('code');
    expect(entries(inner)).toEqual([['in', 'deep']]);
  });

  test('terms may share a definition, and a term may have several', () => {
    const [list] = read('a\nb\n: one\n  more\n: two\n').all('list');
    expect(entries(list)).toEqual([['a'], ['b', 'one more', 'two']]);
  });

  test('a marker with no term is text', () => {
    expect(read(': alone\n').texts('paragraph')).toEqual([': alone']);
  });

  test("ronn's form needs a colon in every item, and a manual page", () => {
    expect(ronn('* a:\n  one\n* b\n').all('list')[0].kind).toBe('itemize');
    expect(read('* a:\n  one\n').all('list')[0].kind).toBe('itemize');
  });
});

describe('text', () => {
  test('hyphens and quotes stay as typed', () => {
    const line = `Use --help, or -- to end "options"; it's ---.`;
    expect(read(line).texts('paragraph')).toEqual([line]);
  });

  test('HTML is text, but for comments and <br>', () => {
    const { texts, all } = read('<div>\n*a*<!-- x --><br/>\nb\n</div>\n\n<!-- y\n\nz -->\n');
    expect(texts('paragraph')).toEqual(['<div> a b </div>']);
    expect(all('break')).toHaveLength(1);
  });

  test("ronn's variables are names in angle brackets", () => {
    const { texts } = ronn('<dir>\n<in_file> <two words> `<x>` \\<y> <b>z</b> <a.b> <i class=x>');
    expect(texts('variable')).toEqual(['dir', 'in_file', 'two words']);
    expect(texts('paragraph')[0]).toContain('<x> <y> z <a.b> <i class=x>');
  });

  test('a line block keeps its lines and indents', () => {
    const [{ children }] = read('| a\\ b\n|   c\n  d\n').all('paragraph');
    expect(children.map(({ value }) => value ?? '\n').join('')).toBe('a\u00a0b\n\u00a0\u00a0c d');
  });

  test('manual pages are found however they are marked', () => {
    const { all } = read('ls(1), **a.conf**(5), `b`(3p), `c-d(8)`, *ef(2)*; exit(0), O(1), log(n)');
    const found = all('manReference').map(({ name, section }) => `${name} ${section}`);
    expect(found).toEqual(['ls 1', 'a.conf 5', 'b 3p', 'c-d 8', 'ef 2']);
  });

  test('an address with an underscore is one link', () => {
    expect(read('ann_b@example.org').all('link')[0].url).toBe('mailto:ann_b@example.org');
  });
});

describe('math', () => {
  test('dollars enclose formulas', () => {
    const { texts } = read('$a_1 * b_1$ and $$x\ny$$ so\n\n$$\n- z\n$$\n\n$$p\nq$$\n\nend');
    expect(texts('inlineMath')).toEqual(['a_1 * b_1']);
    expect(texts('math')).toEqual(['x y', '- z', 'p q']);
    expect(texts('paragraph').at(-1)).toBe('end');
  });

  test.each(['$5 or $6', '$HOME and $PATH', '$A/$B', '$A:${B}', '$$ is the id', '$a and `b$`'])(
    '%s is no formula',
    (line) => expect(read(line).texts('paragraph')).toEqual([line.replaceAll('`', '')]),
  );
});

describe('links', () => {
  test('lead to headings by any spelling', () => {
    const { all, texts } = ronn(
      '[SEE ALSO][] [a][see also] [b][#SEE-ALSO] [c](#SEE-ALSO) [d](#own) [FILES] [Files] [no][such]\n\n' +
        '## SEE ALSO\n\n## FILES {#own}\n',
    );
    const urls = all('link').map(({ url }) => url);
    expect(urls).toEqual([...Array(4).fill('#see-also'), '#own', '#own', '#own']);
    expect(texts('paragraph')).toEqual(['SEE ALSO a b c d [FILES] Files [no][such]']);
    expect(all('sideSection').map(({ id }) => id)).toEqual(['see-also', 'own']);
  });

  test("to a page's source are references to the page", () => {
    const { all } = read('[**b**(5)](b.5.md) [c(1)](https://example.org/c.md)');
    expect(all('manReference')).toMatchObject([{ name: 'b', section: '5' }]);
    expect(all('link')).toHaveLength(1);
  });

  test("come from ronn's index.txt", () => {
    const beside = { 'index.txt': '# x\nls(1) https://example.org/ls\nsrc https://example.org/\n' };
    const { all } = ronn('ls(1) and [the source][src]', 'a.1.ronn', beside);
    expect(all('manReference')[0].url).toBe('https://example.org/ls');
    expect(all('link')[0].url).toBe('https://example.org/');
  });
});

test('footnotes are numbered as they are used, and stand at the root', () => {
  const { tree, messages } = ronn('x[^b] y[^a]\n\n[^a]: A\n[^b]: B\n[^c]: C\n');
  const notes = tree.children.slice(1).map((note) => `${note.label} ${plainText(note)}`);
  expect(notes).toEqual(['1 B', '2 A']);
  expect(messages).toEqual(['markdown-unused-footnote:7']);
});

test('a fence names its language', () => {
  const { all } = read('```Tcl\na\n```\n\n~~~ {#x .c}\nb\n~~~\n\n```text\nc\n```\n');
  expect(all('code').map(({ lang }) => lang)).toEqual(['tcl', 'c', undefined]);
});

test('a grid table keeps its lines', () => {
  const grid = '+---+---+\n| a | b |\n+---+---+';
  expect(read(grid).all('code')[0].value).toBe(grid);
});

test('a table keeps a cell that its head has no column for', () => {
  const { all, texts } = read('| a |\n|--:|\n| b | c |\n');
  expect(all('table')[0].align).toEqual(['right', null]);
  expect(texts('tableCell')).toEqual(['a', 'b', 'c']);
});

test.each(['<!-- rest', '```\nrest'])('%j is reported where it opens, and shown', (open) => {
  const { messages, tree } = read(`text\n\n${open}`);
  expect(messages).toEqual(['markdown-unclosed:3']);
  expect(plainText(tree)).toContain('rest');
});

test.each([
  ['quotations', '>'.repeat(100_000)],
  ['lists', `${'- '.repeat(5000)}a`],
  ['emphasis', '*a '.repeat(500) + 'a* '.repeat(500)],
])('%s nested without end are refused', (_, text) => {
  expect(() => read(text)).toThrow(Refusal);
});

test('a text too long to parse in memory is refused', () => {
  expect(() => read('a *b* '.repeat(400_000))).toThrow(Refusal);
});
