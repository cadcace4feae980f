// What the keys of a box say of its frame, its colours and its width.
import { isPale } from '../../../tree/colors.ts';
import { MILLIMETRE } from '../../../tree/layout.ts';
import type { Color, Frame, FrameSide, Points } from '../../../tree/types.ts';
import { keyValues } from '../../latex/key-values.ts';
import type { Latex } from '../../latex/latex.ts';
import { lengthOf, Settings } from '../../latex/settings.ts';
import { braced, type Tokens } from '../../tex/tokens.ts';
import { colorOf } from '../color/expression.ts';

/** Clockwise from the top: the keys of the rule, the space and the line outside, and that space in mm. */
const SIDES = [
  ['toprule', 'top', 'borderline north', 2],
  ['rightrule', 'rightupper', 'borderline east', 4],
  ['bottomrule', 'bottom', 'borderline south', 2],
  ['leftrule', 'leftupper', 'borderline west', 4],
] as const;

/** The colours that a box names for the code inside it, with their keys and first values. */
const COLORS = {
  colframe: 'black!75!white',
  colback: 'black!5!white',
  colbacktitle: 'black!50!white',
  coltitle: 'white',
  colupper: 'black',
  collower: 'black',
};

export type Palette = Record<keyof typeof COLORS, Color | undefined>;

export function nameColors(latex: Latex, settings?: Settings): void {
  for (const [key, standard] of Object.entries(COLORS)) {
    const given = settings?.tokens(key);
    if (given && settings?.string(key) === 'none') continue;
    latex.run(`\\colorlet{tcb${key}}`, given ? braced(given) : `{${standard}}`);
  }
}

/** The colour that a list of TikZ's options draws or fills with, as far as a look at it can tell. */
function colorAmong(latex: Latex, options: Tokens | undefined): Color | undefined {
  const names = keyValues(options ?? []).flatMap(({ key, value, keyTokens }) =>
    !value ? [keyTokens] : /^(?:fill|draw|(?:\w+ )?color)$/.test(key) ? [value] : [],
  );
  const colors = latex.filters.divert(
    () => undefined,
    () => names.map((name) => colorOf(latex, undefined, latex.string(name))),
  );
  return colors.find(Boolean);
}

export function paletteOf(latex: Latex, settings: Settings): Palette {
  nameColors(latex, settings);
  const named = (key: string): Color | undefined => colorOf(latex, undefined, `tcb${key}`);
  const surface = (key: string, part: string, opacity: string): Color | undefined => {
    const style = settings.tokens(`${part} style`);
    const isClear = settings.has(`${part} hidden`) || (settings.number(opacity) ?? 1) < 0.5;
    return isClear ? undefined : (colorAmong(latex, style) ?? named(key));
  };
  const colframe = surface('colframe', 'frame', 'opacityframe');
  const isFilled = ['colbacktitle', 'title filled', 'title style'].some((key) => settings.has(key));
  const text = (key: string): Color | undefined => (settings.has(key) ? named(key) : undefined);
  return {
    colframe,
    colback: surface('colback', 'interior', 'opacityback'),
    colbacktitle: isFilled ? surface('colbacktitle', 'title', 'opacitybacktitle') : colframe,
    coltitle: named('coltitle'),
    colupper: text('colupper'),
    collower: text('collower'),
  };
}

/** Pale type was meant for a ground that is drawn by hand, and would vanish without it. */
export function inkOn(ground: Color | undefined, ink: Color | undefined): Color | undefined {
  return ink && isPale(ink, 0.85) && (!ground || isPale(ground, 0.85)) ? undefined : ink;
}

function sideOf(
  latex: Latex,
  settings: Settings,
  color: Color | undefined,
  [ruleKey, spaceKey, lineKey, space]: (typeof SIDES)[number],
): FrameSide {
  const rule = Math.max(settings.length(ruleKey) ?? MILLIMETRE / 2, 0);
  const sep = settings.length('boxsep') ?? MILLIMETRE;
  const inset = rule + Math.max(sep + (settings.length(spaceKey) ?? space * MILLIMETRE), 0);
  const line = settings.tokens(lineKey);
  if (!line) return color ? { rule, padding: inset - rule, color } : { rule: 0, padding: inset };
  const [thickness, , options] = latex.engine.isolated(line, () =>
    latex.read(['tokens', 'tokens', 'tokens']),
  );
  const drawn = Math.max(lengthOf(latex, thickness) ?? 0, 0);
  return {
    rule: drawn,
    padding: Math.max(inset - drawn, sep, 2),
    color: colorAmong(latex, options) ?? '#000000',
  };
}

export function frameOf(
  latex: Latex,
  settings: Settings,
  palette: Palette,
): Required<Pick<Frame, 'sides'>> & Frame {
  const sides = SIDES.map((side) => sideOf(latex, settings, palette.colframe, side));
  const least = (field: 'rule' | 'padding'): Points =>
    Math.min(...sides.map((side) => side[field]));
  const isSharp = settings.has('sharp corners') || SIDES.some(([, , line]) => settings.has(line));
  const arc = isSharp ? 0 : (settings.length('arc') ?? MILLIMETRE);
  return {
    rule: least('rule'),
    padding: least('padding'),
    sides,
    ...(arc > 0 && { radius: arc + least('rule') }),
    ...(palette.colframe && { color: palette.colframe }),
    ...(palette.colback && { background: palette.colback }),
  };
}

/** The widths of the two parts of a box that has them side by side. */
export function shares(settings: Settings, width: Points): [Points, Points] {
  const room =
    width - Math.min(Math.max(settings.length('sidebyside gap') ?? 10 * MILLIMETRE, 0), width / 4);
  const right = settings.length('righthand width');
  const ratio =
    settings.number('lefthand ratio') ?? 1 - (settings.number('righthand ratio') ?? 0.5);
  const wanted =
    settings.length('lefthand width') ?? (right === undefined ? ratio * room : room - right);
  const left = Math.min(Math.max(wanted, room / 20), 0.95 * room);
  return [left, room - left];
}
