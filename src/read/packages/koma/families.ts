// scrbase's options: a family, such as KOMA, has members, and each member has keys of its own.
import { perDocument, words } from '../../latex/binding.ts';
import { optionState } from '../../latex/kernel/options.ts';
import { defineKey, familyOf, inTurn, keyCall } from '../../latex/key-families.ts';
import { commaItems, keyValues, type KeyValue } from '../../latex/key-values.ts';
import type { Latex } from '../../latex/latex.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, other, stringTokens, type Tokens } from '../../tex/tokens.ts';

const families = perDocument(() => new Map<string, Set<string>>());

/** What waits for the end of the options that are being set. */
const waiting = perDocument((): Tokens[][] => []);

const SWITCH = new Map([
  ...words('true on yes').map((value) => [value, true] as const),
  ...words('false off no').map((value) => [value, false] as const),
]);

export const isSwitchedOn = (value: string): boolean | undefined => SWITCH.get(value);

/** A member is named for the file that is being loaded, unless it has a name of its own. */
function memberOf(latex: Latex, given: string | undefined): string {
  return given ?? latex.string('.\\@currname.\\@currext');
}

function addMember(latex: Latex, family: string, member: string): void {
  families(latex).set(family, (families(latex).get(family) ?? new Set<string>()).add(member));
}

/** The code that sets a key, in each of these members that has it. */
function calls(latex: Latex, family: string, members: Iterable<string>, entry: KeyValue): Tokens {
  return [...members].flatMap((member) => keyCall(latex, [familyOf(family + member)], entry) ?? []);
}

/** Sets options in one member or in all. `shared` is offered each first, and tells if it knows it. */
export function setFamilyOptions(
  latex: Latex,
  family: string,
  list: Tokens,
  member?: string,
  shared?: (entry: KeyValue) => boolean,
): void {
  const members = member === undefined ? (families(latex).get(family) ?? []) : ['', member];
  const later: Tokens[] = [];
  waiting(latex).push(later);
  latex.push([latex.action(() => latex.push(...(waiting(latex).pop() ?? [])))]);
  inTurn(latex, keyValues(list), (entry) => {
    const code = calls(latex, family, new Set(members), entry);
    if (!shared?.(entry) && code.length === 0) latex.report('unknown-key', { key: entry.key });
    return code;
  });
}

/** Sets the options that the file being loaded was given, as keys or as options of LaTeX's. */
function processOptions(latex: Latex, family: string, member: string): void {
  const { current, global } = optionState(latex);
  if (!current) return;
  const set = (option: string, fallback?: Tokens): void => {
    const [entry] = keyValues(tokenize(option));
    const code = entry ? calls(latex, family, new Set(['', member]), entry) : [];
    latex.setMacro('CurrentOption', tokenize(option));
    latex.run(current.declared.get(option) ?? (code.length > 0 ? code : (fallback ?? [])));
  };
  if (current.extension === 'sty') for (const option of global) set(option);
  for (const option of current.options) set(option, current.fallback);
  latex.setMacro('CurrentOption', []);
}

/** `key=a,key=b` for the values `a,b`. */
export function eachValue(key: Tokens, values: Tokens): Tokens {
  return commaItems(values).flatMap((value) => [...key, other('='), ...braced(value), other(',')]);
}

/** The commands that begin with `[member]{family}`, or with `[member]` if the family is `fixed`. */
export function defineMemberCommands(
  latex: Latex,
  names: Record<'key' | 'process' | 'execute', string>,
  fixed?: string,
): void {
  const define = (name: string, run: (family: string, member: string) => void): void =>
    latex.defineCommand(name, ['optionalString'], (member) =>
      run(fixed ?? latex.read(['string'])[0], memberOf(latex, member)),
    );
  define(names.key, (family, member) => {
    const [key, byDefault, code] = latex.read(['string', 'optional', 'tokens']);
    addMember(latex, family, member);
    defineKey(latex, familyOf(family + member), key, code, byDefault);
  });
  define(names.process, (family, member) => processOptions(latex, family, member));
  define(names.execute, (family, member) =>
    setFamilyOptions(latex, family, latex.read(['tokens'])[0], member),
  );
}

function installSetters(latex: Latex): void {
  const settle = (isKnown: boolean): void =>
    latex.run(isKnown ? '\\FamilyKeyStateProcessed' : '\\FamilyKeyStateUnknownValue');
  for (const [name, isInverse] of Object.entries({ Bool: false, InverseBool: true })) {
    const kinds = ['tokens', 'tokens', 'string', 'string'] as const;
    latex.defineCommand(`FamilySet${name}`, kinds, (_family, _key, flag, value) => {
      const isOn = isSwitchedOn(value);
      if (isOn !== undefined) latex.run([cs(`${flag}${isOn !== isInverse}`)]);
      settle(isOn !== undefined);
    });
  }
  const kinds = ['tokens', 'tokens', 'string', 'tokens', 'string'] as const;
  latex.defineCommand('FamilySetNumerical', kinds, (_family, _key, macro, list, value) => {
    const pairs = latex.string(list).matchAll(/\{([^{}]*)\}\s*\{?(-?\d+)/g);
    const number = [...pairs].find(([, name]) => name === value)?.[2];
    if (number !== undefined) latex.setMacro(macro, stringTokens(number));
    settle(number !== undefined);
  });
  const assignments = {
    Counter: '\\setcounter{#3}{#4}',
    CounterMacro: '\\edef#3{\\number\\numexpr#4\\relax}',
    Length: '\\setlength{#3}{#4}',
    LengthMacro: '\\edef#3{\\the\\glueexpr#4\\relax}',
    UseLengthMacro: '\\def#3{#4}',
  };
  for (const [name, code] of Object.entries(assignments))
    latex.defineMacros({ [`FamilySet${name}#1#2#3#4`]: `${code}\\FamilyKeyStateProcessed` });
}

/** The commands that declare a key of one kind. */
function installKinds(latex: Latex): void {
  const start = ['optionalString', 'tokens', 'tokens'] as const;
  const declare = (member: string | undefined, family: Tokens, key: Tokens): Tokens => [
    ...tokenize(`\\DefineFamilyKey[${memberOf(latex, member)}]`),
    ...braced(family),
    ...braced(key),
  ];
  const kinds = 'Bool InverseBool Numerical Counter CounterMacro Length LengthMacro UseLengthMacro';
  for (const kind of [...words(kinds), 'String', 'CS']) {
    latex.defineCommand(`Family${kind}Key`, start, (member, family, key) => {
      const [byDefault] = kind.endsWith('Bool') ? [tokenize('true')] : latex.read(['optional']);
      const [target] = latex.read(['tokens']);
      if (kind.endsWith('Bool') && !latex.isDefined(`if${latex.string(target)}`))
        latex.defineFlags(latex.string(target));
      const values = kind === 'Numerical' ? braced(latex.read(['tokens'])[0]) : [];
      const code =
        kind === 'String' || kind === 'CS'
          ? [...tokenize('\\FamilyKeyStateProcessed\\def'), ...target]
          : [cs(`FamilySet${kind}`), ...[family, key, target].flatMap(braced), ...values];
      latex.push(
        declare(member, family, key),
        byDefault ? [other('['), ...braced(byDefault), other(']')] : [],
        braced([...code, ...tokenize('{#1}')]),
      );
    });
  }
}

export function installFamilies(latex: Latex): void {
  defineMemberCommands(latex, {
    key: 'DefineFamilyKey',
    process: 'FamilyProcessOptions',
    execute: 'FamilyExecuteOptions',
  });
  latex.defineCommand('DefineFamily', ['string'], (family) => addMember(latex, family, ''));
  latex.defineCommand('DefineFamilyMember', ['optionalString', 'string'], (member, family) =>
    addMember(latex, family, memberOf(latex, member)),
  );
  latex.defineCommand('RelaxFamilyKey', ['optionalString', 'string', 'string'], (member, of, key) =>
    latex.alias(familyOf(of + memberOf(latex, member)) + key, 'relax'),
  );
  latex.defineCommand('FamilyOptions', ['string', 'tokens'], (family, list) =>
    setFamilyOptions(latex, family, list),
  );
  latex.defineCommand('FamilyOption', ['string', 'tokens', 'tokens'], (family, key, values) =>
    setFamilyOptions(latex, family, eachValue(key, values)),
  );
  latex.defineCommand('AtEndOfFamilyOptions', ['star', 'tokens'], (isAtOnce, code) => {
    const later = waiting(latex).at(-1);
    if (later) later.push(code);
    else if (isAtOnce) latex.push(code);
  });
  for (const state of words('Unknown Processed UnknownValue NeedValue')) {
    const name = `FamilyKeyState${state}`;
    latex.defineMacros({ [name]: `\\let\\FamilyKeyState\\${name}` });
  }
  latex.alias('FamilyKeyState', 'FamilyKeyStateUnknown');
  latex.defineMacros({
    'FamilyUnknownKeyValue#1#2#3#4': '\\FamilyKeyStateUnknownValue',
    FamilyElseValues: '',
  });
  installSetters(latex);
  installKinds(latex);
}
