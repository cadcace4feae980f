import { expect, it } from 'vitest';
import { readBody } from '../../support/latex.ts';

it('finds a file that the document writes further down, as a second run would', () => {
  const { text } = readBody(
    '\\InputIfFileExists{cups.tmp}{}{none}\\newwrite\\out\\immediate\\openout\\out cups.tmp \\immediate\\write\\out{three}',
  );
  expect(text.trim()).toBe('three');
});

it('only warns of a \\begingroup that is open at the end', () => {
  expect(readBody('\\begingroup Tea').ids).toEqual(['group-left-open']);
});

it('lets a label that sticks out of its box have a line of its own', () => {
  const { nodes } = readBody(
    '\\begin{list}{}{\\def\\makelabel#1{\\parbox[b]{1em}{\\makebox[0pt][l]{#1}\\\\\\mbox{}}}}\\item[Assam]Strong.\\end{list}',
  );
  expect(nodes('itemLabel')[0].children.map(({ type }) => type)).toEqual(['text', 'break']);
});

it('makes a switch whose name does not start with "if"', () => {
  const { text, ids } = readBody('\\newif\\myhot\\myhot a\\fi\\hottrue\\myhot b\\fi');
  expect([text.trim(), ids]).toEqual(['b', []]);
});

it('takes \\# for its character code', () => {
  expect(readBody('\\catcode\\#=14 Tea# not this').text.trim()).toBe('Tea');
});
