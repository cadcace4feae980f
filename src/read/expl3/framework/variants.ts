import type { Macro, Meaning } from '../../tex/meanings.ts';
import { plainMacro } from '../../tex/meanings.ts';
import { cs, type Token } from '../../tex/tokens.ts';
import { splitName } from './signatures.ts';

const BASE_LETTERS: Readonly<Record<string, string>> = {
  c: 'N',
  o: 'n',
  V: 'n',
  v: 'n',
  f: 'n',
  e: 'n',
  x: 'n',
};

/** The function that `name` would be a variant of, if its signature asks for any expansion. */
export function baseNameOf(name: string): string | undefined {
  const [stem, signature = ''] = splitName(name);
  const base = signature.replace(/[coVvfex]/g, (letter) => BASE_LETTERS[letter] as string);
  return base === signature ? undefined : `${stem}:${base}`;
}

export function isProtected(meaning: Meaning | undefined): boolean {
  return meaning?.kind === 'macro' ? meaning.protected === true : meaning?.kind !== 'expandable';
}

/** A macro that expands arguments as `letters` says, and hands them to whatever `base` means then. */
export function variantOf(base: Token, meaning: Meaning | undefined, letters: string): Macro {
  const changed = letters.replace(/[^coVvfex]+$/, '').replace(/[TF]/g, 'n');
  return {
    ...plainMacro([cs(`exp_args:N${changed}`), base]),
    long: true,
    protected: isProtected(meaning) || changed.includes('x'),
  };
}
