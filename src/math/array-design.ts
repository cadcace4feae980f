// The rules and spacing of an array, where they are not the plain ones that KaTeX draws.
import { BEFORE_ROW, changeCells, type PreamblePart, type Row } from './alignments.ts';
import { designMark, type ArrayDesign, type RuleLook } from './marks.ts';

/** What a formula says of an array before it begins, and what its kind of display asks for. */
export type ArraySettings = Pick<ArrayDesign, 'spread'> & {
  stretch?: number;
};

const OWN_RULE = /^\s*(?:\\color\{(#[\da-f]{6})\})?\\hrule height ?(\d+\.?\d*)pt\s*$/;
const BETWEEN_ROWS = /\\h(?:dash)?line\b|\\noalign\{((?:[^{}]|\{[^{}]*\})*)\}/g;
const GAP = /^(?:\[|\\vskip ?)(-?\d*\.?\d+)(pt|em|ex|mm|cm)/;
const POINTS: Readonly<Record<string, number>> = { pt: 1, em: 10, ex: 4.31, mm: 2.845, cm: 28.45 };
/** In points at a size of 10. */
const STRUT = { height: 8.4, depth: 3.6 };

/** The rule that `\color{#ff0000}\hrule height 2pt` draws. */
function ruleLookOf(code: string): RuleLook | undefined {
  const [, color, width] = OWN_RULE.exec(code) ?? [];
  return width ? { width: Number(width), ...(color && { color }) } : undefined;
}

function gapOf(code: string): number {
  const [, size = 0, unit = 'pt'] = GAP.exec(code) ?? [];
  return Number(size) * (POINTS[unit] ?? 1);
}

function barsOf(preamble: readonly PreamblePart[]): RuleLook[][] {
  const bars: RuleLook[][] = [[]];
  for (const part of preamble) {
    if (part === '|' || part === ':') bars.at(-1)?.push(part === ':' ? { isDashed: true } : {});
    else bars.push([]);
  }
  return bars;
}

function betweenRows(rows: readonly Row[]): Pick<ArrayDesign, 'lines' | 'gaps'> {
  const gaps: number[] = [];
  const lines = rows.map(({ cells: [first = ''] }, i) => {
    const [before = ''] = BEFORE_ROW.exec(first) ?? [];
    gaps[i] = i > 0 ? gapOf(before) : 0;
    return Array.from(before.matchAll(BETWEEN_ROWS)).flatMap(([command, code]): RuleLook[] => {
      if (code === undefined) return [command === '\\hline' ? {} : { isDashed: true }];
      gaps[i] = (gaps[i] ?? 0) + gapOf(code);
      const look = ruleLookOf(code);
      return look ? [look] : [];
    });
  });
  return { lines, gaps };
}

/** KaTeX's rules take no room, so struts make it. */
function strutOf(design: ArrayDesign, row: number, stretch = 1): string {
  const below = (design.lines[row + 1] ?? []).reduce((sum, { width = 0 }) => sum + width, 0);
  const depth = STRUT.depth * stretch + below;
  const height = STRUT.height * stretch;
  return `\\rule[${(-depth).toFixed(2)}pt]{0pt}{${(height + depth).toFixed(2)}pt}`;
}

/** Rows that KaTeX can read, with a mark in the first cell that says how the array should look. */
export function withDesign(
  rows: readonly Row[],
  preamble: readonly PreamblePart[],
  { stretch, ...settings }: ArraySettings,
  isForPaper: boolean,
): { rows: readonly Row[]; drawsRules: boolean } {
  const design: ArrayDesign = { ...settings, bars: barsOf(preamble), ...betweenRows(rows) };
  const rules = [...design.bars, ...design.lines];
  const isOwn =
    Object.keys(settings).length > 0 ||
    rules.flat().some(({ width }) => width !== undefined) ||
    rows.some(({ cells }) => cells[0]?.includes('\\noalign'));
  // KaTeX's MathML has neither double rules nor space between rows.
  const isLost = rules.some(({ length }) => length > 1) || design.gaps.some(Boolean);
  if (!isOwn && (isForPaper || !isLost)) return { rows, drawsRules: false };
  const plain = rows.map(({ cells: [first = '', ...others], end }, i): Row => {
    const gap = design.gaps[i] ? `[${design.gaps[i].toFixed(2)}pt]` : ' ';
    const lines = (isForPaper ? (design.lines[i] ?? []) : []).map(({ isDashed }) =>
      isDashed ? '\\hdashline ' : '\\hline ',
    );
    const before = (i > 0 ? gap : '') + lines.join('');
    return { cells: [first.replace(BEFORE_ROW, () => before), ...others], end };
  });
  return {
    rows: changeCells(plain, ([first = '', ...others], i) => [
      (i === 0 ? designMark(design) : '') +
        (isForPaper ? `\\mathopen{${strutOf(design, i, stretch)}}` : '') +
        first,
      ...others,
    ]),
    drawsRules: !isForPaper,
  };
}
