// Chinese, Japanese and Korean in the PDF, with the machine's Noto faces.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { convert } from '../../src/index.ts';
import { fontFiles } from '../../src/read/files/font-files.ts';
import { readPdf } from '../support/pdf.ts';

beforeEach(() => vi.stubEnv('SIDEHEAD_FONTS', ''));
afterEach(() => vi.unstubAllEnvs());

function testWithNoto(title, body) {
  test(title, (context) => {
    const isPresent = fontFiles({})().some((path) => path.endsWith('NotoSerifCJK-Regular.ttc'));
    if (!isPresent && process.env.SIDEHEAD_REQUIRE_PROGRAMS)
      throw new Error('fonts-noto-cjk is absent');
    context.skip(!isPresent, 'needs fonts-noto-cjk');
    return body();
  });
}

async function firstPage(source, from = 'latex') {
  const { outputs, messages } = await convert(source, { from, to: 'pdf' });
  expect(messages).toEqual([]);
  return (await readPdf(outputs[0].value)).pages[0];
}

const document = (name, body, preamble = '') =>
  `\\documentclass{${name}}${preamble}\\pagestyle{empty}\\begin{document}${body}\\end{document}`;
const facesOf = ({ runs }) =>
  [...new Set(runs.map(({ font }) => font))].filter((name) => name.startsWith('Noto'));

testWithNoto('a character has the form of its language, and the face of its family', async () => {
  expect(facesOf(await firstPage(document('ctexart', '骨\\textsf{骨}\\textbf{骨}')))).toEqual([
    'NotoSerifCJKsc-Regular',
    'NotoSansCJKsc-Regular',
    'NotoSerifCJKsc-Bold',
  ]);
  expect(facesOf(await firstPage(document('jsarticle', '骨\\textgt{骨}')))).toEqual([
    'NotoSerifCJKjp-Regular',
    'NotoSansCJKjp-Regular',
  ]);
  const taiwanese = document(
    'article',
    '\\begin{CJK}{UTF8}{bsmi}骨\\end{CJK}',
    '\\usepackage{CJKutf8}',
  );
  expect(facesOf(await firstPage(taiwanese))).toEqual(['NotoSerifCJKtc-Regular']);
});

testWithNoto('a text that names no language shows it by its syllables', async () => {
  const page = await firstPage('骨の\n形', 'markdown');
  expect([facesOf(page), page.lines[0].text]).toEqual([['NotoSerifCJKjp-Regular'], '骨の形']);
  expect(facesOf(await firstPage('연못 骨', 'markdown'))).toEqual(['NotoSerifCJKkr-Regular']);
});

testWithNoto('lines are full, and no mark is parted from its character', async () => {
  const sentences = Array.from(
    { length: 24 },
    (_, i) => `池塘${'水'.repeat(i % 5)}很深，「\\emph{鱼}」在\\texttt{x}里（游）。`,
  );
  const { lines } = await firstPage(document('ctexart', sentences.join('\n')));
  expect(lines.length).toBeGreaterThan(9);
  const edge = Math.min(...lines.slice(0, -1).map(({ right }) => right));
  for (const { text, right } of lines.slice(0, -1)) {
    expect(text).not.toMatch(/^[，。」）]|[「（]$/);
    // The blank half of a last mark lies in the margin.
    expect(right - edge).toBeCloseTo(/[，。」）]$/.test(text) ? 10.95 / 2 : 0, 0);
  }
});
