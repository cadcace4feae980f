import { expect, test } from 'vitest';
import { tex, typeset } from './typeset.ts';

test('an address keeps its special characters and expands its macros', async () => {
  const { nodes, text, ids } = await typeset(
    'hyperref',
    tex`\def\home{https://example.org}
    \href{https://example.org/a_b%20c#d~e}{one} \href{\home/x\#y}{\emph{two}}`,
  );
  expect(nodes('link').map((link) => link.url)).toEqual([
    'https://example.org/a_b%20c#d~e',
    'https://example.org/x#y',
  ]);
  expect([text, ids]).toEqual(['one two', []]);
});

test('links lead to targets and labels, which may share a name', async () => {
  const { nodes, text, ids } = await typeset(
    'hyperref',
    tex`\hyperlink{x}{there} \hyperref[x]{here}
    \section{A}\label{x} words \par more \hypertarget{x}{goal}`,
  );
  expect([text, ids]).toEqual(['there here Awords more goal', []]);
  expect(nodes('reference')[0].target).toBe(nodes('heading')[0].id);
  expect(nodes('link')[0].url).not.toBe(`#${nodes('heading')[0].id}`);
});

test('\\autoref and \\nameref word a reference before its label', async () => {
  const { texts } = await typeset(
    'hyperref',
    tex`\def\subsectionautorefname{Part}
    \autoref{a}, \autoref{b}, \autoref{f}, \autoref{z}, \nameref{a}
    \section{\texorpdfstring{Keys}{no}}\label{a}\subsection{B}\label{b}
    \begin{figure}\caption{C}\label{f}\end{figure}\appendix\section{Z}\label{z}`,
  );
  expect(texts('paragraph')[0]).toBe('section 1, Part 1.1, Figure 1, Appendix A, Keys');
});

test('an undefined \\autoref is reported at its own line', async () => {
  const { messages } = await typeset('hyperref', 'a\n\\autoref{no}\n\nb\n\nc');
  expect(messages.map((m) => [m.ruleId, m.line])).toEqual([['undefined-reference', 4]]);
});

test('the settings name a document that has no title', async () => {
  const { tree } = await typeset('[pdfauthor={Ann Lee}]{hyperref}', 'a', {
    preamble: tex`\hypersetup{colorlinks, pdftitle={On \TeX, briefly}}`,
  });
  expect(tree.data).toMatchObject({ title: 'On TeX, briefly', authors: ['Ann Lee'] });
});

test('cleveref groups, sorts and compresses', async () => {
  const { texts, ids } = await typeset(
    'cleveref',
    tex`\crefname{table}{chart}{charts}
    \cref{c,a,b}; \Cref{a,c,e}; \cref{t}; \Cref{t}; \crefrange{a}{b}
    \section{A}\label{a}\section{B}\label{b}\section{C}\label{c}
    \begin{equation}x\label{e}\end{equation}\begin{table}\caption{T}\label{t}\end{table}`,
  );
  expect(texts('paragraph')[0]).toBe(
    'sections 1 to 3; Sections 1 and 3 and eq. (1); chart 1; Chart 1; sections 1 to 2',
  );
  expect(ids).toEqual([]);
});

test('varioref adds the page', async () => {
  const { nodes, text } = await typeset('varioref', tex`\section{A}\label{a}See \vref{a}.`);
  expect(nodes('reference').map((node) => node.form)).toEqual(['number', 'page']);
  expect(text).toContain('See 1 on page');
});

test('a file beside the document is a relative address', async () => {
  const { nodes } = await typeset(
    'hyperref',
    tex`\href{file:elm.pdf}{a} \href{file:///elm.pdf}{b}`,
  );
  expect(nodes('link').map(({ url }) => url)).toEqual(['elm.pdf', 'file:///elm.pdf']);
});
