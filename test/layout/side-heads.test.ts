import { expect, test } from 'vitest';
import { manpageLayout } from '../../src/tree/layout.ts';
import {
  filler,
  lineWith,
  node,
  PAGE,
  paragraph,
  pdfOf,
  prose,
  RIGHT,
  runWith,
} from './documents.ts';
import { setLatex } from './from-latex.ts';

const MANUAL = manpageLayout({ twoSide: true });
const definition = (name, ...children) =>
  node(
    'definition',
    { kind: 'macro', name },
    node('sideHead', {}, { type: 'inlineCode', value: name }),
    ...children,
  );
const stacked = (names, ...children) =>
  names.reduceRight((inner, name) => [definition(name, ...inner)], children);
const manpage = (...children) =>
  node('manpage', { title: 'Harbour', module: 'Buoy', version: 'v2', date: 'May' }, ...children);
const subtitle = (title, ...children) =>
  node('sideSection', {}, node('sideHead', {}, title), ...children);
const signature = (head, ...parameters) =>
  node(
    'signature',
    { kind: 'function', name: head, returns: '', parameters: [] },
    node('signaturePart', { role: 'head' }, head),
    ...parameters.map((text) => node('signaturePart', { role: 'parameter' }, text)),
  );

test('ten names stack beside one line, and the next definition starts below them', async () => {
  const names = Array.from({ length: 10 }, (_, i) => `name${i}`);
  for (const before of [0, 40]) {
    const pdf = await pdfOf([
      ...filler(before),
      ...stacked(names, paragraph('described')),
      definition('later', paragraph('more')),
    ]);
    const runs = [...names, 'later'].map((name) => runWith(pdf, name));
    expect(runs[0].y).toBeCloseTo(runWith(pdf, 'described').y, 1);
    expect(runs[10].y).toBeCloseTo(runWith(pdf, 'more').y, 1);
    runs.slice(1).forEach((run, i) => expect(run.y - runs[i].y).toBeGreaterThan(11));
    for (const run of runs) expect(run.right).toBeLessThan(PAGE.left);
  }
});

test('a name too long for the margin stands whole above its text', async () => {
  const name = 'a_name_of_forty_five_characters_in_the_margin';
  const pdf = await pdfOf([definition(name, paragraph('described'))]);
  expect(runWith(pdf, name).x).toBeGreaterThan(10);
  expect(runWith(pdf, 'described').y - runWith(pdf, name).y).toBeCloseTo(12, 0);
});

test('margin notes on one line move apart and stay on the paper', async () => {
  const notes = Array.from({ length: 80 }, (_, i) =>
    node('marginNote', {}, paragraph(`note${i}.`)),
  );
  const pdf = await pdfOf([paragraph('text', ...notes)]);
  const runs = notes.map((_, i) => runWith(pdf, `note${i}.`));
  runs.forEach((run, i) => {
    expect(run.x).toBeGreaterThan(RIGHT);
    expect(run.y).toBeLessThan(PAGE.paperHeight);
    if (runs[i - 1]?.page === run.page) expect(run.y - runs[i - 1].y).toBeGreaterThan(8);
  });
});

test('a manual page has ruled heads and mirrored feet, which stay in force after it', async () => {
  const pdf = await pdfOf(
    [manpage(subtitle('Name', paragraph('text'))), paragraph('after')],
    MANUAL,
  );
  expect(pdf.pages.map((page) => page.text)).toEqual([
    'Buoy Harbour Buoy\nName text\nv2 1 May',
    'Buoy Harbour Buoy\nafter\nMay 2 v2',
  ]);
});

test('a subtitle too wide for the margin stands above its text', async () => {
  const pdf = await pdfOf([manpage(subtitle('Implementation notes', paragraph('text')))], MANUAL);
  expect(pdf.text).toContain('Implementation notes\ntext');
});

test('arguments align after the opening parenthesis and are never divided', async () => {
  const parameters = Array.from({ length: 9 }, (_, i) => `unsigned long depth${i}`);
  const pdf = await pdfOf(
    [manpage(subtitle('Use', signature('moor', ...parameters), paragraph('Moors it.')))],
    MANUAL,
  );
  const lines = pdf.pages[0].lines.filter(({ text }) => text.startsWith('unsigned'));
  expect(lines.length).toBeGreaterThan(1);
  for (const line of lines) {
    expect(line.text).toMatch(/depth\d(,| \))$/);
    expect(line.x).toBeCloseTo(lines[0].x, 1);
  }
  expect(lines[0].x - lineWith(pdf, 'Moors').x).toBeCloseTo(36, -1);
});

test('a signature is never parted from its description', async () => {
  for (let before = 21; before < 27; before++) {
    const pdf = await pdfOf(
      [
        manpage(
          subtitle(
            'Use',
            ...filler(before),
            signature('moor', 'int a'),
            paragraph(`Moors ${prose(30)}`),
          ),
        ),
      ],
      MANUAL,
    );
    expect(lineWith(pdf, 'moor (').page).toBe(lineWith(pdf, 'Moors').page);
  }
});

test('a name too long for the margin waits for the stack above it to end', async () => {
  const long = 'a_name_of_forty_five_characters_in_the_margin';
  const pdf = await pdfOf([
    ...stacked(['one', 'two', 'three', 'four'], paragraph('short')),
    definition(long, paragraph('more')),
  ]);
  expect(runWith(pdf, long).y - runWith(pdf, 'four').y).toBeGreaterThan(11);
});

test('line numbers of four digits stay inside the edge of the text', async () => {
  const { at } = await setLatex(
    '\\usepackage{doc}\\CodelineNumbered',
    '\\noindent Oak.\\setcounter{CodelineNo}{1200}\n\\begin{macrocode}\nelm\n%    \\end{macrocode}',
  );
  expect(at('1201').x).toBeGreaterThan(at('Oak').x - 0.5);
});
