// What the drawing of one picture shares: its elements, its PDF resources, and its budget of work.
import type { FontSet } from '../../../layout/fonts/types.ts';
import { cssLength, type SvgSize } from '../../../pictures/svg-source.ts';
import type { EmbeddedFonts } from '../paint/embedded-fonts.ts';
import type { Dictionary, PdfFile, PdfObject } from '../paint/pdfkit.ts';
import type { RunEncoder } from '../paint/run-encoder.ts';
import { MAX_DEPTH, type SvgDocument, type SvgElement } from './document.ts';
import { IDENTITY, invert } from '../../../tree/geometry.ts';
import type { Matrix } from '../../../tree/types.ts';
import { moved, product, type Area } from './geometry.ts';
import { StyleSheets } from './style-sheets.ts';
import { initialStyle, property, styleOf, type Style } from './style.ts';

export interface SvgTarget {
  file: PdfFile;
  embedded: EmbeddedFonts;
  encoder: RunEncoder;
  fonts: FontSet;
}

/** Where an element is drawn. */
export interface Place {
  style: Style;
  /** To the space of the form being written, in which PDF lays patterns. */
  matrix: Matrix;
  /** To the picture's own pixels, in which a stroke that does not scale is drawn. */
  screen: Matrix;
  /** All that can be seen, in the element's own coordinates. */
  visible: Area;
  /** What percentages are of. */
  viewport: SvgSize;
  /** Only the outline counts, for a clipping path. */
  clipping?: boolean;
  /** The style of the shape that a marker sits on. */
  marked?: Style;
}

export interface Drawn {
  operators: string;
  /** Of the geometry, without strokes. */
  bounds?: Area;
}

/** What outlives a picture that is drawn inside another. */
export interface Ledger {
  steps: number;
  depth: number;
  /** What the PDF does not show, in words for a message. */
  leftOut: Set<string>;
}

type Kind = 'XObject' | 'ExtGState' | 'Pattern' | 'Shading';

export const NOTHING: Drawn = { operators: '' };
/** A step is a test of a selector, or about a character of output. */
const MAX_STEPS = 40_000_000;
const STEPS_PER_ELEMENT = 200;
const STEPS_PER_OBJECT = 1000;

export function operands(numbers: readonly number[]): string {
  return numbers
    .map((value) =>
      rounded(value)
        .toFixed(8)
        .replace(/\.?0+$/, ''),
    )
    .join(' ');
}

function rounded(value: number): number {
  return Math.abs(value) < 1e9 ? Number(value.toPrecision(7)) : 0;
}

export function clipTo({ x, y, width, height }: Area): string {
  return `${operands([x, y, width, height])} re W n`;
}

export function transformed(matrix: Matrix, { operators, bounds }: Drawn): Drawn {
  return {
    operators: operators && `q ${operands(matrix)} cm\n${operators}Q\n`,
    bounds: bounds && moved(bounds, matrix),
  };
}

/** The place inside a transformation; none if that flattens everything. */
export function within(place: Place, matrix: Matrix): Place | undefined {
  const back = invert(matrix);
  if (!back) return undefined;
  return {
    ...place,
    matrix: product(place.matrix, matrix),
    screen: product(place.screen, matrix),
    visible: moved(place.visible, back),
  };
}

/** The place at the start of a form of its own. */
export function afresh(place: Place): Place {
  return { ...place, matrix: IDENTITY };
}

/** A length in pixels. A percentage is of the viewport's side, or without one of its diagonal. */
export function lengthIn(
  { style, viewport }: Place,
  value: string | undefined,
  side?: keyof SvgSize,
): number | undefined {
  const whole = side ? viewport[side] : Math.hypot(viewport.width, viewport.height) / Math.SQRT2;
  return cssLength(value, style.fontSize, whole);
}

export function lengthOf(place: Place, name: string, side?: keyof SvgSize): number | undefined {
  return lengthIn(place, property(place.style, name), side);
}

export class Canvas {
  readonly target: SvgTarget;
  readonly ledger: Ledger;
  /** Draws an element inside a place. Markers, masks and patterns come back to it. */
  readonly draw: (element: SvgElement, outer: Place) => Drawn;
  private readonly document: SvgDocument;
  private readonly sheets: StyleSheets;
  private readonly resources = new Map<string, [Kind, unknown]>();
  private readonly opacities = new Map<string, string>();
  private readonly open = new Set<SvgElement>();

  constructor(
    document: SvgDocument,
    target: SvgTarget,
    ledger: Ledger,
    draw: (canvas: Canvas, element: SvgElement, outer: Place) => Drawn,
  ) {
    this.document = document;
    this.target = target;
    this.ledger = ledger;
    this.sheets = new StyleSheets(document, () => this.spend(1));
    this.draw = (element, outer) => this.once(element, () => draw(this, element, outer)) ?? NOTHING;
  }

  spend(steps: number): void {
    this.ledger.steps += steps;
    if (this.ledger.steps > MAX_STEPS) throw new Error('it has too many parts to draw');
  }

  leaveOut(what: string): void {
    this.ledger.leftOut.add(what);
  }

  /** Gives nothing for an element that refers to itself. */
  once<T>(element: SvgElement, work: () => T): T | undefined {
    if (this.open.has(element)) return undefined;
    this.spend(STEPS_PER_ELEMENT);
    if (++this.ledger.depth > MAX_DEPTH) throw new Error('its elements are nested too deeply');
    this.open.add(element);
    const result = work();
    this.open.delete(element);
    this.ledger.depth--;
    return result;
  }

  /** The element that `#id` or `url(#id)` names. */
  find(reference: string | undefined): SvgElement | undefined {
    const id = /^(?:url\(\s*["']?|\s*)#([^"')]*)/.exec(reference ?? '')?.[1];
    return id === undefined ? undefined : this.document.byId.get(id.trim());
  }

  style(element: SvgElement, outer: Style, defaults?: Iterable<[string, string]>): Style {
    const declared = this.sheets.declared(element);
    return styleOf(element, defaults ? new Map([...defaults, ...declared]) : declared, outer);
  }

  /** The style that an element has where it stands, whatever refers to it. */
  standingStyle(element: SvgElement | undefined): Style {
    return element ? this.style(element, this.standingStyle(element.parent)) : initialStyle();
  }

  /** The name by which operators refer to the resource. */
  name(kind: Kind, resource: unknown): string {
    this.spend(STEPS_PER_OBJECT);
    const name = `R${this.resources.size + 1}`;
    this.resources.set(name, [kind, resource]);
    return `/${name}`;
  }

  /** The operator that sets how opaque paint is. */
  opacity(alpha: number): string {
    if (alpha >= 1) return '';
    const key = alpha.toFixed(3);
    if (!this.opacities.has(key))
      this.opacities.set(key, `${this.name('ExtGState', { ca: +key, CA: +key })} gs `);
    return this.opacities.get(key)!;
  }

  /** A stream of operators, with the resources that they name. */
  stream(operators: string, dictionary: Dictionary): PdfObject {
    const used: Record<string, Dictionary> = {};
    for (const [, name] of operators.matchAll(/\/([RF]\d+) /g)) {
      const font = this.target.embedded.named(name!);
      const [kind, resource] = font ? ['Font', font] : (this.resources.get(name!) ?? []);
      if (kind) (used[kind] ??= {})[name!] = resource;
    }
    const bytes = Buffer.from(operators, 'latin1');
    return this.target.file.stream(bytes, { ...dictionary, Resources: used });
  }

  /** A form that is laid on the page as one sheet. */
  group(operators: string, { x, y, width, height }: Area): PdfObject {
    return this.stream(operators, {
      Type: 'XObject',
      Subtype: 'Form',
      BBox: [x, y, x + width, y + height].map(rounded),
      Group: { S: 'Transparency', CS: 'DeviceRGB', I: true },
    });
  }

  /** The operator that lets paint through where `operators` make it light, or opaque. */
  mask(operators: string, area: Area, by: 'Luminosity' | 'Alpha'): string {
    const SMask = { Type: 'Mask', S: by, G: this.group(operators, area) };
    return `${this.name('ExtGState', { SMask })} gs `;
  }
}
