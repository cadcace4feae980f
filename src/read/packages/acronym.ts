import type { PackageEntry } from '../latex/binding.ts';
import { deferBlocks, deferInline } from '../latex/deferred.ts';
import { beginList } from '../latex/kernel/lists.ts';
import { Latex } from '../latex/latex.ts';
import { configureKind } from '../latex/lists/kinds.ts';
import { braced, cs, letter, other, SPACE, stringTokens, type Tokens } from '../tex/tokens.ts';

type Form = 'short' | 'long' | 'full' | 'first';

interface Acronym {
  short: Tokens;
  long: Tokens;
}

const FORMS: Record<string, Form> = { ac: 'first', acs: 'short', acl: 'long', acf: 'full' };

function bindAcronym(latex: Latex, options: readonly string[]): void {
  const [singulars, plurals] = [new Map<string, Acronym>(), new Map<string, Partial<Acronym>>()];
  const [spelt, used] = [new Set<string>(), new Set<string>()];
  /** The items of a list that waits to learn which acronyms are used. */
  const waiting: [key: string, item: Tokens][] = [];
  const isSelective = options.includes('printonlyused');
  const wording = (key: string, form: Exclude<Form, 'first'>, isPlural: boolean): Tokens => {
    const part = (name: keyof Acronym): Tokens => {
      const one = singulars.get(key)?.[name] ?? stringTokens(key);
      return isPlural ? (plurals.get(key)?.[name] ?? [...one, letter('s')]) : one;
    };
    const [short, long] = [[cs('acsfont'), ...braced(part('short'))], part('long')];
    const after = [cs('acfsfont'), ...braced([other('('), ...short, other(')')])];
    return { short, long, full: [...long, SPACE, ...after] }[form];
  };
  // The list of acronyms often stands after the text that uses them.
  const add = (key: string, asked: Form, isPlural: boolean, isCapital: boolean): void => {
    const first = options.includes('dua') ? 'long' : spelt.has(key) ? 'short' : 'full';
    const form = asked === 'first' ? first : asked;
    if (form === 'full') spelt.add(key);
    used.add(key);
    deferInline(latex, [{ type: 'text', value: key }], () => {
      if (!singulars.has(key)) latex.report('undefined-reference', { name: key });
      const text = wording(key, singulars.has(key) ? form : 'short', isPlural);
      const capital = isCapital && form !== 'short' ? [cs('MakeUppercase')] : [];
      return latex.inline([...capital, ...text], latex.normalStyle);
    });
  };
  for (const [name, form] of Object.entries(FORMS)) {
    for (const command of [name, `A${name.slice(1)}`].flatMap((stem) => [stem, `${stem}p`])) {
      latex.defineCommand(command, ['star', 'string'], (_star, key) =>
        add(key, form, command.endsWith('p'), command.startsWith('A')),
      );
    }
  }
  const kinds = ['string', 'optional', 'tokens'] as const;
  const define = (key: string, short: Tokens | undefined, long: Tokens): Acronym => {
    const entry = { short: short ?? stringTokens(key), long };
    singulars.set(key, entry);
    return entry;
  };
  latex.defineCommand('acrodef', kinds, (...given) => void define(...given));
  latex.defineCommand('acro', kinds, (key, ...given) => {
    const { short, long } = define(key, ...given);
    const item = [cs('AC@item'), ...braced(short), ...braced(long)];
    if (isSelective) waiting.push([key, item]);
    else if (!options.includes('nolist')) latex.push(item);
  });
  latex.defineCommand(
    'acroplural',
    kinds,
    (key, short, long) => void plurals.set(key, { short, long }),
  );
  latex.defineCommand('acused', ['string'], (key) => void [spelt, used].map((set) => set.add(key)));
  latex.defineCommand('acresetall', [], () => spelt.clear());
  latex.defineEnvironment('acronym', ['optional'], () => {
    if (options.includes('nolist')) return undefined;
    if (!isSelective)
      return beginList(latex, 'description', () => configureKind(latex, 'description'));
    return () => {
      const items = waiting.splice(0);
      deferBlocks(latex, () => {
        const shown = items.flatMap(([key, item]) => (used.has(key) ? item : []));
        return shown.length > 0
          ? latex.blocks([cs('description'), ...shown, cs('enddescription')])
          : [];
      });
    };
  });
  latex.alias('newacro', 'acrodef');
  latex.alias('acrodefplural newacroplural', 'acroplural');
  latex.defineMacros({
    'AC@item#1#2': '\\item[{\\aclabelfont{#1}}]{\\let\\acroextra\\@firstofone#2}',
    'acfi#1': '\\emph{\\acl{#1}} (\\acsu{#1})',
    'acsu#1': '\\acs{#1}\\acused{#1}',
    'aclu#1': '\\acl{#1}\\acused{#1}',
    'acroextra#1': '',
    'acsfont#1': '#1',
    'acffont#1': '#1',
    'acfsfont#1': '#1',
    'aclabelfont#1': '#1',
  });
}

export const acronym: PackageEntry = {
  files: 'acronym.sty',
  state: 'bound',
  binding: bindAcronym,
  leavesOut: 'The list has no pages.',
  options: { words: 'printonlyreused withpage footnote', look: 'smaller' },
};
