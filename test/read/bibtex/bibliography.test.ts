import { expect, test } from 'vitest';
import { tex, typeset } from '../packages/typeset.ts';

const database = tex`A comment with someone@example.org in it.
@string{press = "Owl Press"}
@Book{zed, author = {Zed, Ann Marie and Bo van der Berg}, title = {Setting Type},
  publisher = press # ", Ltd.", year = 1999, month = jan}
@article(abel, author = "C. {\"A}bel and D. Roy and E. Fox", title = "On {TeX} And 100% Glue: A Note",
  journal = {Pages}, volume = 3, number = {2}, pages = {10-12}, year = {2001})
@misc{unused, title = {Unused}}`;
const files = { 'refs.bib': database };
const body = (style) =>
  tex`\cite{zed}\bibliographystyle{${style}}\bibliography{refs} Later \cite[p.~2]{abel}.`;

test('the plain style sorts and words all that is cited, before or after it', async () => {
  const { texts, ids } = await typeset('url', body('plain'), { files });
  expect(texts('listItem')).toEqual([
    '[1]C. Äbel, D. Roy, and E. Fox. On TeX and 100% glue: A note. Pages, 3(2):10–12, 2001.',
    '[2]Ann Marie Zed and Bo van der Berg. Setting Type. Owl Press, Ltd., January 1999.',
  ]);
  expect([texts('paragraph').at(-1), texts('heading'), ids]).toEqual([
    'Later [1, p. 2].',
    ['References'],
    [],
  ]);
});

test.each([
  ['unsrt', '[1]Ann Marie Zed'],
  ['alpha', '[ARF01] C. Äbel'],
  ['abbrv', '[2]A. M. Zed and B. van der Berg. Setting Type. Owl Press, Ltd., Jan. 1999.'],
])('the style %s', async (style, expected) => {
  expect((await typeset('url', body(style), { files })).text).toContain(expected);
});

test('a .bbl is preferred', async () => {
  const bbl = tex`\begin{thebibliography}{9}\bibitem{zed}Ready.\bibitem{abel}Made.\end{thebibliography}`;
  const { texts } = await typeset('url', body('plain'), { files: { ...files, 'test.bbl': bbl } });
  expect(texts('listItem')).toEqual(['[1]Ready.', '[2]Made.']);
});

test('a damaged entry is reported at its line, and the next is read', async () => {
  const damaged = '\n@misc{a, note = {Kept}, title = {Open\n@misc{b, title = {Whole}}';
  const { texts, messages } = await typeset('url', tex`\nocite{*}\bibliography{refs}`, {
    files: { 'refs.bib': damaged },
  });
  expect(texts('listItem')).toEqual(['[1]Kept.', '[2]Whole.']);
  expect(messages.map((m) => [m.ruleId, m.line])).toEqual([['damaged-bibliography', 2]]);
});

test.each([
  ['[round]{natbib}', 'plainnat', 'Zed and van der Berg (1999); (see Äbel et al., 2001, ch. 2)'],
  ['[numbers]{natbib}', 'plainnat', 'Zed and van der Berg [2]; [see 1, ch. 2]'],
])('%s words citations', async (name, style, expected) => {
  const source = tex`\citet{zed}; \citep[see][ch.~2]{abel}\bibliographystyle{${style}}\bibliography{refs}`;
  const { texts, ids } = await typeset(name, source, { files });
  expect([texts('paragraph')[0], ids]).toEqual([expected, []]);
});

test('natbib reads authors and years from the items', async () => {
  const source = tex`\citet{a}\begin{thebibliography}{1}\bibitem[Lee(1990)]{a}Text.\end{thebibliography}`;
  expect((await typeset('natbib', source)).texts('paragraph')).toEqual(['Lee (1990)', 'Text.']);
});

test('biblatex prints its resources', async () => {
  const { texts, ids } = await typeset(
    '[style=alphabetic]{biblatex}',
    tex`\autocite{zed} \citetitle{zed}\printbibliography[title=Sources]`,
    {
      files,
      preamble: '\\addbibresource{refs.bib}',
    },
  );
  expect([texts('paragraph')[0], texts('heading'), ids]).toEqual([
    '[ZvdB99] Setting Type',
    ['Sources'],
    [],
  ]);
});

// The expected words and warnings are those of BibTeX 0.99d with the plain style.
test.each([
  ['@article{1.1/2(70)9-4, title={Frogs}}', '1.1/2(70)9-4', 'Frogs.', []],
  ['@misc(c(2)d, title={Frogs})', 'c(2)d', 'Frogs.', []],
  ['@misc{a, title={First},\n TITLE={Second}}', 'a', 'First.', [['bibliography-repeat', 2]]],
  ['@misc{a, title={First}}\n@misc{A, title={B}}', 'a', 'First.', [['bibliography-repeat', 2]]],
  ['@misc{a,\n\n note = nope # "Tail"}', 'a', 'Tail.', [['bibliography-string', 3]]],
  ['@misc{a, note=cacm, keywords=x, keywords=y}', 'a', 'Communications of the ACM.', []],
  ['@misc{a, title={T}}\n@misc{b, title=nope, title={U}}', 'a', 'T.', []],
  ['@misc{a, note={At\n@misc{inner}\n end}, year=1972}', 'a', 'At @miscinner end.', []],
  [`@misc{a, abstract={${'word '.repeat(9000)}}, title={After}}`, 'a', 'After.', []],
])('database %# is read as BibTeX reads it', async (bib, key, words, expected) => {
  const { texts, messages } = await typeset('url', tex`\cite{${key}}\bibliography{refs}`, {
    files: { 'refs.bib': bib },
  });
  expect(texts('listItem')).toEqual([expect.stringContaining(words)]);
  expect(messages.map((m) => [m.ruleId, m.line])).toEqual(expected);
});

test('strings that double without end cost only their own field', async () => {
  const bib = `@string{s="word "}${'@string{s=s#s}\n'.repeat(13)}@misc{zed, note=s#s, title={T}}`;
  const { ids, texts } = await typeset('url', tex`\cite{zed}\bibliography{refs}`, {
    files: { 'refs.bib': bib },
  });
  expect([ids, texts('listItem')]).toEqual([['damaged-bibliography'], ['[1]T.']]);
});
