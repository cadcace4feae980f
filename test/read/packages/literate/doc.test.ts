import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { plainText } from '../../../../src/tree/plain-text.ts';
import { macrocode, readResolved, readSource } from './source.ts';

const tex = String.raw;

test('comment lines are the text, but for ^^A and \\iffalse', async () => {
  const { text, ids } = await readSource(
    '% One ^^A hidden\n% \\iffalse\n\\hidden\n% \\fi two |\\a%b|.',
  );
  expect([text, ids]).toEqual([tex`One two \a%b.`, []]);
});

test('code is kept as typed, and its lines are counted through the file', async () => {
  const { nodes, code } = await readSource(
    `${macrocode('\t\\a{ ', '', '% b')}\n% Text\n${macrocode('c')}`,
  );
  expect(code).toEqual(['\t\\a{ ', '', '% b', 'c']);
  expect(nodes('codeLine').map(({ number }) => number)).toEqual([1, 2, 3, 4]);
});

test('macrocode* shows its spaces, and may hold the end of macrocode', async () => {
  const { nodes, code } = await readSource(
    '%    \\begin{macrocode*}\n%    \\end{macrocode}\n%    \\end{macrocode*}',
  );
  expect([code, nodes('listing')[0].showSpaces]).toEqual([['%    \\end{macrocode}'], true]);
});

test('code in nested guards is slanted, and knows the guards that \\iffalse hides', async () => {
  const hidden = '% \\iffalse\n%<*outer>\n% \\fi';
  const { nodes } = await readSource(`${hidden}\n${macrocode('%<*a>', 'x', '%<b|c>y', '%</a>')}`);
  const [, plain, guarded] = nodes('codeLine');
  expect([plain.within, plain.slanted]).toEqual([['outer', 'a'], undefined]);
  expect(guarded).toMatchObject({ guard: { expression: 'b|c' }, slanted: true });
});

test('fewer than four spaces end code only in a file that never has four', async () => {
  const short = '% \\begin{macrocode}\na\n% \\end{macrocode}';
  expect(await readSource(`${short}\n${short}`)).toMatchObject({
    code: ['a', 'a'],
    ids: ['short-code-end'],
  });
  expect((await readSource(macrocode('% \\end{macrocode}'))).code).toEqual(['% \\end{macrocode}']);
});

test('code that never ends is reported where it began', async () => {
  const { messages, code } = await readSource('% Text\n%    \\begin{macrocode}\nkept');
  expect([messages[0].ruleId, messages[0].line, code]).toEqual(['unclosed-code', 8, ['kept']]);
});

test('a driver can build its own code environment on \\macro@code', async () => {
  const preamble = tex`\makeatletter
\newenvironment{lines}{\macro@code\frenchspacing\@vobeyspaces\read@lines}{\endmacrocode}
\def\read@lines#1STOP{#1\end{lines}}\def\MakePrivateLetters{}`;
  const { code, text } = await readSource('% \\begin{lines}\n\\a  {b\n%<c>d\nSTOP After', {
    preamble,
  });
  expect(code).toEqual(['\\a  {b', '%<c>d']);
  expect(text).toMatch(/After$/);
});

test('several names nest, and a driver may change how they are printed', async () => {
  const body = tex`% \begin{macro}{\a@b, \,}\begin{environment}{c}Text\end{environment}\end{macro}`;
  const { nodes, heads } = await readSource(body, { preamble: tex`\def\PrintEnvName#1{[#1]}` });
  expect(heads).toEqual([tex`\a@b`, tex`\,`, '[c]']);
  expect(nodes('definition')[0].children[1]).toMatchObject({ type: 'definition', name: tex`\,` });
});

const INDEXED = [
  tex`% \section{A}\DoNotIndex{\def}\DescribeMacro\put Text\index{queue>full|usage}`,
  tex`% \begin{macro}{\put}`,
  macrocode(tex`\def\put{\@take}`),
  tex`% \end{macro}`,
  macrocode(tex`\put`),
].join('\n');

test('the index by line tells descriptions, definitions and uses apart', async () => {
  const { index } = await readSource(INDEXED, { preamble: tex`\CodelineIndex\EnableCrossrefs` });
  expect(index).toEqual([
    '[Symbols]',
    tex`\@take 1`,
    '[P]',
    tex`\put /1 _1 2`,
    '[Q]',
    'queue',
    '  full /1',
  ]);
});

test('the index by page gives pages for code too, and there is none unless asked for', async () => {
  const { nodes } = await readSource(INDEXED, { preamble: tex`\PageIndex\EnableCrossrefs` });
  const locators = nodes('indexEntry').flatMap((entry) => entry.locators);
  expect(locators.map(({ byPage }) => byPage)).toEqual(Array(5).fill(true));
  expect((await readSource(INDEXED)).text).not.toContain('Index');
});

test('\\index takes doc’s special characters and the standard ones', async () => {
  const body = tex`% \section{A}\index{b=\verb!*+\b+}\index{c!d@\textbf{D}}\index{e!>f}\index{g|see{c}}`;
  const { index, ids } = await readSource(body, { preamble: tex`\PageIndex` });
  expect(index.filter((line) => !line.startsWith('['))).toEqual([
    tex`\b 1`,
    'c',
    '  D 1',
    'e>f 1',
    'g, see c',
  ]);
  expect(ids).toEqual([]);
});

test('makeidx prints an index in any document, and a faulty entry only warns', async () => {
  const source = tex`\documentclass{article}\usepackage{makeidx}\makeindex\begin{document}\section{A}
    x\index{a"!|textbf}\index{\emph{b}\nothing}\printindex\end{document}`;
  const { index, ids } = await readResolved(source, { path: 'test.tex' });
  expect([index, ids]).toEqual([['[A]', 'a! _1', '[B]', 'b 1'], ['faulty-entry']]);
});

test('\\NewDocElement gives an environment, a description and index entries', async () => {
  const preamble = tex`\CodelineIndex\NewDocElement[printtype=key,idxtype=opt.,idxgroup=keys]{Key}{key}`;
  const body = `% \\section{A}\\DescribeKey{size}\\begin{key}{size}\n${macrocode('x')}\n% \\end{key}`;
  const { heads, index, nodes } = await readSource(body, { preamble });
  expect(heads).toEqual(['size (key)']);
  expect(index).toEqual(['[K]', 'keys:', '  size /1 _1', '[S]', 'size (opt.) /1 _1']);
  expect(nodes('description')[0].target).toBe('key-size');
});

test('changes belong to the macro around them', async () => {
  const body = tex`% \section{A}\changes{v\,1.10}{2001/01/01}{Done!!}
% \begin{macro}{\a}\changes{v\,1.9}{2000/01/01}{Uses \cs{b} and
%   |\c|}\end{macro}`;
  const { changes } = await readSource(body, { preamble: tex`\RecordChanges` });
  expect(changes).toEqual(['[v 1.9]', tex`\a: Uses \b and \c 1`, '[v 1.10]', 'General: Done! 1']);
});

test('\\StopEventually waits for \\Finale, or with \\OnlyDescription ends the file', async () => {
  const body = '% A \\StopEventually{C}\n% B \\Finale';
  expect((await readSource(body)).text).toBe('A B C');
  expect((await readSource(body, { preamble: tex`\OnlyDescription` })).text).toBe('A C');
});

test('a wrong checksum or character table warns', async () => {
  const checked = (sum) =>
    readSource(`% \\CheckSum{${sum}}\\StopEventually{}\n${macrocode('\\a\\\\')}\n% \\Finale`);
  expect([(await checked(3)).ids, (await checked(4)).ids]).toEqual([[], ['wrong-checksum']]);
  expect((await readSource(tex`% \CharacterTable{\A\C}`)).ids).toEqual(['wrong-character-table']);
});

test('commands and their arguments can be talked about', async () => {
  const { text } = await readSource(tex`% \cmd{\a}\oarg{b}\marg{c}\parg{d} \cs{e\meta{f}}`);
  expect(text).toBe(tex`\a[⟨b⟩]{⟨c⟩}(⟨d⟩) \e⟨f⟩`);
});

test('a short verb lasts until it is deleted', async () => {
  const { nodes, text } = await readSource(tex`% \MakeShortVerb*{\+}+a b+ \DeleteShortVerb{\+}+c+`);
  expect(nodes('inlineCode')).toMatchObject([{ value: 'a b', showSpaces: true }]);
  expect(text).toBe('a b +c+');
});

test('\\GetFileInfo finds the version of a package that was never loaded', async () => {
  const code = macrocode(tex`\ProvidesPackage{other}`, '  [2001/02/03 v1.2 A test]');
  const { nodes } = await readSource(
    `% \\GetFileInfo{other.sty}\\fileversion, \\filedate\n${code}`,
  );
  expect(plainText(nodes('paragraph'))).toBe('v1.2, 2001/02/03');
});

test('\\DocInclude makes a part of each file, with its own line numbers', async () => {
  const part = `% \\begin{macro}{\\a}\n${macrocode('x')}\n% \\end{macro}\\PrintIndex`;
  const source = tex`\documentclass{ltxdoc}\CodelineIndex\begin{document}\DocInclude{a}\DocInclude{b}\PrintIndex\end{document}`;
  const { index, nodes } = await readResolved(source, {
    path: 'all.tex',
    files: { 'a.dtx': part, 'b.dtx': part },
  });
  expect(nodes('heading').map((node) => plainText(node))).toEqual(['a.dtx', 'b.dtx', 'Index']);
  expect(index).toEqual(['[A]', tex`\a _a-1 _b-1`]);
});

test.each([
  ['has no driver', '', ['assumed-driver']],
  ['has no \\begin{document}', '\\documentclass{ltxdoc}\\DocInput{test.dtx}\\end{document}', []],
  ['was renamed', '\\documentclass{ltxdoc}\\begin{document}\\DocInput{old.dtx}\\end{document}', []],
  [
    'guards each line of its driver',
    '%<drv>\\documentclass{ltxdoc}\n%<drv>\\DocInput{test.dtx}\\end{document}',
    [],
  ],
])('a file that %s is read', async (_, driver, messages) => {
  const read = await readResolved(
    `% \\title{T}\\date{}\\maketitle\n% \\iffalse\n${driver}\n% \\fi\n${macrocode('x')}\n`,
  );
  expect([read.tree.data.title, read.code, read.ids]).toEqual(['T', ['x'], messages]);
});

test.each(['keycaps.dtx', 'throttle.dtx'])(
  'the example %s reads cleanly, with both lists',
  async (path) => {
    const source = readFileSync(new URL(`../../../../examples/${path}`, import.meta.url), 'utf8');
    const { ids, nodes } = await readResolved(source, { path });
    expect([ids, nodes('index').map(({ kind }) => kind)]).toEqual([[], ['changes', 'index']]);
  },
);

test('one environment may name hundreds of macros', async () => {
  const names = Array.from({ length: 300 }, (_, i) => `m${i}`);
  expect((await readSource(`% \\begin{macro}{${names.join(',')}}Text\\end{macro}`)).heads).toEqual(
    names,
  );
});

test('\\theCodelineNo says how lines are numbered', async () => {
  const preamble = tex`\CodelineNumbered\renewcommand\theCodelineNo{\tiny K\roman{CodelineNo}}`;
  const { nodes } = await readSource(macrocode('a', 'b'), { preamble });
  expect(nodes('codeLine').map(({ label }) => label)).toEqual(['Ki', 'Kii']);
});
