import { describe, expect, it } from 'vitest';
import { plainText } from '../../../../src/tree/plain-text.ts';
import { readDocument } from '../../../support/latex.ts';

const read = (body) =>
  readDocument(`\\documentclass{ydoc}\n\\begin{document}\n${body}\n\\end{document}\n`);

describe('ydoc', () => {
  it.each([
    ['Use \\Macro\\input here.', 'Use \\input here.'],
    ['\\Macro\\brew*[<heat>]{<leaf>}, then', '\\brew*[⟨heat⟩]{⟨leaf⟩}, then'],
    ["\\Macro\\pour'%_'!\\relax!(<x>) now", '\\pour%_(⟨x⟩) now'],
    ['\\MacroArgs{<cup> or mug}|\\stir.', '{⟨cup⟩ or mug}\\stir.'],
    ['the "\\tea" one', 'the “\\tea” one'],
  ])('shows %s without running it', (source, shown) => {
    const { text, ids } = read(source);
    expect([text.trim(), ids]).toEqual([shown, []]);
  });

  it('puts descriptions that follow each other in one display', () => {
    const { nodes, ids } = read(
      '\\DescribeMacro\\brew{<leaf>}\n\\DescribeMacro\\@pour\nBoth work.',
    );
    expect(nodes('group').map(plainText)).toEqual([
      expect.stringMatching(/^\\brew\{⟨leaf⟩\}\s\\@pour\s*$/),
    ]);
    expect(nodes('description').map(({ name }) => name)).toEqual(['\\brew', '\\@pour']);
    expect(ids).toEqual([]);
  });

  it.each([
    '\\DescribeEnv[<leaves>]{pot}[<size>]\nText.',
    '\\begin{DescribeEnv}{pot}[<size>]\n\\meta{leaves}\n\\end{DescribeEnv}\nText.',
  ])('shows an environment with its body', (source) => {
    const { nodes, ids } = read(source);
    expect(plainText(nodes('group')[0]).replace(/\s/g, '')).toBe(
      '\\begin{pot}[⟨size⟩]⟨leaves⟩\\end{pot}',
    );
    expect(ids).toEqual([]);
  });

  it('lists the arguments of a definition', () => {
    const { nodes } = read('\\begin{macro}{\\brew}[2]{leaf}{heat}Boils.\\end{macro}');
    expect(plainText(nodes('definition')[0])).toMatch(/#1:\sleaf\s+#2:\sheat\s+Boils/);
  });

  it('shows an example and its result', () => {
    const { nodes, text } = read('\\begin{examplecode}\n  \\textbf{hot}\n\\end{examplecode}');
    expect(nodes('code')[0].value).toBe('\\textbf{hot}');
    expect(text).toMatch(/\}\s*hot/);
  });

  it('makes a title from the name of the package', () => {
    const { text } = read(
      '\\def\\fileversion{2}\\def\\filedate{May}\\package{tea}\\author{Ann}\\email{a@example.org}\\maketitle',
    );
    expect(text).toMatch(
      /The tea Package\s*Ann\sa@example.org\s*Version 2 – May\sCTAN: \S+pkg\/tea/,
    );
  });
});
