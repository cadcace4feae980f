import { expect, test } from 'vitest';
import { readDocument } from '../../../support/latex.ts';
import { readSource } from './source.ts';

const tex = String.raw;
const read = (body, preamble = '') => readSource(body, { name: 'l3doc', preamble });

test('variants share a line, and each can be linked to', async () => {
  const body = tex`% \begin{function}[TF]{\pot_if:nn, \pot_if:Vn, \pot_if:N, \pot_if:on, \pot_if:c}Text\end{function}`;
  const { heads, nodes, index } = await read(body);
  expect(heads).toEqual([tex`\pot_if:nnTF \pot_if:(Vn|on)TF \pot_if:NTF \pot_if:cTF`]);
  expect(nodes('description').map(({ name }) => name)).toContain(tex`\pot_if:onTF`);
  expect(index.join()).not.toContain(':onTF');
});

test('a name is indexed where its keys say', async () => {
  const body = tex`% \cs[index=pot_fill:N]{pot_(re)fill:N} \cs[module=jug]{pot_pour:N} \cs[module=]{pot_lid:}
% \tn{relax} \cs{l_tmpa_tl} \cs[no-index]{pot_hide:}`;
  const { index, text } = await read(body);
  expect(text).toContain(tex`\pot_(re)fill:N`);
  expect(
    index.filter((line) => !line.startsWith('[')).map((line) => line.replace(' /§', '')),
  ).toEqual([
    'jug commands:',
    tex`  \pot_pour:N`,
    'pot commands:',
    tex`  \pot_fill:N`,
    tex`\pot_lid:`,
    'TeX and LaTeX2ε commands:',
    tex`  \relax`,
    'tl commands:',
    tex`  \l_tmpa_tl`,
  ]);
});

test('a class that extends l3doc reads its lists and replaces its steps', async () => {
  const preamble = tex`\ExplSyntaxOn
    \cs_set_protected:Npn \__codedoc_macro_end_style:n #1 { [#1] }
    \NewDocumentCommand \listed { } { \seq_use:Nn \g_doc_functions_seq { + } / \g_docinput_clist }
    \ExplSyntaxOff`;
  const body = tex`% \begin{function}{\a:n, \b:n}\end{function}\begin{macro}{\__c:n}\end{macro}\listed`;
  const { text, ids } = await read(body, preamble);
  expect(text).toContain(tex`[End of definition for \__c:n.]`);
  expect(text).toMatch(/\\a:n\+\\b:n\/\w+\.dtx/);
  expect(ids).toEqual([]);
});

test('a change to a step that Sidehead does not take is reported', async () => {
  const preamble = tex`\ExplSyntaxOn \cs_set_protected:Npn \__codedoc_typeset_TF: { ? } \ExplSyntaxOff`;
  expect((await read('% Text', preamble)).ids).toEqual(['look-left-out']);
});

test('a class can choose one column as the document begins', () => {
  const source = tex`\documentclass[twocolumn]{article}\AtBeginDocument{\onecolumn}\begin{document}a\end{document}`;
  const { tree, ids } = readDocument(source);
  expect([tree.data.layout.columns, ids]).toEqual([1, []]);
});
