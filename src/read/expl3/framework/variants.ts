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

/** The functions that `name` may be a variant of, nearest first, with the expansion that each needs. */
export function possibleBases(name: string): [base: string, letters: string][] {
  const [stem, signature = ''] = splitName(name);
  const plain = signature.replace(/[coVvfex]/g, (letter) => BASE_LETTERS[letter] as string);
  // \cs_set:cpx stands on \cs_set:Npx, which is a function in its own right.
  const bases: [string, string][] = [
    [signature.replaceAll('c', 'N'), signature.replace(/[oVvfex]/g, 'n')],
    [plain, signature],
  ];
  return bases.flatMap(([base, letters]) =>
    base === signature ? [] : [[`${stem}:${base}`, letters]],
  );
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
