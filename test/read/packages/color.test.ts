import { expect, test } from 'vitest';
import { tex, typeset } from './typeset.ts';

test.each([
  ['{red}', '#ff0000'],
  ['{red!25}', '#ffbfbf'],
  ['{red!50!blue}', '#800080'],
  ['{-red}', '#00ffff'],
  ['{rgb:red,1;blue,3}', '#4000bf'],
  ['[HTML]{12AB34}', '#12ab34'],
  ['[RGB]{0, 128, 255}', '#0080ff'],
  ['[gray]{.5}', '#808080'],
  ['[hsb]{.5,1,1}', '#00ffff'],
  ['{SteelBlue}', '#4682b4'],
  ['{Green}', '#00a650'],
  ['{own}', '#0000ff'],
])('the colour %s', async (color, expected) => {
  const { nodes, ids } = await typeset('xcolor', `\\textcolor${color}{a}`, {
    preamble: tex`\definecolor{ink}{rgb}{0,0,1}\colorlet{own}{ink}`,
  });
  expect([nodes('styled')[0].color, ids]).toEqual([expected, []]);
});

test('a colour ends with its group, and an unknown one keeps the text', async () => {
  const { texts, text, ids } = await typeset(
    'color',
    tex`a {\color{blue} b} c \textcolor{constructor}{d}`,
  );
  expect([texts('styled'), text, ids]).toEqual([['b'], 'a b c d', ['unknown-color']]);
});

test('boxes and formulas take colours', async () => {
  const { nodes } = await typeset('xcolor', tex`\fcolorbox{red}{white}{a} $\textcolor{red}{x}$`);
  expect(nodes('box')[0].frame).toMatchObject({ color: '#ff0000', background: '#ffffff' });
  expect(nodes('inlineMath')[0].value).toBe('\\textcolor{#ff0000}{x}');
});

test('a cell overrides its row, and a row its stripe', async () => {
  const { nodes } = await typeset(
    '[table]{xcolor}',
    tex`\rowcolors{2}{white}{black}\begin{tabular}{ll}
    \rowcolor{red} a & \cellcolor{blue} b \\ c & d \\ \rowcolor{green}\multicolumn{2}{c}{e} \end{tabular}`,
  );
  expect(nodes('tableCell').map((cell) => cell.background)).toEqual([
    '#ff0000',
    '#0000ff',
    '#000000',
    '#000000',
    '#00ff00',
  ]);
});

test('a series moves on each time it is asked to', async () => {
  const { nodes } = await typeset(
    'xcolor',
    tex`\definecolorseries{s}{rgb}{last}{red}{blue}\resetcolorseries[2]{s}
    \textcolor{s!!+}{a}\textcolor{s!!+}{b}\textcolor{s}{c}`,
  );
  expect(nodes('styled').map((node) => node.color)).toEqual(['#ff0000', '#800080', '#0000ff']);
});

test('a colour tells its values', async () => {
  const { text } = await typeset(
    'xcolor',
    tex`\convertcolorspec{named}{orange}{HTML}\code\code{}
    \begin{testcolors}[cmyk]\testcolor{red>wheel,1,2}\end{testcolors}`,
  );
  expect(text).toBe('FF8000 color cmyk red>wheel,1,2 1 0 0 0');
});

test('inks are mixed as inks, and converted by formula', async () => {
  const { text } = await typeset(
    'xcolor',
    tex`\colorlet{own}{cyan}\convertcolorspec{named}{-own!50!magenta}{cmyk}\a\a{}
    \convertcolorspec{named}{blue!50!cyan}{rgb}\a\a{} \convertcolorspec{named}{olive}{gray}\a\a`,
  );
  expect(text).toBe('0,0,0.5,0.5 0,0.5,1 0.39');
});

test('a chosen model holds until its group ends', async () => {
  const { nodes } = await typeset(
    'xcolor',
    tex`{\selectcolormodel{gray}\textcolor{red}{a}}\textcolor{red}{b}`,
  );
  expect(nodes('styled').map((node) => node.color)).toEqual(['#4d4d4d', '#ff0000']);
});
