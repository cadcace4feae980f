import { expect, test } from 'vitest';
import { convert } from '../../src/index.ts';
import { article } from '../support/cli.ts';
import { setLatex, tex } from './from-latex.ts';

const BODY = tex`\section{Clay}\label{a}One \vref{a}, two \vpageref{a}, three \vpageref[here]{a}, four \vref{b}.
  \newpage\section{Sand}\label{b}Five \vref{a}.\newpage Six \vref{a}.`;

test('a reference is worded for how near its page is', async () => {
  const { pdf, ids } = await setLatex(tex`\usepackage{varioref}`, BODY);
  const text = pdf.text.replace(/\s+/g, ' ');
  expect(text).toContain('One 1, two on this page, three here, four 2 on the next page.');
  expect(text).toContain('Five 1 on the preceding page.');
  expect(text).toContain('Six 1 on page 1.');
  expect(ids).toEqual([]);
});

test('a web page names the section, and only once', async () => {
  const source = article(BODY, tex`\usepackage{varioref}`);
  const { outputs } = await convert(source, { from: 'latex', to: 'html', fragment: true });
  const text = String(outputs[0].value)
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ');
  expect(text).toContain('One 1, two in section 1, three in section 1, four 2.');
});
