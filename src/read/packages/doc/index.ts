import type { PackageEntry } from '../../latex/binding.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import { loadPackage } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { Catcode, type Tokens } from '../../tex/tokens.ts';
import { installChanges } from './changes.ts';
import { installChecks } from './checks.ts';
import { installCrossReferences } from './cross-references.ts';
import { installDeclarations } from './declarations.ts';
import { describePgfEntries } from './described-items.ts';
import { documentOptions, installElements, isOn, parseOptions } from './elements.ts';
import { installInput } from './input.ts';
import { installListings } from './listing.ts';
import { installMacrocode } from './macrocode.ts';
import { installMarkup } from './markup.ts';

/** `^^A` and `^^X`, which start comments where `%` is ignored. */
export const COMMENT_CHARACTERS = '\x01\x18';

function setUp(latex: Latex, options: Tokens | string): void {
  for (const [key, value] of parseOptions(options)) documentOptions(latex).set(key, value);
  if (isOn(latex, 'noindex')) latex.setFlag('scan@allowed', false);
}

function bindDoc(latex: Latex, options: readonly string[]): void {
  for (const character of COMMENT_CHARACTERS) latex.engine.setCatcode(character, Catcode.comment);
  loadPackage(latex, 'shortvrb');
  loadPackage(latex, 'multicol');
  installListings(latex);
  installMacrocode(latex);
  installCrossReferences(latex);
  installElements(latex);
  installDeclarations(latex);
  installChanges(latex);
  installChecks(latex);
  installInput(latex);
  installMarkup(latex);
  onHook(latex, 'begindocument', () => describePgfEntries(latex));
  // Drivers copy hypdoc's way of linking an index entry to its place.
  latex.defineMacros({
    'HD@target': '',
    'hdclindex#1#2': '\\@nameuse{#2}',
    'hdpindex#1': '\\@nameuse{#1}',
  });
  latex.register('c@HD@hypercount', 'count');
  latex.defineCommand('SetupDoc', ['tokens'], (list) => setUp(latex, list));
  setUp(latex, options.join(','));
  latex.run(String.raw`\reversemarginpar\marginparwidth8pc\marginparsep\labelsep
    \let\ps@titlepage\ps@plain`);
  onHook(latex, 'begindocument/before', () => {
    const isUnwanted =
      isOn(latex, 'nohyperref') || documentOptions(latex).get('hyperref') === 'false';
    if (!isUnwanted) loadPackage(latex, 'hyperref');
  });
}

export const doc: PackageEntry = {
  files: 'doc.sty',
  state: 'bound',
  binding: bindDoc,
};
