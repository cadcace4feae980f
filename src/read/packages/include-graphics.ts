// What `\includegraphics` does: finds a picture, and crops, turns and scales it.
import type { PageBox } from '../../pictures/pdf/pages.ts';
import { INCH } from '../../tree/layout.ts';
import { turnedSize } from '../../tree/geometry.ts';
import type { Image, Points } from '../../tree/types.ts';
import { findAnywhere } from '../context.ts';
import { perDocument } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { Defaults, lengthOf, parseSettings, Settings, type Setting } from '../latex/settings.ts';
import { loadPicture } from '../pictures.ts';
import { tokenize } from '../tex/source.ts';

export const pictureDefaults = perDocument((latex) => new Defaults(latex));
/** In pdfTeX's order, with SVG before what cannot be shown. */
const ENDINGS = '.pdf .png .jpg .jpeg .svg .PDF .PNG .JPG .JPEG .eps .ps .mps'.split(' ');
const POSTSCRIPT = /\.(?:eps|ps|mps)$/i;
const SUBSTITUTES = ['-eps-converted-to.pdf', '.pdf', '.svg', '.png', '.jpg'];
const BIG_POINT: Points = INCH / 72;
const PAGE_BOXES: PageBox[] = ['Media', 'Crop', 'Bleed', 'Trim', 'Art'];
const SIZE_KEYS = /^(?:width|height|totalheight|scale)$/;
const PLAIN_KEYS =
  /^(?:angle|origin|trim|viewport|bb|bb(?:ll|ur)[xy]|clip|page|pagebox|keepaspectratio|alt|actualtext|artifact|tag|ext|type|read|hiresbb|quiet|interpolate|nat(?:width|height)|draft|(?:max|min) \w+)$/;

export const isPictureKey = (key: string): boolean => SIZE_KEYS.test(key) || PLAIN_KEYS.test(key);

function listed(latex: Latex, macro: string): string[] {
  const text = latex.isDefined(macro) ? latex.string(`\\${macro}`) : '';
  return text.split(/[{},]/).flatMap((part) => part.trim() || []);
}

/** The name under which the picture can be read, or that by which to call it missing. */
export function locatePicture(latex: Latex, given: string, first: string[] = []): string {
  const { files } = latex.context;
  const name = given.replace(/["{}]/g, '');
  const stems = ['', ...listed(latex, 'Ginput@path')].map((folder) => folder + name);
  const declared = listed(latex, 'Gin@extensions').filter((ending) => !POSTSCRIPT.test(ending));
  const endings = [...first, ...(/\.\w+$/.test(name) ? [''] : []), ...declared, ...ENDINGS, ''];
  const paths = endings.flatMap((ending) => stems.map((stem) => stem + ending));
  const substitutes = POSTSCRIPT.test(name)
    ? SUBSTITUTES.flatMap((ending) => stems.map((stem) => stem.replace(POSTSCRIPT, ending)))
    : stems.map((stem) => stem + SUBSTITUTES[0]);
  const ordered = [...paths.filter((path) => !POSTSCRIPT.test(path)), ...substitutes, ...paths];
  const near = ordered.find((path) => files.exists(path));
  if (near !== undefined) return near;
  for (const path of ordered) {
    const found = findAnywhere(files, path);
    if (found !== undefined) return found;
  }
  return stems.find((stem) => files.outsideFolder?.(stem)) ?? name;
}

export function scaleImage(image: Image, across: number, down = across): void {
  if (image.width) image.width *= Math.abs(across);
  if (image.height) image.height *= Math.abs(down);
}

/** A length that is not given follows the other. */
export function resize(image: Image, width?: Points, height?: Points, keepsShape = false): void {
  if (!image.width || !image.height) {
    Object.assign(image, width && { width }, height && { height });
    return;
  }
  const [across, down] = turnedSize(image);
  const scales = [width && width / across, height && height / down];
  const given = scales.filter((scale): scale is number => Boolean(scale));
  const quarters = (image.angle ?? 0) / 90;
  if (quarters % 2) given.reverse();
  if (given.length === 2 && !keepsShape && Number.isInteger(quarters))
    scaleImage(image, given[0]!, given[1]);
  else if (given.length > 0) scaleImage(image, Math.min(...given));
}

/** Four lengths, of which a bare number is in PostScript's points. */
function sidesOf(latex: Latex, settings: Settings, key: string): Points[] | undefined {
  const parts = settings.string(key)?.match(/\{[^{}]*\}|[^\s{}]+/g);
  if (!parts) return undefined;
  return [0, 1, 2, 3].map((index) => {
    const part = parts[index]?.replace(/[{}]/g, '') ?? '0';
    return Number.isFinite(Number(part))
      ? Number(part) * BIG_POINT
      : (lengthOf(latex, tokenize(part)) ?? 0);
  });
}

function crop(latex: Latex, image: Image, settings: Settings): void {
  const { width, height } = image;
  if (!width || !height) return;
  // For any other kind of picture, `bb` only tells a driver what the file says anyway.
  const port =
    sidesOf(latex, settings, 'viewport') ??
    (image.mediaType === 'application/pdf' ? sidesOf(latex, settings, 'bb') : undefined);
  const trim = port
    ? [port[0], port[1], width - port[2]!, height - port[3]!]
    : sidesOf(latex, settings, 'trim');
  const [left = 0, bottom = 0, right = 0, top = 0] = trim ?? [];
  if (!trim?.some(Boolean)) return;
  if (left + right >= width || top + bottom >= height)
    return latex.leaveOut('a trim that leaves nothing of the picture', 'look');
  image.crop = [left / width, top / height, right / width, bottom / height];
  if (!settings.isOn('clip')) image.unclipped = true;
  [image.width, image.height] = [width - left - right, height - top - bottom];
}

/** Keys act in order: a size that follows an angle is that of the turned picture. */
function turnAndScale(latex: Latex, image: Image, given: readonly Setting[], all: Settings): void {
  let sizes: Setting[] = [];
  const applySizes = (): void => {
    const settings = new Settings(latex, sizes);
    const height = settings.length('height') ?? settings.length('totalheight');
    resize(image, settings.length('width'), height, all.isOn('keepaspectratio'));
    scaleImage(image, settings.number('scale') || 1);
    sizes = [];
  };
  for (const setting of given) {
    if (SIZE_KEYS.test(setting[0])) sizes.push(setting);
    else if (setting[0] === 'angle') {
      applySizes();
      const angle =
        ((image.angle ?? 0) + (new Settings(latex, [setting]).number('angle') ?? 0)) % 360;
      if (angle) image.angle = angle;
      else delete image.angle;
    }
  }
  applySizes();
}

/** adjustbox's bounds, such as `max width`. */
function bound(image: Image, settings: Settings): void {
  for (const [index, side] of ['width', 'height'].entries()) {
    const extent = turnedSize(image)[index]!;
    const most = settings.length(`max ${side}`) ?? Infinity;
    const least = settings.length(`min ${side}`) ?? 0;
    if (extent > 0) scaleImage(image, Math.min(Math.max(extent, least), most) / extent);
  }
}

/** The picture in the file at `path`, as graphicx's keys make it. */
export function pictureOf(latex: Latex, given: readonly Setting[], path: string): Image {
  const settings = new Settings(latex, given);
  const box = PAGE_BOXES.find((name) => settings.string('pagebox')?.startsWith(name.toLowerCase()));
  const page = settings.number('page');
  const image = loadPicture(path, latex.context, { place: latex.engine.input.place, page, box });
  // Where the TeX tree lies is no part of the document.
  if (image.content && /^(?:[a-z]:)?[\\/]/i.test(path)) image.url = path.replace(/.*[\\/]/, '');
  crop(latex, image, settings);
  turnAndScale(latex, image, given, settings);
  bound(image, settings);
  const alt = settings.string('alt') ?? settings.string('actualtext');
  if (alt) image.alt = alt;
  return image;
}

/** How much higher a picture stands for being turned about `origin`, and not its lower left corner. */
function riseAbout({ width = 0, height = 0, angle = 0 }: Image, origin?: string): Points {
  if (!origin) return 0;
  const x = origin.includes('l') ? 0 : origin.includes('r') ? width : width / 2;
  const y = /b/i.test(origin) ? 0 : origin.includes('t') ? height : height / 2;
  const radians = (angle * Math.PI) / 180;
  return y - x * Math.sin(radians) - y * Math.cos(radians);
}

export function includePicture(
  latex: Latex,
  own: readonly Setting[],
  name: string,
  endings?: string[],
): void {
  const given = [...pictureDefaults(latex).with().values, ...own];
  for (const [key] of own) {
    if (!isPictureKey(key)) latex.leaveOut(`the key "${key}" of a picture`, 'look');
  }
  const image = pictureOf(latex, given, locatePicture(latex, name, endings));
  const raise = riseAbout(image, new Settings(latex, given).string('origin'));
  latex.tree.inline(Math.abs(raise) < 0.01 ? image : { type: 'box', raise, children: [image] });
}

export function installIncludeGraphics(latex: Latex): void {
  pictureDefaults(latex).answerTo('Gin');
  latex.ignore('DeclareGraphicsRule', ['tokens', 'tokens', 'tokens', 'tokens']);
  latex.defineMacros({
    'graphicspath#1': '\\def\\Ginput@path{#1}',
    'DeclareGraphicsExtensions#1': '\\edef\\Gin@extensions{#1}',
  });
  latex.defineCommand(
    'includegraphics',
    ['star', 'optional', 'optional', 'string'],
    (star, list, corner, name) => {
      // The older form gives two corners.
      const corners = corner && [list ?? [], corner].map((part) => latex.string(part)).join(',');
      const own = parseSettings(
        latex,
        corners ? tokenize(`viewport=${corners.replace(/\s*,\s*/g, ' ')}`) : list,
      );
      includePicture(latex, star ? [['clip', undefined], ...own] : own, name);
    },
  );
}
