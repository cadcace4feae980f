import { describe, expect, test } from 'vitest';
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

test('l3doc leaves @@ as it is when the module is named outside the code', async () => {
  const source = ['%<@@=q>', macrocode(tex`\@@_test:n`)].join('\n');
  expect((await readSource(source, { name: 'l3doc' })).code).toEqual([tex`\@@_test:n`]);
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

describe('a class that builds on ltxdoc', () => {
  const own = (code) => ({
    name: 'kilndoc',
    files: { 'kilndoc.cls': `\\ProvidesClass{kilndoc}${code}` },
  });

  test('can put another class in the place of article', async () => {
    const { text, ids } = await readSource(
      '% \\addsec{Clay}\\KOMAClassName',
      own(String.raw`\let\plainload\LoadClass\renewcommand*\LoadClass[2][]{\plainload{scrartcl}}
        \LoadClassWithOptions{ltxdoc}`),
    );
    expect([text, ids]).toEqual([expect.stringMatching(/Clay\s*scrartcl/), []]);
  });

  test('can add to the declaring of an element, and make its index entries', async () => {
    const { text, index, ids } = await readSource(
      '% \\DescribeGlaze{ash}\\Glazes',
      own(String.raw`\LoadClass{ltxdoc}\RequirePackage{etoolbox}\PageIndex
        \apptocmd\@NewDocElement{\@namedef{#2s}{All #3s}}{}{}
        \def\doc@createspecialindexes#1#2#3{\@nameedef{Special#1Index}##1{\noexpand\index{##1 is a #2}}}
        \NewDocElement{Glaze}{glaze}`),
    );
    expect(text).toContain('All glazes');
    expect([index.join(), ids]).toEqual([expect.stringContaining('ash is a glaze'), []]);
  });

  test('can set margin paragraphs with marginnote, and tell a length by its meaning', async () => {
    const { text, nodes, ids } = await readSource(
      '% A\\marginpar{note} \\meaning\\medskipamount, \\meaning\\parskip',
      own(String.raw`\LoadClass{ltxdoc}\RequirePackage{marginnote}\def\marginpar{\marginnote}`),
    );
    expect(nodes('marginNote')).toHaveLength(1);
    expect([text, ids]).toEqual([expect.stringMatching(/\\skip\d+, \\parskip/s), []]);
  });
});

test('a missing class is taken to have declared what is described', async () => {
  const { nodes, ids } = await readSource(
    `% \\DescribeMacros{\\input,\\end}\\DescribeGlaze{ash}\n${macrocode('x')}`,
    { name: 'lostdoc' },
  );
  expect(nodes('description').map(({ name }) => name)).toEqual(['\\input', '\\end', 'ash']);
  expect(ids).toEqual(['unknown-class']);
});

test.each([
  tex`\let\old\macrocode\let\oldend\endmacrocode\renewenvironment{macrocode}{\small\old}{\oldend}`,
  tex`\let\old\macrocode\def\macrocode{\begin{quote}\old}\def\endmacrocode{\end{quote}}`,
  tex`\let\old\macrocode\def\macrocode{\quote\old}\def\endmacrocode{\endquote}`,
  tex`\usepackage{mdframed}\surroundwithmdframed{macrocode}`,
  tex`\usepackage{etoolbox}\preto\macrocode{\bgroup\small}\appto\endmacrocode{\egroup}`,
  tex`\usepackage{etoolbox}\makeatletter\apptocmd\macro@code{\small}{}{}\makeatother`,
  tex`\makeatletter\let\old\macro@code\def\macro@code{\old\small}\makeatother`,
  tex`\makeatletter\g@addto@macro\macro@code{\small}\makeatother`,
  tex`\makeatletter\expandafter\def\expandafter\macro@code\expandafter{\macro@code\small}\makeatother`,
])('code stays code under %s', async (preamble) => {
  const { code, text, ids } = await readSource(`${macrocode('\\def\\a{%', '  b}')}\n% After.`, {
    preamble,
  });
  expect([code, ids]).toEqual([['\\def\\a{%', '  b}'], []]);
  expect(text).toContain('After.');
  expect(text).not.toContain('macrocode');
});

test('code put before a built-in command does not change how its arguments are read', async () => {
  const { text, ids } = await readSource('% \\section*{one\n% two} three', {
    preamble: tex`\usepackage{etoolbox}\pretocmd\section{\MakePercentComment}{}{}
      \apptocmd\section{\MakePercentIgnore}{}{}`,
  });
  expect([text.trim(), ids]).toEqual([expect.stringMatching(/^one two\s*three/), []]);
});

test('the signs that part an index entry may be several characters long', async () => {
  const { index } = await readSource(
    tex`% a\index{k\actualchar Kiln\levelchar door\encapchar usage}`,
    {
      preamble: tex`\PageIndex\def\actualchar{<|a|>}\def\levelchar{<|l|>}`,
    },
  );
  expect(index.join(' ')).toMatch(/^[^<]*Kiln[^<]*door[^<]*$/);
});

describe('other ways to document a package', () => {
  const named = async (start, body, files) => {
    const source = `${start}\n\\begin{document}\n${body}\n\\end{document}\n`;
    const { nodes, ids } = await readResolved(source, { path: 'test.tex', files });
    const list = (type) => nodes(type).map(({ kind, name }) => `${kind} ${name}`);
    return [list('description'), list('definition'), ids];
  };

  test('gmdoc finds what the code defines', async () => {
    const code = '% \\Describe\\fire Lights it.\n\\def\\fire{}\n\\newenvironment{kiln}{}{}\n';
    expect(await named('\\documentclass{gmdocc}', '\\DocInput{k.sty}', { 'k.sty': code })).toEqual([
      ['macro \\fire'],
      ['macro \\fire', 'environment kiln'],
      [],
    ]);
  });

  test('skdoc has descriptions and definitions', async () => {
    const body =
      '\\DescribeMacro\\fire{<pot>} \\Option{hot} \\begin{option}{hot}{a,b}x\\end{option}';
    expect(await named('\\documentclass{skdoc}', body)).toEqual([
      ['macro \\fire', 'option hot'],
      ['option hot'],
      [],
    ]);
  });

  test('cnltx-doc describes in items', async () => {
    const body = String.raw`\begin{commands}\command{fire}[\marg{pot}] A\end{commands}
      \begin{options}\keyval{cone}{number} B\end{options}`;
    expect(await named('\\documentclass{cnltx-doc}', body)).toEqual([
      ['macro \\fire', 'option cone'],
      [],
      [],
    ]);
  });

  test('codedescribe describes each name of a list', async () => {
    const body = String.raw`\begin{codedescribe}{\fire,\cool*}A\end{codedescribe}
      \begin{describelist*}{key}\describe{cone}{B}\end{describelist*}`;
    expect(await named('\\documentclass{article}\\usepackage{codedescribe}', body)).toEqual([
      ['macro \\fire', 'macro \\cool', 'key cone'],
      [],
      [],
    ]);
  });
});
