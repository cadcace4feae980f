import type { Layout, Points } from './types.ts';

export const INCH: Points = 72.27;
export const MILLIMETRE: Points = INCH / 25.4;

export const PAPERS = {
  letter: [8.5 * INCH, 11 * INCH],
  legal: [8.5 * INCH, 14 * INCH],
  executive: [7.25 * INCH, 10.5 * INCH],
  a4: [210 * MILLIMETRE, 297 * MILLIMETRE],
  a5: [148 * MILLIMETRE, 210 * MILLIMETRE],
  b5: [176 * MILLIMETRE, 250 * MILLIMETRE],
} as const;

export type PaperName = keyof typeof PAPERS;

export const SIZE_NAMES = [
  'tiny',
  'scriptsize',
  'footnotesize',
  'small',
  'normalsize',
  'large',
  'Large',
  'LARGE',
  'huge',
  'Huge',
] as const;

export type SizeName = (typeof SIZE_NAMES)[number];
type BaseSize = Layout['baseSize'];

/** The standard classes' type sizes and their baseline distances, in the order of SIZE_NAMES. */
const TYPE_SIZES: Record<BaseSize, readonly Points[]> = {
  10: [5, 7, 8, 9, 10, 12, 14.4, 17.28, 20.74, 24.88],
  11: [6, 8, 9, 10, 10.95, 12, 14.4, 17.28, 20.74, 24.88],
  12: [6, 8, 10, 10.95, 12, 14.4, 17.28, 20.74, 24.88, 24.88],
};
const BASELINES: Record<BaseSize, readonly Points[]> = {
  10: [6, 8, 9.5, 11, 12, 14, 18, 22, 25, 30],
  11: [7, 9.5, 11, 12, 13.6, 14, 18, 22, 25, 30],
  12: [7, 9.5, 12, 13.6, 14.5, 18, 22, 25, 30, 30],
};

export function typeSize(base: BaseSize, name: SizeName): Points {
  return TYPE_SIZES[base][SIZE_NAMES.indexOf(name)] as Points;
}

/** The distance between baselines for type of this size. */
export function baselineSkip(base: BaseSize, size: Points): Points {
  return BASELINES[base][TYPE_SIZES[base].indexOf(size)] ?? size * 1.2;
}

export interface LayoutChoices {
  design?: Layout['design'];
  paper?: PaperName;
  landscape?: boolean;
  baseSize?: BaseSize;
  twoSide?: boolean;
  columns?: number;
}

const MEASURES: Record<BaseSize, Points> = { 10: 345, 11: 360, 12: 390 };
const INDENTS: Record<BaseSize, Points> = { 10: 15, 11: 17, 12: 17.62 };
const HEAD_HEIGHT: Points = 12;
const HEAD_SEP: Points = 25;
const FOOT_SKIP: Points = 30;

/** The page of LaTeX's standard classes. */
export function standardLayout(choices: LayoutChoices = {}): Layout {
  const { design = 'article', baseSize = 10, twoSide = false, columns = 1 } = choices;
  const [short, long] = PAPERS[choices.paper ?? 'letter'];
  const [paperWidth, paperHeight] = choices.landscape ? [long, short] : [short, long];
  const textWidth = Math.floor(Math.min(paperWidth - 2 * INCH, columns * MEASURES[baseSize]));
  const baseline = baselineSkip(baseSize, typeSize(baseSize, 'normalsize'));
  const textHeight = Math.floor((paperHeight - 3.5 * INCH) / baseline) * baseline + baseSize;
  const spare = paperWidth - textWidth;
  const left = spare * (twoSide ? 0.4 : 0.5);
  const marginSep = baseSize === 10 ? 11 : 10;
  const above = HEAD_HEIGHT + HEAD_SEP;
  return {
    design,
    paperWidth,
    paperHeight,
    textWidth,
    textHeight,
    left,
    evenLeft: spare - left,
    top: (paperHeight - textHeight - above - FOOT_SKIP) / 2 + above,
    headSep: HEAD_SEP,
    footSkip: FOOT_SKIP,
    marginWidth: Math.min(2 * INCH, spare - left - marginSep - (twoSide ? 0.4 : 0.8) * INCH),
    marginSep,
    reverseMargin: false,
    twoSide,
    openRight: design === 'book',
    columns,
    columnSep: 10,
    baseSize,
    lineStretch: 1,
    parIndent: INDENTS[baseSize],
    parSkip: { size: 0, stretch: 1 },
  };
}

/** What manpage.sty changes in the page of its class. */
export const MANPAGE_PAGE = {
  textWidth: 6.25 * INCH,
  textHeight: 8 * INCH,
  left: INCH,
  evenLeft: INCH,
  top: INCH + 36,
  headSep: 12,
  marginWidth: 0,
  marginSep: 0,
  parIndent: 0,
  parSkip: { size: 10, stretch: 1 },
} as const;

/** The page of manpage.sty, for manual pages from any source. */
export function manpageLayout(choices: LayoutChoices = {}): Layout {
  return { ...standardLayout({ baseSize: 11, ...choices }), ...structuredClone(MANPAGE_PAGE) };
}
