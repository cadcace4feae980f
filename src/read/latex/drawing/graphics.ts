// Carries out PDF's graphics operators, and some of our own, and gathers what they paint.
import {
  IDENTITY,
  multiply,
  translation,
  type Pair,
  type PathStep,
} from '../../../tree/geometry.ts';
import type { CanvasPart, Color, Layer, Matrix, Paint, Pen, Shape } from '../../../tree/types.ts';
import { BLACK } from '../build/style.ts';
import { BIG_POINT } from './resources.ts';
import { deviceColor, pathData, rectangle, stroke, transformFill, transformStep } from './paths.ts';

export interface GraphicsState {
  /** From points to the canvas. */
  matrix: Matrix;
  paint: Paint;
  /** The latest plain colour for filling, which text takes. */
  color: Color;
  opacity: number;
  blend: string | undefined;
  pen: Pen;
  /** Where what is painted goes: the canvas, or the layer of the latest clip. */
  parts: CanvasPart[];
}

/** What the operators that name a resource by its number get. */
export interface Resolver {
  shapes(index: number): readonly Shape[];
  pattern(index: number, color: Color): Paint;
  mask(index: number, matrix: Matrix): CanvasPart[];
}

const CAPS = [undefined, 'round', 'square'] as const;
const JOINS = [undefined, 'round', 'bevel'] as const;
const TOKEN = /\((?:\\.|[^)])*\)|\/[^\s/[\]()]*|[-+]?(?:\d+\.?\d*|\.\d+)|[A-Za-z]+\*?/g;
/** Writers walk layers recursively, so a clip deeper than this is not applied. */
const DEEPEST_LAYER = 100;
const LARGEST = 1e7;

function inPoints([a = 1, b = 0, c = 0, d = 1, x = 0, y = 0]: readonly number[]): Matrix {
  return [a, b, c, d, x * BIG_POINT, y * BIG_POINT];
}

export class Graphics {
  readonly parts: CanvasPart[] = [];
  state: GraphicsState;
  private readonly saved: GraphicsState[] = [];
  private readonly depths = new Map<CanvasPart[], number>();
  /** The point of the box that the matrix has been moved to. As in pdfTeX, `Q` does not restore it. */
  private origin: Pair = [0, 0];
  private path: PathStep[] = [];
  private clipRule: 'W' | 'W*' | undefined;

  constructor(
    private readonly resolver: Resolver,
    color: Color = BLACK,
    matrix = IDENTITY,
  ) {
    const pen = { color, thickness: BIG_POINT };
    this.state = {
      matrix,
      paint: color,
      color,
      opacity: 1,
      blend: undefined,
      pen,
      parts: this.parts,
    };
  }

  /** From the coordinates around a point of the box to those of the canvas. */
  matrixAt(x: number, y: number): Matrix {
    return multiply(this.state.matrix, translation(x - this.origin[0], y - this.origin[1]));
  }

  add(part: CanvasPart): void {
    const { blend, parts } = this.state;
    parts.push(blend ? { type: 'layer', blend, children: [part] } : part);
  }

  fill(shape: Shape): void {
    const { opacity } = this.state;
    if (shape.path !== '') this.add(opacity < 1 ? { ...shape, opacity } : shape);
  }

  /** Carries out operators that stand at a point of the box. Those that it does not know do nothing. */
  run(operators: string, x: number, y: number): void {
    this.state.matrix = this.matrixAt(x, y);
    this.origin = [x, y];
    let numbers: number[] = [];
    let name = '';
    for (const token of operators.match(TOKEN) ?? []) {
      if (token[0] === '/') name = token.slice(1);
      else if (token[0] === '(') continue;
      else if (token < 'A') numbers.push(Math.max(Math.min(Number(token), LARGEST), -LARGEST));
      else {
        if (!this.construct(token, numbers) && !this.set(token, numbers, name))
          this.act(token, numbers);
        numbers = [];
      }
    }
  }

  private construct(operator: string, numbers: readonly number[]): boolean {
    const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = numbers.map((number) => number * BIG_POINT);
    const add = (step: PathStep): unknown => this.path.push(transformStep(step, this.state.matrix));
    if (operator === 'm' || (operator === 'l' && this.path.length === 0)) add(['M', a, b]);
    else if (operator === 're') rectangle(a, b, c, d).forEach(add);
    else if (this.path.length === 0) return false;
    else if (operator === 'l') add(['L', a, b]);
    else if (operator === 'c') add(['C', a, b, c, d, e, f]);
    else if (operator === 'y') add(['C', a, b, c, d, c, d]);
    else if (operator === 'v') {
      const last = this.path.findLast((step) => step.length > 1)?.slice(-2) as number[];
      this.path.push([
        'C',
        ...last,
        ...(transformStep(['C', a, b, c, d], this.state.matrix).slice(1) as number[]),
      ]);
    } else if (operator === 'h') add(['Z']);
    else return false;
    return true;
  }

  private set(operator: string, numbers: number[], name: string): boolean {
    const { state } = this;
    const [first = 0] = numbers;
    const share = Math.max(Math.min(first, 1), 0);
    const changePen = (change: Partial<Pen>): unknown => (state.pen = { ...state.pen, ...change });
    if (/^(g|rg|k)$/.test(operator)) state.paint = state.color = deviceColor(numbers);
    else if (/^(G|RG|K)$/.test(operator)) changePen({ color: deviceColor(numbers) });
    else if (operator === 'w') changePen({ thickness: Math.abs(first) * BIG_POINT });
    else if (operator === 'J') changePen({ cap: CAPS[first] });
    else if (operator === 'j') changePen({ join: JOINS[first] });
    else if (operator === 'M') changePen({ miterLimit: Math.max(first, 1) });
    else if (operator === 'd') {
      const dashes = numbers.map((number) => Math.abs(number) * BIG_POINT);
      const phase = dashes.pop();
      changePen(
        dashes.some(Boolean)
          ? { dashes, phase: phase || undefined }
          : { dashes: undefined, phase: undefined },
      );
    } else if (operator === 'ca') state.opacity = share;
    else if (operator === 'CA') changePen({ opacity: share < 1 ? share : undefined });
    else if (operator === 'BM')
      state.blend = name === 'normal' || !/^[a-z-]+$/.test(name) ? undefined : name;
    else if (operator === 'scn')
      state.paint = this.resolver.pattern(first, deviceColor(numbers.slice(1)));
    else if (operator === 'cm' && numbers.length === 6)
      state.matrix = multiply(state.matrix, inPoints(numbers));
    else return false;
    return true;
  }

  private act(operator: string, [index = -1, ...rest]: readonly number[]): void {
    const { state } = this;
    if (operator === 'q') this.saved.push({ ...state });
    else if (operator === 'Q') this.state = this.saved.pop() ?? state;
    else if (operator === 'W' || operator === 'W*') this.clipRule = operator;
    else if (/^([fFbB]\*?|[Ssn])$/.test(operator)) this.paintPath(operator);
    else if (operator === 'Do')
      for (const shape of this.resolver.shapes(index))
        this.fill(transformFill(shape, state.matrix));
    else if (operator === 'mask')
      this.enter({ mask: this.resolver.mask(index, multiply(state.matrix, inPoints(rest))) });
    else if (operator === 'group') {
      // What follows, up to `Q`, is faded and blended as one object.
      this.enter({ opacity: state.opacity, ...(state.blend && { blend: state.blend }) });
      Object.assign(state, {
        opacity: 1,
        blend: undefined,
        pen: { ...state.pen, opacity: undefined },
      });
    }
  }

  private enter(settings: Partial<Layer>): void {
    const depth = (this.depths.get(this.state.parts) ?? 0) + 1;
    if (depth > DEEPEST_LAYER) return;
    const layer: Layer = { type: 'layer', ...settings, children: [] };
    this.state.parts.push(layer);
    this.depths.set((this.state.parts = layer.children), depth);
  }

  private paintPath(operator: string): void {
    const { path, clipRule } = this;
    const { paint, pen, matrix } = this.state;
    if (/^[sb]/.test(operator) && path.length > 0) path.push(['Z']);
    const line = /^[SsBb]/.test(operator) ? stroke(path, pen, matrix) : undefined;
    const isFilled = /^[fFBb]/.test(operator);
    const inside = { paint, ...(operator.endsWith('*') && { evenOdd: true }) };
    if (isFilled && line && !line.matrix) this.fill({ ...line, ...inside });
    else {
      if (isFilled) this.fill({ type: 'shape', path: pathData(path), ...inside });
      if (line?.path) this.add(line);
    }
    if (clipRule) this.enter({ clip: pathData(path), ...(clipRule === 'W*' && { evenOdd: true }) });
    this.path = [];
    this.clipRule = undefined;
  }
}
