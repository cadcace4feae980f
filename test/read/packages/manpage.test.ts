import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { plainText } from '../../../src/tree/plain-text.ts';
import { bare, readDocument } from '../../support/latex.ts';

const r = String.raw;

function page(body, { style = 'manpage', files = {}, after = '' } = {}) {
  const source = r`\documentstyle[11pt,twoside,${style}]{report}
\begin{document}
\begin{manpage}{Pond Library}{Frog}{Version 3}
${body}
\end{manpage}${after}
\end{document}`;
  return readDocument(source, { files });
}

function signature(body) {
  const { nodes, ids } = page(body);
  expect(ids).toEqual([]);
  const { returns, name, parameters } = nodes('signature')[0];
  return [returns, name, ...parameters.map((p) => [p.type, p.name, p.default].join('|'))];
}

describe('signatures', () => {
  test.each([
    [
      r`\function{int leap(int far_off, Pad to = NEXT)}`,
      ['int', 'leap', 'int|far_off|', 'Pad|to|NEXT'],
    ],
    [r`\function{Frog(const~char\* name, $...$ )}`, ['', 'Frog', 'const char*|name|', '...||']],
    [r`\function{\~Frog()}`, ['', '~Frog']],
    [
      r`\function{void on(void \hbox{\rm (\*{\it call})(int)})}`,
      ['void', 'on', 'void (*)(int)|call|'],
    ],
    [r`\function{int \mbox{operator()}(int a)\ const}`, ['int', 'operator()', 'int|a|']],
    [r`\function{int operator()(int a)}`, ['int', 'operator()', 'int|a|']],
    [r`\function{Egg\& operator[](int)}`, ['Egg&', 'operator[]', 'int||']],
    [r`\function{void\* operator new(size_t n)}`, ['void*', 'operator new', 'size_t|n|']],
    [
      r`\function{unsigned long count(unsigned int, char \*s)}`,
      ['unsigned long', 'count', 'unsigned int||', 'char *|s|'],
    ],
    [
      r`\function{void at(Point p = Point(0, 1), int z)}`,
      ['void', 'at', 'Point|p|Point(0, 1)', 'int|z|'],
    ],
    [r`\function{MOST({\it a}, {\it b})}`, ['', 'MOST', '|a|', '|b|']],
    [r`\function{void croak}`, ['void', 'croak']],
    [r`\variable{{double precision} eps}`, ['double precision', 'eps']],
    [r`\variable{char pond[8] = \"mill\"}`, ['char[8]', 'pond']],
  ])('%s', (source, expected) => expect(signature(source)).toEqual(expected));

  test('what follows the parameters, and a variable’s value, are kept', () => {
    const { nodes } = page(r`\function{int size()\ const}\variable*{int legs = 4}`);
    expect(nodes('signature').map(plainText)).toEqual(['int size const', 'int legs = 4']);
    expect(nodes('signature').map((node) => node.compact)).toEqual([undefined, true]);
  });

  test('indents come from the style’s lengths', () => {
    const { nodes } = page(
      r`\function{f(int a)}\funindent 5pt \argindent 30pt \function{g(int a)}`,
    );
    const indents = nodes('signature').map((node) => [node.indent, node.parameterIndent]);
    expect(indents).toEqual([
      [undefined, undefined],
      [5, 30],
    ]);
  });
});

test('a page has its headings as text, and a section for each subtitle', () => {
  const { nodes } = page('\\subtitle{Name}\nFrog\n\\subtitle*{Public \\\\ Calls}\nNone.');
  expect(nodes('manpage')[0]).toMatchObject({
    title: 'Pond Library',
    module: 'Frog',
    version: 'Version 3',
    date: 'March 9, 2001',
  });
  expect(nodes('manpage')[0].position.start.line).toBe(3);
  expect(nodes('sideSection').map((node) => node.children.map(plainText))).toEqual([
    ['Name', 'Frog'],
    ['Public Calls', 'None.'],
  ]);
  expect(nodes('sideHead').map((node) => node.above)).toEqual([undefined, true]);
});

test('program text is typed as it is', () => {
  const { text, nodes } = page(r`\#include \<a.h\> a_b < c + d | e ^ f \dq g\" "h_i"`, {
    after: ' "j',
  });
  expect(text).toBe('#include <a.h> a_b < c + d | e ^ f "g" h_i "j');
  expect(bare(nodes('variable'))).toEqual([
    { type: 'variable', children: [{ type: 'text', value: 'h_i' }] },
  ]);
});

test('a quote without a partner costs a warning and no text', () => {
  const { text, messages } = page('A 5" pad.\n\nThe "frog" sits.');
  expect(text).toBe('A 5" pad. The frog sits.');
  expect(messages.map((m) => [m.ruleId, m.line, m.column])).toEqual([['unclosed-quote', 4, 4]]);
});

test('a page with one argument is named by it', () => {
  const source = r`\documentstyle[manpage]{article}\begin{document}\begin{manpage}{TOAD}
\subtitle{Name} Toad\end{manpage}\end{document}`;
  const { nodes, ids } = readDocument(source);
  expect(nodes('manpage')[0]).toMatchObject({ title: '', module: 'TOAD', version: '' });
  expect(ids).toEqual(['manpage-arguments']);
});

test('header and footer are mirrored on even pages', () => {
  const { nodes } = page('x', { after: r`\pagestyle{headings}\header{a}{b}{c}\footer{d}{e}{f}` });
  const { odd, even } = nodes('pageStyle').at(-1);
  const line = ({ left, center, right }) => [left, center, right].map(plainText).join('');
  expect([odd.head, odd.foot, even.head, even.foot].map(line)).toEqual([
    'abc',
    'def',
    'cba',
    'fed',
  ]);
});

describe('a copy of the style', () => {
  const copy = r`\textwidth 5in \def\pond{the pond}
\def\subtitle#1{WRONG}\def\function#1{WRONG}
\newenvironment{manpage}[3]{\addcontentsline{toc}{subsection}{#2}}{}`;

  test.each(['manpage', 'pondman'])('named %s keeps its edits, and the binding wins', (style) => {
    const body = r`\subtitle{Name}\function{int f()} "\pond" $a_1$`;
    const { tree, nodes, text, ids } = page(body, { style, files: { [`${style}.sty`]: copy } });
    expect(ids).toEqual([]);
    expect(text).toBe('Nameint f"the pond" a_1');
    expect(nodes('signature')[0].name).toBe('f');
    expect(nodes('contentsMark')[0].level).toBe(2);
    expect(tree.data.layout.textWidth).toBeCloseTo(361.35);
  });
});

test('the example reads without a message', () => {
  const { ids, nodes } = readDocument(readFileSync('examples/example2.tex', 'utf8'));
  expect(ids).toEqual([]);
  expect(nodes('manpage').map((node) => node.module)).toEqual(['TideTable', 'Wave']);
});

test('notes in a page’s headings and in a signature are kept', () => {
  const source = r`\documentstyle[manpage]{article}\begin{document}
\begin{manpage}{Pond}{Frog\footnote{green}}{1}\function{int f(int a\marginpar{loud})} Croaks.
\end{manpage}\end{document}`;
  const { nodes } = readDocument(source);
  expect([nodes('footnoteReference').length, nodes('footnoteDefinition').map(plainText)]).toEqual([
    1,
    ['green'],
  ]);
  expect(nodes('manpage')[0].children.at(-1).children[0].type).toBe('marginNote');
});
