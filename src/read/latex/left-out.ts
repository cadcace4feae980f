// Tells the user of keys, options and macros that are accepted and not carried out.
import { plainText } from '../../tree/plain-text.ts';
import type { Block } from '../../tree/types.ts';
import { walk } from '../../tree/walk.ts';
import { braced, cs, type Tokens } from '../tex/tokens.ts';
import { words, type Difference, type KeyUse } from './binding.ts';
import { onHook } from './kernel/hooks.ts';
import type { Code, Latex } from './latex.ts';

function differenceFor(key: string, use: KeyUse): Difference | undefined {
  const lists = (names: string | undefined): boolean =>
    names !== undefined && words(names).includes(key.replaceAll(' ', '_'));
  if (lists(use.obeyed)) return undefined;
  return lists(use.words) ? 'words' : lists(use.look) ? 'look' : use.others;
}

/** Reports each of these keys or options, with or without its value, that `owner` leaves out. */
export function leaveOutKeys(
  latex: Latex,
  owner: string,
  given: Iterable<string>,
  use: KeyUse,
): void {
  for (const item of given) {
    const key = item.replace(/=.*/s, '').trim();
    const difference = differenceFor(key, use);
    if (difference) latex.leaveOut(`the option "${key}" of ${owner}`, difference);
  }
}

/** Reports, at the end, each of these macros that has been given another meaning since now. */
function reportChanges(
  latex: Latex,
  keys: readonly string[],
  judge: (call: Tokens) => Difference,
  isCalled?: () => boolean,
): void {
  const { engine } = latex;
  const given = keys.map((key) => {
    const [name = '', ...parameters] = key.split('#');
    return { name, parameters, meaning: engine.meaningOf(name) };
  });
  onHook(latex, 'enddocument', () => {
    for (const { name, parameters, meaning } of given) {
      if (engine.meaningOf(name) === meaning || !latex.isDefined(name) || isCalled?.()) continue;
      latex.leaveOut(
        `a change to \\${name}`,
        judge([cs(name), ...parameters.flatMap(() => braced([]))]),
      );
    }
  });
}

/** Defines macros that TeX would call and Sidehead does not. A change to one is reported. */
export function defineUncalled(
  latex: Latex,
  macros: Readonly<Record<string, string>>,
  difference: Difference,
): void {
  latex.defineMacros(macros);
  reportChanges(latex, Object.keys(macros), () => difference);
}

/** The same for macros of the kernel, such as `l@section#1#2`, which matter if they add words. */
export function watchUncalled(latex: Latex, keys: string, isCalled?: () => boolean): void {
  reportChanges(
    latex,
    words(keys),
    (call) => (/\p{L}/u.test(plainText(trialBlocks(latex, call))) ? 'words' : 'look'),
    isCalled,
  );
}

/** Typesets code only to see what it prints. */
export function trialBlocks(latex: Latex, code: Code, prepare?: () => void): Block[] {
  return latex.filters.divert(
    () => undefined,
    () =>
      latex.blocks(code, () => {
        latex.ignore('footnote', ['optional', 'tokens']);
        latex.ignore('setcounter addtocounter', ['tokens', 'tokens']);
        prepare?.();
      }),
  );
}

/** What is lost without this code: words, if it prints any or a picture, and else only a look. */
export function differenceWithout(latex: Latex, code: Code, prepare?: () => void): Difference {
  const blocks = trialBlocks(latex, code, prepare);
  let hasPicture = false;
  for (const block of blocks) walk(block, (node) => void (hasPicture ||= node.type === 'image'));
  return hasPicture || /[\p{L}\p{N}]/u.test(plainText(blocks)) ? 'words' : 'look';
}
