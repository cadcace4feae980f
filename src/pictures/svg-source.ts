// An SVG file as text that needs no declarations, and the size that its root element states.

/** In CSS pixels. */
export interface SvgSize {
  width: number;
  height: number;
}

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
export const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';
export const CSS_PIXELS_PER_INCH = 96;
export const DEFAULT_FONT_PIXELS = 16;
export const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
/** What browsers give a drawing that states no size. */
const DEFAULT_SIZE = { width: 300, height: 150 };
const MAX_ENTITY_CHARACTERS = 10_000_000;
const MAX_ENTITY_DEPTH = 10;
const LENGTH = new RegExp(`^(${NUMBER})([a-z%]*)$`, 'i');
const INCHES_PER_UNIT: Record<string, number> = {
  in: 1,
  cm: 1 / 2.54,
  mm: 1 / 25.4,
  q: 1 / 101.6,
  pt: 1 / 72,
  pc: 1 / 6,
};
const PROLOGUE_PART = /\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>/y;
const ROOT_TAG = /^<(?:[\w.-]+:)?svg(?=[\s/>])(?:[^>"']+(?=[>"'])|"[^"]*"|'[^']*')*?>/;

/** A CSS length in pixels. A percentage is of `whole`. */
export function cssLength(
  value: string | undefined,
  em = DEFAULT_FONT_PIXELS,
  whole = NaN,
): number | undefined {
  const [, number, given = ''] = LENGTH.exec(value?.trim() ?? '') ?? [];
  const unit = given.toLowerCase();
  let scale = (INCHES_PER_UNIT[unit] ?? NaN) * CSS_PIXELS_PER_INCH;
  if (unit === '' || unit === 'px') scale = 1;
  else if (unit === '%') scale = whole / 100;
  else if (unit === 'em') scale = em;
  else if (unit === 'ex' || unit === 'ch') scale = em / 2;
  else if (unit === 'rem') scale = DEFAULT_FONT_PIXELS;
  const pixels = Number(number) * scale;
  return Number.isFinite(pixels) ? pixels : undefined;
}

export function numbersIn(list: string | undefined): number[] {
  return list?.match(new RegExp(NUMBER, 'gi'))?.map(Number) ?? [];
}

function decode(bytes: Buffer): string {
  const start = bytes.toString('latin1', 0, 200);
  let encoding = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(start)?.[1] ?? 'utf-8';
  // An editor that saves as UTF-8 may leave the old declaration.
  if (/^utf-?16/i.test(encoding)) encoding = 'utf-8';
  if (/^(?:\xff\xfe|<\0)/.test(start)) encoding = 'utf-16le';
  else if (/^(?:\xfe\xff|\0<)/.test(start)) encoding = 'utf-16be';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return bytes.toString('latin1');
  }
}

/** Nothing if the entities grow without bound. Those that name a file stay as they are. */
function withoutEntities(body: string, prologue: string): string | undefined {
  const entities = new Map([['nbsp', '&#160;']]);
  for (const [, name, , value] of prologue.matchAll(/<!ENTITY\s+([\w.:-]+)\s+(["'])([^]*?)\2/g))
    entities.set(name!, value!.includes('<') ? value! : value!.replaceAll('"', '&quot;'));
  let room = MAX_ENTITY_CHARACTERS;
  const expand = (text: string, depth: number): string =>
    text.replace(/&([\w.:-]+);/g, (whole, name: string) => {
      const value = entities.get(name);
      if (value === undefined) return whole;
      room -= depth > MAX_ENTITY_DEPTH ? Infinity : value.length + whole.length;
      return room < 0 ? '' : expand(value, depth + 1);
    });
  const expanded = expand(body, 0);
  return room < 0 ? undefined : expanded;
}

/**
 * The picture from its root element on, with its entities expanded and the namespaces that a browser
 * insists on. Nothing if the file is not SVG.
 */
export function svgSource(bytes: Buffer): string | undefined {
  const text = decode(bytes);
  let start = 0;
  for (PROLOGUE_PART.lastIndex = 0; PROLOGUE_PART.test(text);) start = PROLOGUE_PART.lastIndex;
  if (!ROOT_TAG.test(text.slice(start))) return undefined;
  const body = withoutEntities(text.slice(start), text.slice(0, start));
  const tag = body && ROOT_TAG.exec(body)?.[0];
  if (!tag) return undefined;
  const lacks = (name: string): boolean => !new RegExp(`\\s${name}\\s*=`).test(tag);
  const declarations =
    (lacks('xmlns') && tag.startsWith('<svg') && tag[4] !== ':'
      ? ` xmlns="${SVG_NAMESPACE}"`
      : '') +
    (lacks('xmlns:xlink') && body.includes('xlink:') ? ` xmlns:xlink="${XLINK_NAMESPACE}"` : '');
  return body.replace(/^<[^\s/>]+/, `$&${declarations}`);
}

/** The natural size of a picture that `svgSource` gave. */
export function svgSize(source: string): SvgSize {
  const tag = ROOT_TAG.exec(source)?.[0] ?? '';
  const attribute = (name: string): string | undefined =>
    new RegExp(`\\s${name}\\s*=\\s*(["'])([^]*?)\\1`).exec(tag)?.[2];
  const em = cssLength(attribute('font-size'));
  const [width, height] = ['width', 'height'].map((side) => {
    const styled = new RegExp(`(?:^|;)\\s*${side}\\s*:([^;]*)`).exec(attribute('style') ?? '')?.[1];
    const length = cssLength(attribute(side) ?? styled, em) ?? 0;
    return length > 0 ? length : undefined;
  });
  const [, , across = 0, down = 0] = numbersIn(attribute('viewBox'));
  const aspect = across / down;
  if (!(across > 0 && aspect > 0 && Number.isFinite(aspect)))
    return { width: width ?? DEFAULT_SIZE.width, height: height ?? DEFAULT_SIZE.height };
  const wide = width ?? (height ? height * aspect : across);
  return { width: wide, height: height ?? wide / aspect };
}
