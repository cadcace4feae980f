import type { Anchor, Reference } from '../../../tree/types.ts';
import { readArgument } from '../../tex/arguments.ts';
import { cs, sameTokens, trimSpaces, type Tokens } from '../../tex/tokens.ts';
import { forReuse } from '../build/reuse.ts';
import type { Code, Latex } from '../latex.ts';
import { recordLabel } from './aux-file.ts';
import { expansionOf } from './programming.ts';
import { currentTitle } from './counters.ts';

/** LaTeX writes a label to a file and reads it back, which takes each `\protect` away. */
function currentLabel(latex: Latex): Tokens {
  const protect = cs('protect');
  return expansionOf(latex, '@currentlabel').filter((token) => token !== protect);
}

/** What `\label` does. */
export function addLabel(latex: Latex, name: string, shown: Code = currentLabel(latex)): Anchor {
  const number = forReuse(latex.inline(shown, latex.normalStyle));
  const anchor: Anchor = { type: 'anchor', name, number };
  const kind = latex.string('\\@currentcounter');
  if (kind) anchor.kind = kind;
  const given = expansionOf(latex, '@currentlabelname');
  const title =
    given.length > 0 ? latex.inline(given, latex.normalStyle) : currentTitle(latex).value;
  if (title?.length) anchor.title = forReuse(title);
  latex.tree.mark(anchor);
  recordLabel(latex, name, { number: currentLabel(latex), title: title ?? [] });
  return anchor;
}

export function addReference(latex: Latex, name: string, form: Reference['form']): void {
  latex.tree.inline({ type: 'reference', name, form, children: [] });
}

/** A document's own `\label` writes `\newlabel` to the .aux file, which is never read here. */
function takeWrittenLabel(latex: Latex, written: Tokens): void {
  const { engine } = latex;
  const line = trimSpaces(written);
  if (!sameTokens(line.slice(0, 2), [cs('string'), cs('newlabel')])) return;
  const [name, fields] = engine.isolated(line.slice(2), () => latex.read(['string', 'tokens']));
  addLabel(
    latex,
    name,
    engine.isolated(fields, () => readArgument(engine)),
  );
}

export function installReferences(latex: Latex): void {
  latex.defineCommand('@writtenlabel', ['tokens'], (line) => takeWrittenLabel(latex, line));
  latex.defineCommand('label', ['optional', 'string'], (_kind, name) => void addLabel(latex, name));
  latex.defineCommand('ref', ['star', 'string'], (_star, name) =>
    addReference(latex, name, 'number'),
  );
  latex.defineCommand('pageref', ['star', 'string'], (_star, name) =>
    addReference(latex, name, 'page'),
  );
  latex.alias('Ref', 'ref');
  // Without \makeindex and a package that prints them, LaTeX drops these too.
  latex.ignore('index glossary', ['verbatim']);
  latex.ignore('makeindex makeglossary');
}
