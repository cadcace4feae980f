import { perDocument, type PackageEntry } from '../latex/binding.ts';
import { optionState } from '../latex/kernel/options.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { extendCommand } from '../latex/kernel/patching.ts';
import { defineKey, familyOf, processKeyOptions } from '../latex/key-families.ts';
import { keyValues } from '../latex/key-values.ts';
import type { Latex } from '../latex/latex.ts';
import { withSlots } from '../tex/meanings.ts';
import { tokenize } from '../tex/source.ts';
import { cs } from '../tex/tokens.ts';

/** What `\SetupKeyvalOptions` said, by the name of the package. */
const setups = perDocument(() => new Map<string, Map<string, string>>());

function bindKvoptions(latex: Latex): void {
  for (const name of ['ltxcmds', 'kvsetkeys']) loadPackage(latex, name);
  const owner = (): string => optionState(latex).current?.name ?? '';
  const family = (): string => familyOf(setups(latex).get(owner())?.get('family') ?? owner());
  const prefix = (): string => setups(latex).get(owner())?.get('prefix') ?? `${owner()}@`;
  latex.defineCommand('SetupKeyvalOptions', ['tokens'], (list) => {
    const setup = setups(latex).get(owner()) ?? new Map<string, string>();
    for (const { key, value = [] } of keyValues(list)) setup.set(key, latex.string(value));
    setups(latex).set(owner(), setup);
  });
  const stringKinds = ['optional', 'string', 'optional'] as const;
  latex.defineCommand('DeclareStringOption', stringKinds, (initial = [], key, byDefault) => {
    const store = cs(prefix() + key);
    latex.setMacro(store, initial);
    defineKey(latex, family(), key, [cs('def'), store, ...tokenize('{#1}')], byDefault);
  });
  latex.defineCommand('DeclareBoolOption', ['optionalString', 'string'], (initial, key) => {
    latex.defineFlags(prefix() + key, initial === 'true');
    defineKey(
      latex,
      family(),
      key,
      tokenize(`\\csname ${prefix()}${key}#1\\endcsname`),
      tokenize('true'),
    );
  });
  latex.defineCommand('DeclareComplementaryOption', ['string', 'string'], (key, parent) => {
    const opposite = '\\csname if#1\\endcsname false\\else true\\fi';
    const code = tokenize(`\\csname ${prefix()}${parent}${opposite}\\endcsname`);
    defineKey(latex, family(), key, code, tokenize('true'));
  });
  latex.defineCommand('DeclareVoidOption', ['string', 'tokens'], (key, code) =>
    defineKey(latex, family(), key, [...tokenize(`\\def\\CurrentOption{${key}}`), ...code], []),
  );
  latex.defineCommand('DeclareDefaultOption', ['tokens'], (code) => {
    const { current } = optionState(latex);
    if (current) current.fallback = withSlots(code, 0);
  });
  for (const [name, global] of Object.entries({ Keyval: true, LocalKeyval: false })) {
    latex.defineCommand(`Process${name}Options`, ['star'], (star) => {
      const chosen = star ? family() : familyOf(latex.read(['string'])[0]);
      processKeyOptions(latex, [chosen], global);
    });
  }
  latex.defineCommand('DisableKeyvalOption', ['optional', 'string', 'string'], (_list, name, key) =>
    defineKey(latex, familyOf(name), key, [], []),
  );
  latex.defineCommand('AddToKeyvalOption', ['star'], (star) => {
    const chosen = star ? family() : familyOf(latex.read(['string'])[0]);
    const [key, code] = latex.read(['string', 'tokens']);
    extendCommand(latex, cs(chosen + key), code, 'after');
  });
}

export const kvoptions: PackageEntry = {
  files: 'kvoptions.sty',
  state: 'bound',
  isRealForPackages: true,
  binding: bindKvoptions,
};
