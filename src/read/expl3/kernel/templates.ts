// LaTeX's templates, and xtemplate: designs with keys, and instances that give the keys values.
import { withSlots, type Meaning } from '../../tex/meanings.ts';
import { cs, nameOf, nesting, stringTokens, trimSpaces } from '../../tex/tokens.ts';
import type { Token, Tokens } from '../../tex/tokens.ts';
import { append, call, code, joined } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { readByLetter } from '../framework/signatures.ts';
import type { Module } from '../framework/table.ts';
import { pairsOf, type Pair } from '../keys/pairs.ts';
import { declareInterface } from './interface.ts';

interface Key {
  type: string;
  /** What follows the type: a count of arguments, or a type of instance. */
  detail: string;
  /** A variable, perhaps after the word `global`; for a choice, its list of codes. */
  binding?: Tokens;
}

type Values = ReadonlyMap<string, Tokens>;

interface Template {
  keys: Map<string, Key>;
  defaults: Values;
  /** With the arguments of its type. */
  macro?: Meaning;
  /** The code says for itself when the keys are to be assigned. */
  assignsLater?: boolean;
}

/** The module of expl3 that keeps each type's values. */
const VARIABLE_TYPES: Readonly<Record<string, string>> = {
  boolean: 'bool',
  commalist: 'clist',
  integer: 'int',
  length: 'dim',
  muskip: 'muskip',
  real: 'fp',
  skip: 'skip',
  tokenlist: 'tl',
};

const ASSIGN_KEYS = cs('AssignTemplateKeys');
const ASSIGNMENTS = cs('l__template_assignments_tl');

class Templates {
  readonly types = new Map<string, number>();
  readonly templates = new Map<string, Template>();
  readonly instances = new Map<string, { template: string; values: Values }>();
  private readonly x: Expl;

  constructor(x: Expl) {
    this.x = x;
  }

  word(tokens: Tokens): string {
    return this.x.text(tokens).replaceAll(' ', '');
  }

  id(type: Tokens, name: Tokens): string {
    return `${this.x.name(type)} / ${this.x.name(name)}`;
  }

  template(id: string): Template {
    const template = this.templates.get(id);
    if (!template) this.x.misuse(`the template “${id}” has not been declared`);
    return template ?? { keys: new Map(), defaults: new Map() };
  }

  /** `values` with the settings of a list. Keys that the template lacks go to `unknown`. */
  edited(id: string, values: Values, list: Tokens, unknown?: Pair[]): Values {
    const { x } = this;
    const { keys } = this.template(id);
    const result = new Map(values);
    for (const pair of pairsOf(x, list)) {
      const [name = '', letter = 'n'] = this.word(pair.key).split(':');
      const given = pair.value ?? (keys.get(name)?.type === 'boolean' ? code('true') : []);
      const expanded = (): Tokens =>
        [x.engine.isolated(call([], given), () => readByLetter(x, letter))].flat();
      if (keys.has(name)) result.set(name, letter === 'n' ? given : expanded());
      else if (unknown) unknown.push(pair);
      else x.misuse(`the template “${id}” has no key “${name}”`);
    }
    return result;
  }

  /** The code that gives these values to the template's variables, in the order of its keys. */
  assignments({ keys }: Template, values: Values): Token[] {
    const list: Token[] = [];
    for (const [name, key] of keys) {
      const value = values.get(name);
      if (value && key.binding) append(list, this.assignment(key, this.resolved(value, keys)));
    }
    return list;
  }

  use(id: string, values: Values): Tokens {
    const template = this.template(id);
    if (!template.macro) return (this.x.misuse(`the template “${id}” has no code`), []);
    const assignments = this.assignments(template, values);
    const start = this.x.freeze(`template code > ${id}`, template.macro);
    if (!template.assignsLater) return assignments.concat(start);
    this.x.set(ASSIGNMENTS, assignments);
    return [start];
  }

  /** Puts the variable of another key in the place of `\KeyValue{key}`. */
  private resolved(value: Tokens, keys: Template['keys']): Tokens {
    const start = value.indexOf(cs('KeyValue'));
    if (start < 0) return value;
    const end = value.findIndex((token, i) => i > start && nesting(token) < 0);
    const variable = keys.get(this.word(value.slice(start + 2, end)))?.binding?.at(-1);
    if (end < 0 || variable === undefined) return (this.x.misuse('\\KeyValue names no key'), []);
    return [...value.slice(0, start), variable, ...this.resolved(value.slice(end + 1), keys)];
  }

  private assignment({ type, detail, binding = [] }: Key, value: Tokens): Tokens {
    const { x } = this;
    if (type === 'choice') {
      const codes = new Map(pairsOf(x, binding).map((pair) => [this.word(pair.key), pair.value]));
      const chosen = [this.word(value), 'unknown'].find((name) => codes.has(name));
      if (chosen === undefined) x.misuse(`“${x.text(value)}” is not one of the choices`);
      return codes.get(chosen ?? '') ?? [];
    }
    const variable = binding.at(-1) ?? cs('l_tmpa_tl');
    const set = binding.length > 1 ? 'gset' : 'set';
    if (type === 'function') {
      return call(
        cs('cs_generate_from_arg_count:NNnn'),
        variable,
        cs(`cs_${set}_protected:Npn`),
        stringTokens(detail),
        value,
      );
    }
    if (type === 'instance') {
      const use =
        value[0] === cs('UseTemplate')
          ? value
          : call(cs('UseInstance'), stringTokens(detail), value);
      return call(cs(`cs_${set}_protected:Npn`), variable, use);
    }
    if (type === 'code') return value;
    const truth = type === 'boolean' && /^(true|false)$/.exec(this.word(value))?.[0];
    const module = VARIABLE_TYPES[type] ?? 'tl';
    if (!x.exists(variable)) x.engine.run([cs(`${module}_new:N`), variable]);
    return call(cs(`${module}_${set}:Nn`), variable, truth ? [cs(`c_${truth}_bool`)] : value);
  }
}

const INTERFACE = {
  'NewTemplateType DeclareObjectType': '__template_type:nn',
  DeclareTemplateInterface: '__template_interface:nnnn',
  DeclareTemplateCode: '__template_code:nnnnn',
  DeclareTemplateCopy: '__template_copy:nnn',
  DeclareRestrictedTemplate: '__template_restrict:nnnn',
  EditTemplateDefaults: '__template_defaults:nnn',
  UseTemplate: '__template_use:nnn',
  SetTemplateKeys: '__template_set:nnn',
  SetKnownTemplateKeys: '__template_set_known:nnn',
  DeclareInstance: '__template_instance:nnnn',
  DeclareInstanceCopy: '__template_instance_copy:nnn',
  EditInstance: '__template_instance_edit:nnn',
  UseInstance: '__template_instance_use:nn',
  InstanceValue: '__template_instance_value:nnn',
  ShowInstanceValues: '__template_instance_show:nn',
  'ShowTemplateCode ShowTemplateDefaults ShowTemplateInterface ShowTemplateVariables':
    '__template_show:nn',
};

export const declare: Module = (define, x) => {
  const all = new Templates(x);
  const { types, templates, instances } = all;
  const instance = (
    type: Tokens,
    name: Tokens,
  ): { template: string; values: Values } | undefined => {
    const found = instances.get(all.id(type, name));
    if (!found) x.misuse(`the instance “${all.id(type, name)}” has not been declared`);
    return found;
  };
  const copy = (type: Tokens, name: Tokens, original: Tokens, list: Tokens): void => {
    const { keys, defaults, ...rest } = all.template(all.id(type, original));
    templates.set(all.id(type, name), {
      ...rest,
      keys: new Map([...keys].map(([word, key]) => [word, { ...key }])),
      defaults: all.edited(all.id(type, original), defaults, list),
    });
  };
  const setKeys = (id: string, list: Tokens, unknown?: Pair[]): Tokens =>
    all.assignments(all.template(id), all.edited(id, new Map(), list, unknown));
  const show = (subject: string, values: Values = new Map()): void =>
    x.log(
      `${subject} has values:${[...values].map(([key, value]) => `\n>  ${key}  =>  ${x.text(value)}`).join('')}.`,
    );

  define.variables({ 'UnusedTemplateKeys l__template_assignments_tl': [] });
  define.commands({
    '__template_type:nn': (type, count) => void types.set(x.name(type), x.int(count)),
    '__template_interface:nnnn': (type, name, count, list) => {
      if (types.get(x.name(type)) !== x.int(count)) {
        return x.misuse(`“${x.name(type)}” is not a type with ${x.int(count)} arguments`);
      }
      const [keys, defaults] = [new Map<string, Key>(), new Map<string, Tokens>()];
      for (const { key, value } of pairsOf(x, list)) {
        const [, word = '', kind = '', detail = ''] =
          /^(.*?):([a-z]+)\{?(.*?)\}?$/s.exec(all.word(key)) ?? [];
        if (word) keys.set(word, { type: kind, detail });
        else x.misuse(`the key “${x.text(key)}” has no type`);
        if (value) defaults.set(word, value);
      }
      templates.set(all.id(type, name), { keys, defaults });
    },
    '__template_code:nnnnn': (type, name, count, bindings, body) => {
      const template = all.template(all.id(type, name));
      for (const { key, value = [] } of pairsOf(x, bindings)) {
        const known = template.keys.get(all.word(key));
        if (known) known.binding = trimSpaces(value);
        else x.misuse(`the template “${all.id(type, name)}” has no key “${all.word(key)}”`);
      }
      const arity = Math.max(0, Math.min(x.int(count), 9));
      const delimiters = Array.from({ length: arity + 1 }, () => []);
      template.macro = {
        kind: 'macro',
        text: { delimiters, body: withSlots(body, arity) },
        long: true,
      };
      template.assignsLater = body.includes(ASSIGN_KEYS);
    },
    '__template_copy:nnn': (type, name, original) => copy(type, name, original, []),
    '__template_restrict:nnnn': (type, original, name, list) => copy(type, name, original, list),
    '__template_defaults:nnn': (type, name, list) => copy(type, name, name, list),
    '__template_use:nnn': (type, name, list) => {
      const id = all.id(type, name);
      return all.use(id, all.edited(id, all.template(id).defaults, list));
    },
    '__template_set:nnn': (type, name, list) => setKeys(all.id(type, name), list),
    '__template_set_known:nnn': (type, name, list) => {
      const unknown: Pair[] = [];
      const given =
        list.length === 1 && nameOf(list[0] as Token) === 'UnusedTemplateKeys'
          ? x.value(list[0] as Token)
          : list;
      const assignments = setKeys(all.id(type, name), given, unknown);
      const left = unknown.map(({ key, value }) =>
        value ? call(key.concat(code('=')), value) : key,
      );
      x.set(cs('UnusedTemplateKeys'), joined(left, code(',')));
      return assignments;
    },
    '__template_instance:nnnn': (type, name, design, list) => {
      const template = all.id(type, design);
      const values = all.edited(template, all.template(template).defaults, list);
      instances.set(all.id(type, name), { template, values });
    },
    '__template_instance_copy:nnn': (type, name, original) => {
      const found = instance(type, original);
      if (found) instances.set(all.id(type, name), { ...found });
    },
    '__template_instance_edit:nnn': (type, name, list) => {
      const found = instance(type, name);
      if (found) found.values = all.edited(found.template, found.values, list);
    },
    '__template_instance_use:nn': (type, name) => {
      if (name[0] === cs('UseTemplate')) return name;
      const found = instance(type, name);
      return found && all.use(found.template, found.values);
    },
    '__template_instance_show:nn': (type, name) =>
      show(`The instance ${all.id(type, name)}`, instance(type, name)?.values),
    '__template_show:nn': (type, name) =>
      show(`The template ${all.id(type, name)}`, all.template(all.id(type, name)).defaults),
    AssignTemplateKeys: () => x.value(ASSIGNMENTS),
    'DebugTemplatesOn DebugTemplatesOff': () => {},
  });
  define.values({
    '__template_instance_value:nnn': (type, name, key) =>
      instances.get(all.id(type, name))?.values.get(all.word(key)) ?? [],
  });
  define.conditionals({
    '__template_if_instance:nn': (type, name) => instances.has(all.id(type, name)),
  });
  declareInterface(define, INTERFACE, {
    IfInstanceExists: '__template_if_instance:nn',
    IfInstanceExist: '__template_if_instance:nn',
  });
};
