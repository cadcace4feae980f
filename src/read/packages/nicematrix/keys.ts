// nicematrix's keys. A family may be given as `rules/color=red` or as `rules={color=red}`.
import type { Color } from '../../../tree/types.ts';
import type { KeyUse } from '../../latex/binding.ts';
import type { Latex } from '../../latex/latex.ts';
import { leaveOutKeys } from '../../latex/left-out.ts';
import { parseSettings, Settings, type Setting } from '../../latex/settings.ts';
import { nextNonSpace } from '../../tex/arguments.ts';
import { END, nesting, other, type Token, type Tokens } from '../../tex/tokens.ts';
import { colorOf } from '../color/expression.ts';

const FAMILIES = /^(?:rules|xdots|notes|delimiters|matrix|sub-matrix|trees)$/;

/** Among those obeyed are the ones that only make or spare pgf's nodes, or speed up TeX. */
export const ENVIRONMENT_KEYS: KeyUse = {
  obeyed: `t c b l r baseline columns-type matrix/columns-type columns-width auto-columns-width width small
    hlines vlines hvlines hlines-except-borders hvlines-except-borders corners custom-line default-line
    rules/color rules/width standard-cline first-row last-row first-col last-col code-for-first-row
    code-for-last-row code-for-first-col code-for-last-col code-before code-after margin left-margin
    right-margin extra-margin extra-left-margin extra-right-margin cell-space-limits cell-space-top-limit
    cell-space-bottom-limit nullify-dots xdots/nullify xdots/color xdots/line-style xdots/radius
    xdots/horizontal-labels xdots/horizontal-label renew-dots renew-matrix transparent light-syntax
    light-syntax-expanded end-of-row delimiters/color exterior-arraycolsep caption short-caption label
    caption-above tabularnote notes/para notes/bottomrule notes/style notes/label-in-tabular
    notes/label-in-list notes/code-before notes/code-after notes/detect-duplicates notes/no-print
    rounded-corners create-blocks-in-col ampersand-in-blocks &-in-blocks colortbl-like color-inside name no-cell-nodes
    create-cell-nodes create-medium-nodes create-large-nodes create-extra-nodes allow-duplicate-names
    sub-matrix/vlines sub-matrix/hlines sub-matrix/hvlines footnote footnotehyper messages-for-Overleaf`,
  others: 'look',
};

/** An argument in brackets, which may hold brackets of its own, as in `[fill=[gray]{0.9}]`. */
export function readKeys({ engine }: Latex): Tokens | undefined {
  const first = nextNonSpace(engine);
  if (first !== other('[')) return void engine.back(first);
  const list: Token[] = [];
  for (
    let [braces, brackets, token] = [0, 1, engine.next()];
    token !== END;
    token = engine.next()
  ) {
    braces += nesting(token);
    if (braces === 0) brackets += Number(token === other('[')) - Number(token === other(']'));
    if (brackets === 0) return list;
    list.push(token);
  }
  engine.report('unclosed-argument', { command: engine.currentName });
  return list;
}

/** The keys in a list, with families spelt out. A length that is added to is taken to start from nothing. */
export function flatKeys(latex: Latex, list: Tokens | undefined, prefix = ''): Setting[] {
  return parseSettings(latex, list).flatMap(([key, value]): Setting[] =>
    value && FAMILIES.test(key)
      ? flatKeys(latex, value, `${key}/`)
      : [[prefix + key.replace(/\s*\+$/, ''), value]],
  );
}

/** The keys of one command, of which any that is not `obeyed` gets its note. */
export function commandKeys(
  latex: Latex,
  owner: string,
  list: Tokens | undefined,
  obeyed: string,
): Settings {
  const keys = new Settings(latex, flatKeys(latex, list));
  leaveOutKeys(latex, owner, keys.values.keys(), { obeyed, others: 'look' });
  return keys;
}

/** A colour's name, or its model in brackets and its value. */
export function colorNamed(latex: Latex, text: string | undefined): Color | undefined {
  const [, model, value] = /^\[(.*?)\]\s*\{(.*)\}$/.exec(text ?? '') ?? [];
  return value || text ? colorOf(latex, model, value ?? text ?? '') : undefined;
}

/** The numbers that `1,3-5,8-` names, as ranges. A negative one counts from the end. */
export function rangesOf(list: string, last: number): [from: number, to: number][] {
  return list.split(',').flatMap((item): [number, number][] => {
    const text = item.trim();
    if (/^-\d+$/.test(text)) return [[last + 1 + Number(text), last + 1 + Number(text)]];
    const [from = '', to = from] = text.split('-').map((part) => part.trim());
    const bound = (given: string, open: number): number =>
      given === 'last' ? last : /^\d+$/.test(given) ? Math.min(Number(given), last + 1) : open;
    return text === '' ? [] : [[bound(from, 1), bound(to, last)]];
  });
}
