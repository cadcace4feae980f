// Real packages in expl3, from the TeX tree. Each expected text is pdfLaTeX's.
import { expect } from 'vitest';
import { convert } from '../../../src/index.ts';
import { installedTrees } from '../../../src/read/files/installations.ts';
import { article } from '../../support/cli.ts';
import { readPdf } from '../../support/pdf.ts';
import { testWith } from '../../support/programs.ts';

const tex = String.raw;

const CASES = {
  'zref-clever': {
    body: tex`\section{Tides}\zlabel{a}\begin{equation}x\zlabel{e}\end{equation}
      \newpage\section{Ports}\zlabel{b}\zcref[S]{a,b}; \zcref{e}; \zcpageref{a,b}.`,
    text: 'Sections 1 and 2; equation (1); pages 1 and 2.',
  },
  acro: {
    preamble: tex`\DeclareAcronym{hw}{short=HW,long=high water}`,
    body: tex`\Ac{hw}, then \acp{hw}.`,
    text: 'High water (HW), then HWs.',
  },
};

for (const [name, { preamble = '', body, text }] of Object.entries(CASES)) {
  testWith('pdflatex')(`${name} runs from its own file`, async () => {
    const source = article(body, `\\usepackage{${name}}${preamble}`);
    const { outputs, messages } = await convert(source, { texmf: installedTrees(), to: ['pdf'] });
    expect(messages.filter(({ ruleId }) => ruleId !== 'look-left-out')).toEqual([]);
    expect((await readPdf(outputs[0].value)).text.replace(/\s+/g, ' ')).toContain(text);
  });
}
