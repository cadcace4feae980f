import { expansionOf } from '../../latex/kernel/programming.ts';
import type { Latex } from '../../latex/latex.ts';
import { expandFully, readDelimited } from '../../tex/arguments.ts';
import {
  braced,
  Catcode,
  charToken,
  cs,
  END,
  other,
  sameTokens,
  SPACE,
  splitTokens,
} from '../../tex/tokens.ts';
import { unbraced, type Token, type Tokens } from '../../tex/tokens.ts';
import { defineTest, nameReaders } from './tests.ts';

/** A bar with a category that no author's text has. */
const SEPARATOR = charToken(124, Catcode.mathShift);

function itemsOf(list: Tokens, separator: Token): Token[][] {
  return splitTokens(list, separator)
    .map((item) => (item[0] === SPACE ? item.slice(1) : item))
    .filter((item) => item.length > 0)
    .map(unbraced);
}

function loop(latex: Latex, handler: Tokens, items: readonly Tokens[]): Tokens {
  latex.engine.spend(handler.length * items.length);
  return [...items.flatMap((item) => [...handler, ...braced(item)]), cs('etb@listend')];
}

function defineParser(latex: Latex, name: Token, separator: Token, takesHandler: boolean): void {
  const expand = (): Tokens => {
    const handler = takesHandler ? latex.read(['tokens'])[0] : [cs('do')];
    return loop(latex, handler, itemsOf(latex.read(['tokens'])[0], separator));
  };
  latex.engine.define(name, { kind: 'expandable', name: 'list parser', expand });
}

export function defineLists(latex: Latex): void {
  const { engine } = latex;
  const items = (name: Token): Token[][] => itemsOf(expansionOf(latex, name), SEPARATOR);
  const store = (name: Token, list: Tokens[], global: boolean): void => {
    const body = list.flatMap((item) => [...item, SEPARATOR]);
    engine.spend(body.length);
    latex.setMacro(name, body, global);
  };
  latex.setMacro('etb@listend', []);
  latex.defineExpandable('listbreak', [], () => (readDelimited(engine, [cs('etb@listend')]), []));
  defineParser(latex, cs('docsvlist'), other(','), false);
  defineParser(latex, cs('forcsvlist'), other(','), true);
  latex.defineCommand(
    'DeclareListParser',
    ['star', 'name', 'tokens'],
    (star, name, [separator = END]) => defineParser(latex, name, separator, star),
  );
  for (const [form, read] of Object.entries(nameReaders(latex))) {
    const infix = form === 'cs' ? 'cs' : '';
    for (const mode of ['', 'g', 'e', 'x']) {
      const global = mode === 'g' || mode === 'x';
      latex.defineCommand(`list${infix}${mode}add`, [], () => {
        const [name, [given]] = [read(), latex.read(['tokens'])];
        const item = mode === 'e' || mode === 'x' ? expandFully(engine, given) : given;
        const isBlank = item.every((token) => token === SPACE);
        const body = expansionOf(latex, name).concat(isBlank ? [] : [...item, SEPARATOR]);
        engine.spend(body.length >> 2);
        latex.setMacro(name, body, global);
      });
    }
    for (const mode of ['', 'g']) {
      latex.defineCommand(`list${infix}${mode}remove`, [], () => {
        const [name, [item]] = [read(), latex.read(['tokens'])];
        store(
          name,
          items(name).filter((each) => !sameTokens(each, item)),
          mode === 'g',
        );
      });
    }
    latex.defineExpandable(`dolist${infix}loop`, [], () => loop(latex, [cs('do')], items(read())));
    latex.defineExpandable(`forlist${infix}loop`, ['tokens'], (handler) =>
      loop(latex, handler, items(read())),
    );
    for (const mode of ['', 'x']) {
      defineTest(latex, `${mode}ifinlist${infix}`, () => {
        const [given] = latex.read(['tokens']);
        const item = mode ? expandFully(engine, given) : given;
        return items(read()).some((each) => sameTokens(each, item));
      });
    }
  }
}
