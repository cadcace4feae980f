// l3msg: a package's messages. An error is reported as \PackageError's is; the rest go to the log.
import { substitute } from '../tex/macro-call.ts';
import { textOf, withSlots } from '../tex/meanings.ts';
import { cs, stringTokens, type Token, type Tokens } from '../tex/tokens.ts';
import { wrap } from './file/wrapping.ts';
import { call, code } from './framework/code.ts';
import type { Expl } from './framework/expl.ts';
import { readArguments } from './framework/signatures.ts';
import type { Module } from './framework/table.ts';
import { propEntries, propTokens, putInProp, setProp } from './prop/store.ts';

const CLASSES = [
  'fatal',
  'critical',
  'error',
  'warning',
  'note',
  'info',
  'term',
  'log',
  'none',
  'show',
];
const MOST_ARGUMENTS = 4;
const REDIRECTIONS = cs('l__msg_redirect_prop');

/** The class that a message ends up in, after the redirections for its name, its module and all. */
function classOf(x: Expl, given: string, module: string, name: string): string {
  const rules = propEntries(x, REDIRECTIONS);
  const byName = rules.get(`name ${module}/${name}`);
  if (byName) return x.text(byName);
  const parts = module.split('/');
  const scopes = [...parts.map((_, i) => parts.slice(0, parts.length - i).join('/')), ''];
  const seen = new Set<string>();
  let kind = given;
  while (!seen.has(kind)) {
    seen.add(kind);
    const target = scopes.map((scope) => rules.get(`${kind} ${scope}`)).find(Boolean);
    if (target) kind = x.text(target);
  }
  return kind;
}

function issue(x: Expl, kind: string, module: Tokens, text: Tokens): void {
  const { engine } = x;
  const isError = /^(?:fatal|critical|error)$/.test(kind);
  if (kind === 'none' || (!isError && !engine.hasLog)) return;
  const name = x.text(x.expand(call(cs('msg_module_name:n'), module)));
  if (/^(?:term|log|show)$/.test(kind)) {
    const lines = wrap(x, text, []);
    if (kind !== 'show') return x.log(lines);
    return x.log(/^> /m.test(lines) ? lines.replace(/\.?$/, '.') : `${lines}\n> .`);
  }
  const head = x.text(x.expand(call(cs(`msg_${kind === 'note' ? 'info' : kind}_text:n`), module)));
  const margin = `(${name})`.padEnd(head.length + 2);
  x.log(
    (isError ? '! ' : '') + wrap(x, stringTokens(`${head}: `).concat(text), stringTokens(margin)),
  );
  if (!isError) return;
  const sentence = wrap(x, text, [], [], Infinity).replace(/\s+/g, ' ').trim();
  x.latex.report('document-error', { text: `${name}: ${sentence}` });
  // The status of the run tells of a fatal error, so the rest of the document need not be lost.
  if (kind === 'critical') engine.back(cs('tex_endinput:D'));
}

export const declare: Module = (define, x) => {
  const holder = (module: Tokens, name: Tokens): Token =>
    cs(`msg text ${x.name(module)}/${x.name(name)}`);
  const store = (module: Tokens, name: Tokens, text: Tokens, global: boolean): void => {
    const body = withSlots(text, MOST_ARGUMENTS);
    x.assign(
      holder(module, name),
      { kind: 'macro', text: { delimiters: [[], [], [], [], []], body } },
      global,
    );
  };
  const send = (kind: string, signature: string): void => {
    const [module = [], name = [], ...values] = readArguments(x, signature) as Tokens[];
    const macro = x.engine.meaningOf(holder(module, name));
    if (macro?.kind !== 'macro')
      return x.misuse(`${x.name(module)} has no message “${x.name(name)}”`);
    const text = substitute(
      x.engine,
      textOf(macro).body,
      values.map((value) => stringTokens(x.text(value))),
    );
    issue(x, classOf(x, kind, x.name(module), x.name(name)), module, text);
  };
  const redirect = (rule: string, target: Tokens): void => {
    if (CLASSES.includes(x.text(target))) return putInProp(x, REDIRECTIONS, rule, target);
    if (target.length > 0) return x.misuse(`“${x.text(target)}” is not a class of messages`);
    setProp(
      x,
      REDIRECTIONS,
      new Map([...propEntries(x, REDIRECTIONS)].filter(([key]) => key !== rule)),
    );
  };
  const looked = (list: string, module: Tokens): Tokens | undefined =>
    propEntries(x, cs(`g_msg_module_${list}_prop`)).get(x.text(module));
  const title = (module: Tokens): Tokens => {
    const type = looked('type', module) ?? code('Package');
    return [
      ...type,
      ...stringTokens(type.length > 0 ? ' ' : ''),
      ...call(cs('msg_module_name:n'), module),
    ];
  };

  define.rule((name) => {
    const [, kind = '', signature = ''] = /^msg_(\w+):(n{2,6})$/.exec(name) ?? [];
    if (kind === 'expandable_error') return x.expandable(name, () => send('error', signature));
    return CLASSES.includes(kind) ? x.command(name, () => send(kind, signature)) : undefined;
  });
  define.variables({
    'l__msg_redirect_prop g_msg_module_name_prop': () => propTokens(new Map()),
    g_msg_module_type_prop: () => propTokens(new Map([['LaTeX', []]])),
  });
  define.commands({
    'msg_new:nnn msg_new:nnnn': (module, name, text) => {
      if (x.exists(holder(module, name)))
        x.misuse(`${x.name(module)} has a message “${x.name(name)}” already`);
      store(module, name, text, true);
    },
    'msg_set:nnn msg_set:nnnn': (module, name, text) => store(module, name, text, false),
    'msg_gset:nnn msg_gset:nnnn': (module, name, text) => store(module, name, text, true),
    'msg_redirect_class:nn': (kind, target) => redirect(`${x.text(kind)} `, target),
    'msg_redirect_module:nnn': (module, kind, target) =>
      redirect(`${x.text(kind)} ${x.name(module)}`, target),
    'msg_redirect_name:nnn': (module, name, target) =>
      redirect(`name ${x.name(module)}/${x.name(name)}`, target),
  });
  define.conditionals({ 'msg_if_exist:nn': (module, name) => x.exists(holder(module, name)) });
  define.macros({
    'msg_fatal_text:n': 'Fatal ~ \\msg_error_text:n {#1}',
    'msg_critical_text:n': 'Critical ~ \\msg_error_text:n {#1}',
    'msg_line_context:': 'on ~ line ~ \\msg_line_number:',
    'msg_see_documentation_text:n':
      'See ~ the ~ \\msg_module_name:n {#1} ~ documentation ~ for ~ further ~ information.',
  });
  const item = (text: string): Tokens => [
    cs('iow_newline:'),
    ...[...`>  ${text}`].flatMap((each) => (each === ' ' ? cs(' ') : stringTokens(each))),
  ];
  define.expandables({
    'msg_line_number:': () => x.engine.input.place?.line ?? 0,
    'msg_module_name:n': (module) => looked('name', module) ?? module,
    'msg_module_type:n': (module) => looked('type', module) ?? code('Package'),
    'msg_error_text:n': (module) => title(module).concat(stringTokens(' Error')),
    'msg_warning_text:n': (module) => title(module).concat(stringTokens(' Warning')),
    'msg_info_text:n': (module) => title(module).concat(stringTokens(' Info')),
    'msg_show_item:n': (value) => item(`{${x.text(value)}}`),
    'msg_show_item_unbraced:n': (value) => item(x.text(value)),
    'msg_show_item:nn': (key, value) => item(`{${x.text(key)}}  =>  {${x.text(value)}}`),
    'msg_show_item_unbraced:nn': (key, value) => item(`${x.text(key)}  =>  ${x.text(value)}`),
  });
};
