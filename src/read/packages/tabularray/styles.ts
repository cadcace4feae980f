// tabularray's keys, as the style of each cell and rule.
import { PLAIN_RULE } from '../../../tree/table-bars.ts';
import type { Alignment, Color, Points, TableColumn, TableRule } from '../../../tree/types.ts';
import { splitOptions } from '../../latex/kernel/options.ts';
import { keyValues } from '../../latex/key-values.ts';
import { Latex } from '../../latex/latex.ts';
import { lengthOf } from '../../latex/settings.ts';
import { nextNonSpace, readBalanced } from '../../tex/arguments.ts';
import { END, nesting, sourceText, type Tokens } from '../../tex/tokens.ts';
import { colorOf } from '../color/expression.ts';

export interface CellStyle {
  align?: Alignment;
  verticalAlign?: TableColumn['verticalAlign'];
  width?: Points;
  share?: number;
  background?: Color;
  color?: Color;
  font?: Tokens;
  /** Takes the text as its argument. */
  command?: Tokens;
  before?: Tokens;
  after?: Tokens;
  isMath?: boolean;
}

const ALIGNMENTS = new Map<string, Alignment>([
  ['l', 'left'],
  ['j', 'left'],
  ['c', 'center'],
  ['r', 'right'],
]);
const HEIGHTS = new Map<string, TableColumn['verticalAlign']>([
  ['t', 'top'],
  ['h', 'top'],
  ['m', 'middle'],
  ['b', 'bottom'],
  ['f', 'bottom'],
]);
const DASHES = new Map([
  ['dashed', 2],
  ['dotted', 0.7],
]);
const LENGTH = /^[\d.]+ ?(?:[a-z]{2}|\\\w+)$|^\\/;

export function cellStyle(latex: Latex, list: Tokens | undefined): CellStyle {
  const style: CellStyle = {};
  for (const { keyTokens, value } of keyValues(list ?? [])) {
    const key = sourceText(keyTokens).trim();
    const word = value ? latex.string(value) : key;
    if (/^(?:font|cmd|preto|appto)$/.test(key))
      style[CODE_KEYS[key as keyof typeof CODE_KEYS]] = value;
    else if (key === 'mode' || key === '$') style.isMath = word !== 'text';
    else if (key === 'fg') style.color = colorOf(latex, undefined, word);
    else if (value && !/^(?:halign|valign|wd|co|bg)$/.test(key))
      latex.leaveOut(`the option "${key}" of tabularray`, 'look');
    else if (ALIGNMENTS.has(word)) style.align = ALIGNMENTS.get(word);
    else if (HEIGHTS.has(word)) style.verticalAlign = HEIGHTS.get(word);
    else if (!Number.isNaN(Number(word))) style.share = Math.abs(Number(word));
    else if (key === 'wd' || LENGTH.test(word)) style.width = lengthOf(latex, value ?? keyTokens);
    else style.background = colorOf(latex, undefined, word);
  }
  return style;
}

const CODE_KEYS = { font: 'font', cmd: 'command', preto: 'before', appto: 'after' } as const;

export function ruleStyle(latex: Latex, list: Tokens | undefined): TableRule {
  const rule: TableRule = { thickness: PLAIN_RULE };
  for (const { keyTokens, value } of keyValues(list ?? [])) {
    const key = sourceText(keyTokens).trim();
    const word = value ? sourceText(value) : key;
    if (word === 'solid') continue;
    if (DASHES.has(word)) rule.dash = DASHES.get(word);
    else if (value && key !== 'wd' && key !== 'fg')
      latex.leaveOut(`the style "${word}" of a rule`, 'look');
    else if (key === 'wd' || LENGTH.test(word))
      rule.thickness = lengthOf(latex, value ?? keyTokens) ?? PLAIN_RULE;
    else rule.color = colorOf(latex, undefined, word);
  }
  return rule;
}

/** The indexes, from 0, that a selector such as `1,3-Z` or `odd` names among `count`. */
export function selected(selector: string, count: number): number[] {
  const place = (name: string, otherwise: number): number =>
    /^[U-Z]$/.test(name)
      ? count - ('Z'.charCodeAt(0) - name.charCodeAt(0))
      : Number(name) || otherwise;
  const tests = splitOptions(selector || '-').map((item) => {
    const [, parity, range = ''] = /^(odd|even)?\[?([^\]]*)/.exec(item) ?? [];
    const [first = '', last = parity ? '' : first] = range.split('-');
    return (n: number): boolean =>
      n >= place(first, 1) &&
      n <= place(last, count) &&
      (!parity || n % 2 === Number(parity === 'odd'));
  });
  return Array.from({ length: count }, (_, i) => i).filter((i) =>
    tests.some((test) => test(i + 1)),
  );
}

/** What stands in each of the outermost groups; or the whole, if it is not made of groups. */
export function groupsOf(latex: Latex, value: Tokens): Tokens[] {
  const { engine } = latex;
  if (nesting(value[0] ?? END) <= 0) return [value];
  return engine.isolated(value, () => {
    const groups: Tokens[] = [];
    while (nextNonSpace(engine) !== END) groups.push(readBalanced(engine));
    return groups;
  });
}
