import { expect, test } from 'vitest';
import { plainText } from '../../../src/tree/plain-text.ts';
import { tex, typeset } from '../packages/typeset.ts';

async function picture(body, { size = '(100,50)', packages = 'color' } = {}) {
  const read = await typeset(packages, `\\begin{picture}${size}${body}\\end{picture}`);
  const [drawing] = read.nodes('drawing');
  const labels = drawing.children.map((label) => [plainText(label), label.x, label.y]);
  return { ...read, drawing, labels, points: drawing.paths.map((path) => path.points) };
}

test('lines take their slope, and their length along the x axis', async () => {
  const { points, ids } = await picture(tex`\put(10,5){\line(2,1){20}} \put(9,9){\line(0,-1){4}}`);
  expect(points.flat()).toEqual([10, 5, 30, 15, 9, 9, 9, 5]);
  expect(ids).toEqual([]);
});

test('units, counters, lengths and the origin all place a label', async () => {
  const body = tex`\unitlength.001in \newcount\up \up=1000 \put(500,\up){gate}\put(3pt,0){hinge}`;
  const { labels } = await picture(body, { size: '(100,50)(1,2)' });
  expect(labels.map(([text, x, y]) => [text, Math.round(x), Math.round(y)])).toEqual([
    ['gate', 35, 71],
    ['hinge', 2, -2],
  ]);
});

test('a box anchors its text, and may have a frame', async () => {
  const { drawing } = await picture(tex`\put(10,10){\dashbox{2}(40,20)[tr]{\bfseries pump}}`);
  expect(drawing.paths).toMatchObject([{ closed: true, dash: 2 }]);
  expect(drawing.children).toMatchObject([
    { x: 50, y: 30, align: 'right', verticalAlign: 'top', children: [{ type: 'strong' }] },
  ]);
});

test('each copy of a repeated object is typeset afresh', async () => {
  const body = tex`\newcount\n \multiput(0,0)(10,1){3}{\global\advance\n1 \the\n}`;
  expect((await picture(body)).labels.join(';')).toBe('1,0,0;2,10,1;3,20,2');
});

test('colour and thickness hold for their group', async () => {
  const body = tex`{\color{red}\thicklines\put(0,0){\circle{8}}}\put(0,0){\oval(9,9)[tl]}`;
  const { paths } = (await picture(body)).drawing;
  expect(paths.map(({ color, thickness }) => [color, thickness])).toEqual([
    ['#ff0000', 0.8],
    [undefined, 0.4],
  ]);
});

test('a saved object can be put in several places', async () => {
  const body = tex`\newsavebox\tick\savebox\tick(0,0)[bl]{\line(0,1){3}}
    \put(5,0){\usebox\tick}\put(7,0){\usebox\tick}`;
  expect((await picture(body)).points.flat()).toEqual([5, 0, 5, 3, 7, 0, 7, 3]);
});

test('the drawing takes room for what lies outside its size', async () => {
  const { drawing } = await picture(tex`\put(-20,0){\line(0,1){70}}`);
  expect(drawing.bounds).toEqual([-20, 0, 100, 70]);
});

test('eepic fills the one shape after its command', async () => {
  const body = tex`\blacken\path(0,0)(4,0)(0,4)(0,0) \path(1,1)(2,2)`;
  const { drawing, text } = await picture(body, { packages: 'eepic' });
  expect([drawing.paths.map((path) => path.inside), text]).toEqual([['ink', undefined], '']);
});

test('the operands of unknown drawing commands do not leak', async () => {
  const { text, ids } = await picture(tex`\squiggle(1,2)(3,4)\put(0,0){\blob{30}{40}}\put(1,1){A}`);
  expect(text).toBe('A');
  expect(ids).toContain('drawing-incomplete');
});

test('a line outside a picture is a rule in the text', async () => {
  const { nodes } = await typeset('color', tex`Sign: \line(1,0){80}`);
  expect(nodes('drawing')).toMatchObject([{ bounds: [0, 0, 80, 0] }]);
});

test('a scaled box scales the lines with the labels', async () => {
  const body = tex`\scalebox{.5}{\begin{picture}(80,40)\put(20,10){\line(1,0){8}a}\end{picture}}`;
  expect((await typeset('graphicx', body)).nodes('canvas')).toMatchObject([
    {
      width: 40,
      height: 20,
      children: [{ transform: [0.5, 0, 0, 0.5], children: [{ type: 'drawing' }] }],
    },
  ]);
});

test('a picture that never ends leaves the text after it', async () => {
  const { text, ids } = await typeset('color', '\\begin{picture}(9,9)\\put(0,0){A}\n\nkept');
  expect([text, ids]).toEqual(['A kept', ['unclosed-environment']]);
});
