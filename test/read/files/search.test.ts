import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { convert } from '../../../src/index.ts';
import { searchFolders } from '../../../src/read/files/folder-index.ts';
import { installedTrees } from '../../../src/read/files/installations.ts';
import { plainText } from '../../../src/tree/plain-text.ts';
import { article, workspace } from '../../support/cli.ts';

const saying = (word) => `\\def\\origin{${word}}`;
const LIST = '% ls-R\n./:\ntex\n\n./tex/latex/millrace:\nmillrace.sty\n\n./tex4ht:\nmillrace.sty\n';

async function read(files, { body = '\\origin', preamble = '\\usepackage{millrace}' } = {}) {
  const space = workspace({ 'top/doc/manual.tex': article(`${body}.`, preamble), ...files });
  const options = { to: 'json', includePaths: [space.path('top')], texmf: [space.path('tree')] };
  const result = await convert({ path: space.path('top/doc/manual.tex') }, options);
  const ids = result.messages.map(({ ruleId }) => ruleId);
  return { ...result, space, ids, text: plainText(result.tree) };
}

const PLACES = [
  ['beside', { 'top/doc/millrace.sty': saying('beside') }],
  ['included', { 'top/millrace.sty': saying('included') }],
  ['below', { 'top/tex/latex/millrace.sty': saying('below') }],
  [
    'unpacked',
    {
      'top/source/all.ins':
        '\\input docstrip\\generate{\\file{millrace.sty}{\\from{a.dtx}{p}}}\\endbatchfile',
      'top/source/a.dtx': `%<p>${saying('unpacked')}\n`,
    },
  ],
  ['guessed', { 'top/source/millrace.dtx': `%<package>${saying('guessed')}\n` }],
  ['installed', { 'tree/tex/latex/millrace/millrace.sty': saying('installed'), 'tree/ls-R': LIST }],
];

test.each(PLACES.map(([word], i) => [word, i]))(
  'a package that is %s wins over later places',
  async (word, i) => {
    const { text, ids } = await read(
      Object.assign({}, ...PLACES.slice(i).map(([, files]) => files)),
    );
    expect([text, ids]).toEqual([`${word}.`, []]);
  },
);

test('a file from the tree is a dependency, and a tree needs no list', async () => {
  const { text, dependencies, space } = await read({
    'tree/tex/context/millrace.sty': saying('other format'),
    'tree/tex/latex/millrace/millrace.sty': saying('LaTeX'),
  });
  expect(text).toBe('LaTeX.');
  expect(dependencies).toContain(space.path('tree/tex/latex/millrace/millrace.sty'));
});

test('hidden folders and node_modules are passed over, and the hint says how to get a package', async () => {
  const files = { 'top/.old/millrace.sty': '', 'top/node_modules/x/millrace.sty': '' };
  const { ids, messages } = await read(files, { body: 'text' });
  expect(ids).toEqual(['unknown-package']);
  expect(messages[0].note).toMatch(/tlmgr.*CTAN/);
});

test('a name cannot climb out of the tree, nor reach its other folders', async () => {
  const files = {
    'tree/tex/latex/millrace/millrace.sty':
      '\\input{../../../private.tex}\\input{latex/../../private.tex}',
    'tree/private.tex': saying('secret'),
    'tree/web2c/settings.tex': saying('secret'),
  };
  const { text } = await read(files, { body: '\\input{settings}\\origin' });
  expect(text).not.toContain('secret');
});

test('a link below the document does not lead out of bounds', async () => {
  const { space } = await read({ 'private/millrace.sty': saying('secret'), 'top/sub/x': '' });
  symlinkSync(space.path('private/millrace.sty'), space.path('top/sub/millrace.sty'));
  symlinkSync(space.path('private'), space.path('top/linked'));
  const options = { to: 'json', includePaths: [space.path('top')] };
  const { tree } = await convert({ path: space.path('top/doc/manual.tex') }, options);
  expect(plainText(tree)).not.toContain('secret');
});

test('the search stops at its limits, and has the nearest files by then', () => {
  const space = workspace({ 'a/f': '', 'b/f': '', 'c/f': '', 'a/deep/f': '' });
  const index = searchFolders([space.path()], { folders: 3, files: 100, depth: 5 });
  expect(index.pathsOf('f')).toEqual(['a/f', 'b/f'].map(space.path));
});

test.each([
  ['live/2025/bin/x86_64-linux/kpsewhich', ['live/texmf-local', 'live/2025/texmf-dist']],
  ['usr/bin/kpsewhich', ['usr/share/texmf', 'usr/share/texlive/texmf-dist']],
  ['MiKTeX/miktex/bin/x64/miktex.exe', ['MiKTeX']],
])("the trees of %s are found, after the user's own", (program, trees) => {
  const all = ['home/texmf', ...trees];
  const space = workspace(
    Object.fromEntries([program, ...all.map((tree) => `${tree}/tex/x`)].map((name) => [name, ''])),
  );
  const env = { PATH: space.path(program.replace(/\/[^/]*$/, '')) };
  expect(installedTrees(env, space.path('home'))).toEqual(all.map(space.path));
});
