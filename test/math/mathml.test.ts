import { toHtml } from 'hast-util-to-html';
import { VFile } from 'vfile';
import { expect, test } from 'vitest';
import { mathMl } from '../../src/math/mathml.ts';

const html = (value, type = 'inlineMath', file = new VFile()) =>
  toHtml(mathMl({ type, value }, file));
const shown = (markup) =>
  markup.replace(/<annotation.*<\/annotation>/s, '').replace(/<[^>]*>/g, '');

test('a formula is MathML, and a block when it is displayed', () => {
  expect(html('x^2')).toContain('<msup><mi>x</mi><mn>2</mn></msup>');
  expect(html('x', 'math')).toMatch(/^<math [^>]*display="block"/);
});

test('styled letters are the characters that browsers can show', () => {
  expect(shown(html('\\mathbb{RA}\\mathbf{v1}\\mathcal{L}\\mathfrak{g}'))).toBe('ℝ𝔸𝐯𝟏ℒ𝔤');
});

test('each row of an alignment has its own number and the same cells', () => {
  const rows = html(
    '\\begin{align} a&=b \\tag{3} \\\\ c&=d \\notag \\\\ e&=f \\tag{4a} \\end{align}',
    'math',
  )
    .split('<mtr>')
    .slice(1);
  expect(rows.map(shown)).toEqual(['a=b(3)', 'c=d', 'e=f(4a)']);
  expect(rows.map((row) => row.split('<mtd').length)).toEqual([6, 6, 6]);
});

test('frames and overlines are borders, and stacked relations are not tokens', () => {
  expect(html('\\boxed{x}')).toContain('<mrow style="border:');
  expect(html('\\overline{xy}')).toContain('<mrow style="border-top:');
  expect(html('\\stackrel{?}{=}')).not.toMatch(/<mo[ >][^<]*<m/);
});

test('text stays text, and a link keeps only its words', () => {
  expect(html('\\text{</math><script>}')).not.toContain('<script');
  expect(html('\\href{javascript:x}{y}')).not.toContain(' href=');
  expect(shown(html('\\href{javascript:x}{y}'))).toBe('y');
});

test('a formula that cannot be set is its source, with a warning', () => {
  const file = new VFile();
  expect(html('\\frac{a<', 'math', file)).toBe('<code class="math-source">\\frac{a&#x3C;</code>');
  expect(file.messages).toMatchObject([{ ruleId: 'unset-formula' }]);
});

test('the name of a function is set off from letters, but not from its parenthesis', () => {
  expect(html('a\\cos t')).toContain('<mi style="margin-left:0.1667em;margin-right:0.1667em">cos');
  expect(html('\\log_2 n')).toContain('<msub style="margin-right:0.1667em">');
  expect(html('1+\\sin(x)')).toContain('<mi>sin');
});

test.each([
  ['\\alhpa', 'Did you mean \\alpha?'],
  ['\\subsetq', 'Did you mean \\subset?'],
  ['\\lamda', 'Did you mean \\lambda?'],
])('%s gets a suggestion', (source, hint) => {
  const file = new VFile();
  html(source, 'math', file);
  expect(file.messages.map((message) => message.note)).toEqual([hint]);
});

const cellsOf = (value) => {
  const html = toHtml(mathMl({ type: 'math', value }, new VFile()));
  return html.match(/<mtd[^>]*>/g);
};

test('a cell spans columns, and what stands between two has no space', () => {
  const cells = cellsOf(String.raw`\begin{array}{r@{.}l}1&5\\\multicolumn{2}{c}{a}\end{array}`);
  expect(cells).toHaveLength(4);
  expect(cells[3]).toContain('columnspan="3"');
  for (const cell of cells) expect(cell).toMatch(/padding:[\d.]+em 0 [\d.]+em 0/);
});

test.each([
  [String.raw`\frac{1}{\nosuch{x}}`, '<mfrac>', String.raw`\nosuch{x}`],
  [String.raw`\sqrt{x^1^2}`, '<msqrt>', '^'],
  [
    String.raw`\begin{align*}\sqrt a&=\left(b\\c&=d\tag*{(1)}\end{align*}`,
    '<msqrt>',
    String.raw`=\left(b`,
  ],
])('only the piece at fault is source in %s', (value, kept, piece) => {
  const file = new VFile();
  const html = toHtml(mathMl({ type: 'math', value }, file)).replace(/<annotation.*/, '');
  expect(html).toContain(kept);
  const typed = Array.from(html.matchAll(/var\(--mono\)[^>]*>([^<]*)/g), ([, text]) => text);
  expect(typed.join('')).toBe(piece);
  expect(file.messages.map(({ ruleId }) => ruleId)).toEqual(['unset-formula']);
});

test('a strut has its height, so that a delimiter grows with it', () => {
  expect(html('\\left\\{\\rule{0pt}{20pt}\\right.')).toMatch(/<mpadded height="2em"/);
});

test('a sign between empty groups is not the whole row', () => {
  expect(html('{}={}')).toContain('<mo>=</mo><mrow></mrow><mi></mi>');
});
