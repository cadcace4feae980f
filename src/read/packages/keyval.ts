import type { PackageEntry } from '../latex/binding.ts';
import { defineKey, familyOf, setKeys } from '../latex/key-families.ts';
import type { Latex } from '../latex/latex.ts';
import { trimSpaces, unbraced } from '../tex/tokens.ts';

function bindKeyval(latex: Latex): void {
  const kinds = ['optionalString', 'string', 'string', 'optional', 'tokens'] as const;
  latex.defineCommand('define@key', kinds, (prefix, family, key, byDefault, code) =>
    defineKey(latex, familyOf(family, prefix), key, code, byDefault),
  );
  // xkeyval, which loads this first, brings its own.
  latex.defineCommand('setkeys', ['string', 'tokens'], (family, list) =>
    setKeys(latex, [familyOf(family)], list),
  );
  latex.defineCommand('KV@@sp@def', ['name', 'tokens'], (name, text) =>
    latex.setMacro(name, unbraced(trimSpaces(text))),
  );
  latex.ignore('KV@errx KV@err', ['tokens']);
}

export const keyval: PackageEntry = {
  files: 'keyval.sty',
  state: 'bound',
  binding: bindKeyval,
};
