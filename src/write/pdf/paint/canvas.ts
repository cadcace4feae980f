// Paints a canvas as vector paths. Its coordinates are PDF's own: y grows upward.
import type { Drawn, PlacedCanvas, SetLayer, SetPart } from '../../../layout/frames.ts';
import { multiply, stepsOf, translation } from '../../../tree/geometry.ts';
import type { Color, Matrix, PathData, Pen, Shape, Tiling } from '../../../tree/types.ts';
import type { CanvasResources } from './canvas-resources.ts';
import { components, ContentStream, PDF_UNITS_PER_POINT, transform } from './content-stream.ts';

/** Paints what a line of a canvas holds. */
export type DrawItem = (item: Drawn, content: ContentStream) => void;

const BLACK = '#000000';
const OPERATORS = { M: 'm', L: 'l', C: 'c', Z: 'h' };
const CAPS = { round: 1, square: 2 };
const JOINS = { round: 1, bevel: 2 };

const operand = (value: number): number => (Math.abs(value) < 1e9 ? +value.toFixed(3) : 0);

function trace(path: PathData): string {
  return stepsOf(path)
    .map(([command, ...coordinates]) => [...coordinates.map(operand), OPERATORS[command]].join(' '))
    .join(' ');
}

/** `color-dodge` is `ColorDodge`. */
function blendName(blend: string): string {
  return blend
    .replace(/[^a-z-]/g, '')
    .replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase());
}

export class CanvasPainter {
  private readonly resources: CanvasResources;
  private readonly ink: Color;

  constructor(resources: CanvasResources, ink: Color = BLACK) {
    this.resources = resources;
    this.ink = ink;
  }

  paint({ x, y, matrix, parts }: PlacedCanvas, content: ContentStream, draw: DrawItem): void {
    content.save(transform(multiply(translation(x, -y), matrix)));
    this.parts(parts, content, draw);
    content.restore();
  }

  private parts(parts: readonly SetPart[], content: ContentStream, draw: DrawItem): void {
    for (const part of parts) {
      if (part.type === 'shape') content.artifact(this.shape(part));
      else if (part.type === 'layer') this.layer(part, content, draw);
      else {
        const { matrix, opacity, items } = part;
        const faded =
          opacity === undefined ? '' : this.resources.state({ ca: opacity, CA: opacity });
        content.save(`${transform(matrix)} ${faded}`);
        for (const item of items) draw(item, content);
        content.restore();
      }
    }
  }

  private layer(layer: SetLayer, content: ContentStream, draw: DrawItem): void {
    const { clip, evenOdd, opacity, blend, mask, children } = layer;
    const { resources } = this;
    const recorded = (parts: readonly SetPart[]): Buffer => {
      const form = new ContentStream();
      this.parts(parts, form, draw);
      return form.finish();
    };
    const settings = [
      clip !== undefined && `${trace(clip) || '0 0 0 0 re'} W${evenOdd ? '*' : ''} n`,
      mask && resources.mask(recorded(mask)),
      blend && resources.state({ BM: blendName(blend) }),
      opacity !== undefined && resources.state({ ca: opacity, CA: opacity }),
    ];
    content.save(settings.filter(Boolean).join(' '));
    if (opacity === undefined) this.parts(children, content, draw);
    else content.artifact(resources.group(recorded(children)));
    content.restore();
  }

  private shape({ path, matrix, paint, opacity, evenOdd, pen }: Shape): string {
    const outline = trace(path);
    if (outline === '') return '';
    const rule = evenOdd ? '*' : '';
    const operators = ['q'];
    if (matrix) operators.push(transform(matrix));
    if (opacity !== undefined || pen?.opacity !== undefined)
      operators.push(this.resources.state({ ca: opacity ?? 1, CA: pen?.opacity ?? 1 }));
    let isFilled = true;
    if (typeof paint === 'string') operators.push(`${this.color(paint)} rg`);
    else if (paint?.kind === 'tiling') operators.push(this.tiling(paint));
    else {
      isFilled = false;
      if (paint) {
        const shading = this.resources.shading(paint);
        operators.push(`q ${outline} W${rule} n ${transform(paint.matrix)} ${shading} Q`);
      }
    }
    if (pen) operators.push(this.pen(pen), outline, isFilled ? `B${rule}` : 'S');
    else if (isFilled) operators.push(outline, `f${rule}`);
    return `${operators.join(' ')} Q`;
  }

  private pen({ color, thickness, cap, join, miterLimit, dashes, phase = 0 }: Pen): string {
    const settings = [
      `${this.color(color)} RG ${operand(thickness)} w`,
      cap && `${CAPS[cap] ?? 0} J`,
      join && `${JOINS[join] ?? 0} j`,
      miterLimit && `${operand(miterLimit)} M`,
      dashes && `[${dashes.map(operand).join(' ')}] ${operand(phase)} d`,
    ];
    return settings.filter(Boolean).join(' ');
  }

  /** As in TeX, tiles are laid from the corner of the page. */
  private tiling({ matrix, bounds, steps, shapes }: Tiling): string {
    const scale: Matrix = [PDF_UNITS_PER_POINT, 0, 0, PDF_UNITS_PER_POINT, 0, 0];
    return this.resources.pattern(shapes.map((shape) => this.shape(shape)).join('\n'), {
      BBox: bounds,
      XStep: steps[0],
      YStep: steps[1],
      Matrix: multiply(scale, matrix),
    });
  }

  private color(color: Color): string {
    return components(color === BLACK ? this.ink : color);
  }
}
