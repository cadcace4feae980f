// The faces that a document asks for. The machine's fonts are played by a package of the build.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { convert } from '../../../src/index.ts';
import { installedTrees } from '../../../src/read/files/installations.ts';
import { article, workspace } from '../../support/cli.ts';
import { readPdf } from '../../support/pdf.ts';

const FONTS = resolve('node_modules/dejavu-fonts-ttf/ttf');

beforeEach(() => vi.stubEnv('SIDEHEAD_FONTS', FONTS));
afterEach(() => vi.unstubAllEnvs());

/** The face of each word, and the ids of the messages. */
async function set(preamble, body, options = {}, files = {}) {
  const input = {
    path: workspace(files).path('main.tex'),
    value: article(body, `\\pagestyle{empty}${preamble}`),
  };
  const { outputs, messages } = await convert(input, { to: 'pdf', ...options });
  const { runs } = (await readPdf(outputs[0].value)).pages[0];
  const faces = Object.fromEntries(
    runs.flatMap(({ text, font }) =>
      text
        .trim()
        .split(' ')
        .map((word) => [word, font]),
    ),
  );
  return { faces, runs, ids: messages.map(({ ruleId }) => ruleId) };
}

const FONTSPEC = '\\usepackage{fontspec}';
const MAIN = `${FONTSPEC}\\setmainfont{DejaVu Serif}`;

test('fontspec sets the three families, with their styles', async () => {
  const { faces, ids } = await set(
    `${MAIN}\\setsansfont[Ligatures=TeX]{DejaVu Sans Condensed}\\setmonofont{DejaVuSansMono.ttf}`,
    String.raw`\section*{head} plain \emph{lean} \textbf{\emph{both}} \textsf{sans \textbf{heavy}} \verb|code|`,
  );
  expect(faces).toEqual({
    head: 'DejaVuSerif-Bold',
    plain: 'DejaVuSerif',
    lean: 'DejaVuSerif-Italic',
    both: 'DejaVuSerif-BoldItalic',
    sans: 'DejaVuSansCondensed',
    heavy: 'DejaVuSansCondensed-Bold',
    code: 'DejaVuSansMono',
  });
  expect(ids).toEqual([]);
});

test('a further family lasts for its group, and the three are still reached from it', async () => {
  const { faces } = await set(
    `${MAIN}\\newfontfamily\\aside{DejaVuSans}[Extension=.ttf,UprightFont=*-ExtraLight,BoldFont=*]`,
    String.raw`{\aside thin \textbf{bold} \textrm{main}} after {\fontfamily{cmr}\selectfont knuth}`,
  );
  expect(faces).toMatchObject({
    thin: 'DejaVuSans-ExtraLight',
    bold: 'DejaVuSans',
    main: 'DejaVuSerif',
    after: 'DejaVuSerif',
  });
  expect(faces.knuth).toMatch(/^CMU/);
});

test('a package chooses its OpenType equivalent, at its scale, and may make it the main one', async () => {
  const preamble = String.raw`\usepackage[scaled=0.8]{berasans}\renewcommand\familydefault\sfdefault`;
  const { faces, runs } = await set(preamble, String.raw`text\footnote{note} \textrm{roman}`);
  expect(faces).toMatchObject({
    text: 'DejaVuSans',
    note: 'DejaVuSans',
    roman: expect.stringMatching(/^CMUSerif/),
  });
  expect(runs[0].size).toBeCloseTo(8);
});

test('Scale=MatchLowercase gives the height of the main face', async () => {
  const { runs } = await set(
    `${FONTSPEC}\\setsansfont{DejaVu Sans}[Scale=MatchLowercase]`,
    '\\textsf{x}',
  );
  expect(runs[0].size * 0.547).toBeCloseTo(4.31, 1);
});

test('an absent face is Computer Modern and one note', async () => {
  const { faces, ids } = await set('\\usepackage{times}', 'plain \\textbf{bold}');
  expect([faces.plain, ids]).toEqual([expect.stringMatching(/^CMUSerif/), ['face-not-found']]);
});

test('without the search, only a file of the document is used', async () => {
  const files = { 'type/own.ttf': readFileSync(`${FONTS}/DejaVuSansMono.ttf`) };
  const { faces, ids } = await set(
    `${MAIN}\\setsansfont{own}[Path=type/]`,
    'plain \\textsf{own}',
    { systemFonts: false },
    files,
  );
  expect([faces, ids]).toEqual([
    { plain: expect.stringMatching(/^CMU/), own: 'DejaVuSansMono' },
    ['face-not-found'],
  ]);
});

test("a theme's face wins", async () => {
  const json = JSON.stringify({
    version: 1,
    faces: { serif: { regular: `${FONTS}/DejaVuSans.ttf` } },
  });
  const theme = workspace({ 'theme.json': json }).path();
  expect((await set(MAIN, 'plain', { theme })).faces.plain).toBe('DejaVuSans');
});

test('a document can ask whether a font exists', async () => {
  const body = String.raw`\IfFontExistsTF{DejaVu Serif}{yes}{no}-\IfFontExistsTF{Nonesuch}{yes}{no}`;
  expect(Object.keys((await set(FONTSPEC, body)).faces)).toEqual(['yes-no']);
});

test('a missing character is looked for on the machine', async () => {
  expect(await set('', '𝔄')).toMatchObject({
    faces: { '𝔄': 'DejaVuMathTeXGyre-Regular' },
    ids: [],
  });
  expect((await set('', '𝔄', { systemFonts: false })).ids).toEqual(['missing-character']);
});

test("the TeX tree's fonts are used, with their features, unless the tree is turned off", async ({
  skip,
}) => {
  const texmf = installedTrees();
  const body = String.raw`1{\addfontfeature{Numbers=OldStyle}1}`;
  const preamble = `${FONTSPEC}\\setmainfont{TeX Gyre Pagella}`;
  const { runs, ids } = await set(preamble, body, { texmf });
  skip(ids.includes('face-not-found'), 'needs a TeX tree with TeX Gyre');
  expect([runs[0].font, ids]).toEqual(['TeXGyrePagella-Regular', []]);
  expect((await set(preamble, body, { texmf: 'none' })).ids).toEqual(['face-not-found']);
});
