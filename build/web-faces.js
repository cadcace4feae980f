// Cuts the faces that pages embed into one small WOFF2 file for each script, listed in faces.json.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import subsetFont from 'subset-font';

const SCRIPTS = {
  latin: [
    [0x20, 0xff],
    [0x131, 0x131],
    [0x152, 0x153],
    [0x2010, 0x203a],
    [0x20ac, 0x20ac],
    [0x2122, 0x2122],
    [0x2212, 0x2212],
  ],
  'latin-ext': [
    [0x100, 0x130],
    [0x132, 0x151],
    [0x154, 0x17f],
    [0x218, 0x21b],
  ],
  greek: [[0x384, 0x3ce]],
  cyrillic: [
    [0x400, 0x45f],
    [0x490, 0x491],
  ],
};

// The angle brackets and the centred star, which no text face has.
const SIGNS = [
  [0x2217, 0x2217],
  [0x27e8, 0x27e9],
];
const SIGNS_ORIGINAL = 'node_modules/katex/dist/fonts/KaTeX_Main-Regular.ttf';

const MATH_ORIGINAL =
  'node_modules/@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2';

/** Enough for the formulas of most manuals: ASCII, italic letters and a few signs. */
const PLAIN_MATH = [
  [0x20, 0x7e],
  [0xa0, 0xa0],
  [0xd7, 0xd7],
  [0x2026, 0x2026],
  [0x203e, 0x203e],
  [0x2061, 0x2062],
  [0x210e, 0x210e],
  [0x2192, 0x2192],
  [0x2212, 0x2212],
  [0x2217, 0x2217],
  [0x221a, 0x221a],
  [0x2264, 0x2265],
  [0x22c5, 0x22c5],
  [0x1d434, 0x1d467],
];

const FACES = [
  { family: 'serif', bold: false, italic: false },
  { family: 'serif', bold: false, italic: true },
  { family: 'serif', bold: true, italic: false },
  { family: 'sans', bold: false, italic: false },
  { family: 'sans', bold: true, italic: false },
  { family: 'mono', bold: false, italic: false },
  { family: 'mono', bold: false, italic: true },
  { family: 'mono', bold: true, italic: false },
];

const SOURCE_FAMILIES = { serif: 'source-serif-4', sans: 'source-sans-3', mono: 'source-code-pro' };
const CMU_FAMILIES = { serif: 'serif', sans: 'sans-serif', mono: 'typewriter-text' };

const ORIGINALS = {
  source({ family, bold, italic }, script) {
    const name = SOURCE_FAMILIES[family];
    const style = `${bold ? 600 : 400}-${italic ? 'italic' : 'normal'}`;
    return `node_modules/@fontsource/${name}/files/${name}-${script}-${style}.woff2`;
  },
  'computer-modern'({ family, bold, italic }) {
    const style = `${bold ? 700 : 500}-${italic ? 'italic' : 'roman'}`;
    return `node_modules/computer-modern/fonts/cmu-${CMU_FAMILIES[family]}-${style}.ttf`;
  },
};

function charactersOf(ranges) {
  return ranges
    .flatMap(([from, to]) => Array.from({ length: to - from + 1 }, (_, i) => from + i))
    .map((code) => String.fromCodePoint(code))
    .join('');
}

export async function buildWebFaces(folder) {
  mkdirSync(folder, { recursive: true });
  const built = new Set(readdirSync(folder));
  const faces = [];
  async function cut(face, original, ranges) {
    faces.push(face);
    if (built.has(face.file)) return;
    const options = { targetFormat: 'woff2', noHinting: true };
    writeFileSync(
      `${folder}/${face.file}`,
      await subsetFont(readFileSync(original), charactersOf(ranges), options),
    );
  }
  for (const [set, original] of Object.entries(ORIGINALS)) {
    for (const [script, ranges] of Object.entries(SCRIPTS)) {
      for (const face of FACES) {
        const style = `${face.bold ? '-bold' : ''}${face.italic ? '-italic' : ''}`;
        const file = `${set}-${face.family}${style}-${script}.woff2`;
        await cut({ set, script, ...face, file }, original(face, script), ranges);
      }
    }
    await cut(
      { set, script: 'signs', family: 'signs', file: `${set}-signs.woff2` },
      SIGNS_ORIGINAL,
      SIGNS,
    );
  }
  await cut(
    { script: 'math', family: 'math', file: 'math-plain.woff2' },
    MATH_ORIGINAL,
    PLAIN_MATH,
  );
  writeFileSync(
    `${folder}/faces.json`,
    JSON.stringify({ scripts: { ...SCRIPTS, signs: SIGNS }, faces, plainMath: PLAIN_MATH }),
  );
  // Any other page cuts the math face down to its own formulas, with HarfBuzz.
  if (!built.has('math.ttf')) {
    const options = { targetFormat: 'sfnt', noHinting: true, keepAllGlyphs: true };
    writeFileSync(`${folder}/math.ttf`, await subsetFont(readFileSync(MATH_ORIGINAL), '', options));
  }
  copyFileSync('node_modules/harfbuzzjs/dist/harfbuzz-subset.wasm', `${folder}/../subset.wasm`);
  copyFileSync('node_modules/harfbuzzjs/LICENSE', `${folder}/../LICENSE-harfbuzz.txt`);
  copyFileSync('node_modules/katex/LICENSE', `${folder}/LICENSE-katex.txt`);
  for (const name of [...Object.values(SOURCE_FAMILIES), 'stix-two-math']) {
    copyFileSync(`node_modules/@fontsource/${name}/LICENSE`, `${folder}/LICENSE-${name}.txt`);
  }
}
