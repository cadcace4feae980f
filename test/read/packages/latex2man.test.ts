import { expect, test } from 'vitest';
import { plainText } from '../../../src/tree/plain-text.ts';
import { readBody, readDocument } from '../../support/latex.ts';

const NAME = String.raw`\begin{Name}{1}{tea\_pot}{Ann}{Kitchen}{The pot}pot -- brew\end{Name}`;

function page(body, preamble = '', options = {}) {
  const result = readBody(`${NAME}\n${body}`, `\\usepackage{latex2man}${preamble}`, options);
  return { ...result, texts: (type) => result.nodes(type).map((node) => plainText(node)) };
}

const said = (body, ...rest) =>
  page(body, ...rest)
    .texts('paragraph')
    .slice(1, -1)
    .join('\n');

test('Name starts a page, and its sections are side sections', () => {
  const { tree, nodes, texts, ids } = page(
    String.raw`\setDate{2024/03/05}\section{Use}a\footnote{n}\subsection{More}b`,
    String.raw`\setVersion{1.2}\setVersionWord{Release}`,
  );
  const fields = { module: 'tea_pot', section: '1', title: 'Kitchen', date: '2024/03/05' };
  expect(nodes('manpage')).toMatchObject([{ ...fields, version: 'Release 1.2' }]);
  expect(texts('sideHead')).toEqual(['Name', 'Use', 'Author']);
  expect(nodes('heading').map(({ number }) => number)).toEqual([undefined]);
  expect(tree.children.at(-1).type).toBe('footnoteDefinition');
  expect([tree.data.title, ids]).toEqual(['The pot', []]);
});

test.each([
  [
    String.raw`\Opt{--all} \Arg{a--b} \Prog{p} \File{--f} and --bare, 1--2`,
    '--all a--b p --f and --bare, 1–2',
  ],
  [String.raw`\OptArg{-o}{f} \OptoArg{-o}{f} \oOpt{-o} \oArg{f} x`, '-of -o[f] [-o] [f] x'],
  [String.raw`\oOptArg{-o }{f} \oOptoArg{--o}{=f}`, '[-o f] [--o[=f]]'],
  [String.raw`\Bs\Bar\Tilde\Circum\LBr\RBr\Dollar\Percent\Dots`, '\\|~^{}$%…'],
  [String.raw`\setVersion{2}\Version\ of \Date`, '2 of March 9, 2001'],
  [String.raw`a_b $\frac{x_1}{2}$`, String.raw`a_b \frac {x_1}{2}`],
])('%s', (source, text) => expect(said(source)).toBe(text));

test('addresses are links, and commands are references', () => {
  const { nodes } = page(
    String.raw`\URL{http://example.org/\Tilde a/~b} \Email{a@example.org} \Cmd{ls}{1} \See{a\_b}(3c)`,
    String.raw`\newcommand{\See}[2]{\File{#1}}`,
  );
  const urls = nodes('link').map(({ url }) => url);
  expect(urls).toEqual(['http://example.org/~a/~b', 'mailto:a@example.org']);
  expect(nodes('manReference')).toMatchObject([{ name: 'ls' }, { name: 'a_b', section: '3c' }]);
});

test('Description and Table', () => {
  const { nodes, texts } = page(String.raw`
    \begin{Description}[\Opt{-a}]\item[\oOpt{-a}] all\end{Description}
    \begin{Table}[72.27pt]{2} a & b \\\hline c & d \end{Table}`);
  expect(nodes('list')[0].kind).toBe('description');
  expect(texts('itemLabel')).toEqual(['[-a]']);
  expect(nodes('table')[0].columns.map(({ width }) => width)).toEqual([undefined, 72.27]);
  expect(texts('tableCell')).toEqual(['a', 'b', 'c', 'd']);
});

test.each([
  ['MAN', 'a b plain'],
  ['HTML', 'ab web'],
  ['LATEX', 'ab plain last'],
])('the text for %s', (format, text) => {
  const body =
    'a\\MANbr b\n%@% IF HTML %@%\nweb\n%@% ELSE %@%\nplain\n%@% END-IF %@%\n\\LatexManEnd last';
  expect(said(body, '', { isDefined: (name) => name === format })).toBe(text);
});

test('a title that ends in a command may lack its brace', () => {
  const { tree, nodes, ids } = readBody(
    '\\begin{Name}{1}{pot}{}{}{On \\Prog{pot}pot -- brew \\Prog{tea}\n\\end{Name}',
    '\\usepackage{latex2man}',
  );
  expect([tree.data.title, ids]).toEqual(['On pot', []]);
  expect(plainText(nodes('paragraph'))).toBe('pot – brew tea');
});

test('rcsinfo gives the date', () => {
  const preamble = String.raw`\usepackage{rcsinfo}
    \rcsInfo $Id: tea_pot.tex,v 1.9 2010/12/02 11:54:49 ann Exp $ \setDate{\rcsInfoLongDate}`;
  const { nodes, ids } = page('', preamble);
  expect([nodes('manpage')[0].date, ids]).toEqual(['December 2, 2010', []]);
});

test.each([
  ['with no document environment', '', String.raw`\LatexManEnd`],
  [
    'when it is restyled',
    String.raw`\renewenvironment{Name}[5]{NAME}{}\begin{document}`,
    String.raw`\end{document}`,
  ],
])('Name starts the page %s', (_title, before, after) => {
  const { nodes, ids, text } = readDocument(
    String.raw`\documentclass{article}\usepackage{latex2man}\setVersion{1_b}${before}${NAME}${after}`,
  );
  expect(nodes('manpage')).toMatchObject([
    { module: 'tea_pot', section: '1', version: 'Version: 1_b' },
  ]);
  expect([text, ids]).toEqual([expect.stringContaining('pot – brew'), []]);
});

const TRANSLATIONS = String.raw`# a comment; with a semicolon
$manMacro{'ddash'} = '--';  $manMacro{own} = 'roff';
$manMacro1a{'Key'} = '[\fB'; $manMacro1b{'Key'} = '\fP]';
$manMacro1a{'Type'} = $manMacro1a{File}; $manMacro1b{'Type'} = "$manMacro1b{File}!";
$manMacro2a{'Page'} = '\n.I "'; $manMacro2b{'Page'} = '"\n('; $manMacro2c{'Page'} = ')';
$htmlMacro{'own'} = '<a href="http://x.org/">web &amp; more</a>';
system('ls');
`;

test.each([
  ['MAN', 'roff'],
  ['HTML', 'web & more'],
  ['LATEX', 'print'],
])('a translation file beside the page defines commands for %s', (format, own) => {
  const { nodes, texts, messages } = page(
    String.raw`\section{Use}\Opt{\ddash lid} \Key{a--b} \Type{int} \Page{ls}{x} \own`,
    String.raw`\newcommand\own{print}`,
    { files: { 'pot.trans': TRANSLATIONS }, isDefined: (name) => name === format },
  );
  expect(texts('paragraph')[1]).toBe(`--lid [a--b] int! ls(x) ${own}`);
  expect(texts('strong')).toEqual(['--lid', 'a--b']);
  expect(nodes('link').map(({ url }) => url)).toEqual(format === 'HTML' ? ['http://x.org/'] : []);
  expect(messages.map(({ ruleId, line }) => `${ruleId} ${line}`)).toEqual([
    'latex2man-translation 7',
  ]);
});
