import type { PackageEntry } from '../latex/binding.ts';
import { commandMacro } from '../latex/kernel/definitions.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { familyOf, HANDLER, inTurn, setKeys } from '../latex/key-families.ts';
import { commaItems, keyValues } from '../latex/key-values.ts';
import type { Latex } from '../latex/latex.ts';
import { braced } from '../tex/tokens.ts';

function bindKvsetkeys(latex: Latex): void {
  loadPackage(latex, 'keyval');
  latex.defineCommand('kvsetkeys', ['string', 'tokens'], (family, list) =>
    setKeys(latex, [familyOf(family)], list),
  );
  latex.defineCommand('kv@set@family@handler', ['string', 'tokens'], (family, code) =>
    latex.engine.define(familyOf(family) + HANDLER, commandMacro(code, 2)),
  );
  latex.defineCommand('kv@parse', ['tokens', 'tokens'], (list, processor) =>
    inTurn(latex, keyValues(list), ({ keyTokens, value }) => {
      latex.setMacro('kv@key', keyTokens);
      if (value) latex.setMacro('kv@value', value);
      else latex.alias('kv@value', 'relax');
      return [...processor, ...braced(keyTokens), ...braced(value ?? [])];
    }),
  );
  latex.defineCommand('comma@parse', ['tokens', 'tokens'], (list, processor) =>
    inTurn(latex, commaItems(list), (item) => {
      latex.setMacro('comma@entry', item);
      return [...processor, ...braced(item)];
    }),
  );
  latex.alias('kv@define@key', 'define@key');
}

export const kvsetkeys: PackageEntry = {
  files: 'kvsetkeys.sty',
  state: 'bound',
  isRealForPackages: true,
  binding: bindKvsetkeys,
  parts: 'kvdefinekeys.sty',
};
