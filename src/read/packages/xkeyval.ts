import { perDocument, type PackageEntry } from '../latex/binding.ts';
import { optionState, splitOptions } from '../latex/kernel/options.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { expansionOf } from '../latex/kernel/programming.ts';
import { defineKey, familyOf, HANDLER, inTurn, keyCall, setKeys } from '../latex/key-families.ts';
import { keySetting, processKeyOptions, type Family } from '../latex/key-families.ts';
import { keyValues, type KeyValue } from '../latex/key-values.ts';
import type { Latex } from '../latex/latex.ts';
import { readOptional, takeCharacter } from '../tex/arguments.ts';
import { withSlots } from '../tex/meanings.ts';
import { tokenize } from '../tex/source.ts';
import { braced, cs, isDefinable, nesting, other, type Token, type Tokens } from '../tex/tokens.ts';

const VALUE = tokenize('{#1}');

/** What `\presetkeys` sets before and after the keys that are given. */
const presets = perDocument(() => new Map<Family, Record<'head' | 'tail', KeyValue[]>>());

function familiesOf(names: string, prefix?: string): Family[] {
  return names.split(',').map((name) => familyOf(name.trim(), prefix));
}

/** The families in `<…>` of the option commands, which are by default the file being loaded. */
function readOptionFamilies(latex: Latex): Family[] {
  const [prefix] = latex.read(['optionalString']);
  const names = readOptional(latex.engine, '<', '>') ?? '\\@currname.\\@currext';
  return familiesOf(latex.string(names), prefix);
}

function defineSetting(latex: Latex, name: string, readList: () => Tokens): void {
  latex.defineCommand(name, ['star'], (keepsUnknown) => {
    const inAll = takeCharacter(latex.engine, '+');
    const [prefix, names, left = ''] = latex.read(['optionalString', 'string', 'optionalString']);
    const families = familiesOf(names, prefix);
    const given = keyValues(readList());
    const givenKeys = new Set(given.map(({ key }) => key));
    const preset = (end: 'head' | 'tail'): KeyValue[] =>
      families
        .flatMap((family) => presets(latex).get(family)?.[end] ?? [])
        .filter(({ key }) => !givenKeys.has(key));
    const omitted = new Set(splitOptions(left));
    const entries = [...preset('head'), ...given, ...preset('tail')].filter(
      ({ key }) => !omitted.has(key),
    );
    const unknown = entries.filter((entry) => keepsUnknown && !keyCall(latex, families, entry));
    latex.setMacro('XKV@rm', unknown.flatMap(({ item }) => [other(','), ...item]).slice(1));
    inTurn(latex, entries, (entry) => {
      latex.setMacro('XKV@tkey', entry.keyTokens);
      if (inAll) return families.flatMap((family) => keyCall(latex, [family], entry) ?? []);
      if (keepsUnknown) return keyCall(latex, families, entry) ?? [];
      return keySetting(latex, families, entry);
    });
  });
}

/** Command keys store their value in a macro, and boolean keys in a switch. */
function defineStoringKeys(latex: Latex): void {
  const kinds = ['optionalString', 'string', 'optionalString', 'string', 'optional'] as const;
  for (const plural of ['', 's']) {
    const readCode = (): Token[] => (plural ? [] : latex.read(['tokens'])[0]);
    latex.defineCommand(`define@cmdkey${plural}`, kinds, (prefix, name, stem, keys, byDefault) => {
      const family = familyOf(name, prefix);
      const code = readCode();
      for (const key of splitOptions(keys)) {
        const store = [cs('def'), cs((stem ?? `cmd${family}`) + key), ...VALUE];
        defineKey(latex, family, key, [...store, ...code], byDefault);
      }
    });
    latex.defineCommand(`define@boolkey${plural}`, [], () => {
      const hasOtherwise = takeCharacter(latex.engine, '+');
      const [prefix, name, stem, keys, byDefault] = latex.read(kinds);
      const family = familyOf(name, prefix);
      const code = readCode();
      if (hasOtherwise) readCode();
      for (const key of splitOptions(keys)) {
        const flag = (stem ?? family) + key;
        latex.defineFlags(flag);
        const store = tokenize(
          `\\lowercase{\\def\\XKV@resa{#1}}\\csname ${flag}\\XKV@resa\\endcsname`,
        );
        defineKey(latex, family, key, [...store, ...code], byDefault);
      }
    });
  }
}

function defineChoiceKeys(latex: Latex): void {
  const { engine } = latex;
  latex.defineCommand('define@choicekey', ['star'], (ignoresCase) => {
    const hasOtherwise = takeCharacter(engine, '+');
    const [prefix, name, key] = latex.read(['optionalString', 'string', 'string']);
    const [bin = [], choices] = latex.read(['optional', 'tokens']);
    const [byDefault, code] = latex.read(['optional', 'tokens']);
    const otherwise = hasOtherwise ? latex.read(['tokens'])[0] : [];
    const check = tokenize(`\\XKV@choose${ignoresCase ? '*' : ''}`);
    const parts = [bin, VALUE.slice(1, -1), choices, code, otherwise].flatMap(braced);
    defineKey(latex, familyOf(name, prefix), key, [...check, ...parts], byDefault);
  });
  const kinds = ['star', 'tokens', 'string', 'string', 'tokens', 'tokens'] as const;
  latex.defineCommand('XKV@choose', kinds, (ignoresCase, bin, given, choices, yes, no) => {
    const fold = (text: string): string => (ignoresCase ? text.toLowerCase() : text);
    const index = choices.split(',').findIndex((choice) => fold(choice.trim()) === fold(given));
    const [valueMacro, numberMacro] = bin.filter(isDefinable);
    if (valueMacro) latex.setMacro(valueMacro, tokenize(fold(given)));
    if (numberMacro) latex.setMacro(numberMacro, String(index));
    latex.push(index >= 0 ? yes : no);
  });
}

function defineOptions(latex: Latex): void {
  latex.defineCommand('DeclareOptionX', ['star'], (star) => {
    const { current } = optionState(latex);
    if (star) {
      const code = withSlots(latex.read(['tokens'])[0], 0);
      if (current) current.fallback = code;
      return;
    }
    const [family = ''] = readOptionFamilies(latex);
    const [key, byDefault = [], code] = latex.read(['string', 'optional', 'tokens']);
    defineKey(latex, family, key, code, byDefault);
  });
  latex.defineCommand('ExecuteOptionsX', [], () => {
    const families = readOptionFamilies(latex);
    const [, list] = latex.read(['optional', 'tokens']);
    inTurn(latex, keyValues(list), (entry) => keySetting(latex, families, entry));
  });
  latex.defineCommand('ProcessOptionsX', ['star'], (star) => {
    const families = readOptionFamilies(latex);
    latex.read(['optional']);
    processKeyOptions(latex, families, star);
  });
}

function bindXkeyval(latex: Latex): void {
  loadPackage(latex, 'keyval');
  defineSetting(latex, 'setkeys', () => latex.read(['tokens'])[0]);
  latex.defineMacros({ 'XKV@rm': '', XKeyValLoaded: '' });
  defineSetting(latex, 'setrmkeys', () => expansionOf(latex, 'XKV@rm'));
  defineStoringKeys(latex);
  defineChoiceKeys(latex);
  defineOptions(latex);
  for (const name of ['presetkeys', 'gpresetkeys']) {
    const kinds = ['optionalString', 'string', 'tokens', 'tokens'] as const;
    latex.defineCommand(name, kinds, (prefix, familyName, head, tail) => {
      const family = familyOf(familyName, prefix);
      const old = presets(latex).get(family);
      const merged = (earlier: KeyValue[] = [], list: Tokens = []): KeyValue[] => [
        ...new Map([...earlier, ...keyValues(list)].map((entry) => [entry.key, entry])).values(),
      ];
      presets(latex).set(family, { head: merged(old?.head, head), tail: merged(old?.tail, tail) });
    });
  }
  const kinds = ['optionalString', 'string', 'string'] as const;
  latex.defineCommand('key@ifundefined', kinds, (prefix, names, key) => {
    const isKnown = familiesOf(names, prefix).some((family) => latex.isDefined(family + key));
    latex.push(isKnown ? '\\@secondoftwo' : '\\@firstoftwo');
  });
  latex.defineCommand('disable@keys', kinds, (prefix, name, keys) => {
    for (const key of splitOptions(keys)) defineKey(latex, familyOf(name, prefix), key, [], []);
  });
  latex.defineLeftOut('savekeys gsavekeys', ['optional', 'tokens', 'tokens'], 'words');
  latex.ignore('XKV@warn XKV@err', ['tokens']);
}

/** Bindings take their keys through a handler, which the real `\setkeys` would not call. */
function keepBoundFamilies(latex: Latex): void {
  const { engine } = latex;
  latex.alias('@xkeyval@setkeys', 'setkeys');
  latex.defineCommand('setkeys', [], () => {
    if (nesting(engine.peek()) <= 0) return latex.push('\\@xkeyval@setkeys');
    const [name] = latex.read(['tokens']);
    const family = familyOf(latex.string(name));
    if (latex.isDefined(family + HANDLER)) setKeys(latex, [family], latex.read(['tokens'])[0]);
    else latex.push('\\@xkeyval@setkeys', braced(name));
  });
}

export const xkeyval: PackageEntry = {
  files: 'xkeyval.sty',
  state: 'bound',
  isRealForPackages: true,
  amend: keepBoundFamilies,
  binding: bindXkeyval,
};
