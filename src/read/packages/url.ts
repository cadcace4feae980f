import type { FontFamily, Inline } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { expansionOf } from '../latex/kernel/programming.ts';
import type { Latex } from '../latex/latex.ts';
import { defineUncalled } from '../latex/left-out.ts';
import { textOf } from '../tex/meanings.ts';
import { cs, nameOf } from '../tex/tokens.ts';

const FAMILIES = new Map<string, FontFamily>([
  ['rm', 'serif'],
  ['sf', 'sans'],
  ['same', 'serif'],
]);

/** An address as typed, less the backslashes that guard it inside another command's argument. */
export function cleanAddress(typed: string): string {
  return typed.replace(/\\([#%&_~])(\{\})?/g, '$1').replace(/\s+/g, '');
}

function bindUrl(latex: Latex): void {
  let family: FontFamily | undefined;
  const add = (value: string, linked: boolean): void => {
    const shown = family
      ? ({ type: 'styled', family, children: [{ type: 'text', value }] } satisfies Inline)
      : ({ type: 'inlineCode', value } satisfies Inline);
    const around = (side: string): void => {
      const meaning = latex.engine.meaningOf(side);
      // One that takes the address as its argument only changes how that is set.
      if (meaning?.kind === 'macro' && textOf(meaning).delimiters.length > 1)
        latex.leaveOut(`a change to \\${side}`, 'look');
      else if (expansionOf(latex, side).length > 0) latex.run([cs(side)]);
    };
    around('UrlLeft');
    latex.tree.inline(
      linked && /^[a-z][a-z+.-]+:/i.test(value)
        ? { type: 'link', url: value, children: [shown] }
        : shown,
    );
    around('UrlRight');
  };
  latex.defineCommand('url', ['verbatim'], (typed) => add(cleanAddress(typed), true));
  latex.defineCommand('path', ['verbatim'], (typed) => add(typed, false));
  latex.defineCommand('urlstyle', ['string'], (name) => void (family = FAMILIES.get(name)));
  latex.defineCommand('urldef', ['name', 'name', 'verbatim'], (name, command, typed) =>
    latex.defineCommand(name, [], () => add(cleanAddress(typed), nameOf(command) === 'url')),
  );
  latex.defineMacros({
    UrlBreaks: '',
    UrlBigBreaks: '',
  });
  latex.register('Urlmuskip');
  defineUncalled(latex, { UrlFont: '\\ttfamily' }, 'look');
  latex.defineMacros({ UrlLeft: '', UrlRight: '' });
  latex.defineCommand('DeclareUrlCommand', ['name', 'tokens'], (name, setup) =>
    latex.defineCommand(name, ['verbatim'], (typed) =>
      latex.engine.grouped(() => {
        const outer = family;
        latex.run(setup);
        add(typed, false);
        family = outer;
      }),
    ),
  );
}

export const url: PackageEntry = {
  files: 'url.sty',
  state: 'bound',
  binding: bindUrl,
  parts: 'xurl.sty',
  signs: { names: 'url path' },
  leavesOut: "An address breaks where Sidehead's rules allow.",
};
