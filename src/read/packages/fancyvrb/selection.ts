// Which lines fancyvrb prints, and with which numbers.
import { counterValue } from '../../latex/kernel/counters.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import type { Latex } from '../../latex/latex.ts';
import type { Settings } from '../../latex/settings.ts';
import { sourceText } from '../../tex/tokens.ts';
import { charactersOf } from '../listings/painting.ts';
import type { Row } from '../listings/rows.ts';

export const LINE_COUNTER = 'FancyVerbLine';

/** As in TeX, a comment takes the end of its line with it. */
function withoutComments(lines: readonly string[], sign: string): string[] {
  if (sign.length !== 1 || !lines.some((line) => line.includes(sign))) return [...lines];
  const kept = lines.map((line) =>
    line.includes(sign) ? line.slice(0, line.indexOf(sign)) : `${line}\n`,
  );
  return kept.join('').replace(/\n$/, '').split('\n');
}

/** The first and last line, from 1, that the keys and the strings that start and stop leave. */
function boundsOf(latex: Latex, lines: readonly string[], settings: Settings): [number, number] {
  const lineWith = (macro: string, from: number): number | undefined => {
    if (!latex.isDefined(macro)) return undefined;
    const wanted = sourceText(expansionOf(latex, macro)).trim();
    const at = lines.findIndex((line, i) => i >= from && line.trim() === wanted);
    return at < 0 ? lines.length + 1 : at + 1;
  };
  const first = settings.number('firstline') ?? (lineWith('FancyVerbStartString', 0) ?? 0) + 1;
  const last =
    settings.number('lastline') ?? (lineWith('FancyVerbStopString', first - 1) ?? Infinity) - 1;
  return [Math.max(first, 1), last || Infinity];
}

export function fancyRows(latex: Latex, typed: readonly string[], settings: Settings): Row[] {
  const lines = withoutComments(typed, charactersOf(settings.tokens('commentchar')));
  const [from, to] = boundsOf(latex, lines, settings);
  const first =
    settings.string('firstnumber') === 'last'
      ? counterValue(latex, LINE_COUNTER) + 1
      : (settings.number('firstnumber') ?? from);
  const step = Math.round(settings.number('stepnumber') ?? 1);
  const origin = settings.isOn('stepnumberfromfirst')
    ? first
    : settings.isOn('stepnumberoffsetvalues')
      ? first - 1
      : 0;
  const countsBlanks = !settings.has('numberblanklines') || settings.isOn('numberblanklines');
  let number = first - 1;
  return lines.slice(from - 1, to).map((text) => {
    const isCounted = countsBlanks || text !== '';
    if (isCounted) number++;
    const isDue =
      (number - origin) % step === 0 || (number === first && settings.isOn('numberfirstline'));
    return { text, number, showsNumber: isCounted && isDue };
  });
}

/** Whether `highlightlines` has a number. */
export function isHighlighted(ranges: string, number: number): boolean {
  return ranges.split(',').some((range) => {
    const [from, to = from] = range.split('-').map((end) => parseInt(end));
    return number >= (from ?? NaN) && number <= (to ?? NaN);
  });
}
