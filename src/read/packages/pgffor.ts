// \foreach, which documents also use outside drawings.
import { expansionOf } from '../latex/kernel/programming.ts';
import type { Latex } from '../latex/latex.ts';
import { nextNonSpace, readBalanced, readDelimited } from '../tex/arguments.ts';
import {
  cs,
  END,
  isDefinable,
  nameOf,
  nesting,
  other,
  sourceText,
  splitTokens,
} from '../tex/tokens.ts';
import { stringTokens, unbraced, type Token, type Tokens } from '../tex/tokens.ts';
import { commaItems } from './keys/list.ts';
import { inTurn } from './keys/keyval.ts';
import { Settings } from './settings.ts';

/** The items of a list, with the numbers or letters that each `...` stands for. */
function itemsOf(latex: Latex, list: Tokens): Token[][] {
  const given = commaItems(list);
  const items: Token[][] = [];
  for (let i = 0; i < given.length; i++) {
    const item = given[i] as Token[];
    if (sourceText(item) !== '...') {
      items.push(item);
      continue;
    }
    const texts = [items.at(-2), items.at(-1), given[++i]].map((each) =>
      each ? latex.string(each) : 'none',
    );
    const isLetter = /^[a-z]$/i.test(texts[1] ?? '');
    const [before = NaN, from = NaN, to = NaN] = texts.map((text) =>
      isLetter && text.length === 1 ? text.charCodeAt(0) : Number(text),
    );
    const step = from - before || Math.sign(to - from);
    for (let n = 1; n <= (to - from) / step + 1e-9; n++) {
      const value = Number((from + n * step).toFixed(5));
      latex.engine.spend(100);
      items.push(stringTokens(isLetter ? String.fromCharCode(value) : String(value)));
    }
  }
  return items;
}

function foreach(latex: Latex): void {
  const { engine } = latex;
  const variables: Token[] = [];
  let options: Tokens | undefined;
  let token = nextNonSpace(engine);
  for (
    ;
    token !== END && (isDefinable(token) || '/['.includes(nameOf(token)));
    token = nextNonSpace(engine)
  ) {
    if (isDefinable(token)) variables.push(token);
    else if (nameOf(token) === '[') options = readDelimited(engine, [other(']')]);
  }
  engine.next(); // The loop has taken the first letter of "in".
  const source = nextNonSpace(engine);
  const list = nesting(source) > 0 ? readBalanced(engine) : expansionOf(latex, source);
  const [body] = latex.read(['tokens']);
  const counter = Settings.of(latex, options).tokens('count')?.[0];
  inTurn(latex, [...itemsOf(latex, list).entries()], ([index, item]) => {
    const values = splitTokens(item, other('/'));
    engine.beginGroup('semisimple');
    variables.forEach((name, i) =>
      latex.setMacro(name, unbraced(values[i] ?? values.at(-1) ?? [])),
    );
    if (counter !== undefined && isDefinable(counter)) latex.setMacro(counter, String(index + 1));
    return [...body, cs('endgroup')];
  });
}

export function pgffor(latex: Latex): void {
  latex.defineCommand('foreach', [], () => foreach(latex));
}
