import { expect, test } from 'vitest';
import { setLatex, tex } from '../layout/from-latex.ts';

test.each([
  ['etoc', tex`\etocsettocstyle{}{}\localtableofcontents`],
  ['minitoc', tex`\def\stctitle{}\secttoc`],
  ['titletoc', tex`\startcontents\printcontents{}{2}{}`],
])("%s lists one section's parts", async (name, list) => {
  const body = tex`\section{Clay}\subsection{Wedging}\section{Fire}${list}\subsection{Bisque}
    \subsubsection*{Cones}\section{Glaze}\subsection{Dipping}`;
  const { pdf, ids } = await setLatex(`\\usepackage{${name}}`, body);
  const counts = ['Fire', 'Wedging', 'Bisque', 'Dipping'].map(
    (word) => pdf.text.split(word).length - 1,
  );
  expect([counts, ids]).toEqual([[1, 1, 2, 1], []]);
});
