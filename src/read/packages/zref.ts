import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { addReference } from '../latex/kernel/references.ts';
import type { Latex } from '../latex/latex.ts';

function bindZref(latex: Latex): void {
  loadPackage(latex, 'cleveref');
  latex.defineCommand('zlabel', ['tokens'], '\\label{#1}');
  latex.defineCommand('zref', ['optionalString', 'string'], (property = 'default', label) => {
    if (!/^(?:default|page|title)$/.test(property))
      latex.leaveOut(`the property "${property}" of zref`, 'words');
    addReference(latex, label, property === 'page' || property === 'title' ? property : 'number');
  });
  latex.defineCommand('zpageref', ['tokens'], '\\pageref{#1}');
  latex.defineCommand('zcref', ['star', 'optional', 'tokens'], '\\cref{#2}');
  latex.defineCommand('zcpageref', ['star', 'optional', 'tokens'], '\\cpageref{#2}');
  latex.defineLeftOut('zcsetup', ['tokens'], 'words');
  latex.defineCommand('ztitleref', ['tokens'], (label) =>
    addReference(latex, latex.string(label), 'title'),
  );
}

export const zref: PackageEntry = {
  files: 'zref.sty zref-user.sty zref-base.sty zref-clever.sty zref-titleref.sty',
  state: 'bound',
  binding: bindZref,
  leavesOut: 'A label has only a number, a page and a title.',
};
