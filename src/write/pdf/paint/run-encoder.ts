import type { Points } from '../../../tree/types.ts';
import type { Glyph, GlyphRun } from '../../../layout/fonts/glyph-runs.ts';
import { UNITS_PER_EM, type EmbeddedFonts } from './embedded-fonts.ts';
import { pdfNumber } from './pdfkit.ts';

/** Glyphs of one strike, as the elements of a `TJ` array. */
export interface Segment {
  /** The operators that select the strike. */
  selector: string;
  /** The length of one unit of a `TJ` adjustment. */
  unit: Points;
  elements: string;
  width: Points;
}

const ESCAPES = new Map([
  [0x0a, '\\n'],
  [0x0d, '\\r'],
  [0x28, '\\('],
  [0x29, '\\)'],
  [0x5c, '\\\\'],
]);

/** A long listing has few runs twice, and must not keep them all. */
const MOST_KNOWN = 20_000;

const byte = (value: number): string => ESCAPES.get(value) ?? String.fromCharCode(value);

/** Encodes a word once for the many times that it is drawn. */
export class RunEncoder {
  private readonly fonts: EmbeddedFonts;
  private readonly bare = new Map<GlyphRun, Segment[]>();
  private readonly spaced = new Map<GlyphRun, Segment[]>();
  private readonly codes = new Map<Glyph, string>();
  private readonly selectors = new Map<Glyph['strike'], string>();

  constructor(fonts: EmbeddedFonts) {
    this.fonts = fonts;
  }

  segments(run: GlyphRun, spaceAfter: boolean): Segment[] {
    const known = spaceAfter ? this.spaced : this.bare;
    let segments = known.get(run);
    if (!segments) {
      segments = this.encode(run, spaceAfter);
      if (known.size >= MOST_KNOWN) known.clear();
      known.set(run, segments);
    }
    return segments;
  }

  private encode(
    { text, glyphs, isByCode, kerns, space }: GlyphRun,
    spaceAfter: boolean,
  ): Segment[] {
    const own = isByCode ? text.length : glyphs.length;
    const count = own + Number(spaceAfter);
    const segments: Segment[] = [];
    // Joined once: a string made by `+=` keeps every piece, and is walked again at each use.
    let pieces = ['('];
    let units = 0;
    let next = own > 0 ? glyphs[isByCode ? text.charCodeAt(0) : 0]! : space;
    for (let index = 0; index < count; index++) {
      const glyph = next;
      next = index + 1 < own ? glyphs[isByCode ? text.charCodeAt(index + 1) : index + 1]! : space;
      const { strike } = glyph;
      const kern = index < kerns.length ? kerns[index]! : 0;
      const shift = Math.round((glyph.room - glyph.advance + kern) * UNITS_PER_EM);
      units += glyph.advance * UNITS_PER_EM + shift;
      pieces.push(this.code(glyph));
      if (index + 1 < count && next.strike === strike) {
        if (shift) pieces.push(`)${-shift}(`);
        continue;
      }
      pieces.push(shift ? `)${-shift} ` : ')');
      const elements = pieces.join('');
      const unit = (strike.size * strike.widening) / UNITS_PER_EM;
      segments.push({ selector: this.selector(strike), unit, elements, width: units * unit });
      pieces = ['('];
      units = 0;
    }
    // The copy has no room to grow, which a long listing would pay for in every run.
    return segments.slice();
  }

  private code(glyph: Glyph): string {
    let bytes = this.codes.get(glyph);
    if (bytes === undefined) {
      const code = this.fonts.of(glyph.strike.face).codeOf(glyph);
      this.codes.set(glyph, (bytes = byte(code >> 8) + byte(code & 0xff)));
    }
    return bytes;
  }

  private selector(strike: Glyph['strike']): string {
    let selector = this.selectors.get(strike);
    if (!selector) {
      selector = `/${this.fonts.of(strike.face).name} ${+strike.size.toFixed(4)} Tf ${pdfNumber(strike.widening * 100)} Tz\n`;
      this.selectors.set(strike, selector);
    }
    return selector;
  }
}
