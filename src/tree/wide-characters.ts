// Chinese, Japanese and Korean characters, each of which takes a square.

/** Whose forms of the shared ideographs a language has. */
export type Region = 'zh-Hans' | 'zh-Hant' | 'zh-HK' | 'ja' | 'ko';

const UNSPACED = String.raw`\u2e80-\u3007\u300a-\u312f\u3190-\ua4cf\uf900-\ufaff\ufe30-\ufe4f\uff00-\uff9f\uffe0-\uffe6\u{20000}-\u{3ffff}`;
const HANGUL_RANGES = String.raw`\u1100-\u11ff\u3130-\u318f\uac00-\ud7ff`;

/** No character below this one is wide. */
export const FIRST_WIDE = '\u1100';
export const WIDE = new RegExp(`[${UNSPACED}${HANGUL_RANGES}]`, 'u');
export const HANGUL = new RegExp(`[${HANGUL_RANGES}]`);
export const KANA = /[\u3041-\u30fa]/;
/** Marks that have their own blank half, and so want no space beside them. */
export const WIDE_PUNCTUATION = /[、。《-】〔-〛！（），．：；？［］｛｝]/;

const OF_UNSPACED_SCRIPT = new RegExp(`[${UNSPACED}]`, 'u');

/** Whether the end of a line of source between these two characters is no space. */
export function joinsAcrossLines(before: string, after: string): boolean {
  if (HANGUL.test(before + after)) return false;
  if (WIDE_PUNCTUATION.test(before + after)) return true;
  const [first, second] = [before, after].map((character) => OF_UNSPACED_SCRIPT.test(character));
  return (first && (second || /[“‘—…]/.test(after))) || (second! && /[”’—…]/.test(before));
}

export function withoutWideLineEnds(text: string): string {
  if (!WIDE.test(text)) return text;
  return text.replace(/(?<=(.))\n(?=(.))/gu, (end, before: string, after: string) =>
    joinsAcrossLines(before, after) ? '' : end,
  );
}

export function regionOf(language: string | undefined): Region | undefined {
  if (!language || !/^(?:zh|ja|ko|yue)\b/i.test(language)) return undefined;
  if (/^(?:ja|ko)/i.test(language)) return language.slice(0, 2).toLowerCase() as Region;
  if (/\b(?:HK|MO|yue)\b/i.test(language)) return 'zh-HK';
  return /\b(?:Hant|TW)\b/i.test(language) ? 'zh-Hant' : 'zh-Hans';
}

/** Kana and Hangul give a text away. A few of them may only be quoted. */
export function guessRegion(text: string): Region {
  const count = (pattern: RegExp): number => text.match(new RegExp(pattern, 'gu'))?.length ?? 0;
  const some = count(WIDE) / 20;
  return count(KANA) > some ? 'ja' : count(HANGUL) > some ? 'ko' : 'zh-Hans';
}
