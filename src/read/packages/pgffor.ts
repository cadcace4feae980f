import type { PackageEntry } from '../latex/binding.ts';
import { expandedOnce } from '../latex/kernel/expansion-control.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { inTurn } from '../latex/key-families.ts';
import { commaItems, keyValues } from '../latex/key-values.ts';
import type { Latex } from '../latex/latex.ts';
import { nextNonSpace, readBalanced, readDelimited } from '../tex/arguments.ts';
import { readOptional, takeKeyword } from '../tex/arguments.ts';
import { tokenize } from '../tex/source.ts';
import { braced, cs, END, isDefinable, nesting, other } from '../tex/tokens.ts';
import {
  sourceText,
  splitTokens,
  stringTokens,
  unbraced,
  type Token,
  type Tokens,
} from '../tex/tokens.ts';

/** The work that one item of a range costs. */
const ITEM_WORK = 50;

/** The items that `...` stands for, given the two before it and the one after. */
function range(latex: Latex, before: readonly Tokens[], last: Tokens): Tokens[] {
  const isLetter = /^[a-z]$/i.test(latex.string(last));
  const value = (item: Tokens): number =>
    isLetter ? latex.string(item).charCodeAt(0) : Number(latex.string(item));
  const [from = NaN, previous] = before.map(value).reverse();
  const step = previous === undefined ? Math.sign(value(last) - from) : from - previous;
  const count = Math.max(Math.floor((value(last) - from) / step + 1e-6), 0) || 0;
  latex.engine.spend(count * ITEM_WORK);
  return Array.from({ length: count }, (_, i) => {
    const item = Number((from + (i + 1) * step).toFixed(5));
    return isLetter ? tokenize(String.fromCharCode(item)) : stringTokens(String(item));
  });
}

function listItems(latex: Latex, list: Tokens): Tokens[] {
  const given = commaItems(list);
  const isDots = (item: Tokens = []): boolean => sourceText(item) === '...';
  return given.flatMap((item, i) => {
    if (isDots(item)) return range(latex, given.slice(Math.max(i - 2, 0), i), given[i + 1] ?? []);
    return isDots(given[i - 1]) ? [] : [unbraced(item)];
  });
}

/** The variables and options of `\foreach`, up to its `in`. */
function readHead(latex: Latex): [variables: Token[], options: Token[]] {
  const { engine } = latex;
  const variables: Token[] = [];
  let options: Token[] = [];
  for (let token = nextNonSpace(engine); token !== END; token = nextNonSpace(engine)) {
    if (isDefinable(token)) variables.push(token);
    else if (token !== other('/')) {
      engine.back(token);
      if (token !== other('[')) break;
      options = readOptional(engine) ?? [];
    }
  }
  takeKeyword(engine, 'in');
  return [variables, options];
}

/** A group, a further loop, or a statement up to its semicolon. */
function readBody(latex: Latex): Token[] {
  const { engine } = latex;
  const token = nextNonSpace(engine);
  if (nesting(token) > 0) return readBalanced(engine);
  if (token !== cs('foreach')) return [token, ...readDelimited(engine, [other(';')]), other(';')];
  const head = readDelimited(engine, tokenize('in'));
  const [list] = latex.read(['tokens']);
  const rest = engine.nested(() => readBody(latex));
  return [token, ...head, ...tokenize('in'), ...braced(list), ...braced(rest)];
}

function bindPgffor(latex: Latex): void {
  for (const name of ['pgfkeys', 'pgfmath']) loadPackage(latex, name);
  let isBroken = false;
  latex.defineCommand('breakforeach', [], () => void (isBroken = true));
  latex.defineCommand('foreach', [], () => {
    const [variables, options] = readHead(latex);
    const [list] = latex.read(['tokens']);
    const items = listItems(latex, list.length === 1 ? expandedOnce(latex, list) : list);
    const body = readBody(latex);
    const counting = keyValues(options).find(({ key }) => key === 'count')?.value ?? [];
    const first = Number(/from (-?\d+)/.exec(sourceText(counting))?.[1] ?? 1);
    latex.push([latex.action(() => (isBroken = false))]);
    inTurn(latex, [...items.entries()], ([index, item]) => {
      if (isBroken) return [];
      const parts = variables.length > 1 ? splitTokens(item, other('/')).map(unbraced) : [item];
      const settings = variables.flatMap((name, i) => [
        cs('def'),
        name,
        ...braced(parts[i] ?? parts.at(-1) ?? []),
      ]);
      if (counting[0]) latex.setMacro(counting[0], String(first + index));
      return [cs('begingroup'), ...settings, ...body, cs('endgroup')];
    });
  });
}

export const pgffor: PackageEntry = {
  files: 'pgffor.sty',
  state: 'stand-in',
  binding: bindPgffor,
};
