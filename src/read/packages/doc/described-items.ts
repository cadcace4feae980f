// Many kits describe commands and options as the items of a list. Such an item is a description too.
import { perDocument } from '../../latex/binding.ts';
import { extendCommand } from '../../latex/kernel/patching.ts';
import type { Latex } from '../../latex/latex.ts';
import { tokenize } from '../../tex/source.ts';
import { cs } from '../../tex/tokens.ts';
import { addDescription } from './definition.ts';

/** Defines `\@describeitem{KIND}{NAME}`, which makes the next item the description of that thing. */
export const installDescribedItems = perDocument((latex): true => {
  latex.defineCommand('@describeitem', ['string', 'string'], (kind, text) => {
    const item = latex.engine.meaningOf('item');
    // A key may come with its value and its default.
    const name = kind === 'key' ? text.replace(/\s*[=(].*/s, '') : text;
    latex.defineCommand('item', [], () => {
      latex.engine.define('item', item);
      const [label] = latex.read(['optional']);
      const describe = latex.action(() => addDescription(latex, { kind, name }, []));
      latex.push([cs('item')], ...(label ? ['[{', label, '}]'] : []), [describe]);
    });
  });
  return true;
});

/** `items` has the macros that begin an item, each with the kind and the name of what it describes. */
export function describeItems(latex: Latex, items: Readonly<Record<string, string>>): void {
  installDescribedItems(latex);
  for (const [name, what] of Object.entries(items)) {
    if (latex.engine.meaningOf(name)?.kind !== 'macro') continue;
    extendCommand(latex, cs(name), tokenize(`\\@describeitem${what}`), 'before');
  }
}

/** The macros of TikZ's manual, which many others copy and input. */
export function describePgfEntries(latex: Latex): void {
  if (!latex.isDefined('pgfmanualentryheadline')) return;
  describeItems(latex, {
    extractcommand: '{macro}{\\string#1}',
    extractenvironement: '{environment}{#1}',
    extractkey: '{key}{\\detokenize{#1}}',
  });
}
