import { expect, test } from 'vitest';
import { tex, typeset } from './typeset.ts';

const files = {
  'art/box.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"/>',
};

test.each([
  [tex`\includegraphics[width=50pt]{box}`, [50, 25]],
  [tex`\includegraphics[width=50pt,height=50pt]{box}`, [50, 50]],
  [tex`\includegraphics[width=50pt,height=10pt,keepaspectratio]{box}`, [20, 10]],
  [tex`\includegraphics[angle=90,width=50pt]{box}`, [100, 50]],
  [tex`\resizebox{!}{30pt}{\includegraphics{box.svg}}`, [60, 30]],
  [tex`\scalebox{2}{\epsfig{file=box,width=10pt}}`, [20, 10]],
])('the size of %s', async (body, size) => {
  const { nodes, ids } = await typeset('epsfig', body, {
    files,
    preamble: '\\graphicspath{{art/}}',
  });
  const [{ width, height }] = nodes('image');
  expect([[width, height].map(Math.round), ids]).toEqual([size, []]);
});

test('a missing picture leaves a frame of the asked width', async () => {
  const { nodes, ids } = await typeset('graphicx', tex`\includegraphics[width=90pt]{gone}`);
  expect([nodes('image'), ids]).toMatchObject([[{ url: 'gone', width: 90 }], ['picture-missing']]);
});

test('scaled text is set larger', async () => {
  const { nodes, text } = await typeset('graphicx', tex`a \scalebox{2}{b} \rotatebox{90}{c}`);
  expect([nodes('placed')[0].transform, text]).toEqual([[2, 0, 0, 2], 'a b c']);
});

test.each([
  tex`\begin{tikzpicture}[scale=2]\begin{scope}\draw (0,0) -- (1,1) node {$x$};\end{scope}\end{tikzpicture}`,
  tex`\tikz[baseline]\draw (0,0) node {;} circle (1);`,
  tex`\tikzset{a/.style={b}}\tikzstyle{c}=[d]\usetikzlibrary{e}\tikz{\fill (0,0);}`,
  tex`\def\start{\begin{tikzpicture}}\def\finish{\end{tikzpicture}}\start\draw (0,0);\finish{}`,
  tex`\newenvironment{art}{\begin{tikzpicture}}{\end{tikzpicture}}\begin{art}\draw;\end{art}`,
  tex`\begin{pspicture}(2,2)\psline(0,0)(1,1)\end{pspicture}`,
])('only a frame and a warning are left of %s', async (drawing) => {
  const { nodes, text, ids } = await typeset('tikz,pstricks', `before ${drawing} after`);
  expect([text, nodes('image').length, ids]).toEqual(['before after', 1, ['drawing-left-out']]);
});

test('a drawing that never ends does not take the document', async () => {
  const { text, ids } = await typeset('tikz', '\\begin{tikzpicture}\\draw;\n\nkept');
  expect([text, ids]).toEqual(['kept', ['drawing-left-out', 'unclosed-environment']]);
});

test('pictures take the width that was set for all', async () => {
  const { nodes } = await typeset(
    'graphicx',
    tex`\setkeys{Gin}{width=40pt}\includegraphics{art/box}`,
    { files },
  );
  expect(nodes('image')[0].width).toBeCloseTo(40);
});
