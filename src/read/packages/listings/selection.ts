// Which lines the listings package prints, and with which numbers.
import { perDocument } from '../../latex/binding.ts';
import type { Latex } from '../../latex/latex.ts';
import type { Settings } from '../../latex/settings.ts';
import { sourceText } from '../../tex/tokens.ts';
import { charactersOf } from './painting.ts';
import type { Row } from './rows.ts';

interface Chosen {
  text: string;
  /** Its line in the source. */
  line: number;
}

/** The number after the last one of each named listing. That of the last listing has no name. */
const nextNumbers = perDocument(() => new Map<string, number>());

const isBlank = ({ text }: Pick<Chosen, 'text'>): boolean => text.trim() === '';

function markerOf(settings: Settings, edge: 'begin' | 'end', name: string): string {
  const part = (which: string): string =>
    charactersOf(settings.tokens(`range${edge}${which}`) ?? settings.tokens(`range${which}`));
  return part('prefix') + name + part('suffix');
}

/** The lines from one marker to the next. Without the markers, what shares their lines is kept. */
function markedRange(all: readonly Chosen[], [from, to]: string[], settings: Settings): Chosen[] {
  const [opening, closing] = [
    markerOf(settings, 'begin', from ?? ''),
    markerOf(settings, 'end', to ?? ''),
  ];
  const start = all.findIndex(({ text }) => text.includes(opening));
  if (start < 0) return [];
  const first = all[start] as Chosen;
  const after = first.text.slice(first.text.indexOf(opening) + opening.length);
  const end = all.findIndex(({ text }, i) => i > start && text.includes(closing));
  const inside = all.slice(start + 1, end < 0 ? undefined : end);
  const last = all[end];
  const before = last?.text.slice(0, last.text.indexOf(closing)) ?? '';
  const keeps = !settings.has('includerangemarker') || settings.isOn('includerangemarker');
  const head = { ...first, text: keeps ? first.text : after };
  const tail = last && { ...last, text: keeps ? before + closing : before };
  return [...(isBlank(head) ? [] : [head]), ...inside, ...(tail && !isBlank(tail) ? [tail] : [])];
}

function chosenLines(
  lines: readonly string[],
  settings: Settings,
): { chosen: Chosen[]; isMarked: boolean } {
  const all = lines.map((text, i) => ({ text, line: i + 1 }));
  const given = settings.tokens('linerange') ?? [];
  const list = /\\[a-z]/i.test(sourceText(given))
    ? (settings.string('linerange') ?? '')
    : sourceText(given);
  const ranges = list
    .split(',')
    .map((range) => range.replace(/\\(?=\W)|[{}]/g, '').trim())
    .filter(Boolean);
  if (ranges.length === 0) {
    const [first, last] = [
      settings.number('firstline') ?? 1,
      settings.number('lastline') ?? Infinity,
    ];
    return { chosen: all.filter(({ line }) => line >= first && line <= last), isMarked: false };
  }
  const chosen: Chosen[] = [];
  let isMarked = false;
  for (const range of ranges) {
    const [from = '', to = from] = range.split('-').map((end) => end.trim());
    const rest = all.slice(chosen.at(-1)?.line ?? 0);
    const isNumeric = /^\d*$/.test(from);
    isMarked ||= !isNumeric;
    const found = isNumeric
      ? rest.filter(({ line }) => line >= Number(from) && line <= (Number(to) || Infinity))
      : markedRange(rest, [from, to], settings);
    for (const line of found) chosen.push(line);
  }
  return { chosen, isMarked };
}

/** Keeps the last `most` of each run of empty lines. */
function withFewerBlanks<Line extends Pick<Chosen, 'text'>>(
  lines: readonly Line[],
  most: number,
): Line[] {
  let run = 0;
  return lines
    .toReversed()
    .filter((line) => (run = isBlank(line) ? run + 1 : 0) <= most)
    .toReversed();
}

/** `name` lets an environment go on from the last of that name. */
export function listingRows(
  latex: Latex,
  lines: readonly string[],
  settings: Settings,
  name?: string,
): Row[] {
  const { chosen: ranges, isMarked } = chosenLines(lines, settings);
  let chosen = ranges;
  if (!settings.isOn('showlines'))
    chosen = chosen.slice(0, chosen.findLastIndex((line) => !isBlank(line)) + 1);
  const [, keepsNumbers, most] = /^(\*?)\s*(\d+)$/.exec(settings.string('emptylines') ?? '') ?? [];
  if (most && !keepsNumbers) chosen = withFewerBlanks(chosen, Number(most));
  const next = nextNumbers(latex);
  const stated =
    settings.string('firstnumber') === 'last'
      ? (next.get('') ?? 1)
      : settings.number('firstnumber');
  const first = stated ?? (name ? next.get(name) : undefined) ?? 1;
  const step = Math.round(settings.number('stepnumber') ?? 1);
  const followsSource =
    (isMarked && stated === undefined) ||
    (settings.has('consecutivenumbers') && !settings.isOn('consecutivenumbers'));
  // Left to itself, listings prints the first number and counts its steps from there.
  const origin = stated === undefined && chosen[0]?.line === 1 ? first : 0;
  const numbersBlanks = !settings.has('numberblanklines') || settings.isOn('numberblanklines');
  const rows = chosen.map(({ text, line }, i): Row => {
    const number = followsSource ? line : first + (step < 0 ? -i : i);
    const isDue = (number - origin) % step === 0 || (i === 0 && settings.isOn('numberfirstline'));
    return { text, number, showsNumber: isDue && (numbersBlanks || !isBlank({ text })) };
  });
  for (const key of ['', name ?? '']) next.set(key, (rows.at(-1)?.number ?? first - 1) + 1);
  return most && keepsNumbers ? withFewerBlanks(rows, Number(most)) : rows;
}
