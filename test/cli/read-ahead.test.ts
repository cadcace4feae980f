import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { convert, convertFiles } from '../../src/api/convert.ts';
import { ReadAhead } from '../../src/cli/preview/read-ahead.ts';
import { installedTrees } from '../../src/read/files/installations.ts';
import { isEditOfProse } from '../../src/read/latex/kept-drawings.ts';
import { plainText } from '../../src/tree/plain-text.ts';
import { workspace } from '../support/cli.ts';
import { testWith } from '../support/programs.ts';

const OPTIONS = { to: 'html', texmf: [] };

const manual = (preamble, body) => String.raw`\documentclass{article}
\usepackage{own}${preamble}
\begin{document}
${body}
\end{document}
`;

// The clock is set ahead, so that files which were just written count as old.
beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'Date'], now: Date.now() + 1000 }));
afterEach(() => vi.useRealTimers());

/** Converts, reads ahead, applies the changes, and converts again. */
async function afterSave(files, changes) {
  const space = workspace({ 'own.sty': '\\def\\own{first}', ...files });
  const path = space.path(Object.keys(files)[0]);
  const ahead = new ReadAhead(path, OPTIONS, 'html');
  await convertFiles([ahead.nextFile()], OPTIONS);
  ahead.prepare(true);
  vi.runAllTimers();
  const prepared = ahead.ready.file;
  for (const [name, text] of Object.entries(changes)) space.write(name, text);
  if ('own.sty' in changes) ahead.ready.since = 0;
  const file = ahead.nextFile();
  const result = await convertFiles([file], OPTIONS);
  const fresh = await convert({ path }, OPTIONS);
  expect(result.outputs).toEqual(fresh.outputs);
  expect(result.messages.map(String)).toEqual(fresh.messages.map(String));
  return { isKept: file === prepared, text: plainText(result.tree), messages: result.messages };
}

test('a change in the text goes on from the preamble that was read', async () => {
  const { isKept, text, messages } = await afterSave(
    { 'a.tex': manual('', 'Old \\own.') },
    { 'a.tex': manual('', 'New \\own.\n\n\\nosuch') },
  );
  expect([isKept, text, messages[0].line]).toEqual([true, expect.stringMatching(/^New first/), 6]);
});

test.each([
  ['the preamble', { 'a.tex': manual('\\def\\own{second}', '\\own') }],
  ['a package', { 'own.sty': '\\def\\own{second}' }],
])('a change in %s is read from the start', async (_what, changes) => {
  const { isKept, text } = await afterSave({ 'a.tex': manual('', '\\own') }, changes);
  expect([isKept, text]).toEqual([false, 'second']);
});

const source = (comment, word) => String.raw`% \iffalse
%<*driver>
\documentclass{ltxdoc}\usepackage{a}
\begin{document}
\DocInput{./a.dtx}
\end{document}
%</driver>
% \fi
% ${comment} \word.\iffalse
%<*package>
\def\word{${word}}
%</package>
% \fi
`;

test.each([
  [source('New', 'one'), true, 'New one.'],
  [source('Old', 'two'), false, 'Old two.'],
])('a .dtx keeps its preamble while its own package stays the same', async (saved, ...wanted) => {
  const { isKept, text } = await afterSave({ 'a.dtx': source('Old', 'one') }, { 'a.dtx': saved });
  expect([isKept, text]).toEqual(wanted);
});

test.each([
  ['One word.\n\n\\tikzset{a}', 'One \\emph{new} word.\n\nMore.\n\n\\tikzset{a}', true],
  ['\\section{Old}', '\\section{New}', true],
  [drawing('a'), drawing('b'), true],
  ['Text.', '\\section{New} Text.', false],
  ['\\def\\a{red}', '\\def\\a{blue}', false],
  [drawing('\\gdef\\a{1}'), drawing('\\gdef\\a{2}'), false],
])('from %j to %j, drawings may be kept: %s', (before, after, isProse) => {
  expect(isEditOfProse(before, after)).toBe(isProse);
});

function drawing(code) {
  return `\\begin{tikzpicture}${code}\\end{tikzpicture}`;
}

testWith('pdflatex')('kept drawings give the same page', async () => {
  const first = drawing('\\node[draw] (a) {one};');
  const second = (word) => drawing(`\\node at (a) {${word}};`);
  const body = (...parts) => manual('\\usepackage{tikz}', parts.join('\n\n'));
  const options = { to: 'html', texmf: installedTrees() };
  const space = workspace({ 'own.sty': '' });
  const path = space.path('a.tex');
  const ahead = new ReadAhead(path, options, 'html');
  const keptAfter = async (text) => {
    space.write('a.tex', text);
    const [before] = ahead.headStart.drawings.found.values();
    const { outputs, messages } = await convertFiles([ahead.nextFile()], options);
    expect([outputs, messages]).toEqual([(await convert({ path }, options)).outputs, []]);
    return [...ahead.headStart.drawings.found.values()][0] === before;
  };
  await keptAfter(body('Old.', first, second('two')));
  expect(await keptAfter(body('New words.', first, second('two')))).toBe(true);
  // The second drawing needs the node of the first.
  expect(await keptAfter(body('New words.', first, second('three')))).toBe(false);
});
