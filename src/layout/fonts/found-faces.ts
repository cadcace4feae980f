// The faces that come from neither Sidehead nor the theme: those that the document asks for, and
// those of the machine that have a missing character.
import type { VFile } from 'vfile';
import { report } from '../../messages/report.ts';
import type { Typeface } from '../../tree/types.ts';
import { HANGUL, KANA, WIDE, type Region } from '../../tree/wide-characters.ts';
import type { Face } from './face.ts';
import { fileFace, type FaceOptions } from './file-face.ts';
import type { Description } from './machine/descriptions.ts';
import { MachineFonts, memberOf, type Wanted } from './machine/index.ts';
import { regionalNames, type Design } from './machine/regions.ts';
import type { FontChoice } from './types.ts';

/** What such a character looks like is each face's own affair. */
const PRIVATE_USE = /[\ue000-\uf8ff\u{f0000}-\u{10ffff}]/u;
const BOLD_WEIGHT = 700;

function wantedBy({ weight, shape }: FontChoice): Wanted {
  return { bold: weight === 'bold', italic: shape === 'italic' || shape === 'slanted' };
}

export class FoundFaces {
  private readonly fontFiles: () => string[];
  private readonly file: VFile;
  private readonly opened = new Map<string, Face | undefined>();
  private readonly absent = new Set<string>();
  /** Faces that were found for one character, and are likely to have the next. */
  private readonly helpful = new Map<string, Face[]>();
  private readonly nowhere = new Set<number>();
  private searched: MachineFonts | undefined;

  constructor(fontFiles: () => string[], file: VFile) {
    this.fontFiles = fontFiles;
    this.file = file;
  }

  /** Nothing, after a note, if the machine lacks it. */
  asked(typeface: Typeface, choice: FontChoice): Face | undefined {
    const { names, bold, italic, boldItalic, smallCapitals, position } = typeface;
    const wanted = wantedBy(choice);
    const styles: [string | undefined | false, Partial<Wanted>][] = [
      [choice.shape === 'smallcaps' && !wanted.bold && smallCapitals, {}],
      [wanted.bold && wanted.italic && boldItalic, { bold: false, italic: false }],
      [wanted.bold && bold, { bold: false }],
      [wanted.italic && italic, { italic: false }],
    ];
    for (const [name, done] of styles) {
      const face = name && this.named([name], typeface, { ...wanted, ...done });
      if (face) return face;
    }
    const [name] = names;
    const face = name === undefined ? undefined : this.named(names, typeface, wanted);
    if (!face && name !== undefined && !this.absent.has(name)) {
      this.absent.add(name);
      report(
        this.file,
        'face-not-found',
        { name, other: typeface.wide ? 'another face' : 'Computer Modern' },
        position,
      );
    }
    return face;
  }

  /** A face of the machine that has the character. */
  having(code: number, choice: FontChoice, region: () => Region): Face | undefined {
    const character = String.fromCodePoint(code);
    if (PRIVATE_USE.test(character) || this.nowhere.has(code)) return undefined;
    const wanted = wantedBy(choice);
    if (WIDE.test(character)) {
      const own = HANGUL.test(character) ? 'ko' : KANA.test(character) ? 'ja' : undefined;
      const face =
        this.regional(code, region(), choice) ?? (own && this.regional(code, own, choice));
      if (face) return face;
    }
    const key = `${wanted.bold} ${wanted.italic}`;
    const helpful = this.helpful.get(key) ?? [];
    const known = helpful.find((face) => face.glyphOf(code));
    if (known) return known;
    for (const description of this.machine.having(code, wanted)) {
      const face = this.described(description, wanted);
      if (!face?.glyphOf(code)) continue;
      this.helpful.set(key, [...helpful, face]);
      return face;
    }
    this.nowhere.add(code);
    return undefined;
  }

  private get machine(): MachineFonts {
    return (this.searched ??= new MachineFonts(this.fontFiles()));
  }

  /** Japanese has Gothic for its bold and for code, and Chinese a brush for its italics. */
  private regional(code: number, region: Region, choice: FontChoice): Face | undefined {
    const { bold, italic } = wantedBy(choice);
    const isSans =
      choice.family === 'sans' || (region === 'ja' && (bold || choice.family === 'mono'));
    const designs: Design[] = isSans ? ['sans', 'serif'] : ['serif', 'sans'];
    if (italic && !isSans && !bold) designs.unshift('script');
    for (const design of designs) {
      const family = this.machine.family(regionalNames(region, design));
      const wanted = { bold, italic: false };
      const face = family && this.described(memberOf(family, wanted), wanted);
      if (face?.glyphOf(code)) return face;
    }
    return undefined;
  }

  private named(
    names: string[],
    { files = {}, features }: Typeface,
    wanted: Wanted,
  ): Face | undefined {
    const own = names.find((name) => Object.hasOwn(files, name));
    if (own !== undefined)
      return this.open(own, () => Buffer.from(files[own]!, 'base64'), { features });
    const family = this.machine.family(names);
    return family && this.described(memberOf(family, wanted), wanted, features);
  }

  private described(
    { path, index, variable }: Description,
    { bold }: Wanted,
    features?: string[],
  ): Face | undefined {
    return this.open(path, () => path, {
      index,
      features,
      weight: variable && bold ? BOLD_WEIGHT : undefined,
    });
  }

  private open(
    name: string,
    source: () => string | Buffer,
    options: FaceOptions,
  ): Face | undefined {
    const key = [name, options.index, options.weight, options.features].join();
    if (!this.opened.has(key)) {
      try {
        this.opened.set(key, fileFace(source(), options));
      } catch (error) {
        this.opened.set(key, undefined);
        report(this.file, 'unreadable-font', { path: name, cause: (error as Error).message });
      }
    }
    return this.opened.get(key);
  }
}
