// Packs one TrueType face into the form that src/layout/fonts/packed-face.ts reads: the length
// of a JSON header, the header, tables of 32-bit numbers in the header's order, then the outlines.
import { thin } from './thin.js';

const PAIR_ADJUSTMENT = 2;
const ON_CURVE = 0x01;
const AXES = [
  { name: 'x', short: 0x02, sameOrPositive: 0x10 },
  { name: 'y', short: 0x04, sameOrPositive: 0x20 },
];

function coveredGlyphs(coverage) {
  if (coverage.version === 1) return coverage.glyphs;
  return coverage.rangeRecords.flatMap(({ start, end }) =>
    Array.from({ length: end - start + 1 }, (_, offset) => start + offset),
  );
}

/** `[left, right, kern]` for each pair that the face's `kern` feature lists. */
function* kerningPairs(font) {
  const features = font.GPOS?.featureList.filter(({ tag }) => tag === 'kern') ?? [];
  for (const index of new Set(features.flatMap(({ feature }) => feature.lookupListIndexes))) {
    const lookup = font.GPOS.lookupList.get(index);
    if (lookup.lookupType !== PAIR_ADJUSTMENT) continue;
    for (const table of lookup.subTables.filter(({ version }) => version === 1)) {
      for (const [row, left] of coveredGlyphs(table.coverage).entries()) {
        for (const pair of table.pairSets.get(row)) {
          yield [left, pair.secondGlyph, pair.value1?.xAdvance ?? 0];
        }
      }
    }
  }
}

const word = (value) => [(value >> 8) & 0xff, value & 0xff];

/** A `glyf` entry without hints or components, so that a subset is a plain run of entries. */
function outlineOf(contours) {
  const points = contours.flat();
  if (points.length === 0) return Buffer.alloc(0);
  const flags = points.map((point) => (point.onCurve ? ON_CURVE : 0));
  const moves = [];
  const [xs, ys] = AXES.map(({ name, short, sameOrPositive }) => {
    const values = points.map((point) => Math.round(point[name]));
    values.forEach((value, index) => {
      const move = value - (values[index - 1] ?? 0);
      if (move === 0) flags[index] |= sameOrPositive;
      else if (Math.abs(move) > 0xff) moves.push(...word(move));
      else {
        flags[index] |= short | (move > 0 ? sameOrPositive : 0);
        moves.push(Math.abs(move));
      }
    });
    return values;
  });
  let last = -1;
  const ends = contours.map((contour) => (last += contour.length));
  const bounds = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  const hintBytes = 0;
  const bytes = [contours.length, ...bounds, ...ends, hintBytes].flatMap(word).concat(flags, moves);
  return Buffer.from(bytes.length % 2 ? [...bytes, 0] : bytes);
}

/** LaTeX draws `\_` in proportional type as a short rule, half as long as the faces' own. */
function shortUnderscore(font) {
  const advance = Math.round(font.glyphForCodePoint(0x30).advanceWidth * 0.72);
  const [left, right, top] = [advance / 9, advance * 0.97, -15];
  const bottom = top - (/Bold/.test(font.postscriptName) ? 55 : 40);
  const corners = [
    [left, bottom],
    [left, top],
    [right, top],
    [right, bottom],
  ];
  return { advance, contours: [corners.map(([x, y]) => ({ x, y, onCurve: true }))] };
}

function drawingOf(font, id, character) {
  const glyph = font.getGlyph(id);
  if (glyph.name === 'underscore' && /^CMU(Serif|Sans)/.test(font.postscriptName)) {
    return shortUnderscore(font);
  }
  const contours = glyph._getContours();
  const isHeavy =
    /^KaTeX_(Main|Math|Caligraphic)/.test(font.postscriptName) &&
    /^[\p{L}\p{N}(){}[\]]$/u.test(String.fromCodePoint(character ?? 0));
  return { advance: glyph.advanceWidth, contours: isHeavy ? thin(contours) : contours };
}

/** Computer Modern Unicode has no `smcp` feature; its small capitals are named `A.sc`. */
function smallCapitals(font, characters) {
  const byName = new Map();
  for (let id = 0; id < font.numGlyphs; id++) byName.set(font.getGlyph(id).name, id);
  return characters.flatMap((code) => {
    const letter = String.fromCodePoint(code);
    const capital = letter.toUpperCase();
    if (letter === 'ß' && byName.has('Germandbls.sc')) return [[code, byName.get('Germandbls.sc')]];
    if (capital === letter || capital.length > 1) return [];
    const small = byName.get(`${font.glyphForCodePoint(capital.codePointAt(0)).name}.sc`);
    return small ? [[code, small]] : [];
  });
}

/** The packed bytes of a fontkit font, with only the characters that `wanted` accepts. */
export function pack(font, wanted) {
  const characters = font.characterSet
    .filter((code) => wanted(code) && font.hasGlyphForCodePoint(code))
    .sort((a, b) => a - b);
  const numbers = new Map([[0, 0]]);
  const numberOf = (id) => numbers.get(id) ?? numbers.set(id, numbers.size).get(id);
  const glyphs = characters.map((code) => numberOf(font.glyphForCodePoint(code).id));
  const small = smallCapitals(font, characters).map(([code, id]) => [code, numberOf(id)]);
  const kerns = [...kerningPairs(font)]
    .filter(([left, right, kern]) => kern !== 0 && numbers.has(left) && numbers.has(right))
    .map(([left, right, kern]) => [(numbers.get(left) << 16) | numbers.get(right), kern])
    .sort(([a], [b]) => a - b);
  const kept = [...numbers].map(([id, number]) =>
    drawingOf(font, id, characters[glyphs.indexOf(number)]),
  );
  const outlines = kept.map(({ contours }) => outlineOf(contours));
  let offset = 0;
  const tables = {
    characters,
    glyphs,
    smallLetters: small.map(([code]) => code),
    smallGlyphs: small.map(([, glyph]) => glyph),
    pairs: kerns.map(([pair]) => pair),
    kerns: kerns.map(([, kern]) => kern),
    advances: kept.map(({ advance }) => advance),
    offsets: [0, ...outlines.map((outline) => (offset += outline.length))],
  };
  const { minX, minY, maxX, maxY } = font.bbox;
  const json = JSON.stringify({
    // KaTeX's licence reserves its names for faces that are not changed.
    name: font.postscriptName.replace('KaTeX_', 'Formula'),
    unitsPerEm: font.unitsPerEm,
    italicAngle: font.italicAngle,
    bounds: [minX, minY, maxX, maxY],
    lengths: Object.fromEntries(Object.entries(tables).map(([name, list]) => [name, list.length])),
  });
  const header = Buffer.from(json.padEnd(Math.ceil(json.length / 4) * 4));
  const bytesOf = (list) => Buffer.from(Int32Array.from(list).buffer);
  return Buffer.concat([
    bytesOf([header.length]),
    header,
    ...Object.values(tables).map(bytesOf),
    ...outlines,
  ]);
}
