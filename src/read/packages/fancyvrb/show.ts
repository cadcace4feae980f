// A displayed or inline listing of fancyvrb, fvextra or minted.
import type { Block, CodeLine, Inline, Listing, Panel } from '../../../tree/types.ts';
import { perDocument } from '../../latex/binding.ts';
import type { Style } from '../../latex/build/style.ts';
import { addLabel } from '../../latex/kernel/references.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import type { Latex } from '../../latex/latex.ts';
import type { Settings } from '../../latex/settings.ts';
import { readOptional } from '../../tex/arguments.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, END, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { addListing, colorIn, noteKeys, sharedDesign } from '../listings/display.ts';
import type { Painting, Stroke } from '../listings/painting.ts';
import {
  addInlineCode,
  literal,
  onLine,
  type Row,
  typeAfter,
  withStrokes,
} from '../listings/rows.ts';
import { applyCodes, tokensOfLine } from './commands.ts';
import { leftOutOf } from './keys.ts';
import { fancyRows, isHighlighted, LINE_COUNTER } from './selection.ts';

const NUMBER_SEP = 12;
const HIGHLIGHT = '#e0ffff';
/** The width of a character of the typewriter face, in ems. */
const CELL = 0.525;
const SIDES: Readonly<Record<string, string>> = {
  single: 'trbl',
  lines: 'tb',
  topline: 't',
  bottomline: 'b',
  leftline: 'l',
};
const PROBE = '\ue000';

/** What minted adds. */
export interface Colouring {
  owner: string;
  language?: string;
  paint?: (lines: readonly string[]) => Painting | undefined;
}

/** The meaning of `\theFancyVerbLine` that prints just the number. */
export const usualNumber = perDocument((latex) => ({
  meaning: latex.engine.meaningOf(`the${LINE_COUNTER}`),
}));

function baseOf(latex: Latex, settings: Settings, owner: string): Style {
  const choice = (key: string): Tokens => {
    const value = settings.string(key) ?? 'auto';
    return value === 'auto' ? [] : [cs(key), ...braced(stringTokens(value))];
  };
  if (/helvetica|ss|rm|cmr|ptm|phv/.test(settings.string('fontfamily') ?? ''))
    latex.leaveOut(`the option "fontfamily" of ${owner}`, 'look');
  const size = settings.string('fontsize') === 'auto' ? [] : (settings.tokens('fontsize') ?? []);
  const commands = [
    ...size,
    ...choice('fontseries'),
    ...choice('fontshape'),
    ...(settings.tokens('formatcom') ?? []),
  ];
  return {
    ...typeAfter(latex, [...commands, cs('relax')], { ...latex.style, family: 'mono' }),
    family: 'mono',
  };
}

/** `label={[top]bottom}`, on the rules of the frame that `labelposition` names. */
function labelsOf(latex: Latex, settings: Settings, sides: string, base: Style): Partial<Listing> {
  const { engine } = latex;
  const label = settings.tokens('label');
  if (!label?.length || settings.string('label') === 'none') return {};
  const [top, bottom] = engine.isolated(label, (): [Tokens | undefined, Token[]] => {
    const optional = readOptional(engine);
    const rest: Token[] = [];
    for (let token = engine.next(); token !== END; token = engine.next()) rest.push(token);
    return [optional, rest];
  });
  const position = settings.string('labelposition') ?? (top ? 'all' : 'topline');
  const isOn = (line: string): boolean =>
    sides.includes(line[0] as string) && (position === 'all' || position === line);
  const set = (text: Tokens): Inline[] => latex.inline(text, base);
  return {
    ...(isOn('topline') && { topLabel: set(top ?? bottom) }),
    ...(isOn('bottomline') && { bottomLabel: set(bottom) }),
  };
}

function designOf(latex: Latex, settings: Settings, base: Style): Partial<Listing> {
  const design = sharedDesign(latex, settings, base);
  const sides = SIDES[settings.string('frame') ?? ''] ?? '';
  const [color, background] = [
    colorIn(latex, settings, 'rulecolor'),
    colorIn(latex, settings, 'bgcolor'),
  ];
  const rule = sides ? (settings.length('framerule') ?? 0.4) : 0;
  const padding = settings.length(sides ? 'framesep' : 'bgcolorpadding') ?? latex.length('fboxsep');
  if (sides || background)
    design.frame = { rule, padding, ...(color && { color }), ...(background && { background }) };
  if (sides && sides !== 'trbl') design.ruledSides = sides;
  const side = settings.string('numbers');
  if (side === 'left' || side === 'right' || side === 'both') {
    const gap =
      (settings.length('numbersep') ?? NUMBER_SEP) +
      (sides.includes('l') || background ? rule + padding : 0);
    design.numbering = {
      every: 1,
      side: side === 'right' ? side : 'left',
      gap,
      ...(side === 'both' && { onBothSides: true }),
    };
  }
  const lineSpacing = settings.number('baselinestretch') ?? 1;
  if (lineSpacing !== 1 && lineSpacing > 0) design.lineSpacing = lineSpacing;
  if (settings.isOn('samepage')) design.unbroken = true;
  return { ...design, ...labelsOf(latex, settings, sides, base) };
}

/** Passes a row through the document's `\FancyVerbFormatLine`, unless that leaves it as it is. */
function formatted(latex: Latex, row: Row, base: Style): Row {
  const format = (text: Tokens): Tokens => [
    cs('FancyVerbFormatLine'),
    ...braced([cs('FancyVerbFormatText'), ...braced(text)]),
  ];
  const [only, more] = onLine(latex, LINE_COUNTER, row.number, () =>
    latex.inline(format(stringTokens(PROBE)), base),
  );
  if (only?.type === 'text' && only.value === PROBE && !more) return row;
  const strokes = row.strokes ?? [{ text: row.text, paint: undefined }];
  const tex = format(strokes.flatMap(({ text, paint }) => paint?.tex ?? literal(text)));
  return { ...row, strokes: [{ text: row.text, paint: { kind: 'plain', tex } }] };
}

function strokesOf(
  latex: Latex,
  lines: readonly string[],
  settings: Settings,
  colouring: Colouring,
): (Stroke[] | undefined)[] | undefined {
  if (colouring.paint) return colouring.paint(lines)?.lines();
  if (!applyCodes(latex, settings)) return undefined;
  return lines.map((text) => {
    const tex = tokensOfLine(latex, text, settings.isOn('mathescape'));
    return [{ text, paint: tex && { kind: 'plain', tex } }];
  });
}

const curled = (text: string): string => text.replaceAll('`', '‘').replaceAll("'", '’');

/** It changes things until the group ends. */
export function showFancy(
  latex: Latex,
  lines: readonly string[],
  settings: Settings,
  colouring: Colouring = { owner: 'fancyvrb' },
): void {
  const { owner, language: lang } = colouring;
  noteKeys(latex, owner, settings, leftOutOf(settings));
  latex.tree.endParagraph();
  // Its lengths are left out, but it may also step a counter that the label shows.
  latex.run(settings.tokens('listparameters') ?? []);
  const base = baseOf(latex, settings, owner);
  const design = { ...(lang && { lang }), ...designOf(latex, settings, base) };
  const label = settings.string('reflabel');
  if (label) addLabel(latex, label);
  let rows = fancyRows(latex, lines, settings);
  const strokes = strokesOf(
    latex,
    rows.map(({ text }) => text),
    settings,
    colouring,
  );
  if (strokes) rows = withStrokes(rows, strokes);
  if (['Line', 'Text'].some((part) => expansionOf(latex, `FancyVerbFormat${part}`).length !== 1))
    rows = rows.map((row) => formatted(latex, row, base));
  const hasFormat = latex.engine.meaningOf(`the${LINE_COUNTER}`) !== usualNumber(latex).meaning;
  const numberFormat = hasFormat ? tokenize(`\\the${LINE_COUNTER}`) : undefined;
  const ranges = settings.string('highlightlines');
  const background = (ranges && colorIn(latex, settings, 'highlightcolor')) || HIGHLIGHT;
  const finish = (line: CodeLine, { number }: Row): void => {
    if (settings.isOn('curlyquotes')) line.value = curled(line.value);
    if (ranges && isHighlighted(ranges, number)) line.background = background;
  };
  addListing(latex, { rows, design, base, counter: LINE_COUNTER, numberFormat, finish });
}

/** `BVerbatim`: the lines in a box of their own width, which stands in a line. */
export function showBoxed(
  latex: Latex,
  lines: readonly string[],
  settings: Settings,
  colouring?: Colouring,
): void {
  // Authors make their own `\verb` of a box with one line.
  const isBare = !['frame', 'numbers', 'boxwidth'].some((key) => settings.has(key));
  if (lines.length === 1 && isBare)
    return showFancyInline(latex, lines[0] as string, settings, colouring);
  const children: Block[] = [];
  const frame = latex.tree.openBlocks(children);
  showFancy(latex, lines, settings, colouring);
  latex.tree.close(frame);
  const [code] = children.filter((node) => node.type === 'code' || node.type === 'listing');
  const shown =
    code?.type === 'listing'
      ? code.children.map(({ value }) => value)
      : (code?.value.split('\n') ?? []);
  const columns = shown.reduce(
    (most, line) => Math.max(most, line.replaceAll('\t', ' '.repeat(8)).length),
    0,
  );
  const natural = (columns + 0.1) * CELL * (code?.size ?? latex.normalStyle.size);
  const width =
    settings.string('boxwidth') === 'auto' ? natural : (settings.length('boxwidth') ?? natural);
  const baseline =
    ({ t: 'top', c: 'middle' } as const)[settings.string('baseline') as 't' | 'c'] ?? 'bottom';
  latex.tree.inline({ type: 'panel', width, baseline, children } satisfies Panel);
}

/** It changes things until the group ends. */
export function showFancyInline(
  latex: Latex,
  code: string,
  settings: Settings,
  colouring: Colouring = { owner: 'fancyvrb' },
): void {
  const base = baseOf(latex, settings, colouring.owner);
  const text = settings.isOn('curlyquotes') ? curled(code) : code;
  const [strokes = [{ text, paint: undefined }]] =
    strokesOf(latex, [text], settings, colouring) ?? [];
  const add = (): void => addInlineCode(latex, strokes, base, settings.isOn('showspaces'));
  const background = colorIn(latex, settings, 'bgcolor');
  const shown = [latex.action(add)];
  const tokens =
    latex.isDefined('FancyVerbFormatInline') &&
    expansionOf(latex, 'FancyVerbFormatInline').length !== 1
      ? [cs('FancyVerbFormatInline'), ...braced(shown)]
      : shown;
  if (!background) return latex.run(tokens);
  latex.tree.inline({
    type: 'box',
    frame: { rule: 0, padding: 1, background },
    children: latex.inline(tokens),
  });
}
