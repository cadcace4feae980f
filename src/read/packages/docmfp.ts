// doc for languages other than TeX: routines, variables and kinds of the author's own.
import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { sourceText } from '../tex/tokens.ts';
import { defineElement } from './doc/elements.ts';

function bindDocmfp(latex: Latex): void {
  loadPackage(latex, 'doc');
  for (const type of ['Routine', 'Variable']) {
    const name = type.toLowerCase();
    defineElement(latex, { type, environment: name, indexed: `(${name})`, group: `${name}s` });
  }
  /** The heading and the flag for the index come before the name. */
  const declareKind = (): void => {
    const [group, indexed] = latex.read(['string', 'tokens']);
    const kind = { group: group.replace(/:$/, ''), indexed: sourceText(indexed) };
    defineElement(latex, { type: 'OwnKind', environment: 'ownkind', ...kind });
  };
  latex.defineCommand('Describe', [], () => {
    declareKind();
    latex.push('\\DescribeOwnKind');
  });
  latex.defineEnvironment('Code', [], () => {
    declareKind();
    latex.push('\\ownkind');
    return () => latex.run('\\endownkind');
  });
}

export const docmfp: PackageEntry = {
  files: 'docmfp.sty',
  state: 'bound',
  binding: bindDocmfp,
};
