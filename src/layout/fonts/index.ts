import { readFileSync } from 'node:fs';
import type { VFile } from 'vfile';
import { report } from '../../messages/report.ts';
import { packagePath } from '../../package-root.ts';
import type { Theme } from '../../theme/types.ts';
import type {
  FontFamily,
  FontShape,
  FontWeight,
  Points,
  Position,
  RootData,
  Typeface,
} from '../../tree/types.ts';
import { guessRegion, regionOf, type Region } from '../../tree/wide-characters.ts';
import {
  designAt,
  monospacedDimensions,
  proportionalDimensions,
  type DesignName,
} from './designs.ts';
import type { Face } from './face.ts';
import { fileFace } from './file-face.ts';
import { FoundFaces } from './found-faces.ts';
import { packedFace } from './packed-face.ts';
import { scriptOf } from './substitutes.ts';
import { SizedFont, type FontSource } from './sized-font.ts';
import type { Font, FontChoice, FontSet } from './types.ts';

interface Entry {
  face: string;
  design: DesignName;
}

type Shapes = Record<'upright' | 'italic', Entry> & Partial<Record<FontShape, Entry>>;

interface Catalogue {
  families: Record<FontFamily, Record<FontWeight, Shapes>>;
  fallback: string[];
}

type ThemeFaces = Pick<Theme, 'faces' | 'fallbackFaces'>;
type Cut = Pick<FontSource, 'face' | 'dimensions' | 'widening' | 'scale'>;

/** What the document asks of its fonts, and where they may be found. */
export interface Wishes {
  data?: Pick<RootData, 'faces' | 'language'>;
  fontFiles?: () => string[];
  text?: () => string;
}

/** A text in another script should not bury the other messages. */
const MAX_NAMED_CHARACTERS = 20;

const isSloped = (shape: FontShape): boolean => shape === 'italic' || shape === 'slanted';

/** Hebrew, Arabic and the scripts of India and South-East Asia. */
const NEEDS_SHAPING = /[\u05d0-\u0dff\u0f00-\u109f\u1780-\u18af]/;

function numericScale(typeface: Typeface | undefined): number {
  const scale = typeface?.scale;
  return typeof scale === 'number' && scale > 0 ? Math.min(scale, 100) : 1;
}

function cutOf(face: Face, family: FontFamily): Cut {
  const dimensions = (family === 'mono' ? monospacedDimensions : proportionalDimensions)(
    face.metrics(face.glyphOf(0x20)).advance,
    face.metrics(face.glyphOf(0x78)).top,
  );
  return { face, dimensions, widening: 1 };
}

class DocumentFonts implements FontSet {
  private readonly catalogue = JSON.parse(
    readFileSync(packagePath('dist/fonts/catalogue.json'), 'utf8'),
  ) as Catalogue;
  private readonly theme: ThemeFaces;
  private readonly file: VFile;
  private readonly fonts = new Map<string, Font>();
  private readonly files = new Map<string, Face | undefined>();
  private readonly missing = new Set<string>();

  private readonly wishes: Wishes;
  private foundFaces: FoundFaces | undefined;
  private guessedRegion: Region | undefined;
  private hasUnshapedScript = false;

  constructor(theme: ThemeFaces, file: VFile, wishes: Wishes) {
    this.theme = theme;
    this.file = file;
    this.wishes = wishes;
  }

  font(choice: FontChoice): Font {
    const { family, face = '', region = '', weight, shape, size } = choice;
    const key = `${family} ${weight} ${shape} ${size}${region}${face}`;
    return (
      this.fonts.get(key) ?? this.add(key, choice, this.themeCut(choice) ?? this.askedCut(choice))
    );
  }

  mathFont(name: string, size: Points): Font {
    const key = `${name} ${size}`;
    const known = this.fonts.get(key);
    if (known) return known;
    const choice: FontChoice = { family: 'serif', weight: 'normal', shape: 'upright', size };
    // TeX has its large symbols in one design only, and no italic above 12 pt.
    const design = designAt('cmr', name.startsWith('Size') ? 10 : Math.min(size, 12));
    return this.add(key, choice, { face: packedFace(`KaTeX_${name}`), ...design });
  }

  private add(
    key: string,
    { family, face, region, weight, shape, size }: FontChoice,
    cut: Cut,
  ): Font {
    const choice = {
      family,
      weight,
      shape,
      size,
      ...(face && { face }),
      ...(region && { region }),
    };
    const font = new SizedFont(choice, {
      ...cut,
      fallbacks: () => this.fallbacks(choice),
      wide: (character) => this.wideFace(character, choice),
      wideScale: () => numericScale(this.typeface('wide-serif')),
      search: (character) =>
        this.found.having(character, choice, () => choice.region ?? this.region),
      check: (character, isMissing, where) =>
        isMissing ? this.reportMissing(character, where) : this.checkScript(character, where),
    });
    this.fonts.set(key, font);
    return font;
  }

  private ownCut({ family, weight, shape, size }: FontChoice): Cut {
    const shapes = this.catalogue.families[family][weight];
    const { face, design } = shapes[shape] ?? shapes[isSloped(shape) ? 'italic' : 'upright'];
    return { face: packedFace(face), ...designAt(design, size) };
  }

  private themeCut({ family, weight, shape }: FontChoice): Cut | undefined {
    const files = this.theme.faces[family];
    if (!files) return undefined;
    const bold = weight === 'bold';
    const sloped = isSloped(shape);
    const path =
      (bold && sloped && files.boldItalic) || (bold && files.bold) || (sloped && files.italic);
    const face = this.open(path || files.regular);
    return face && cutOf(face, family);
  }

  private get found(): FoundFaces {
    const { fontFiles = (): string[] => [] } = this.wishes;
    return (this.foundFaces ??= new FoundFaces(fontFiles, this.file));
  }

  /** A document that names none of the three languages shows its own by its syllables. */
  private get region(): Region {
    const named = regionOf(this.wishes.data?.language);
    return named ?? (this.guessedRegion ??= guessRegion(this.wishes.text?.() ?? ''));
  }

  private typeface(key: string | undefined): Typeface | undefined {
    const faces = this.wishes.data?.faces;
    return faces && key && Object.hasOwn(faces, key) ? faces[key] : undefined;
  }

  private askedCut(choice: FontChoice): Cut {
    const named = this.typeface(choice.face);
    const typeface = named && !named.wide ? named : this.typeface(choice.family);
    if (!typeface) return this.ownCut(choice);
    const face = typeface.names.length > 0 ? this.found.asked(typeface, choice) : undefined;
    if (!face) return this.ownCut({ ...choice, family: typeface.standIn ?? choice.family });
    return { ...cutOf(face, choice.family), scale: this.scaleOf(typeface, face) };
  }

  private scaleOf(typeface: Typeface, face: Face): number {
    const main = this.typeface('serif');
    if (typeof typeface.scale !== 'string' || typeface === main) return numericScale(typeface);
    const letter = typeface.scale === 'uppercase' ? 'X' : 'x';
    const size = 10;
    const { height } = this.font({
      family: 'serif',
      weight: 'normal',
      shape: 'upright',
      size,
    }).shape(letter);
    return height / size / face.metrics(face.glyphOf(letter.charCodeAt(0))).top || 1;
  }

  private wideFace(character: number, choice: FontChoice): Face | undefined {
    if (!this.wishes.data?.faces || this.theme.faces[choice.family]) return undefined;
    const named = this.typeface(choice.face);
    const typeface = named?.wide ? named : this.typeface(`wide-${choice.family}`);
    const asked = typeface?.names.length ? this.found.asked(typeface, choice) : undefined;
    if (asked?.glyphOf(character)) return asked;
    if (!typeface?.standIn || this.theme.fallbackFaces.length > 0) return undefined;
    return this.found.having(
      character,
      { ...choice, family: typeface.standIn },
      () => choice.region ?? this.region,
    );
  }

  private checkScript(character: string, where?: Position): void {
    if (this.hasUnshapedScript || !NEEDS_SHAPING.test(character)) return;
    this.hasUnshapedScript = true;
    report(this.file, 'unshaped-script', { character }, where);
  }

  private *fallbacks(choice: FontChoice): Iterable<Face> {
    if (this.theme.faces[choice.family] || this.wishes.data?.faces) yield this.ownCut(choice).face;
    for (const name of this.catalogue.fallback) yield packedFace(name);
    for (const path of this.theme.fallbackFaces) {
      const face = this.open(path);
      if (face) yield face;
    }
  }

  private open(path: string): Face | undefined {
    if (!this.files.has(path)) {
      try {
        this.files.set(path, fileFace(path));
      } catch (error) {
        this.files.set(path, undefined);
        report(this.file, 'unreadable-font', { path, cause: (error as Error).message });
      }
    }
    return this.files.get(path);
  }

  /** A script that no font has is one fault, however many of its letters are used. */
  private reportMissing(character: string, where?: Position): void {
    const script = scriptOf(character);
    if (this.missing.has(script ?? character)) return;
    this.missing.add(script ?? character);
    if (this.missing.size > MAX_NAMED_CHARACTERS) {
      report(this.file, 'many-missing-characters', { count: MAX_NAMED_CHARACTERS }, where);
      return;
    }
    const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
    const name = /\p{C}/u.test(character) ? code : `"${character}" (${code})`;
    const others = script ? `, as for any other of the ${script} script that is missing` : '';
    report(this.file, 'missing-character', { name, others }, where);
  }
}

/** The fonts of one document. Faces are opened when they are first used. */
export function loadFonts(theme: ThemeFaces, file: VFile, wishes: Wishes = {}): FontSet {
  return new DocumentFonts(theme, file, wishes);
}
