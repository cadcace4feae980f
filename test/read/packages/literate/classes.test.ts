import { expect, test } from 'vitest';
import { plainText } from '../../../../src/tree/plain-text.ts';
import { macrocode, readResolved, readSource } from './source.ts';

const tex = String.raw;

const EXPL = [
  tex`% \begin{documentation}\section{A}\begin{function}[pTF, added = 2020-01-02]{\q_if_empty:N}`,
  tex`% \begin{syntax}`,
  tex`%   \cs{q_if_empty:NTF} <queue> \Arg{true}`,
  tex`%   second`,
  tex`% \end{syntax} Tests.\end{function}\end{documentation}`,
  tex`% \begin{implementation}`,
  macrocode('%<@@=q>'),
  tex`% \begin{macro}[pTF]{\q_if_empty:N}\begin{variable}{\l_@@_tl}`,
  macrocode(tex`\@@_test:n`),
  tex`% \end{variable}\end{macro}\end{implementation}`,
].join('\n');

test('l3doc writes out the forms of a conditional, and @@ as the module', async () => {
  const { heads, code, nodes, ids } = await readSource(EXPL, { name: 'l3doc' });
  expect(heads).toEqual([
    tex`\q_if_empty_p:N ⋆ \q_if_empty:NTF ⋆ New: 2020-01-02`,
    tex`\q_if_empty_p:N`,
    tex`\q_if_empty:NTF`,
    tex`\l__q_tl`,
  ]);
  expect([code, ids]).toEqual([['%<@@=q>', tex`\__q_test:n`], []]);
  expect(nodes('description').map(({ target }) => target)).toEqual([
    'macro-q_if_empty_p:N',
    'macro-q_if_empty:NTF',
  ]);
});

test('l3doc keeps the lines of a syntax, and says where a definition ends', async () => {
  const { nodes, text } = await readSource(EXPL, { name: 'l3doc' });
  const [line] = nodes('group').find(({ role }) => role === 'syntax').children;
  expect(plainText(line)).toBe(tex`\q_if_empty:NTF ⟨queue⟩ {⟨true⟩} second`);
  expect(
    line.children.flatMap((node) => node.children ?? node).filter(({ type }) => type === 'break'),
  ).toHaveLength(1);
  expect(text).toContain(
    tex`(End of definition for \q_if_empty:NTF and \l__q_tl. This function is documented on page 1.)`,
  );
});

test('l3doc can leave the implementation out', async () => {
  const { code, text } = await readSource(EXPL, {
    name: 'l3doc',
    preamble: tex`\DisableImplementation`,
  });
  expect([code, text.includes('Tests.')]).toEqual([[], true]);
});

test('amsdtx names commands with or without a backslash, and indexes packages', async () => {
  const body = tex`% \section{A}\cn{a} \cs{\b} \pkg{c} \qq{d} \latex/`;
  const { nodes, index } = await readSource(body, { name: 'amsdtx', preamble: tex`\PageIndex` });
  expect(plainText(nodes('paragraph')[0])).toBe(tex`\a \b c “d” LaTeX`);
  expect(index).toContain('c package /1');
});

test('ltxguide sets angle brackets in code as parameters', async () => {
  const source = tex`\documentclass{ltxguide}\begin{document}\begin{decl}|\a{<b>}<<| \arg{c}\end{decl}\end{document}`;
  const { text, ids } = await readResolved(source, { path: 'test.tex' });
  expect([text, ids]).toEqual([tex`\a{⟨b⟩}< {⟨c⟩}`, []]);
});

test('scrdoc has options and counters', async () => {
  const body = tex`% \begin{option}{a}\begin{Counter}{b}\Macro{c}\end{Counter}\end{option}`;
  const { nodes, ids } = await readSource(body, { name: 'scrdoc' });
  expect([nodes('definition').map(({ id }) => id), ids]).toEqual([['option-a', 'Counter-b'], []]);
});

test('dox declares a kind of element', async () => {
  const preamble = tex`\usepackage{dox}\doxitem{Key}{key}{keys}\PageIndex`;
  const { index } = await readSource(tex`% \section{A}\DescribeKey{a}Text`, { preamble });
  expect(index).toEqual(['[A]', 'a (key) /1', '[K]', 'keys:', '  a /1']);
});

test('holtxdoc has boxed declarations and a history of versions', async () => {
  const body = tex`% \begin{declcs}{a}\M{b}\end{declcs}\begin{History}\begin{Version}{v1}\item New\end{Version}
% \begin{Version}{v2}\end{Version}\end{History}`;
  const { text, nodes, ids } = await readSource(body, { preamble: tex`\usepackage{holtxdoc}` });
  expect(text).toContain(tex`\a{⟨b⟩}`);
  expect(nodes('heading').map((node) => plainText(node))).toEqual([
    'History',
    '[v1]',
    '[v2]',
    'Index',
  ]);
  expect([nodes('list').length, ids]).toEqual([1, []]);
});

test('in l3doc an underscore is a character, but a subscript in a formula or a \\meta', async () => {
  const { nodes, text, ids } = await readSource(tex`% a_b $x_1$ \meta{c_2}\label{d_e}`, {
    name: 'l3doc',
  });
  expect([text, ids, nodes('anchor')[0].name]).toEqual(['a_b x_1 ⟨c2⟩', [], 'd_e']);
  expect([nodes('inlineMath')[0].value, plainText(nodes('subscript'))]).toEqual(['x_1', '2']);
});

test('l3doc describes options', async () => {
  const { nodes } = await readSource(
    tex`% \DescribeOption{a}\begin{optionenv}{a}Text\end{optionenv}`,
    { name: 'l3doc' },
  );
  expect(nodes('description')[0].target).toBe('optionenv-a');
});

test('xdoc files a family of commands under its whole name', async () => {
  const preamble = tex`\usepackage{xdoc2}\CodelineIndex`;
  const { index } = await readSource(tex`% \describecsfamily{rope@\meta{n}} Text.`, { preamble });
  expect(index.join('\n')).toContain('\\rope@⟨n⟩');
});
