import { expect, test } from 'vitest';
import { OwnPackages } from '../../../src/read/installer/own-package.ts';
import { lines } from '../../docstrip/sources.ts';
import { folderOf } from './folder.ts';

const tex = String.raw;

function find(name, texts) {
  const { text, context } = folderOf(texts);
  const packages = new OwnPackages(text, context);
  const found = packages.find(name) ?? packages.findBelow(name);
  expect(context.file.messages).toEqual([]);
  return found?.text;
}

const INSTALLER = tex`\input docstrip \nopreamble\nopostamble \unknown
\generate{\file{kite.sty}{\from{doc.dtx}{odd}}\file{lost.sty}{\from{lost.dtx}{}}}`;

test('an installer beside the document says which guards make the package', () => {
  const texts = { 'doc.dtx': '%<odd>yes\n%<package>no\n', 'all.ins': INSTALLER };
  expect(find('kite.sty', texts)).toBe('yes\n');
  expect(find('lost.sty', texts)).toBeUndefined();
});

test("so does the document's own installer", () => {
  const source = lines('%<*ins>', INSTALLER, tex`\endbatchfile`, '%</ins>', '%<odd>yes');
  expect(find('kite.sty', { 'doc.dtx': source })).toBe('yes\n');
});

test.each([
  ['kite.sty', 'package'],
  ['kite.sty', 'pkg'],
  ['kite.sty', 'sty'],
  ['kite.sty', 'kite'],
  ['kite.cls', 'class'],
])('%s is found under the guard %s', (name, guard) => {
  expect(find(name, { 'kite.dtx': `%<driver>no\n%<${guard}>yes\n` })).toBe('yes\n');
});

test('a second package is found by where it declares itself', () => {
  const texts = {
    'kite.dtx': lines(tex`%<package>\ProvidesPackage{kite}`, tex`%<extra>\ProvidesPackage{tail}`),
  };
  expect(find('tail.sty', texts)).toBe(lines(tex`\ProvidesPackage{tail}`));
  expect(find('other.sty', texts)).toBeUndefined();
  expect(find('kite.cls', texts)).toBeUndefined();
});

test('a driver finds the source beside it, though the installer never ends', () => {
  const texts = { 'manual.tex': '', 'kite.ins': tex`\def\a{\a}\a`, 'kite.dtx': '%<pkg>yes\n' };
  expect(find('kite.sty', texts)).toBe('yes\n');
});
