import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import type { Face } from '../../../layout/fonts/face.ts';
import type { GlyphRun } from '../../../layout/fonts/glyph-runs.ts';
import { packedFace } from '../../../layout/fonts/packed-face.ts';
import type { FontChoice, FontSet } from '../../../layout/fonts/types.ts';
import { EmbeddedFonts, UNITS_PER_EM } from './embedded-fonts.ts';
import { PdfFile, type Dictionary, type Kit, type PdfObject, type Raster } from './pdfkit.ts';
import { openRaster } from './raster.ts';

export interface SvgTarget {
  file: PdfFile;
  embedded: EmbeddedFonts;
  fonts: FontSet;
}

export interface SvgForm {
  form: PdfObject;
  /** False if it refers to a picture that it does not hold. */
  whole: boolean;
}

type Renderer = (kit: Kit, svg: string, x: number, y: number, options: Dictionary) => void;

interface Sized {
  svg: string;
  width: number;
  height: number;
}

const MAX_SVG_BYTES = 10_000_000;
const MAX_SECONDS = 3;
const PIXELS_PER_UNIT = new Map(
  Object.entries({ '': 1, px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 }),
);

/** A picture without a view box has to be given one, or it would not scale. */
function withViewBox(svg: string): string {
  const start = svg.search(/<svg[\s>]/);
  if (start < 0) throw new Error('it is not SVG');
  const tag = svg.slice(start, svg.indexOf('>', start));
  const [width, height] = ['width', 'height'].map((name) => {
    const [, number, unit = ''] =
      new RegExp(`\\s${name}=["']([\\d.]+)([a-z]*)["']`).exec(tag) ?? [];
    return Number(number) * (PIXELS_PER_UNIT.get(unit) ?? NaN);
  });
  const viewBox =
    /\sviewBox\s*=/.test(tag) || !width || !height ? '' : ` viewBox="0 0 ${width} ${height}"`;
  const unsized = tag.replace(/\s(?:width|height)=(?:"[^"]*"|'[^']*')/g, '');
  return `<svg${viewBox}${unsized.slice('<svg'.length)}${svg.slice(start + tag.length)}`;
}

function familyOf(names: string): FontChoice['family'] {
  if (/mono|courier|consolas/i.test(names)) return 'mono';
  return /(?<!sans[- ])serif|times|georgia/i.test(names) ? 'serif' : 'sans';
}

/** One of our faces, in the form of a pdfkit font. */
function kitFont(face: Face, { embedded, fonts }: SvgTarget): Dictionary {
  const font = embedded.of(face);
  const unicode: number[][] = [];
  const encode = (text: string): [string[], Dictionary[]] => {
    const glyphs = Array.from(text, (character) => {
      const id = face.glyphOf(character.codePointAt(0)!);
      // Shaping reports a character that no face has.
      if (!id)
        fonts
          .font({ family: 'sans', weight: 'normal', shape: 'upright', size: 10 })
          .shape(character);
      const { advance } = face.metrics(id);
      const code = font.codeOf({ id, text: character, advance });
      unicode[code] = [character.codePointAt(0)!];
      return { code, width: advance * UNITS_PER_EM };
    });
    return [
      glyphs.map(({ code }) => code.toString(16).padStart(4, '0')),
      glyphs.map(({ width }) => ({
        advanceWidth: width,
        xAdvance: width,
        yAdvance: 0,
        xOffset: 0,
        yOffset: 0,
      })),
    ];
  };
  const measures = { ascender: 750, descender: -250, xHeight: 440, bbox: [0, -250, 1000, 750] };
  return { id: font.name, ref: () => font.object, encode, unicode, ...measures };
}

function render(draw: Renderer, target: SvgTarget, { svg, width, height }: Sized): SvgForm {
  const { file, fonts } = target;
  const letters = Array.from(new Set(svg.match(/[^\0-\x7f\s]/gu)), (letter) =>
    letter.codePointAt(0)!,
  );
  let whole = true;
  // While the renderer has the document, it can open no file and make no link.
  const { kit } = file;
  const { ref } = kit;
  const guards = {
    font: (face: Face) => (kit._font = kitFont(face, target)),
    ref: (data?: Dictionary) =>
      data?.Subtype === 'Link' ? { end: (): void => {} } : ref.call(kit, data),
    openImage: (address: string): Raster => {
      const data = /^\s*data:image\/[a-z]+;base64,(.*)/s.exec(address)?.[1] ?? '';
      return openRaster(file, Buffer.from(data, 'base64'));
    },
  };
  const options = {
    width,
    height,
    assumePt: true,
    warningCallback: (warning: string): void => {
      if (/^parseXml: (tag|parsing)|valid SVG/.test(warning)) throw new Error(warning);
      if (warning.startsWith('SVGElemImage')) whole = false;
    },
    imageCallback: (address: string): string => address,
    fontCallback: (names: string, bold: boolean, italic: boolean): Face => {
      const style = {
        weight: bold ? 'bold' : 'normal',
        shape: italic ? 'italic' : 'upright',
      } as const;
      const font = fonts.font({ family: familyOf(names), ...style, size: 10 });
      const { face } = (font.shape(' ') as GlyphRun).space.strike;
      return letters.every((letter) => face.glyphOf(letter)) ? face : packedFace('DejaVuSans');
    },
  };
  Object.assign(kit, guards);
  const form = file.form(width, height, () => draw(kit, svg, 0, 0, options));
  for (const name of Object.keys(guards)) Reflect.deleteProperty(kit, name);
  return { form, whole };
}

/** Draws an SVG picture as a form of the given size. Throws the reason if it cannot. */
export function svgForm(target: SvgTarget, bytes: Buffer, width: number, height: number): SvgForm {
  if (bytes.length > MAX_SVG_BYTES) throw new Error(`it is larger than ${MAX_SVG_BYTES / 1e6} MB`);
  const picture = { svg: withViewBox(bytes.toString()), width, height };
  const draw = createRequire(import.meta.url)('svg-to-pdfkit') as Renderer;
  // A failure would leave the file half written, and nested `use` elements can take for ever.
  // So the picture is first drawn on a scrap file, against the clock.
  const scrap = new PdfFile({ language: 'en', date: new Date(0) });
  const rehearse = (): SvgForm =>
    render(draw, { ...target, file: scrap, embedded: new EmbeddedFonts(scrap) }, picture);
  try {
    runInNewContext('rehearse()', { rehearse }, { timeout: MAX_SECONDS * 1000 });
  } catch (error) {
    const late = (error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    throw new Error(late ? `it takes more than ${MAX_SECONDS} s to draw` : 'the file is damaged');
  }
  return render(draw, target, picture);
}
