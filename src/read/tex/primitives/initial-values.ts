// The values that parameters and codes have when LaTeX starts on a document.
import { MAX_DIMEN, POINT } from '../scaled.ts';

const INCH = 4736286;
const points = (value: number): number => Math.round(value * POINT);

/** Counts, and lengths in scaled points. Any other starts as zero. */
export const INITIAL_VALUES: Readonly<Record<string, number>> = {
  adjdemerits: 10000,
  binoppenalty: 700,
  boxmaxdepth: MAX_DIMEN,
  brokenpenalty: 100,
  clubpenalty: 150,
  defaulthyphenchar: 45,
  defaultskewchar: -1,
  delimiterfactor: 901,
  delimitershortfall: points(5),
  displaywidowpenalty: 50,
  doublehyphendemerits: 10000,
  errorcontextlines: -1,
  escapechar: 92,
  exhyphenpenalty: 50,
  finalhyphendemerits: 5000,
  hangafter: 1,
  hbadness: 1000,
  hfuzz: points(0.1),
  hyphenpenalty: 50,
  interactionmode: 1,
  lefthyphenmin: 2,
  linepenalty: 10,
  lineskip: POINT,
  mag: 1000,
  maxdeadcycles: 100,
  maxdepth: points(5),
  newlinechar: 10,
  nulldelimiterspace: points(1.2),
  pdfcompresslevel: 9,
  pdfdecimaldigits: 3,
  pdfgentounicode: 1,
  pdfhorigin: INCH,
  pdfimageresolution: 72,
  pdfmajorversion: 1,
  pdfminorversion: 5,
  pdfobjcompresslevel: 2,
  pdfoutput: 1,
  pdfpkresolution: 600,
  pdfpxdimen: 65782,
  pdfvorigin: INCH,
  predisplaypenalty: 10000,
  pretolerance: 100,
  relpenalty: 500,
  righthyphenmin: 3,
  scriptspace: points(0.5),
  showboxbreadth: -1,
  showboxdepth: -1,
  spacefactor: 1000,
  splitmaxdepth: MAX_DIMEN,
  splittopskip: points(10),
  tolerance: 200,
  topskip: points(10),
  tracinglostchars: 2,
  uchyph: 1,
  vbadness: 1000,
  vfuzz: points(0.1),
  widowpenalty: 150,
};

/** Width, stretch and shrink, in math units. */
export const MATH_SKIPS = {
  thinmuskip: [3, 0, 0],
  medmuskip: [4, 2, 4],
  thickmuskip: [5, 5, 0],
} as const;

/** The space factors that `\nonfrenchspacing` sets. */
export const PUNCTUATION_FACTORS: Readonly<Record<string, number>> = {
  '.': 3000,
  '?': 3000,
  '!': 3000,
  ':': 2000,
  ';': 1500,
  ',': 1250,
};

export function initialSpaceFactor(code: number): number {
  const character = String.fromCodePoint(code);
  if (")']".includes(character)) return 0;
  return PUNCTUATION_FACTORS[character] ?? (character.toLowerCase() === character ? 1000 : 999);
}

const MATH_CODES: Readonly<Record<string, number>> = {
  '!': 0x5021,
  '(': 0x4028,
  ')': 0x5029,
  '*': 0x2203,
  '+': 0x202b,
  ',': 0x613b,
  '-': 0x2200,
  '.': 0x013a,
  '/': 0x013d,
  ':': 0x303a,
  ';': 0x603b,
  '<': 0x313c,
  '=': 0x303d,
  '>': 0x313e,
  '?': 0x503f,
  '[': 0x405b,
  '\\': 0x026e,
  ']': 0x505d,
  '|': 0x026a,
};

export function initialMathCode(code: number): number {
  if (code >= 48 && code <= 57) return 0x7000 + code;
  if ((code | 32) >= 97 && (code | 32) <= 122) return 0x7100 + code;
  return MATH_CODES[String.fromCodePoint(code)] ?? code & 0xff;
}

const DELIMITER_CODES: Readonly<Record<string, number>> = {
  '(': 0x028300,
  ')': 0x029301,
  '.': 0,
  '/': 0x02f30e,
  '<': 0x26830a,
  '>': 0x26930b,
  '[': 0x05b302,
  '\\': 0x26e30f,
  ']': 0x05d303,
  '|': 0x26a30c,
};

export function initialDelimiterCode(code: number): number {
  return DELIMITER_CODES[String.fromCodePoint(code)] ?? -1;
}
