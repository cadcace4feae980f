import { readFileSync } from 'node:fs';
import type { VFile } from 'vfile';
import { report } from '../../messages/report.ts';
import { packagePath } from '../../package-root.ts';
import type { Theme } from '../../theme/types.ts';
import type { FontFamily, FontShape, FontWeight, Points, Position } from '../../tree/types.ts';
import {
  designAt,
  monospacedDimensions,
  proportionalDimensions,
  type DesignName,
} from './designs.ts';
import type { Face } from './face.ts';
import { fileFace } from './file-face.ts';
import { packedFace } from './packed-face.ts';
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
type Cut = Pick<FontSource, 'face' | 'dimensions' | 'widening'>;

/** A text in another script should not bury the other messages. */
const MAX_NAMED_CHARACTERS = 20;

const isSloped = (shape: FontShape): boolean => shape === 'italic' || shape === 'slanted';

class DocumentFonts implements FontSet {
  private readonly catalogue = JSON.parse(
    readFileSync(packagePath('dist/fonts/catalogue.json'), 'utf8'),
  ) as Catalogue;
  private readonly theme: ThemeFaces;
  private readonly file: VFile;
  private readonly fonts = new Map<string, Font>();
  private readonly files = new Map<string, Face | undefined>();
  private readonly missing = new Set<string>();

  constructor(theme: ThemeFaces, file: VFile) {
    this.theme = theme;
    this.file = file;
  }

  font(choice: FontChoice): Font {
    const key = `${choice.family} ${choice.weight} ${choice.shape} ${choice.size}`;
    return (
      this.fonts.get(key) ?? this.add(key, choice, this.themeCut(choice) ?? this.ownCut(choice))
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

  private add(key: string, { family, weight, shape, size }: FontChoice, cut: Cut): Font {
    const choice = { family, weight, shape, size };
    const font = new SizedFont(choice, {
      ...cut,
      fallbacks: () => this.fallbacks(choice),
      reportMissing: (character, where) => this.reportMissing(character, where),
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
    if (!face) return undefined;
    const dimensions = (family === 'mono' ? monospacedDimensions : proportionalDimensions)(
      face.metrics(face.glyphOf(0x20)).advance,
      face.metrics(face.glyphOf(0x78)).top,
    );
    return { face, dimensions, widening: 1 };
  }

  private *fallbacks(choice: FontChoice): Iterable<Face> {
    if (this.theme.faces[choice.family]) yield this.ownCut(choice).face;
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

  private reportMissing(character: string, where?: Position): void {
    if (this.missing.has(character)) return;
    this.missing.add(character);
    if (this.missing.size > MAX_NAMED_CHARACTERS) {
      report(this.file, 'many-missing-characters', { count: MAX_NAMED_CHARACTERS }, where);
      return;
    }
    const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
    const name = /\p{C}/u.test(character) ? code : `"${character}" (${code})`;
    report(this.file, 'missing-character', { name }, where);
  }
}

/** The fonts of one document. Faces are opened when they are first used. */
export function loadFonts(theme: ThemeFaces, file: VFile): FontSet {
  return new DocumentFonts(theme, file);
}
