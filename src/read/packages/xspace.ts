import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { tokenize } from '../tex/source.ts';
import { Catcode, categoryOf, END, nameOf } from '../tex/tokens.ts';
import { nesting, other, SPACE, type Token } from '../tex/tokens.ts';

const EXCEPTIONS = ",.'/?;:!~-)\\ \\/\\space\\@xobeysp\\footnote\\footnotemark\\xspace";

function bindXspace(latex: Latex): void {
  const { engine } = latex;
  const exceptions = new Set(tokenize(EXCEPTIONS));
  // A language may have made punctuation active.
  const isException = (token: Token): boolean =>
    exceptions.has(token) ||
    (categoryOf(token) === Catcode.active && exceptions.has(other(nameOf(token))));
  latex.defineCommand('xspace', [], () => {
    for (;;) {
      const token = engine.peek();
      const acting = engine.resolved(token);
      if (token === END || acting === SPACE || nesting(acting) !== 0 || isException(acting)) return;
      const meaning = engine.meaningOf(token);
      const expands =
        meaning?.kind === 'expandable' || (meaning?.kind === 'macro' && !meaning.protected);
      if (!expands || categoryOf(token) === Catcode.active) return engine.back(SPACE);
      engine.expandOnce(engine.next());
    }
  });
  latex.defineCommand('xspaceaddexceptions', ['tokens'], (tokens) => {
    for (const token of tokens) exceptions.add(token);
  });
  latex.defineCommand(
    'xspaceremoveexception',
    ['tokens'],
    ([token = END]) => void exceptions.delete(token),
  );
}

export const xspace: PackageEntry = {
  files: 'xspace.sty',
  state: 'bound',
  binding: bindXspace,
  signs: { isUsual: true },
};
