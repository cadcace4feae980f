// The common commands of xstring, in its default mode: arguments are expanded, and a group is one unit.
import type { PackageEntry } from '../latex/binding.ts';
import { expandedOnce } from '../latex/kernel/expansion-control.ts';
import { expandProtected } from '../latex/kernel/programming.ts';
import type { Latex } from '../latex/latex.ts';
import { nextNonSpace, readArgument } from '../tex/arguments.ts';
import { Cell } from '../tex/scope.ts';
import { END, isDefinable, nesting, other } from '../tex/tokens.ts';
import { showTokens, stringTokens, type Token, type Tokens } from '../tex/tokens.ts';

type Units = Token[][];

function unitsOf(tokens: Tokens): Units {
  const units: Units = [];
  let depth = 0;
  for (const token of tokens) {
    if (depth === 0) units.push([]);
    units.at(-1)?.push(token);
    depth += nesting(token);
  }
  return units;
}

const spelt = (units: Units): string => showTokens(units.flat());

/** Where `part` stands in `whole`, without overlaps. */
function positions({ engine }: Latex, whole: Units, part: Units): number[] {
  engine.spend(whole.length * part.length);
  const [text, wanted] = [whole, part].map((units) => units.map((unit) => showTokens(unit))) as [
    string[],
    string[],
  ];
  const found: number[] = [];
  for (let at = 0; part.length > 0 && at < text.length; at++) {
    if (!wanted.every((unit, i) => text[at + i] === unit)) continue;
    found.push(at);
    at += part.length - 1;
  }
  return found;
}

function defineTests(latex: Latex, text: () => Units): void {
  const define = (name: string, test: () => boolean): void =>
    latex.defineCommand(name, ['star'], () =>
      latex.push(test() ? '\\@firstoftwo' : '\\@secondoftwo'),
    );
  const isNumber = (value: string): boolean => /^[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)$/.test(value);
  const equalities: Record<string, (a: string, b: string) => boolean> = {
    StrEq: (a, b) => a === b,
    Eq: (a, b) => a === b || (isNumber(a) && isNumber(b) && Number(a) === Number(b)),
  };
  for (const [name, equal] of Object.entries(equalities)) {
    define(`If${name}`, () => equal(spelt(text()), spelt(text())));
    latex.defineCommand(`If${name}Case`, ['star'], () => {
      const value = spelt(text());
      const [cases, otherwise = []] = latex.read(['tokens', 'optional']);
      const chosen = latex.engine.isolated(cases, () => {
        for (
          let token = nextNonSpace(latex.engine);
          token !== END;
          token = nextNonSpace(latex.engine)
        ) {
          latex.engine.back(token);
          const [candidate, code] = [spelt(text()), readArgument(latex.engine)];
          if (equal(value, candidate)) return code;
        }
        return otherwise;
      });
      latex.push(chosen);
    });
  }
  define('IfSubStr', () => {
    const count = Number(latex.read(['optionalString'])[0] ?? 1);
    return positions(latex, text(), text()).length >= count;
  });
  define('IfBeginWith', () => positions(latex, text(), text())[0] === 0);
  define('IfEndWith', () => positions(latex, text().reverse(), text().reverse())[0] === 0);
  define('IfInteger', () => /^[-+]?\d+$/.test(spelt(text())));
  define('IfDecimal', () => isNumber(spelt(text())));
}

function defineExtractions(latex: Latex, text: () => Units): void {
  const number = (): number => Math.max(latex.read(['number'])[0], 0);
  const count = (value: number): Units => [stringTokens(String(value))];
  /** The result is printed, or stored in the macro that follows in brackets. */
  const define = (name: string, result: (nth?: number) => Units): void =>
    latex.defineCommand(name, ['star', 'optionalString'], (_star, nth) => {
      const tokens = result(nth === undefined ? undefined : Number.parseInt(nth)).flat();
      const next = latex.engine.peek();
      const target =
        next === other('[') ? latex.read(['optional'])[0]?.find(isDefinable) : undefined;
      if (target) latex.setMacro(target, tokens);
      else latex.push(tokens);
    });
  const around = (whole: Units, part: Units, nth = 1): Units[] => {
    const at = positions(latex, whole, part)[nth - 1];
    return at === undefined ? [] : [whole.slice(0, at), whole.slice(at + part.length)];
  };
  const replaced = (whole: Units, part: Units, by: Units, most?: number): Units => {
    const found = positions(latex, whole, part).slice(0, most || undefined);
    latex.engine.spend(found.length * by.flat().length);
    const starts = [0, ...found.map((at) => at + part.length)];
    return starts.flatMap((start, i) =>
      whole.slice(start, found[i]).concat(i < found.length ? by : []),
    );
  };
  define('StrLen', () => count(text().length));
  define('StrLeft', () => text().slice(0, number()));
  define('StrRight', () => text().reverse().slice(0, number()).reverse());
  define('StrGobbleLeft', () => text().slice(number()));
  define('StrGobbleRight', () => text().reverse().slice(number()).reverse());
  define('StrMid', () => text().slice(Math.max(number() - 1, 0), number()));
  define('StrChar', () => [text()[number() - 1] ?? []]);
  define('StrBefore', (nth) => around(text(), text(), nth)[0] ?? []);
  define('StrBehind', (nth) => around(text(), text(), nth)[1] ?? []);
  define('StrBetween', (nth) => around(around(text(), text(), nth)[1] ?? [], text())[0] ?? []);
  define('StrSubstitute', (most) => replaced(text(), text(), text(), most));
  define('StrDel', (most) => replaced(text(), text(), [], most));
  define('StrCount', () => count(positions(latex, text(), text()).length));
  define('StrPosition', (nth = 1) => count((positions(latex, text(), text())[nth - 1] ?? -1) + 1));
  latex.defineCommand('StrCut', ['star', 'optionalString'], (_star, nth = '1') => {
    const whole = text();
    const [left = whole, right = []] = around(whole, text(), Number(nth));
    for (const part of [left, right]) latex.setMacro(latex.read(['name'])[0], part.flat());
  });
}

function bindXstring(latex: Latex): void {
  const modes: Record<string, (tokens: Tokens) => Tokens> = {
    fullexpandarg: (tokens) => expandProtected(latex, tokens),
    expandarg: (tokens) => expandedOnce(latex, tokens),
    noexpandarg: (tokens) => tokens,
    normalexpandarg: (tokens) => tokens,
  };
  const mode = new Cell(modes.fullexpandarg);
  for (const [name, expand] of Object.entries(modes)) {
    latex.defineCommand(name, [], () => latex.engine.scope.set(mode, expand));
  }
  latex.ignore('noexploregroups');
  latex.defineLeftOut('exploregroups', [], 'words');
  let saved = mode.value;
  latex.defineCommand('saveexpandmode', [], () => void (saved = mode.value));
  latex.defineCommand('restoreexpandmode', [], () => latex.engine.scope.set(mode, saved));
  const text = (): Units => unitsOf(mode.value?.(readArgument(latex.engine)) ?? []);
  defineTests(latex, text);
  defineExtractions(latex, text);
}

export const xstring: PackageEntry = {
  files: 'xstring.sty',
  state: 'stand-in',
  binding: bindXstring,
  leavesOut: 'A group is always one unit.',
};
