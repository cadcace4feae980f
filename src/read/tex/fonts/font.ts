import { Cell } from '../cells.ts';
import type { Engine } from '../engine.ts';
import type { Command, Meaning } from '../meanings.ts';
import { POINT, showScaled } from '../scaled.ts';
import { frozen, type Token } from '../tokens.ts';
import { designSizeOf, nearestDesign, PARAMETERS } from './computer-modern.ts';
import { readMetrics, type CharacterMetrics, type FontMetrics } from './metrics-file.ts';

const FIX_UNIT = 2 ** 20;
const NULL_FONT = 'nullfont';
const SLANT = 1;
export const X_HEIGHT = 5;
export const QUAD = 6;
/** Keeps the frozen names of fonts apart from all others. */
const FONT_SERIALS = 1_000_000;

/** A font as TeX's programs see it: a name, a size and parameters. */
export class TexFont {
  readonly name: string;
  readonly hyphenChar = new Cell(45);
  readonly skewChar = new Cell(-1);
  /** What `\the` gives for it. */
  readonly identifier: Token;
  readonly selector: Command;
  private readonly engine: Engine;
  /** In scaled points, or if negative, in thousandths of the design size. */
  private readonly asked: number;
  private readonly dimens = new Map<number, Cell<number>>();
  private file: FontMetrics | null | undefined;
  private builtIn: number[] | undefined;

  constructor(engine: Engine, name: string, asked: number, shownAs: string, serial: number) {
    this.engine = engine;
    this.name = name;
    this.asked = asked;
    this.identifier = frozen(shownAs, FONT_SERIALS + serial);
    const run = (): void => engine.host.selectFont?.(this);
    this.selector = { kind: 'command', name: shownAs, run, font: this, assignment: true };
    engine.define(this.identifier, this.selector, true);
  }

  get isNull(): boolean {
    return this.name === NULL_FONT;
  }

  /** In scaled points, like `size`. */
  get designSize(): number {
    const file = this.isBuiltIn ? undefined : this.metrics;
    return file ? file.designSize >> 4 : Math.round(designSizeOf(this.name) * POINT);
  }

  get size(): number {
    return this.asked > 0 ? this.asked : Math.floor((this.designSize * -this.asked) / 1000);
  }

  /** As `\fontname` gives it. */
  get fullName(): string {
    return this.size === this.designSize ? this.name : `${this.name} at ${showScaled(this.size)}pt`;
  }

  /** Its .tfm file, if that is at hand. */
  get metrics(): FontMetrics | undefined {
    if (this.file === undefined) {
      const bytes = this.isNull
        ? undefined
        : this.engine.host.findBytes?.(`${this.name}.tfm`, 'fonts');
      this.file = (bytes && readMetrics(bytes)) ?? null;
    }
    return this.file ?? undefined;
  }

  dimen(index: number): Cell<number> {
    let cell = this.dimens.get(index);
    if (!cell) {
      const value = this.parameters()[index - 1] ?? 0;
      this.dimens.set(index, (cell = new Cell(index === SLANT ? value >> 4 : this.scaled(value))));
    }
    return cell;
  }

  hasCharacter(code: number): boolean {
    if (this.isNull || code < 0) return false;
    if (this.isBuiltIn) return code < 128 || this.engine.dialect !== 'pdftex';
    return !this.metrics || this.metrics.character(code) !== undefined;
  }

  characterSize(code: number, part: keyof CharacterMetrics): number {
    if (!this.hasCharacter(code)) return 0;
    const known = this.metrics?.character(code);
    return known
      ? this.scaled(known[part])
      : (this.engine.host.characterSize?.(this, code, part) ?? 0);
  }

  private get isBuiltIn(): boolean {
    return this.isNull || Object.hasOwn(PARAMETERS, this.name);
  }

  private scaled(value: number): number {
    return Math.floor((value * this.size) / FIX_UNIT);
  }

  private parameters(): number[] {
    if (this.isNull) return [];
    const file = this.isBuiltIn ? undefined : this.metrics;
    if (file) return file.parameters;
    const like = nearestDesign(/tt|mono/i.test(this.name) ? 'cmtt' : 'cmr', this.size / POINT);
    return (this.builtIn ??= (PARAMETERS[this.isBuiltIn ? this.name : like] as string)
      .split(' ')
      .map(Number));
  }
}

/** The font that a command stands for, reading the rest of `\textfont 2`. */
export function fontOf(engine: Engine, meaning: Meaning | undefined): TexFont | undefined {
  if (meaning?.kind !== 'command') return undefined;
  return (
    meaning.font ??
    meaning.readFont?.() ??
    (meaning.name === NULL_FONT ? engine.fonts.null : undefined)
  );
}

/** The fonts that a document has loaded. A name at a size is loaded once. */
export class Fonts {
  private readonly engine: Engine;
  private readonly loaded = new Map<string, TexFont>();

  constructor(engine: Engine) {
    this.engine = engine;
  }

  get null(): TexFont {
    return this.load(NULL_FONT, -1000, NULL_FONT);
  }

  /** `size` is in scaled points, or if negative, in thousandths of the design size. */
  load(name: string, size: number, shownAs: string): TexFont {
    const isKnown = size < 0 && Object.hasOwn(PARAMETERS, name);
    const design = Math.round(designSizeOf(name) * POINT);
    const key = `${name} ${isKnown ? Math.floor((design * -size) / 1000) : size}`;
    let font = this.loaded.get(key);
    if (!font) this.loaded.set(key, (font = this.make(name, size, shownAs)));
    return font;
  }

  /** A font whose parameters are its own, even if one like it is loaded. */
  copy({ name, size }: TexFont, shownAs: string): TexFont {
    const font = this.make(name, size, shownAs);
    this.loaded.set(String(this.loaded.size), font);
    return font;
  }

  private make(name: string, size: number, shownAs: string): TexFont {
    this.engine.spend(1000);
    return new TexFont(this.engine, name, size, shownAs, this.loaded.size);
  }
}
