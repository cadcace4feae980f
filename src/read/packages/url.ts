import type { FontFamily, Inline } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { defineUncalled } from '../latex/left-out.ts';
import { nameOf } from '../tex/tokens.ts';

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
    latex.tree.inline(
      linked && /^[a-z][a-z+.-]+:/i.test(value)
        ? { type: 'link', url: value, children: [shown] }
        : shown,
    );
  };
  latex.defineCommand('url', ['verbatim'], (typed) => add(cleanAddress(typed), true));
  latex.defineCommand('path', ['verbatim'], (typed) => add(typed, false));
  latex.defineCommand('urlstyle', ['string'], (name) => void (family = FAMILIES.get(name)));
  latex.defineCommand('urldef', ['name', 'name', 'verbatim'], (name, command, typed) =>
    latex.defineCommand(name, [], () => add(cleanAddress(typed), nameOf(command) === 'url')),
  );
  latex.defineMacros({
    'DeclareUrlCommand#1#2': '\\let#1\\path',
    UrlBreaks: '',
    UrlBigBreaks: '',
  });
  latex.register('Urlmuskip');
  defineUncalled(latex, { UrlFont: '\\ttfamily' }, 'look');
  defineUncalled(latex, { UrlLeft: '', UrlRight: '' }, 'words');
}

export const url: PackageEntry = {
  files: 'url.sty',
  state: 'bound',
  binding: bindUrl,
  parts: 'xurl.sty',
  signs: { names: 'url path' },
  leavesOut: "An address breaks where Sidehead's rules allow.",
};
