// The named resources that the operators of a canvas refer to. Equal ones are written once.
import type { Gradient } from '../../../tree/types.ts';
import { components } from './content-stream.ts';
import type { Dictionary, PdfFile, PdfObject } from './pdfkit.ts';

export type ResourceKind = 'ExtGState' | 'Shading' | 'Pattern' | 'XObject';

/** A form clips to its box, and this one is larger than any page. */
const EVERYWHERE = [-16384, -16384, 16384, 16384];

function colorFunction(stops: Gradient['stops']): Dictionary {
  const rgb = (index: number): number[] =>
    components(stops[Math.min(index, stops.length - 1)]?.color ?? '#000000')
      .split(' ')
      .map(Number);
  const spans = Array.from({ length: Math.max(stops.length - 1, 1) }, (_, i) => i);
  return {
    FunctionType: 3,
    Domain: [0, 1],
    Functions: spans.map((i) => ({
      FunctionType: 2,
      Domain: [0, 1],
      C0: rgb(i),
      C1: rgb(i + 1),
      N: 1,
    })),
    Bounds: stops.slice(1, -1).map(({ offset }) => offset),
    Encode: spans.flatMap(() => [0, 1]),
  };
}

export class CanvasResources {
  private readonly pdf: PdfFile;
  /** The pages' dictionary of resources, which forms share. */
  private readonly shared: PdfObject;
  private readonly names = new Map<string, string>();
  private readonly named: Partial<Record<ResourceKind, Dictionary>> = {};

  constructor(pdf: PdfFile, shared: PdfObject) {
    this.pdf = pdf;
    this.shared = shared;
  }

  /** A dictionary of resources, with those of the canvases added. */
  addedTo(resources: Record<string, unknown>): Dictionary {
    const all = { ...resources };
    for (const [kind, entries] of Object.entries(this.named))
      all[kind] = { ...(all[kind] as Dictionary), ...entries };
    return all;
  }

  /** The operator that sets these parameters of the graphics state. */
  state(parameters: Dictionary): string {
    return `${this.name('ExtGState', JSON.stringify(parameters), () => this.pdf.write(parameters))} gs`;
  }

  /** The operator that fills the clipping path with a gradient, in the gradient's own coordinates. */
  shading({ kind, coordinates, stops }: Gradient): string {
    const write = (): PdfObject =>
      this.pdf.write({
        ShadingType: kind === 'linear' ? 2 : 3,
        ColorSpace: 'DeviceRGB',
        Coords: coordinates,
        Function: colorFunction(stops),
        Extend: [true, true],
      });
    return `${this.name('Shading', JSON.stringify([coordinates, stops]), write)} sh`;
  }

  /** The operators that make a tile the colour for filling. */
  pattern(operators: string, entries: Dictionary): string {
    const write = (): PdfObject =>
      this.pdf.stream(Buffer.from(operators, 'latin1'), {
        ...entries,
        PatternType: 1,
        PaintType: 1,
        TilingType: 1,
        Resources: this.shared,
      });
    return `/Pattern cs ${this.name('Pattern', operators + JSON.stringify(entries), write)} scn`;
  }

  /** The operator that paints `content` as one object. */
  group(content: Buffer): string {
    return `${this.name('XObject', content.toString('latin1'), () => this.form(content))} Do`;
  }

  /** The operator after which things show as far as `content` is light. */
  mask(content: Buffer): string {
    const write = (): PdfObject =>
      this.pdf.write({ SMask: { S: 'Luminosity', G: this.form(content, { CS: 'DeviceRGB' }) } });
    return `${this.name('ExtGState', content.toString('latin1'), write)} gs`;
  }

  private form(content: Buffer, group: Dictionary = {}): PdfObject {
    return this.pdf.stream(content, {
      Type: 'XObject',
      Subtype: 'Form',
      BBox: EVERYWHERE,
      Group: { S: 'Transparency', ...group },
      Resources: this.shared,
    });
  }

  private name(kind: ResourceKind, key: string, write: () => PdfObject): string {
    let name = this.names.get(kind + key);
    if (name === undefined) {
      this.names.set(kind + key, (name = `Cv${this.names.size}`));
      (this.named[kind] ??= {})[name] = write();
    }
    return `/${name}`;
  }
}
