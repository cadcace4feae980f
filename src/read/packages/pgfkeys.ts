// A key's value is the macro \pgfk@PATH, and its code is \pgfk@PATH/.@cmd, as in pgfkeys itself.
import type { PackageEntry } from '../latex/binding.ts';
import { expandedOnce } from '../latex/kernel/expansion-control.ts';
import { splitOptions } from '../latex/kernel/options.ts';
import { expansionOf } from '../latex/kernel/programming.ts';
import { inTurn } from '../latex/key-families.ts';
import { keyValues } from '../latex/key-values.ts';
import type { Latex } from '../latex/latex.ts';
import { expandFully } from '../tex/arguments.ts';
import { delimitersOf, textOf, withSlots } from '../tex/meanings.ts';
import { tokenize } from '../tex/source.ts';
import { braced, cs, END, nesting, unbraced, type Token, type Tokens } from '../tex/tokens.ts';

const stored = (path: string): Token => cs(`pgfk@${path}`);
const codeOf = (path: string): Token => stored(`${path}/.@cmd`);
const PATH = 'pgfkeysdefaultpath';

function defineCode(
  latex: Latex,
  path: string,
  body: Tokens,
  pattern: Tokens = tokenize('#1'),
): void {
  const delimiters = delimitersOf([...pattern, cs('pgfeov')]);
  const text = { delimiters, body: withSlots(body, delimiters.length - 1) };
  latex.engine.define(codeOf(path), { kind: 'macro', text, long: true });
}

function extendCode(latex: Latex, path: string, before: Tokens, after: Tokens): void {
  const old = latex.engine.meaningOf(codeOf(path));
  if (old?.kind !== 'macro') return defineCode(latex, path, [...before, ...after]);
  const { delimiters, body } = textOf(old);
  const [head, tail] = [before, after].map((code) => withSlots(code, delimiters.length - 1));
  latex.engine.spend(body.length);
  const text = { delimiters, body: (head ?? []).concat(body, tail ?? []) };
  latex.engine.define(codeOf(path), { ...old, text });
}

/** The two groups of a value such as `{pattern}{code}`. */
function twoParts(latex: Latex, value: Tokens): Token[][] {
  return latex.engine.isolated(value, () => latex.read(['tokens', 'tokens']));
}

const asStyle = (keys: Tokens): Token[] => [cs('pgfkeysalso'), ...braced(keys)];

/** Handlers that have a form for code and one for a style. False for any other. */
function defineByHandler(latex: Latex, path: string, handler: string, value: Tokens): boolean {
  const [, place, expands, kind, pattern] =
    /^(append |prefix )?(e)?(code|style)( 2 args| n args| args)?$/.exec(handler) ?? [];
  if (!kind) return false;
  const wrap = (body: Tokens): Tokens => {
    const text = expands ? expandFully(latex.engine, body) : body;
    return kind === 'style' ? asStyle(text) : text;
  };
  if (place === 'append ') extendCode(latex, path, [], wrap(value));
  else if (place) extendCode(latex, path, wrap(value), []);
  else if (!pattern) defineCode(latex, path, wrap(value));
  else {
    const [first = [], body = []] =
      pattern === ' 2 args' ? [tokenize('2'), value] : twoParts(latex, value);
    const count = Math.max(0, Math.min(Number(latex.string(first)) || 0, 9));
    const parameters =
      pattern === ' args' ? first : tokenize('#1#2#3#4#5#6#7#8#9'.slice(0, 2 * count));
    defineCode(latex, path, wrap(body), parameters);
  }
  return true;
}

function handle(latex: Latex, path: string, handler: string, value?: Tokens): Tokens {
  const given = value ?? [];
  const code = (text: string): void => defineCode(latex, path, tokenize(text));
  if (defineByHandler(latex, path, handler, given)) return [];
  if (handler === 'try') return callKey(latex, path, value) ?? [];
  if (handler === 'expanded') return setKey(latex, path, expandFully(latex.engine, given));
  if (handler === 'expand once') return setKey(latex, path, expandedOnce(latex, given));
  if (handler === 'list')
    return keyValues(given).flatMap(({ item }) => setKey(latex, path, unbraced(item)));
  if (handler === 'cd') latex.setMacro(PATH, `${path}/`);
  else if (handler === 'initial') latex.setMacro(stored(path), given);
  else if (handler === 'default') latex.setMacro(stored(`${path}/.@def`), given);
  else if (handler === 'search also') latex.setMacro(stored(`${path}/.@also`), given);
  else if (handler === 'get') latex.setMacro(given[0] ?? END, expansionOf(latex, stored(path)));
  else if (handler === 'append')
    latex.setMacro(stored(path), [...expansionOf(latex, stored(path)), ...given]);
  else if (handler === 'is family') code(`\\pgfkeysalso{${path}/.cd}`);
  else if (handler === 'is choice') code(`\\pgfkeysalso{${path}/#1}`);
  else if (handler === 'store in' || handler === 'estore in') {
    defineCode(latex, path, [
      cs(handler === 'store in' ? 'def' : 'edef'),
      ...given,
      ...tokenize('{#1}'),
    ]);
  } else if (handler === 'is if') {
    code(`\\csname ${latex.string(given)}#1\\endcsname`);
    latex.setMacro(stored(`${path}/.@def`), tokenize('true'));
  } else if (latex.isDefined(codeOf(`/handlers/.${handler}`))) {
    latex.setMacro('pgfkeyscurrentpath', path);
    return callKey(latex, `/handlers/.${handler}`, value) ?? [];
  }
  return [];
}

/** The code that sets a key which exists. */
function callKey(latex: Latex, path: string, value?: Tokens): Tokens | undefined {
  const given = value ?? expansionOf(latex, stored(`${path}/.@def`));
  const code = latex.engine.meaningOf(codeOf(path));
  if (code?.kind === 'macro') {
    const takesOne = textOf(code).delimiters.length === 2 && nesting(given[0] ?? END) > 0;
    return [codeOf(path), ...(takesOne ? braced(given) : given), cs('pgfeov')];
  }
  if (!latex.isDefined(stored(path))) return undefined;
  if (!value) return [stored(path)];
  latex.setMacro(stored(path), value);
  return [];
}

function setKey(latex: Latex, path: string, value?: Tokens): Tokens {
  const slash = path.lastIndexOf('/');
  const [parent, name] = [path.slice(0, slash), path.slice(slash + 1)];
  latex.setMacro('pgfkeyscurrentkey', path);
  latex.setMacro('pgfkeyscurrentname', tokenize(name));
  latex.setMacro('pgfkeyscurrentvalue', value ?? []);
  if (name.startsWith('.'))
    return latex.engine.nested(() => handle(latex, parent, name.slice(1), value));
  const elsewhere = splitOptions(latex.string(expansionOf(latex, stored(`${parent}/.@also`))));
  for (const candidate of [
    path,
    ...elsewhere.map((each) => `${each}/${name}`),
    `${parent}/.unknown`,
  ]) {
    const call = callKey(latex, candidate, value);
    if (call) return call;
  }
  // Styles for drawings pass through here too, so an unknown key is no news.
  return [];
}

/** Sets keys. With `path`, that is the default path while they are set. */
export function setKeys(latex: Latex, list: Tokens, path?: string): void {
  if (path !== undefined) {
    latex.push([cs('def'), cs(PATH)], braced(expansionOf(latex, PATH)));
    latex.setMacro(PATH, path);
  }
  inTurn(latex, keyValues(list), ({ keyTokens, value }) => {
    const key = latex.string(keyTokens);
    latex.setMacro('pgfkeyscurrentkeyRAW', keyTokens);
    return setKey(latex, key.startsWith('/') ? key : latex.string([cs(PATH)]) + key, value);
  });
}

function bindPgfkeys(latex: Latex): void {
  latex.setMacro(PATH, '/');
  latex.defineCommand('pgfkeys', ['tokens'], (list) => setKeys(latex, list, '/'));
  latex.defineCommand('pgfkeysalso', ['tokens'], (list) => setKeys(latex, list));
  latex.defineCommand('pgfqkeys', ['string', 'tokens'], (path, list) =>
    setKeys(latex, list, `${path}/`),
  );
  latex.defineCommand('pgfkeyssetvalue', ['string', 'tokens'], (path, value) =>
    latex.setMacro(stored(path), value),
  );
  latex.defineCommand('pgfkeysdef', ['string', 'tokens'], (path, code) =>
    defineCode(latex, path, code),
  );
  latex.defineMacros({
    'pgfkeysvalueof#1': '\\csname pgfk@#1\\endcsname',
    'pgfkeysgetvalue#1#2': '\\expandafter\\let\\expandafter#2\\csname pgfk@#1\\endcsname',
    'pgfkeyslet#1': '\\expandafter\\let\\csname pgfk@#1\\endcsname',
    'pgfkeysifdefined#1':
      '\\ifcsname pgfk@#1\\endcsname\\expandafter\\@firstoftwo\\else\\expandafter\\@secondoftwo\\fi',
    pgfkeysnovalue: '',
  });
}

export const pgfkeys: PackageEntry = {
  files: 'pgfkeys.sty',
  state: 'stand-in',
  binding: bindPgfkeys,
};
