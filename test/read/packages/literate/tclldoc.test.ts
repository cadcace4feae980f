import { expect, test } from 'vitest';
import { plainText } from '../../../../src/tree/plain-text.ts';
import { macrocode, readSource } from './source.ts';

const tex = String.raw;
const read = (body, options) => readSource(body, { name: 'tclldoc', ...options });
const tcl = (...lines) => ['% \\begin{tcl}', ...lines, '% \\end{tcl}'].join('\n');

test('a command line keeps lines apart, and a command that sets something splits the listing', async () => {
  const { nodes, tree, ids } = await read(
    tcl('%<*a>', 'a\\', '% ^^A note', 'b', '% \\medskip', 'c'),
  );
  expect(tree.children.map(({ type }) => type)).toEqual(['listing', 'verticalSpace', 'listing']);
  expect(nodes('codeLine')).toMatchObject([
    { guard: { expression: 'a' } },
    { value: 'a\\', number: 2 },
    { value: 'b', fresh: true },
    { value: 'c', number: 4 },
  ]);
  expect(ids).toEqual([]);
});

test('\\TclInput lists a file with the tab size in force', async () => {
  const body = tex`% \begin{tcl*}\settabsize{3}\TclInput{a.tcl}\end{tcl*} After`;
  const { nodes, code, text } = await read(body, { files: { 'a.tcl': '% a\n\tb\n' } });
  expect(code).toEqual(['% a', '\tb']);
  expect(nodes('listing')[0]).toMatchObject({
    lang: 'tcl',
    tabSize: 3,
    showSpaces: true,
    showTabs: true,
  });
  expect(text).toMatch(/After$/);
});

test('short code goes on after a backslash at the end of a line', async () => {
  const { nodes } = await read('% |set a\\\n%    $b| \\tclverb*+c d+');
  expect(nodes('inlineCode')).toMatchObject([
    { value: 'set a $b', lang: 'tcl' },
    { value: 'c d', showSpaces: true },
  ]);
});

test('names have a namespace, in the margin, the index and the code', async () => {
  const body = [
    tex`% \section{A}\setnamespace{a::b}\describeopt[a::b]{put_all}{-now}`,
    tex`% \begin{proc}{put_all}\begin{arrayentry}[]{t}{\PrintChar{37}}`,
    tcl('x'),
    tex`% \end{arrayentry}\end{proc}`,
    tcl('put_all'),
  ].join('\n');
  const { heads, index, nodes } = await read(body, { preamble: tex`\CodelineIndex` });
  expect(heads).toEqual(['a::b::put_all (proc)', 't(%)']);
  expect(nodes('definition')[0]).toMatchObject({
    kind: 'proc',
    name: 'put_all',
    namespace: 'a::b',
    usedAt: [{ label: '2' }],
  });
  expect(index).toEqual([
    '[P]',
    'put_all (proc)',
    '  a::b namespace _1',
    '    -now option /1',
    '[T]',
    't (array)',
    '  global namespace',
    '    % _1',
  ]);
});

test('the other named things say what they are', async () => {
  const body = tex`% \begin{variable}{v}\begin{arrayvar}{a}[key]\begin{Ctype}{t}\describestring[proc][n]{p}
% \end{Ctype}\end{arrayvar}\end{variable}`;
  const { heads, nodes } = await read(body, { name: 'tcldoc' });
  expect(heads).toEqual(['v (var.)', 'a(key)', 't (C type)']);
  expect(nodes('description')[0]).toMatchObject({ kind: 'proc', name: 'p', namespace: 'n' });
});

test('parentheses grow with what they enclose', async () => {
  const { nodes } = await read(
    tex`% \begin{regblock}[\regstar]a\regalt\begin{regblock}\word{b}\end{regblock}\end{regblock}`,
  );
  const formulas = nodes('inlineMath').map(({ value }) => value.replaceAll(' ', ''));
  expect(formulas).toEqual([tex`\Big(`, tex`\Big|`, tex`\big(`, tex`\big)`, tex`\Big)^*`]);
});

test('\\regalt and \\TclInput are errors outside their environments', async () => {
  expect((await read(tex`% a\regalt\TclInput{x}`)).ids).toEqual(
    Array(2).fill('misplaced-tcl-command'),
  );
});

test('xdoc declares environments and describing commands', async () => {
  const preamble = tex`\usepackage{xdoc2}\CodelineIndex\RecordChanges\makeatletter
\NewMacroEnvironment{signal}{\XD@grab@oarg\XD@grab@harmless\relax}{2}{#2 \ifx\NoValue#1\else on #1\fi}
  {\XDMainIndex{\LevelSame{signals}\LevelSorted{#2}{\texttt{#2}}}}{{#2}{signal #2}}{}
\NewDescribeCommand\describesignal{\XD@grab@harmless{}}{1}{\GenericDescribePrint{#1}%
  \IndexEntry{\LevelSame{signals}\LevelSorted{#1}{\texttt{#1}}}{usage}{\thepage}}`;
  const body = `% \\section{A}\\describesignal{a_&}\\begin{signal}[x]{a_&}\\changes{1}{}{New}\n${macrocode('x')}\n% \\end{signal}`;
  const { heads, index, changes, nodes, ids } = await readSource(body, { preamble });
  expect([heads, plainText(nodes('description')[0].children), ids]).toEqual([
    ['a_& on x'],
    'a_&',
    [],
  ]);
  expect(index).toEqual(['[S]', 'signals', '  a_& /1 _1']);
  expect(changes).toEqual(['[1]', 'signal a_&: New 1']);
});

test('\\DoNotIndexBy files a name under what follows its prefix', async () => {
  const preamble = tex`\usepackage{xdoc2}\CodelineIndex\EnableCrossrefs\DoNotIndexBy{my@}`;
  const { index } = await readSource(macrocode(tex`\my@apple\berry`), { preamble });
  expect(index).toEqual(['[A]', tex`\my@apple 1`, '[B]', tex`\berry 1`]);
});

test('code lines are counted through the parts of a document', async () => {
  const { nodes } = await read([tcl('a'), '% \\part{Next}', tcl('b')].join('\n'));
  expect(nodes('codeLine').map((line) => line.number)).toEqual([1, 2]);
});

test("a class's own environment changes the namespace, and is linked by the name that it indexes", async () => {
  const preamble = tex`\CodelineIndex\makeatletter
    \NewMacroEnvironment*{shoal}{\XD@grab@harmless\relax}{1}{#1}{\TD@main@index{\NoValue}{#1}{ensemble}{}}
      {\saved@macroname}{\protected@edef\TD@namespace{\TD@namespace\namespaceseparator\TD@convert@colons#1::\relax}}
    \makeatother`;
  const body = [
    tex`% \setnamespace{pond}\begin{shoal}{a::b}\begin{proc}{swim}x\end{proc} |swim|\end{shoal} |swim| |a::b|`,
  ].join('\n');
  const { heads, nodes, ids } = await read(body, { preamble });
  expect([heads, ids]).toEqual([['a::b', 'pond::a::b::swim (proc)'], []]);
  const [shoal, swim] = nodes('definition').map(({ id }) => id);
  const links = nodes('inlineCode').filter(({ lang }) => lang === 'tcl');
  expect(links.map(({ target }) => target)).toEqual([swim, undefined, shoal]);
});

test('commands and their subcommands are definitions, with entries and links', async () => {
  const body = [
    tex`% \begin{tclcommand}{alias}[ns]{tank} See |drain|.`,
    tex`% \tclsubcommand{method}{submethod}{drain}Empties.\endtclsubcommand\end{tclcommand}`,
    tcl('ns::tank drain'),
  ].join('\n');
  const { heads, nodes, index, ids } = await read(body, { preamble: tex`\CodelineIndex` });
  expect([heads, ids]).toEqual([['ns::tank (alias)', 'drain (method)'], []]);
  const [tank, drain] = nodes('definition').map(({ id }) => id);
  expect(nodes('inlineCode')[0].target).toBe(drain);
  expect(nodes('codeLine')[0].spans.flatMap(({ target }) => target ?? [])).toEqual([tank, drain]);
  expect(index.join('|')).toMatch(/tank \(alias\).*ns namespace.*drain method/);
});

test("an interface's methods take in the text after their syntax", async () => {
  const method = (name, words) => tex`\begin{APImethod}{${name}}${words}\end{APImethod}`;
  const body = tex`% \begin{APIspec}{tank}{1.0}Holds.\begin{APIdescription}{tank}
    % ${method('fill', tex`\word{litres}`)}${method('fill', '')} Fills. ${method('level', '')} Tells.
    % \end{APIdescription} After.\end{APIspec}`;
  const { nodes, ids } = await read(body);
  expect(
    nodes('definition')
      .slice(1)
      .map(({ children }) => children.map((node) => plainText(node))),
  ).toEqual([
    ['fill (method)', '⟨tank⟩ fill {litres}', '⟨tank⟩ fill', 'Fills.'],
    ['level (method)', '⟨tank⟩ level', 'Tells.'],
  ]);
  expect(ids).toEqual([]);
});

test('a star keeps a described name out of the margin, and a plus puts it in the text', async () => {
  const body = tex`% \stringtypeheading{tag}{Tags:}A \describestring*+[tag]{x_y} and \describeopt+{p}{-q} [1].`;
  const { nodes, index } = await read(body, { preamble: tex`\PageIndex` });
  expect(nodes('description').map(({ children }) => plainText(children))).toEqual([
    '',
    '-q option',
  ]);
  expect(
    plainText(nodes('paragraph')[0].children.filter(({ type }) => type !== 'description')),
  ).toBe('A x_y and -q [1].');
  expect(index.join('|')).toMatch(/Tags:.*x_y/);
});

test('macrocode is coloured as what it holds', async () => {
  const body = [tex`\def\a{b}`, 'proc a {b} {puts "\\n"}', 'draw a--b;'].map((line) =>
    macrocode(line),
  );
  const { nodes } = await read(body.join('\n'));
  expect(nodes('listing').map(({ lang }) => lang)).toEqual(['tex', 'tcl', undefined]);
});

test('subcommands that begin together belong to one command, and a later one to the subcommand', async () => {
  const begin = (name) => tex`\begin{tclsubcommand}{method}{part}{${name}}`;
  const body = tex`% \begin{proc}{p}P${begin('a')}${begin('b')}B${begin('c')}C${'\\end{tclsubcommand}'.repeat(3)}\end{proc}`;
  const { nodes, heads } = await read(body);
  expect(nodes('definition').map(({ name }) => name)).toEqual(['p', 'p a', 'p b', 'p b c']);
  expect(heads.slice(1)).toEqual(['a (method)', 'b (method)', 'c (part)']);
});
