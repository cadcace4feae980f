import { expect, test } from 'vitest';
import { tex, typeset } from './typeset.ts';

test('the last language is the main one, with its names, date and shorthands', async () => {
  const { tree, text, ids } = await typeset(
    '[english,ngerman]{babel}',
    '\\contentsname, \\today: "`Gr"o"se"\' Zu"cker',
  );
  expect([tree.data.language, text, ids]).toEqual([
    'de',
    'Inhaltsverzeichnis, 9. März 2001: „Größe“ Zucker',
    [],
  ]);
});

test('a passage in another language is marked for hyphenation', async () => {
  const { nodes, text } = await typeset(
    '[ngerman,english]{babel}',
    tex`"a" \foreignlanguage{ngerman}{"a}
    \begin{otherlanguage}{ngerman}\figurename\end{otherlanguage} \figurename`,
  );
  expect(text).toBe('"a" ä Abbildung Figure');
  expect(nodes('styled').map((node) => node.language)).toEqual(['de', 'de']);
});

test('a German document can still give a number in hexadecimal', async () => {
  const { text, ids } = await typeset('[ngerman]{babel}', tex`\char"41\section{"Uber}`);
  expect([text, ids]).toEqual(['A Über', []]);
});

test('the preamble may change a caption', async () => {
  const { text } = await typeset('[english]{babel}', '\\refname', {
    preamble: tex`\addto\captionsenglish{\renewcommand\refname{Sources}}`,
  });
  expect(text).toBe('Sources');
});

test('French punctuation never starts a line', async () => {
  const { nodes } = await typeset('[french]{babel}', tex`\og Oui\fg{} : quoi? a:b`);
  expect(nodes('text')[0].value).toBe('«~Oui~»~: quoi~? a:b'.replaceAll('~', '\u00a0'));
});

test.each([
  ['english', '“a ‘b’” “c”'],
  ['ngerman', '„a ‚b‘“ „c“'],
  ['french', '« a “b” » « c »'],
])('quotations nest in %s', async (language, expected) => {
  const { text } = await typeset(
    `[${language}]{babel}\\usepackage{csquotes}`,
    tex`\enquote{a \enquote{b}} \enquote{c}`,
  );
  expect(text).toBe(expected);
});
