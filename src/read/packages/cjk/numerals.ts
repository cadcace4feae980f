import { readInteger } from '../../tex/numbers.ts';
import { stringTokens, type Tokens } from '../../tex/tokens.ts';
import type { PackageEntry } from '../../latex/binding.ts';
import { counterValue } from '../../latex/kernel/counters.ts';
import type { Latex } from '../../latex/latex.ts';

const DIGITS = '〇一二三四五六七八九';
const PLACES = ['', '十', '百', '千'];
const MYRIADS = ['', '万', '亿', '兆', '京', '垓'];

/** Digit by digit, as in a year. */
export const wideDigits = (text: string): string =>
  text.replace(/\d/g, (digit) => DIGITS[Number(digit)]!);

/** In groups of four places, with one 零 for each run of zeros inside the number. */
function chineseInteger(given: string): string {
  const digits = Array.from(given.replace(/^0+/, ''), Number).reverse();
  if (digits.length > 4 * MYRIADS.length) return wideDigits(given);
  const parts = digits.map((digit, place) => {
    const endsGroup = place % 4 === 0 && digits.slice(place, place + 4).some(Boolean);
    const myriad = endsGroup ? MYRIADS[place / 4]! : '';
    return digit ? DIGITS[digit]! + PLACES[place % 4]! + myriad : myriad || '零';
  });
  const text = parts
    .reverse()
    .join('')
    .replace(/零+/g, '零')
    .replace(/零(?=[万亿兆京垓]|$)/g, '');
  return text.replace(/^一十/, '十') || '零';
}

export function chineseNumber(given: string): string {
  const [, sign, whole, mark, rest] =
    /^(-?)(\d*)(?:([./])(\d*))?$/.exec(given.replace(/[\s,]/g, '')) ?? [];
  if (whole === undefined) return given;
  const start = sign ? '负' : '';
  if (mark === '/') return `${start}${chineseInteger(rest!)}分之${chineseInteger(whole)}`;
  return (
    start + chineseInteger(whole) + (rest ? `点${wideDigits(rest).replaceAll('〇', '零')}` : '')
  );
}

export function installChineseCounters(latex: Latex): void {
  const spelt = (value: number): Tokens => stringTokens(chineseNumber(String(value)));
  latex.defineExpandable('chinese', ['string'], (name) => spelt(counterValue(latex, name)));
  latex.defineExpandable('@chinese', ['tokens'], (number) =>
    spelt(latex.engine.isolated(number, () => readInteger(latex.engine))),
  );
}

function bindZhnumber(latex: Latex): void {
  const define = (name: string, spell: (text: string) => string): void =>
    latex.defineExpandable(name, ['star', 'optional', 'string'], (_star, _keys, text) =>
      stringTokens(spell(text)),
    );
  define('zhnumber', chineseNumber);
  define('zhdigits', wideDigits);
  define('zhnum', (name) => chineseNumber(String(counterValue(latex, name))));
  define('zhdig', (name) => wideDigits(String(counterValue(latex, name))));
  define('zhdate', (date) => date.replace(/^(\d+)\/0?(\d+)\/0?(\d+)$/, '$1 年 $2 月 $3 日'));
  latex.defineMacros({ zhtoday: '\\zhdate{\\the\\year/\\the\\month/\\the\\day}' });
  latex.defineLeftOut('zhnumsetup', ['tokens'], 'words');
}

export const zhnumber: PackageEntry = {
  files: 'zhnumber.sty',
  state: 'stand-in',
  binding: bindZhnumber,
};
