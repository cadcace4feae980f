import type { Points, Position } from '../../tree/types.ts';
import { WIDE } from '../../tree/wide-characters.ts';
import { unicodePattern } from '../../unicode-pattern.ts';
import type { Dimensions } from './designs.ts';
import type { Face } from './face.ts';
import { glyphsIn, measureRun, type Glyph, type GlyphRun, type Strike } from './glyph-runs.ts';
import { substituteFor } from './substitutes.ts';
import type { Font, FontChoice } from './types.ts';

export interface FontSource {
  face: Face;
  dimensions: Dimensions;
  widening: number;
  /** Of `face` alone. */
  scale?: number;
  /** Faces for the characters that `face` lacks, opened as they are needed. */
  fallbacks(): Iterable<Face>;
  /** The face that the document has chosen for a wide character, if it has. */
  wide(character: number): Face | undefined;
  wideScale(): number;
  /** The last resort, after the fallbacks. */
  search(character: number): Face | undefined;
  /** Told of each character the first time. */
  check(character: string, isMissing: boolean, where?: Position): void;
}

const LIGATURES = new Map([
  ['ff', 0xfb00],
  ['fi', 0xfb01],
  ['fl', 0xfb02],
  ['ffi', 0xfb03],
  ['ffl', 0xfb04],
]);

/** The width in ems of the spaces that are not word spaces. */
export const FIXED_SPACES = new Map([
  ['\u2000', 1 / 2],
  ['\u2001', 1],
  ['\u2002', 1 / 2],
  ['\u2003', 1],
  ['\u2004', 1 / 3],
  ['\u2005', 1 / 4],
  ['\u2006', 1 / 6],
  ['\u2007', 1 / 2],
  ['\u2009', 1 / 6],
  ['\u200a', 1 / 12],
  ['\u202f', 1 / 6],
  ['\u205f', 2 / 9],
  ['\u3000', 1],
]);

/** Characters that are drawn as another. */
const LOOK_ALIKES = new Map([
  ['\u2010', '-'],
  ['\u2011', '-'],
  ['\u2329', '⟨'],
  ['\u232a', '⟩'],
  ['\u3008', '⟨'],
  ['\u3009', '⟩'],
]);

/** Some readers would copy a glyph without text as its code. */
const NO_TEXT = '\u200b';
const ASCII_END = 0x7f;
const ELLIPSIS = 0x2026;
const SPACED_ELLIPSIS_EM = 0.9;
const LETTER_F = 0x66;
const MISSING_BOX = 0x25a1;
const IMITATED_SMALL_CAPITAL_SCALE = 0.78;
const IMITATED_WIDENING = 1.08;
const INVISIBLE = unicodePattern(
  String.raw`[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]|\p{Variation_Selector}`,
);
const COMBINING = /[\u0300-\u036f]/;
const TWO_CELLS =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3ffff}]/u;

export class SizedFont implements Font {
  readonly choice: FontChoice;
  readonly space: Points;
  readonly spaceStretch: Points;
  readonly spaceShrink: Points;
  readonly extraSpace: Points;
  readonly xHeight: Points;
  readonly quad: Points;
  private readonly source: FontSource;
  private readonly monospaced: boolean;
  private readonly strikes: Strike[] = [];
  private readonly glyphs = new Map<number | string, Glyph[]>();
  private readonly ascii = Array<Glyph | undefined>(ASCII_END).fill(undefined);
  private readonly runs = new Map<string, GlyphRun>();
  private readonly spaceGlyph: Glyph;

  constructor(choice: FontChoice, source: FontSource) {
    const { dimensions, widening } = source;
    const size = choice.size * (source.scale ?? 1);
    const em = size * widening;
    this.choice = choice;
    this.source = source;
    this.monospaced = choice.family === 'mono';
    this.space = dimensions.space * em;
    this.spaceStretch = dimensions.spaceStretch * em;
    this.spaceShrink = dimensions.spaceShrink * em;
    this.extraSpace = dimensions.extraSpace * em;
    this.quad = dimensions.quad * em;
    this.xHeight = dimensions.xHeight * size;
    this.spaceGlyph = { ...this.find(0x20, ' ')!, room: dimensions.space };
  }

  shape(text: string, where?: Position): GlyphRun {
    let run = this.runs.get(text);
    if (!run) {
      const isPlain = this.isPlain(text);
      const glyphs = isPlain ? (this.ascii as Glyph[]) : this.glyphsOf(text, where);
      run = measureRun(text, glyphs, isPlain, !this.monospaced, this.spaceGlyph);
      this.runs.set(text, run);
    }
    return run;
  }

  shapeSymbol(value: string, shown: string): GlyphRun {
    const run = this.shape(shown);
    const letters = Array.from(value);
    const glyphs = glyphsIn(run).map((glyph, index, { length }) => ({
      ...glyph,
      text:
        index < length - 1 ? (letters[index] ?? NO_TEXT) : letters.slice(index).join('') || NO_TEXT,
    }));
    return { ...run, text: value, glyphs, isByCode: false };
  }

  /** Whether every character is ASCII, met before, and one glyph. Such text needs no list of glyphs. */
  private isPlain(text: string): boolean {
    const { ascii, monospaced } = this;
    for (let at = 0, { length } = text; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code >= ASCII_END || !ascii[code]) return false;
      if (code === LETTER_F && !monospaced && this.ligatureAt(text, at)) return false;
    }
    return true;
  }

  private glyphsOf(given: string, where?: Position): Glyph[] {
    const text = COMBINING.test(given) ? given.normalize('NFC') : given;
    const ligatured = !this.monospaced && this.choice.shape !== 'smallcaps';
    const glyphs: Glyph[] = [];
    for (let at = 0; at < text.length;) {
      const code = text.codePointAt(at)!;
      const ligature = ligatured && code === LETTER_F ? this.ligatureAt(text, at) : undefined;
      const key = ligature ?? code;
      let found = this.glyphs.get(key);
      if (!found) {
        found = this.choose(ligature ?? String.fromCodePoint(code), where);
        this.glyphs.set(key, found);
        if (!ligature && code < ASCII_END && found.length === 1) this.ascii[code] = found[0];
      }
      for (let index = 0; index < found.length; index++) glyphs.push(found[index]!);
      at += ligature?.length ?? (code > 0xffff ? 2 : 1);
    }
    return glyphs;
  }

  private ligatureAt(text: string, at: number): string | undefined {
    return [text.slice(at, at + 3), text.slice(at, at + 2)].find(
      (letters) => LIGATURES.has(letters) && this.source.face.glyphOf(LIGATURES.get(letters)!),
    );
  }

  private choose(cluster: string, where?: Position): Glyph[] {
    if (INVISIBLE(cluster).test(cluster)) return [];
    if (/\s/.test(cluster)) {
      const ems = cluster === '\u3000' ? this.source.wideScale() : FIXED_SPACES.get(cluster);
      const room = this.monospaced ? undefined : ems;
      return [room ? { ...this.spaceGlyph, room } : this.spaceGlyph];
    }
    const spaced = cluster === '…' && this.spacedEllipsis();
    if (spaced) return [spaced];
    const small = this.choice.shape === 'smallcaps' && this.smallCapitals(cluster);
    if (small) return small;
    const code = LIGATURES.get(cluster) ?? (LOOK_ALIKES.get(cluster) ?? cluster).codePointAt(0)!;
    let glyph = this.find(code, cluster);
    const letters = glyph ? undefined : substituteFor(cluster);
    if (letters && Array.from(letters).every((one) => this.find(one.codePointAt(0)!, one)))
      return [...this.shapeSymbol(cluster, letters).glyphs];
    this.source.check(cluster, !glyph, where);
    glyph ??= this.find(MISSING_BOX, cluster)!;
    if (this.monospaced) return [this.fitToCells(glyph)];
    // Computer Modern's small capitals go with wider capitals and figures than its roman has.
    const unit = this.choice.shape === 'smallcaps' && this.source.dimensions.capitalSpacing;
    return [
      unit && (cluster !== cluster.toLowerCase() || /\d/.test(cluster))
        ? { ...glyph, room: glyph.room + unit }
        : glyph,
    ];
  }

  /** TeX spaces its three dots. Where the face crowds them, they are borrowed from another. */
  private spacedEllipsis(): Glyph | undefined {
    const isSpaced = (face: Face): boolean =>
      face.metrics(face.glyphOf(ELLIPSIS) ?? 0).advance >= SPACED_ELLIPSIS_EM;
    if (this.monospaced || isSpaced(this.source.face)) return undefined;
    for (const face of this.source.fallbacks()) {
      const id = face.glyphOf(ELLIPSIS);
      if (id && isSpaced(face)) return this.glyph(face, id, '…');
    }
    return undefined;
  }

  private smallCapitals(letter: string): Glyph[] | undefined {
    const capitals = Array.from(letter.toUpperCase());
    if (capitals[0] === letter) return undefined;
    const { face } = this.source;
    const id = face.smallCapitalOf(letter.codePointAt(0)!);
    if (id) return [this.glyph(face, id, letter)];
    if (capitals.length > 1) return capitals.flatMap((part) => this.choose(part.toLowerCase()));
    const capital = this.find(capitals[0]!.codePointAt(0)!, letter);
    if (!capital) return undefined;
    const scale = IMITATED_SMALL_CAPITAL_SCALE;
    const strike = this.strike(
      capital.strike.face,
      scale,
      this.monospaced ? 1 / scale : IMITATED_WIDENING,
    );
    return [{ ...capital, strike }];
  }

  /** A borrowed glyph must not push the rest of a line of code out of its columns. */
  private fitToCells(glyph: Glyph): Glyph {
    if (glyph.strike.face === this.source.face || glyph.advance === 0) return glyph;
    const cells =
      this.source.dimensions.space *
      (this.source.scale ?? 1) *
      (TWO_CELLS.test(glyph.text) ? 2 : 1);
    const squeeze = Math.min(1, cells / glyph.advance);
    return { ...glyph, strike: this.strike(glyph.strike.face, 1, squeeze), room: cells / squeeze };
  }

  private find(code: number, text: string): Glyph | undefined {
    const wide = WIDE.test(String.fromCodePoint(code)) ? this.source.wide(code) : undefined;
    if (wide) return this.glyph(wide, wide.glyphOf(code), text);
    const own = this.source.face.glyphOf(code);
    if (own) return this.glyph(this.source.face, own, text);
    for (const face of this.source.fallbacks()) {
      const id = face.glyphOf(code);
      if (id) return this.glyph(face, id, text);
    }
    const found = this.source.search(code);
    return found && this.glyph(found, found.glyphOf(code), text);
  }

  private glyph(face: Face, id: number, text: string): Glyph {
    const { advance, top, bottom, right } = face.metrics(id);
    return {
      advance,
      top,
      bottom,
      right,
      // A square character stays square in every size.
      strike:
        face !== this.source.face && WIDE.test(text)
          ? this.strike(face, this.source.wideScale(), 1 / this.source.widening)
          : this.strike(face, 1, 1),
      id,
      text,
      room: advance,
    };
  }

  private strike(face: Face, scale: number, squeeze: number): Strike {
    const size =
      this.choice.size * scale * (face === this.source.face ? (this.source.scale ?? 1) : 1);
    const widening = this.source.widening * squeeze;
    let strike = this.strikes.find(
      (known) => known.face === face && known.size === size && known.widening === widening,
    );
    if (!strike) this.strikes.push((strike = { face, size, widening }));
    return strike;
  }
}
