import type { VFile } from 'vfile';
import type { Theme } from '../theme/types.ts';
import { baselineSkip, typeSize, type SizeName } from '../tree/layout.ts';
import type { Color, Glue, Layout, Points, Position, TextStyle } from '../tree/types.ts';
import { regionOf } from '../tree/wide-characters.ts';
import type { Font, FontSet } from './fonts/types.ts';
import type { Tag } from './frames.ts';
import type { Setters } from './nested.ts';
import type { PageReferences } from './page-references.ts';
import type { PageFields } from './pages/furniture.ts';

export interface Resources {
  fonts: FontSet;
  theme: Theme;
  file: VFile;
}

/** What holds for the whole document. */
export interface Job extends Resources {
  setters: Setters;
  layout: Layout;
  frenchSpacing: boolean;
  references: PageReferences;
  /** The printed marks of footnotes, by identifier. */
  footnoteMarks: Map<string, string>;
  /** The footnotes that no mark refers to, which go on the page where they stand. */
  unmarkedFootnotes: Set<string>;
}

/** How text is set. */
export interface Style {
  font: Font;
  color: Color | undefined;
  language: string;
  tag: Tag | undefined;
  /** Above the baseline. */
  raise: Points;
  /** Text with the same object is one link. */
  link: { url: string; position?: Position } | undefined;
  stroke: 'under' | 'through' | undefined;
}

/** What blocks inherit from those around them. */
export interface Scope {
  job: Job;
  style: Style;
  /** From the left edge of the column, or of the box being filled. */
  left: Points;
  width: Points;
  parSkip: Glue;
  /** How many lists and quotations are open. */
  listDepth: number;
  itemizeDepth: number;
  enumerateDepth: number;
  /** Inside a box, where no page can break. */
  boxed?: boolean;
  /** In a line that was measured at its natural size, so nothing is made to fit. */
  unbounded?: boolean;
  /** In a paragraph that has its own distance between baselines. */
  leading?: Points;
  inTable?: boolean;
  inMargin?: boolean;
  /** Inside balanced columns. */
  inColumns?: boolean;
  /** The room at the left for a manual page's subtitles. */
  subtitleWidth?: Points;
  /** Given while a running head or foot is set. */
  page?: PageFields;
}

export const NO_SPACE: Glue = { size: 0 };

export function restyle(job: Job, style: Style, change: TextStyle & { language?: string }): Style {
  const { family, face, region, weight, shape, size } = style.font.choice;
  const font = job.fonts.font({
    family: change.family ?? family,
    face: change.face ?? (change.family ? undefined : face),
    region: regionOf(change.language) ?? region,
    weight: change.weight ?? weight,
    shape: change.shape ?? shape,
    size: change.size !== undefined && change.size > 0 ? change.size : size,
  });
  return { ...style, font, color: change.color ?? style.color };
}

export function styled(scope: Scope, change: TextStyle): Scope {
  return { ...scope, style: restyle(scope.job, scope.style, change) };
}

export function sizeOf(scope: Scope, name: SizeName): Points {
  return typeSize(scope.job.layout.baseSize, name);
}

export function sized(scope: Scope, size: Points | undefined): Scope {
  return size === undefined || size === scope.style.font.choice.size
    ? scope
    : styled(scope, { size });
}

/** The scope of a new element in the PDF's structure. */
export function tagged(scope: Scope, role: string): Scope {
  if (scope.page) return scope;
  return { ...scope, style: { ...scope.style, tag: { role, parent: scope.style.tag } } };
}

/** The least measure that margins may leave, however deep lists nest. */
const NARROWEST: Points = 72;

export function narrowed(scope: Scope, left: Points, right: Points = 0): Scope {
  const spare = Math.max(scope.width - NARROWEST, 0);
  const share = left + right > spare ? spare / (left + right) : 1;
  return { ...scope, left: scope.left + left * share, width: scope.width - (left + right) * share };
}

/** The scope inside a box of its own. */
export function boxed(scope: Scope, width: Points): Scope {
  return {
    ...scope,
    left: 0,
    width,
    parSkip: NO_SPACE,
    listDepth: 0,
    boxed: true,
    unbounded: false,
    leading: undefined,
  };
}

/** TeX's largest length. */
const WIDEST: Points = 16384;

export function unbounded(scope: Scope): Scope {
  return { ...boxed(scope, WIDEST), unbounded: true };
}

/** The distance between baselines. */
export function leadingOf({ job, style, leading }: Scope): Points {
  if (leading !== undefined) return leading;
  return baselineSkip(job.layout.baseSize, style.font.choice.size) * job.layout.lineStretch;
}

export function columnWidth({ textWidth, columns, columnSep }: Layout): Points {
  return (textWidth - (columns - 1) * columnSep) / columns;
}
