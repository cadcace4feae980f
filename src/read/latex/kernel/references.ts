import type { Anchor, Reference } from '../../../tree/types.ts';
import { forReuse } from '../build/reuse.ts';
import type { Latex } from '../latex.ts';
import { currentTitle } from './counters.ts';

/** What `\label` does. */
export function addLabel(latex: Latex, name: string): Anchor {
  const number = forReuse(latex.inline('\\@currentlabel', latex.normalStyle));
  const anchor: Anchor = { type: 'anchor', name, number };
  const kind = latex.string('\\@currentcounter');
  if (kind) anchor.kind = kind;
  const title = currentTitle(latex).value;
  if (title?.length) anchor.title = forReuse(title);
  latex.tree.mark(anchor);
  return anchor;
}

export function addReference(latex: Latex, name: string, form: Reference['form']): void {
  latex.tree.inline({ type: 'reference', name, form, children: [] });
}

export function installReferences(latex: Latex): void {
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
  latex.ignore('labelformat', ['tokens', 'tokens']);
}
