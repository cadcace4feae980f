import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DOCUMENT_FLAGS } from '../../src/cli/flags.ts';
import { luaAssignments } from '../../src/cli/site/lua-data.ts';
import { testInBrowser } from '../support/browser.ts';
import { article, markdownPage, workspace } from '../support/cli.ts';
import { deadLinks } from '../support/page-checks.js';
import { POND } from '../support/pond.ts';

function siteOf(files, ...flags) {
  const space = workspace({ '.git/HEAD': '', ...files });
  const run = space.run(['site', '.', ...flags]);
  const page = (name) => space.read(`_site/${name}`);
  const paths = readdirSync(space.path('_site'), { recursive: true });
  expect(
    deadLinks(
      paths.map((path) => path.replaceAll('\\', '/')),
      page,
    ),
  ).toEqual([]);
  const words = (name) =>
    page(name)
      .replace(/[^]*<main/, '<')
      .replace(/<[^>]*>/g, '')
      .replace(/\s+/g, ' ');
  return {
    ...run,
    space,
    page,
    words,
    pages: paths.filter((path) => /^(?!site-index|index).*\.html$/.test(path)).sort(),
  };
}

test.each([
  [
    'typesetfiles = {"a.tex", \'b.tex\'; [[c.tex]],} -- typesetfiles = {}',
    ['a.tex', 'b.tex', 'c.tex'],
  ],
  ['module = "pond"\ntypesetfiles = typesetfiles or {module .. ".dtx"}', ['pond.dtx']],
  [
    'typesetfiles = {"a"}\nfunction f() if x then typesetfiles = {"b"} end end\n--[[\ntypesetfiles = {}]]',
    ['a'],
  ],
  ['config = { typesetfiles = {"a"} }\nconfig.typesetfiles = {"b"}', undefined],
  ['typesetfiles = filelist(".", "*.tex")', undefined],
])('build.lua %# is read as data', (source, files) => {
  expect(luaAssignments(source).get('typesetfiles')).toEqual(files);
});

test('build.lua chooses the documents, the README is in front, and a package shows its release', () => {
  const site = siteOf({
    'build.lua':
      'module = "pond"\ndocfiledir = "./doc"\ntypesetfiles = {"*.dtx", "guide.tex"}\nos.execute("touch ran")',
    'README.md': '# Ponds\n\nAll about ponds.\n\n## Licence\n\nFree.',
    'pond.dtx': POND,
    'doc/guide.tex': article('Call \\verb|\\pond_drain:N|, of \\textsf{pond}.'),
    'doc/notes.tex': article('Not for release.'),
  });
  expect([site.status, site.pages]).toEqual([0, ['README.html', 'guide.html', 'pond.html']]);
  expect(site.space.list()).not.toContain('ran');
  expect(site.words('index.html')).toMatch(
    /^PondsAll about ponds\.Packagespond Ponds for LaTeX v1\.2 2024-05-06Documents.*Licence/,
  );
  expect(site.words('pond.html')).toMatch(/^pond v1\.2 2024-05-06 Ponds for LaTeX/);
  expect(site.page('guide.html')).toMatch(
    /Call <a href="pond\.html#about-macro-pond_drain:N">.*of <a href="pond\.html">/,
  );
  expect(site.words('site-index.html')).not.toMatch(/__pond|:cN/);
  expect(site.words('site-index-internal.html')).toContain('__pond_pull');
});

test('what git ignores, build/ and tests are left out', () => {
  const names = [
    'a',
    'made',
    'doc/made',
    'doc/kept',
    'out/b',
    'build/c',
    'tests/d',
    'testfiles-x/e',
  ];
  const files = Object.fromEntries(names.map((name) => [`${name}.md`, 'Water.']));
  const site = siteOf({
    ...files,
    '.gitignore': 'made.md\nkept.md\n/out/',
    'doc/.gitignore': '!kept.md',
  });
  expect(site.pages).toEqual(['a.html', 'kept.html']);
});

test("a collection keeps its own text, and links to its sources' pages", () => {
  const names = ['pond', 'lake', 'mere'];
  const inputs = names.map((name) => `\\DocInput{${name}.dtx}`).join('');
  const site = siteOf({
    ...Object.fromEntries(names.map((name) => [`${name}.dtx`, POND.replaceAll('pond', name)])),
    'build.lua': 'module = "waters"\ntypesetfiles = {"all.tex"}',
    'all.tex': `\\documentclass{l3doc}\\begin{document}All waters.${inputs}\\end{document}`,
  });
  expect(site.pages).toEqual(['all.html', 'lake.html', 'mere.html', 'pond.html']);
  expect(site.words('all.html')).toMatch(/^All waters\.pond Ponds for LaTeX.*lake.*mere/);
  expect(site.words('all.html')).not.toContain('Empties');
});

test('labels and calls link across documents', () => {
  const site = siteOf({
    'one.tex': article('\\section{A}\\section{Sorting}\\label{sort}\\label{both}x'),
    'three.tex': article('\\section{A}\\label{both}x'),
    'two.tex': article(
      'See \\ref{sort}, \\ref{o-both}, \\hyperref[sort]{it}, \\ref{both} and tide().',
      '\\usepackage{xr,hyperref}\\externaldocument[o-]{one}',
    ),
    'tide.md': markdownPage('tide'),
  });
  const link = (words) => `<a href="one.html#sorting">${words}</a>`;
  expect(site.page('two.html')).toContain(
    `See ${link(2)}, ${link(2)}, ${link('it')}, <strong>??</strong> and <a href="tide.html">tide</a>()`,
  );
  expect(site.words('index.html')).toContain('See 2, 2, it');
  expect(site.stderr.match(/label “.*”/g)).toEqual(['label “both”']);
});

test('linked files are copied, and dead links are reported', () => {
  const links = [
    'data/a%20b.csv',
    'doc/',
    'doc/README.md#lost',
    'gone.md',
    '.env',
    'out.txt',
    'assets/page.css',
  ];
  const outside = workspace({ 'secret.txt': 'Secret.' });
  const space = workspace({
    'index.md': links.map((url) => `[link](${url})`).join('\n'),
    'data/a b.csv': '1,2',
    'doc/README.md': 'Docs.',
    'assets/page.css': 'Mine.',
    '.env': 'Secret.',
  });
  symlinkSync(outside.path('secret.txt'), space.path('out.txt'));
  const { stderr } = space.run(['site', '.', '--message-format', 'json']);
  const said = stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(said.map(({ line, id }) => `${line} ${id}`)).toEqual([
    '3 dead-anchor',
    '4 dead-link',
    '5 dead-link',
    '6 dead-link',
  ]);
  expect(space.read('_site/index.html').match(/(?<=href=")[^"]*(?=">link)/g)).toEqual([
    'data/a%20b.csv',
    'README.html',
    'README.html',
    'files/assets/page.css',
  ]);
  expect([space.read('_site/data/a b.csv'), space.read('_site/files/assets/page.css')]).toEqual([
    '1,2',
    'Mine.',
  ]);
});

test('sidehead.json arranges a site, and links it to its repository and its address', () => {
  const config = {
    title: 'Waters',
    logo: 'logo.svg',
    repository: 'https://example.org/ann/pond',
    baseUrl: 'https://example.org/w',
    order: ['z.md'],
    groups: [{ title: 'Guides', documents: ['*.md'] }],
    exclude: ['draft*'],
  };
  const texts = Object.fromEntries(
    ['a', 'z', 'draft'].map((name) => [`${name}.md`, `About ${name}.`]),
  );
  const site = siteOf({
    ...texts,
    'sidehead.json': JSON.stringify(config),
    'logo.svg': '<svg/>',
    'src/pond.dtx': POND,
  });
  expect(site.words('index.html')).toMatch(/^WatersGuidesz About z\. a About a\. Packagespond/);
  expect(site.page('pond.html')).toContain(
    'href="https://example.org/ann/pond/blob/HEAD/src/pond.dtx#L17"',
  );
  expect(site.page('a.html')).toContain('<meta name="description" content="About a.">');
  expect(site.page('sitemap.xml')).toContain('<loc>https://example.org/w/pond.html</loc>');
  expect(site.page('404.html')).toContain('<base href="https://example.org/w/">');
});

test('sidehead.json gives every command its defaults', () => {
  const space = workspace({
    'sidehead.json': '{"options": {"strict": true, "to": ["json"]}}',
    'a.tex': article('\\ref{x}'),
  });
  const status = (line) => space.run(line.split(' ')).status;
  expect(['a.tex', 'check a.tex', 'site .', 'check a.tex --no-config'].map(status)).toEqual([
    1, 1, 1, 0,
  ]);
  expect(space.list()).toContain('a.json');
});

test.each([
  ['{"titel": "x"}', 'there is no key "titel"; did you mean "title"?'],
  ['{"groups": [{"title": "x"}]}', '"groups[0].documents" must be a list'],
  ['{"repository": "javascript:go()"}', '"repository" must be like'],
  ['{"options": {"shell-escape": true}}', 'there is no key "options.shell-escape"'],
  ['{"options": {"include": [".."]}}', '"options.include" leads out'],
  ['{"output": "../elsewhere"}', '"output" leads out'],
  ['{"title": }', 'sidehead.json: '],
])('sidehead.json %s is refused', (config, words) => {
  const space = workspace({ 'project/sidehead.json': config, 'project/a.md': 'Water.' });
  expect(space.run(['site', 'project'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});

test('the schema has every flag for documents but --shell-escape', () => {
  const { options } = JSON.parse(readFileSync('schema/sidehead.schema.json', 'utf8')).properties;
  expect(Object.keys(DOCUMENT_FLAGS).filter((flag) => !options.properties[flag])).toEqual([
    'shell-escape',
  ]);
});

test('a file that configure would make is read from its template', () => {
  const site = siteOf(
    {
      'a.tex': article('\\pond', '\\input{common.tex}'),
      'common.tex.in': '\\def\\pond{Water.@VERSION@}',
    },
    '--strict',
  );
  expect([site.status, site.words('a.html').trim()]).toEqual([0, 'Water.']);
});

testInBrowser("a folder's preview is its site, live", async ({ page }) => {
  const space = workspace({ 'README.md': '# Ponds\n\nAll.', 'pond.dtx': POND });
  await page.goto(String(await space.preview('.')));
  await page.getByLabel('Theme').waitFor();
  space.write('doc/reed.md', '# Reeds\n\nThey sway.');
  await page.locator('main').getByRole('link', { name: 'Reeds' }).click();
  await page.getByLabel('Theme').waitFor();
  space.write('doc/reed.md', '# Reeds\n\nThey bend.');
  await page.getByText('They bend.').waitFor();
  await page.keyboard.type('/pond_drain');
  await page.locator('.search').getByText('function · pond').first().click();
  await page.waitForURL(/pond\.html#about-macro-pond_drain:N$/);
  await page.getByRole('link', { name: 'Index', exact: true }).first().click();
  await page.getByLabel('Filter by name').fill('gfill');
  expect(await page.locator('.all-names a:visible').allTextContents()).toEqual([
    '\\pond_gfill_from_clist:NN',
  ]);
});
