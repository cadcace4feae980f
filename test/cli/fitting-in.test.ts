import { spawn, spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { pathToFileURL } from 'node:url';
import { toHtml } from 'hast-util-to-html';
import { unified } from 'unified';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { convert, sideheadHast, sideheadParse } from '../../src/index.ts';
import { article, CLI, workspace } from '../support/cli.ts';
import { POND } from '../support/pond.ts';
import { findProgram, testWith } from '../support/programs.ts';

const PATIENT = { timeout: 60_000 };

/** A workspace whose shell finds the built command, and a browser that only notes its argument. */
function withPrograms(files = {}) {
  const space = workspace({
    ...files,
    '.bin/sidehead': `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
    '.bin/browser': '#!/bin/sh\necho "$1" >"${0%/*}/opened"\n',
  });
  for (const name of ['sidehead', 'browser']) chmodSync(space.path(`.bin/${name}`), 0o755);
  const env = {
    ...process.env,
    PATH: space.path('.bin') + delimiter + process.env.PATH,
    BROWSER: space.path('.bin/browser'),
  };
  const shell = (program, ...args) =>
    spawnSync(program, args, { cwd: space.path(), env, encoding: 'utf8' });
  return { ...space, shell, env };
}

describe("the users' part", () => {
  const usersPart = (value, to = 'json') =>
    convert({ path: 'pond.dtx', value }, { to, implementation: false });
  const doc = (body) =>
    `% \\iffalse\n\\documentclass{ltxdoc}\\AlsoImplementation\\begin{document}\\DocInput{pond.dtx}\\end{document}\n% \\fi\n${body}`;
  const CODE =
    '% \\section{The works}\n% Gears.\n% \\begin{macro}{\\fill}\n%    \\begin{macrocode}\n\\def\\fill{plug}\n%    \\end{macrocode}\n% \\end{macro}\n';

  test.each(['html', 'man', 'json'])('of an l3doc source, as %s', async (to) => {
    const { outputs, messages } = await usersPart(POND, to);
    expect(outputs[0].value).toContain('Empties a pond.');
    expect(outputs[0].value).not.toContain('plug');
    expect(messages.map(({ ruleId }) => ruleId)).not.toContain('undefined-reference');
  });

  test.each([
    ['% \\StopEventually{Farewell.}\n', [], 'Farewell.'],
    ['', ['implementation-guessed'], 'Fills.'],
  ])('of a doc source with the mark %j', async (mark, ids, last) => {
    const { outputs, messages } = await usersPart(
      doc(`% \\section{Use}\n% \\DescribeMacro{\\fill}Fills.\n${mark}${CODE}`),
    );
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(ids);
    expect(outputs[0].value).toContain(last);
    expect(outputs[0].value).not.toMatch(/plug|Gears|works/);
  });
});

describe('messages', () => {
  test.each([
    ['\\sectoin{A}', '', 'Did you mean \\section?', 8],
    ['\\input{chaptre}x', '', 'Did you mean chapter?', 7],
    ['\\includegraphics{frog.pgn}', '\\usepackage{graphicx}', 'Did you mean frog.png?', 8],
    ['x', '\\usepackage{hyperrf}', 'Did you mean hyperref?', 7],
    ['x', '\\input{chaptr.tex}', 'Did you mean chapter.tex?', 10],
    ['\\section{A}\\label{sec:sort} \\ref{sec:srot}', '', 'Did you mean sec:sort?', 8],
    ['\\zzzyzzy', '', 'If the name is spelt right', 8],
  ])('%s%s is underlined, and is not called a gap', (body, preamble, hint, length) => {
    const space = workspace({
      'a.tex': article(body, preamble),
      'chapter.tex': '',
      'frog.png': '',
    });
    const { stderr } = space.run(['check', 'a.tex']);
    expect(stderr).toContain(hint);
    expect(stderr).toContain(` ${'^'.repeat(length)}\n`);
    expect(stderr).not.toContain('gap in Sidehead');
  });

  test.each([
    ['gide.md', 'Did you mean guide.md?'],
    ['guide.md --them classic', 'did you mean --theme?'],
    ['guide.md --theme clasic', 'Did you mean classic?'],
    ['guide.md --to htlm', 'Did you mean html?'],
    ['stie .', 'did you mean site?'],
  ])('%s gets a suggestion', (line, words) => {
    expect(workspace({ 'guide.md': 'Water.' }).run(line.split(' ')).stderr).toContain(words);
  });

  test('json and short are a line a message, in the command and in the API', async () => {
    const value = article('\\ref{x}');
    const space = workspace({ 'a.tex': value });
    const said = (format) => space.run(['a.tex', '--message-format', format]).stderr;
    const text = 'nothing has the label “x”';
    expect(said('short')).toBe(`a.tex:3:1: warning: ${text} [undefined-reference]\n`);
    expect(JSON.parse(said('json'))).toEqual({
      file: 'a.tex',
      line: 3,
      column: 1,
      severity: 'warning',
      id: 'undefined-reference',
      text,
      hint: expect.any(String),
    });
    expect((await convert({ path: 'a.tex', value }, { messageFormat: 'short' })).report).toBe(
      said('short'),
    );
  });

  test('help explains a command or a message', () => {
    const { run } = workspace();
    expect(run(['help', 'site']).stdout).toBe(run(['site', '--help']).stdout);
    expect(run(['help', 'dead-link']).stdout).toContain('leads nowhere');
  });
});

test('a fragment has no page around it, and is what the hast plugin gives', async () => {
  const { stdout } = workspace({ 'pond.dtx': POND }).run(['pond.dtx', '--fragment', '-o', '-']);
  expect(stdout).toMatch(/^<div class="sidehead/);
  expect(stdout).not.toMatch(/<(?:html|head|body|main|style|script)\b/);
  const processor = unified().use(sideheadParse).use(sideheadHast);
  const file = { path: 'pond.dtx', value: POND };
  const hast = await processor.run(processor.parse(file), file);
  expect(hast.children[0].properties.className).toContain('sidehead');
  expect(`${toHtml(hast, { characterReferences: { useNamedReferences: true } })}\n`).toBe(stdout);
  const textOf = (node) => node.value ?? node.children.map(textOf).join('');
  expect(textOf(hast)).toContain(/\\cs_new[^]*?package>\n/.exec(POND)[0]);
});

describe('watching and opening', () => {
  test.each([
    ['a.tex', 'a.html'],
    ['site .', '_site/a.html'],
  ])('%s --watch follows an included file, and one that appears', async (line, output) => {
    const space = workspace({ 'a.tex': article('\\input{b}\\input{c}'), 'b.tex': 'First.' });
    const child = spawn(process.execPath, [CLI, ...line.split(' '), '--watch'], {
      cwd: space.path(),
      stdio: 'ignore',
    });
    onTestFinished(() => void child.kill());
    const written = expect.poll(() => space.read(output), PATIENT);
    await written.toContain('First.');
    for (const [name, words] of [
      ['b.tex', 'Second.'],
      ['c.tex', 'Third.'],
    ]) {
      space.write(name, words);
      await written.toContain(words);
    }
  });

  test('the API watches until it is told to stop', async () => {
    const space = workspace({ 'a.md': 'First.' });
    const stop = new AbortController();
    onTestFinished(() => stop.abort());
    let latest = '';
    const watch = ({ outputs }) => (latest = outputs[0]?.value ?? '');
    await convert({ path: space.path('a.md') }, { watch, signal: stop.signal });
    space.write('a.md', 'Second.');
    await expect.poll(() => latest, PATIENT).toContain('Second.');
  });

  testWith('sh')('--open hands the output to the browser, or says why it cannot', async () => {
    const space = withPrograms({ 'a b.md': 'Water.' });
    space.run(['a b.md', '--open'], { env: space.env });
    await expect
      .poll(() => space.read('.bin/opened'), PATIENT)
      .toBe(`${pathToFileURL(space.path('a b.html'))}\n`);
    const env = { BROWSER: space.path('absent') };
    expect(space.run(['a b.md', '--open'], { env }).stderr).toContain('[open-failed]');
  });
});

describe('completions', () => {
  testWith('bash')('bash', () => {
    const script = `source <(sidehead completions bash)
      try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _sidehead; echo "\${COMPREPLY[*]}"; }
      try sidehead si; try sidehead preview --po; try sidehead a.tex --theme cl`;
    expect(withPrograms().shell('bash', '-c', script).stdout).toBe('site\n--port\nclassic\n');
  });

  testWith('zsh')('zsh', () => {
    const script = `compdef() {}; compadd() { print -l -- \${(M)@:#$PREFIX*}; }
      source <(sidehead completions zsh)
      words=(sidehead preview --po) CURRENT=3 PREFIX=--po; _sidehead`;
    expect(withPrograms().shell('zsh', '-fc', script).stdout).toBe('--port\n');
  });

  testWith('fish')('fish', () => {
    const script = 'sidehead completions fish | source; complete -C "sidehead preview --po"';
    expect(withPrograms().shell('fish', '--no-config', '-c', script).stdout).toBe('--port\n');
  });
});

describe('docs/recipes.md', () => {
  const recipe = (language) =>
    new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(readFileSync('docs/recipes.md', 'utf8'))[1];

  testWith('sh')("the workflow's command makes the folder that it uploads", () => {
    const { steps } = parse(recipe('yaml')).jobs.publish;
    const space = withPrograms({ 'pond.dtx': POND });
    expect(
      space.shell('sh', '-c', steps.find(({ run }) => run?.startsWith('sidehead')).run).status,
    ).toBe(0);
    expect(space.list(steps.find(({ uses }) => uses?.includes('upload')).with.path)).toContain(
      'index.html',
    );
  });

  test("the editor's matcher takes a message apart", () => {
    const [
      {
        args,
        problemMatcher: { pattern },
      },
    ] = JSON.parse(recipe('json')).tasks;
    const { stderr } = workspace({ 'a b.tex': article('\\ref{x}') }).run(args.with(-1, 'a b.tex'));
    const parts = new RegExp(pattern.regexp).exec(stderr.trim());
    expect(
      ['file', 'line', 'column', 'severity', 'code'].map((part) => parts[pattern[part]]),
    ).toEqual(['a b.tex', '3', '1', 'warning', 'undefined-reference']);
  });

  test("the l3build hook puts the HTML in the release's folder", (context) => {
    context.skip(
      !['l3build', 'pdflatex', 'zip'].every(findProgram),
      'needs l3build, pdflatex and zip',
    );
    const script = `module = "pond"\ntypesetruns = 1\n${recipe('lua')}`;
    const space = withPrograms({ 'pond.dtx': POND, 'build.lua': script });
    expect(space.shell('l3build', 'ctan').status).toBe(0);
    expect(existsSync(space.path('build/distrib/ctan/pond/pond.html'))).toBe(true);
  });
});
