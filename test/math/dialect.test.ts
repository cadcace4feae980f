import fc from 'fast-check';
import { VFile } from 'vfile';
import { expect, test } from 'vitest';
import { inKatexDialect } from '../../src/math/dialect.ts';
import { mathMl } from '../../src/math/mathml.ts';

const { raw } = String;

test.each([
  [
    raw`\begin{eqnarray*}a&\le&b\\&&+c\\\end{eqnarray*}`,
    raw`\begin{align*}a&\kern10pt{\le}\kern10pt{b}\\&\kern10pt\hphantom{\le}\kern10pt{+c}\\\end{align*}`,
  ],
  [raw`\bm{\mathrm{v}+\mathsf{M}}`, raw`\boldsymbol{\mathbf{v}+\textsf{\textbf{M}}}`],
  [raw`\cases{1& if $x$\cr}`, raw`\begin{cases}1&\text{if $x$}\\\end{cases}`],
  [raw`\buildrel a\over=`, raw`\stackrel{ a}=`],
])('%s is rewritten, and can then be set', (source, rewritten) => {
  expect(inKatexDialect(source)).toBe(rewritten);
  expect(mathMl({ type: 'math', value: source }, new VFile()).tagName).toBe('math');
});

test('any mixture of these is either set or reported', () => {
  const part = fc.constantFrom(
    ...raw`\begin{array} \end{array} \begin{eqnarray} \end{eqnarray} \cases \multicolumn { } {c} {99} * @ & \\ x`.split(
      ' ',
    ),
  );
  const property = fc.property(fc.array(part, { maxLength: 14 }), (parts) => {
    const file = new VFile();
    const { tagName } = mathMl({ type: 'math', value: parts.join(' ') }, file);
    expect(tagName === 'math' || file.messages.length === 1).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([raw`\left(x\textcolor{red}{\right)}`, raw`\textcolor{red}{\sum}\limits_0^1`])(
  'a colour makes no group in %s',
  (value) => {
    const file = new VFile();
    expect(JSON.stringify(mathMl({ type: 'math', value }, file))).toContain('"red"');
    expect(file.messages).toEqual([]);
  },
);
