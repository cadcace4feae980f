import type { PackageEntry } from '../latex/binding.ts';
import { deferInline } from '../latex/deferred.ts';
import { beginList } from '../latex/kernel/lists.ts';
import type { Latex } from '../latex/latex.ts';
import { configureKind } from '../latex/lists/kinds.ts';
import { stringTokens, type Tokens } from '../tex/tokens.ts';

type Form = 'short' | 'long' | 'full' | 'first';

const FORMS: Record<string, Form> = { ac: 'first', acs: 'short', acl: 'long', acf: 'full' };

function bindAcronym(latex: Latex): void {
  const known = new Map<string, { short: Tokens; long: Tokens }>();
  const used = new Set<string>();
  const define = (key: string, short: Tokens | undefined, long: Tokens): Tokens => {
    known.set(key, { short: short ?? stringTokens(key), long });
    return short ?? stringTokens(key);
  };
  // The list of acronyms often stands after the text that uses them.
  const add = (key: string, asked: Form, ending: string): void => {
    const form = asked === 'first' ? (used.has(key) ? 'short' : 'full') : asked;
    if (form === 'full') used.add(key);
    deferInline(latex, [{ type: 'text', value: key }], () => {
      const entry = known.get(key);
      if (!entry) return [{ type: 'text', value: key }];
      const [short = [], long = []] = [entry.short, entry.long].map((text) => [
        ...text,
        ...stringTokens(ending),
      ]);
      const full = [...long, ...stringTokens(' ('), ...short, ...stringTokens(')')];
      return latex.inline({ short, long, full }[form], latex.normalStyle);
    });
  };
  for (const [name, form] of Object.entries(FORMS)) {
    latex.defineCommand(name, ['star', 'string'], (_star, key) => add(key, form, ''));
    latex.defineCommand(`${name}p`, ['star', 'string'], (_star, key) => add(key, form, 's'));
    for (const plural of ['', 'p']) latex.alias(`A${name.slice(1)}${plural}`, name + plural);
  }
  const kinds = ['string', 'optional', 'tokens'] as const;
  latex.defineCommand('acrodef', kinds, (...given) => void define(...given));
  latex.defineCommand('acro', kinds, (key, short, long) =>
    latex.push('\\item[{', define(key, short, long), '}]', long),
  );
  latex.defineCommand('acused', ['string'], (key) => void used.add(key));
  latex.defineCommand('acresetall', [], () => used.clear());
  latex.defineEnvironment('acronym', ['optional'], () =>
    beginList(latex, 'description', () => configureKind(latex, 'description')),
  );
  latex.alias('newacro', 'acrodef');
  latex.alias('acfi', 'acf');
  latex.alias('acsu', 'acs');
  latex.alias('aclu', 'acl');
  latex.defineMacros({
    'acroextra#1': '#1',
    'acsfont#1': '#1',
    'acffont#1': '#1',
    'acfsfont#1': '#1',
    'aclabelfont#1': '#1',
  });
  latex.ignore('acroplural acrodefplural newacroplural', ['tokens', 'optional', 'tokens']);
}

export const acronym: PackageEntry = {
  files: 'acronym.sty',
  state: 'bound',
  binding: bindAcronym,
};
