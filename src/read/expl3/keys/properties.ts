// Defining keys: what each property, such as .code:n or .tl_set:N, does to one.
import { withSlots } from '../../tex/meanings.ts';
import { braced, cs, sourceText, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { clistItems } from '../clist/items.ts';
import { call, code, joined } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { readByLetter, splitName } from '../framework/signatures.ts';
import { booleanMeaning } from '../prg/booleans.ts';
import { propEntries, putInProp } from '../prop/store.ts';
import { pairsOf } from './pairs.ts';
import { announce, codeOfKey } from './setting.ts';
import { changeKey, definedPath, keyAt, moduleName, pathOf, splitPath, tidyPath } from './tree.ts';

interface Subject {
  x: Expl;
  module: string;
  path: string;
}

/** Takes the property's arguments, a single token as a list of one. It may give code to run. */
type Property = (subject: Subject, first: Tokens, second: Tokens) => Iterable<Tokens> | void;

const VALUE_SLOT = withSlots(code('{#1}'), 1);
const NUMERIC = /^(?:int|dim|skip|muskip|fp)$/;

const names = (x: Expl, list: Tokens): string[] =>
  clistItems(stringTokens(x.text(list))).map((name) => tidyPath(x.text(name)));

function setCode({ x, path }: Subject, body: Tokens, needsValue = false): void {
  changeKey(x, path, { action: { kind: 'code', body, needsValue } });
}

function setMeta({ x, path }: Subject, module: string, list: Tokens): void {
  changeKey(x, path, { action: { kind: 'meta', module, body: withSlots(list, 1) } });
}

function setChoices(
  subject: Subject,
  kind: 'choice' | 'multichoice',
  list: Tokens,
  body: Tokens,
): void {
  const { x, path } = subject;
  changeKey(x, path, { action: { kind } });
  clistItems(list).forEach((choice, i) => {
    const preamble = joined([
      call(cs('tl_set:Nn'), cs('l_keys_choice_tl'), choice),
      call(cs('tl_set:Nn'), cs('l_keys_choice_str'), stringTokens(x.text(choice))),
      call(cs('int_set:Nn'), cs('l_keys_choice_int'), stringTokens(String(i + 1))),
    ]);
    setCode(
      { ...subject, path: pathOf(path, x.text(choice)) },
      preamble.concat(withSlots(body, 1)),
    );
  });
}

/** A key that takes true or false, and runs the code that `setter` gives for it. */
function setSwitch(subject: Subject, isInverse: boolean, setter: (value: boolean) => Tokens): void {
  const { x, path } = subject;
  changeKey(x, path, { action: { kind: 'choice' }, byDefault: code('true') });
  for (const value of [true, false]) {
    setCode({ ...subject, path: `${path}/${value}` }, setter(value !== isInverse));
  }
}

function legacySwitch(subject: Subject, scope: string, isInverse: boolean, name: Tokens): void {
  setSwitch(subject, isInverse, (value) => call(cs(`legacy_if_${scope}_${value}:n`), name));
}

function kernelSwitch(subject: Subject, isInverse: boolean, name: Tokens): void {
  const { latex } = subject.x;
  if (!latex.isDefined(`if${sourceText(name)}`)) latex.defineFlags(sourceText(name));
  legacySwitch(subject, 'set', isInverse, name);
}

function setRequirement(
  { x, path }: Subject,
  value: 'required' | 'forbidden',
  given: Tokens,
): void {
  const text = x.text(given);
  if (text === 'true') changeKey(x, path, { value });
  else if (text !== 'false') x.misuse(`.value_${value}:n of ${path} must be true or false`);
  else if (keyAt(x, path).value === value) changeKey(x, path, { value: undefined });
}

function setUsage({ x, module, path }: Subject, scope: Tokens): void {
  const usage = x.text(scope);
  if (!/^(?:general|preamble|load)$/.test(usage)) return x.misuse(`“${usage}” is not a scope`);
  changeKey(x, path, { usage });
  const name = module ? path.slice(module.length + 1) : path;
  for (const each of ['load', 'preamble']) {
    const list = cs(`l_keys_usage_${each}_prop`);
    const old = propEntries(x, list).get(module);
    const others = names(x, old ?? []).filter((key) => key !== name);
    if (each === usage) others.push(name);
    if (old || each === usage) putInProp(x, list, module, stringTokens(others.join(',')));
  }
}

/** `.tl_set:N`, `.int_gset:N`, `.str_set_e:N` and their like. */
function variableProperty(type: string, scope: string, expands: boolean): Property {
  return (subject, variable) => {
    const setter = cs(`${type}_${scope}:N${expands ? 'e' : 'n'}`);
    setCode(subject, [setter, ...variable, ...VALUE_SLOT], NUMERIC.test(type));
    return subject.x.exists(variable[0] as Token) ? [] : [[cs(`${type}_new:N`), ...variable]];
  };
}

const PROPERTIES: Readonly<Record<string, Property>> = {
  'code:n': (subject, body) => setCode(subject, withSlots(body, 1)),
  'choice:': ({ x, path }) => changeKey(x, path, { action: { kind: 'choice' } }),
  'multichoice:': ({ x, path }) => changeKey(x, path, { action: { kind: 'multichoice' } }),
  'choices:nn': (subject, list, body) => setChoices(subject, 'choice', list, body),
  'multichoices:nn': (subject, list, body) => setChoices(subject, 'multichoice', list, body),
  'default:n': (subject, value) => {
    changeKey(subject.x, subject.path, { byDefault: value.length > 0 ? value : undefined });
    if (value.length > 0) setRequirement(subject, 'required', code('false'));
  },
  'groups:n': ({ x, path }, list) => changeKey(x, path, { groups: names(x, list) }),
  'inherit:n': ({ x, path }, list) => changeKey(x, path, { parents: names(x, list) }),
  'initial:n': ({ x, path }, value) => {
    announce(x, path, value);
    return codeOfKey(x, definedPath(x, path) ?? path, value, { leftOver: [] });
  },
  'meta:n': (subject, list) => setMeta(subject, subject.module, list),
  'meta:nn': (subject, module, list) => setMeta(subject, moduleName(subject.x, module), list),
  'undefine:': ({ x, path }) => changeKey(x, path),
  'usage:n': setUsage,
  'value_forbidden:n': (subject, given) => setRequirement(subject, 'forbidden', given),
  'value_required:n': (subject, given) => setRequirement(subject, 'required', given),
  'if:n': (subject, name) => kernelSwitch(subject, false, name),
  'ifnot:n': (subject, name) => kernelSwitch(subject, true, name),
  // Every package is offered the class's options here.
  'pass-to-packages:n': () => {},
};

/** The names that LaTeX's `\DeclareKeys` has for properties. */
const KERNEL_NAMES: Readonly<Record<string, string>> = {
  code: 'code:n',
  if: 'if:n',
  ifnot: 'ifnot:n',
  store: 'tl_set:N',
  usage: 'usage:n',
  'pass-to-packages': 'pass-to-packages:n',
};

function propertyNamed(name: string): Property | undefined {
  if (Object.hasOwn(PROPERTIES, name)) return PROPERTIES[name];
  const [, type = '', scope = '', how, signature] =
    /^(\w+?)_(g?(?:set|put))(?:_(\w+))?:(\w+)$/.exec(name) ?? [];
  const kind = `${type} ${scope.replace(/^g/, '')} ${how ?? ''}:${signature}`;
  if (/^(?:(?:clist|dim|fp|int|muskip|skip) set |(?:tl|str) set [ex]?):N$/.test(kind)) {
    return variableProperty(type, scope, how !== undefined);
  }
  if (/^bool set (?:inverse)?:N$/.test(kind)) {
    return (subject, [variable = cs('l_tmpa_bool')]) => {
      if (!subject.x.exists(variable)) subject.x.create(variable, booleanMeaning(false));
      setSwitch(subject, how !== undefined, (value) => [cs(`bool_${scope}_${value}:N`), variable]);
    };
  }
  if (/^legacy_if set (?:inverse)?:n$/.test(kind)) {
    return (subject, flag) => legacySwitch(subject, scope, how !== undefined, flag);
  }
  if (/^cs set (?:protected)?:Np$/.test(kind)) {
    const definer = cs(`cs_${scope}${how ? '_protected' : ''}:Npn`);
    return (subject, target, parameters) =>
      setCode(subject, joined([[definer], target, parameters, VALUE_SLOT]));
  }
  if (kind !== 'prop put :N') return undefined;
  return (subject, variable) => {
    const key = braced(stringTokens(splitPath(subject.path)[1]));
    setCode(subject, joined([[cs(`prop_${scope}:Nnn`)], variable, key, VALUE_SLOT]));
    return subject.x.exists(variable[0] as Token) ? [] : [[cs('prop_new:N'), ...variable]];
  };
}

/** A property's value holds its arguments: it is the only one, or has each in braces. */
function argumentsIn(x: Expl, signature: string, value: Tokens): Tokens[] {
  return x.engine.isolated(signature.length === 1 ? braced(value) : value, () =>
    [...signature].map((letter) => [readByLetter(x, letter)].flat()),
  );
}

export function* defineKeys(x: Expl, module: string, list: Tokens): Generator<Tokens> {
  const caller = x.engine.current;
  for (const { key, value } of pairsOf(x, list)) {
    const [, name = '', written = ''] = /^(.*)\.([^.]*)$/s.exec(x.text(key)) ?? [];
    const [stem, signature = ''] = splitName(KERNEL_NAMES[written.trim()] ?? written.trim());
    const base = signature.replaceAll('c', 'N').replace(/[oVvfex]/g, 'n');
    const property = propertyNamed(`${stem}:${base}`);
    x.engine.current = caller;
    if (!property) x.misuse(`“${x.text(key)}” does not end in a property of keys`);
    else if (signature && !value && stem !== 'pass-to-packages')
      x.misuse(`.${written} needs a value`);
    else {
      const [first = [], second = []] = argumentsIn(x, signature, value ?? []);
      yield* property({ x, module, path: pathOf(module, name) }, first, second) ?? [];
    }
  }
}
