// LaTeX as it comes out: the text read back from the PDF, and the rules as they are laid out.
import { convert } from '../../src/index.ts';
import { loadFonts } from '../../src/layout/fonts/index.ts';
import { layOut } from '../../src/layout/index.ts';
import { loadTheme } from '../../src/theme/load.ts';
import { resolve } from '../../src/tree/resolve/index.ts';
import { writePdf } from '../../src/write/pdf/index.ts';
import { readDocument } from '../support/latex.ts';
import { readPdf } from '../support/pdf.ts';
import { runWith } from './documents.ts';

export const tex = String.raw;

export async function webPage(preamble, body, to = 'html') {
  const value = tex`\documentclass{article}${preamble}\begin{document}${body}\end{document}`;
  const { outputs } = await convert({ path: 'a.tex', value }, { to });
  return String(outputs[0].value);
}

export async function setLatex(preamble, body, documentClass = 'article') {
  const { tree, file } = readDocument(tex`\documentclass{${documentClass}}${preamble}
\begin{document}
${body}
\end{document}
`);
  await resolve(tree, file);
  const theme = loadTheme('classic', file);
  const { pages } = layOut(structuredClone(tree), { fonts: loadFonts(theme, file), theme, file });
  const pdf = await readPdf(writePdf(tree, { theme, file, date: new Date(0) }));
  const { items } = pages[0];
  const rules = items.filter(({ kind }) => kind === 'rule');
  return {
    pdf,
    items,
    pages,
    rules,
    across: rules.filter(({ width, height }) => width > 4 * height),
    upright: rules.filter(({ width, height }) => height > 4 * width),
    at: (text) => runWith(pdf, text),
    /** Where a word starts, even inside a run that the PDF's reader has joined. */
    word: (text) => items.find((item) => item.shaped?.text === text),
    ids: file.messages.map(({ ruleId }) => ruleId),
  };
}
