// How codedescribe prints the names of things, by their type.
import { perDocument, words } from '../../latex/binding.ts';
import { commaItems } from '../../latex/key-values.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import { Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, sourceText, stringTokens, unbraced, type Tokens } from '../../tex/tokens.ts';
import { addVariable } from '../doc/markup.ts';

export interface ObjectType {
  /** What a thing of this type is called in the tree. */
  kind: string;
  /** As typed, between angles, or as ordinary text. */
  form: 'code' | 'meta' | 'text';
  brackets?: readonly [string, string];
}

const CODE: ObjectType = { kind: 'macro', form: 'code' };

const types = perDocument(() => {
  const known = new Map<string, ObjectType>();
  const add = (names: string, type: ObjectType): void =>
    words(names).forEach((name) => known.set(name, type));
  add('code macro function verb xverb', CODE);
  add('env', { kind: 'environment', form: 'text' });
  add('key keys keyval', { kind: 'key', form: 'text' });
  add('option', { kind: 'option', form: 'text' });
  add('pkg pack', { kind: 'package', form: 'text' });
  add('value values defaultval syntax', { kind: 'value', form: 'text' });
  add('arg meta', { kind: 'argument', form: 'meta' });
  for (const [name, [open = '', close = '']] of Object.entries({
    marg: '{}',
    oarg: '[]',
    parg: '()',
    xarg: '<>',
  }))
    add(name, { kind: 'argument', form: 'meta', brackets: [open, close] });
  return known;
});

export function typeOf(latex: Latex, settings: Settings, otherwise = 'code'): ObjectType {
  const name = [...settings.values.keys()].find((key) => types(latex).has(key));
  return types(latex).get(name ?? otherwise) ?? CODE;
}

/** The names in a list, with the forms of an expl3 conditional that the keys ask for. */
export function namesOf(list: Tokens, settings: Settings): Tokens[] {
  const has = (...keys: string[]): boolean => keys.some((key) => settings.has(key));
  return commaItems(list).flatMap((item) => {
    if (!has('TF', 'noTF', 'pTF', 'nopTF')) return [unbraced(item)];
    const name = spelling(item);
    const base = has('noTF', 'nopTF') ? [name] : [];
    const predicate = has('pTF', 'nopTF') ? [name.replace(':', '_p:')] : [];
    return [...base, ...predicate, `${name}TF`].map(stringTokens);
  });
}

export const spelling = (name: Tokens): string =>
  sourceText(name)
    .replace(/(\\[a-zA-Z]+) (?=[^a-zA-Z]|$)/g, '$1')
    .replaceAll('##', '#');

export function printed(latex: Latex, name: Tokens, { form, brackets }: ObjectType): Tokens {
  if (form === 'code')
    return [latex.action(() => latex.tree.inline({ type: 'inlineCode', value: spelling(name) }))];
  const [open = '', close = ''] = brackets ?? [];
  const inner = form === 'meta' ? [cs('tsmeta'), ...braced(name)] : name;
  return [cs('texttt'), ...braced([...stringTokens(open), ...inner, ...stringTokens(close)])];
}

function addObjects(latex: Latex, settings: Settings, list: Tokens): void {
  const type = typeOf(latex, settings);
  const choice = Object.entries({ 'bnf or': '[]', 'meta or': '⟨⟩', 'par or': '()' }).find(([key]) =>
    settings.has(key),
  )?.[1];
  const middle = choice ? stringTokens('|') : (settings.tokens('mid sep') ?? tokenize(','));
  const word = settings.tokens('sep') ?? tokenize(settings.has('or') ? 'or' : 'and');
  const names = namesOf(list, settings);
  const parts = names.flatMap((name, i): Code[] => {
    const isLast = i === names.length - 1 && !choice && !settings.has('comma');
    const separator = isLast ? ['\\space', word] : [choice ? '\\space' : '', middle];
    return [...(i === 0 ? [] : [...separator, '\\space']), printed(latex, name, type)];
  });
  latex.push(
    '\\leavevmode',
    stringTokens(choice?.[0] ?? ''),
    ...parts,
    stringTokens(choice?.[1] ?? ''),
  );
}

function defineType(latex: Latex, name: string, base: string, keys: Tokens): void {
  const settings = Settings.of(latex, keys);
  const type = { ...(types(latex).get(base) ?? { kind: name, form: 'text' as const }) };
  if (settings.has('meta') || settings.has('xmeta')) type.form = 'meta';
  if (words('code verb xverb').some((key) => settings.has(key))) type.form = 'code';
  const bracket = (key: string): string => (settings.string(key) ?? '').replace(/^\\/, '');
  if (settings.has('lbracket')) type.brackets = [bracket('lbracket'), bracket('rbracket')];
  types(latex).set(name, type);
  if (words('color font fsize shape slshape itshape').some((key) => settings.has(key)))
    latex.leaveOut('the type and colour of an object of codedescribe', 'look');
}

export function installObjects(latex: Latex): void {
  latex.defineCommand('tsobj', ['optionalNested', 'tokens'], (keys, list) =>
    addObjects(latex, Settings.of(latex, keys), list),
  );
  latex.defineCommand('tsargs', ['optionalNested', 'tokens'], (keys, list) => {
    const type = typeOf(latex, Settings.of(latex, keys), 'marg');
    latex.push(...commaItems(list).map((name) => printed(latex, name, type)));
  });
  latex.defineCommand(
    'tsmacro',
    ['tokens', 'optionalNested', 'tokens'],
    '\\tsobj[code]{#1}\\tsargs[oarg]{#2}\\tsargs[marg]{#3}',
  );
  latex.defineCommand(
    'tsverb',
    ['star', 'star', 'optionalNested', 'tokens'],
    (_one, _two, _keys, text) => latex.push(printed(latex, text, CODE)),
  );
  latex.defineCommand('tsfmt', ['optional', 'tokens'], '\\texttt{#2}');
  latex.defineCommand('tsmeta', ['tokens'], (text) => addVariable(latex, '⟨', text, '⟩'));
  latex.defineCommand('defobjectfmt', ['string', 'string', 'tokens'], (name, base, keys) =>
    defineType(latex, name, base, keys),
  );
  latex.defineCommand('defgroupfmt', ['string', 'tokens'], (name, keys) =>
    defineType(latex, name, name, keys),
  );
  latex.defineCommand('dupgroupfmt', ['string', 'string'], (name, base) =>
    defineType(latex, name, base, []),
  );
  if (!latex.isDefined('meta@font@select')) latex.defineMacros({ 'meta@font@select': '\\itshape' });
}
