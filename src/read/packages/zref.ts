import type { PackageEntry } from '../latex/binding.ts';
import { onHook } from '../latex/kernel/hooks.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { addLabel, addReference } from '../latex/kernel/references.ts';
import type { Latex } from '../latex/latex.ts';
import { braced, cs, stringTokens } from '../tex/tokens.ts';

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

/** The real package writes its labels to the .aux file. Each also gets a place, and so a page. */
function placeLabels(latex: Latex): void {
  if (!latex.isDefined('ZREF@label')) return;
  let count = 0;
  latex.alias('ZREF@writelabel', 'ZREF@label');
  latex.defineCommand('ZREF@label', ['tokens', 'tokens'], (properties, label) => {
    const name = `zref.${latex.string(label)}`;
    const key = braced(stringTokens(name));
    addLabel(latex, name);
    if (latex.isDefined('hypertarget')) latex.run('\\hypertarget', key, '{}');
    latex.engine.grouped(() => {
      latex.setMacro('@currentHref', name);
      latex.setMacro('thepage', [cs('@labelpage'), ...key]);
      // No two labels may seem to share a page, or a list of pages would lose some.
      latex.run(`\\c@page=${2 * count++ + 1} \\ZREF@writelabel`, braced(properties), braced(label));
    });
  });
}

/** The real package counts pages as they are shipped out, which none are while the document is read. */
function referToLastPage(latex: Latex): void {
  latex.run('\\AtEndDocument{\\label{zref@lastpage}}');
  latex.defineMacros({ ztotpages: '\\@labelpage{zref@lastpage}' });
}

export const zref: PackageEntry = {
  files: 'zref.sty zref-user.sty zref-base.sty zref-clever.sty zref-titleref.sty',
  state: 'stand-in',
  binding: bindZref,
  start(latex) {
    onHook(latex, 'package/zref-base/after', () => placeLabels(latex));
    onHook(latex, 'package/zref-totpages/after', () => referToLastPage(latex));
  },
  leavesOut: 'A label has only a number, a page and a title.',
};
