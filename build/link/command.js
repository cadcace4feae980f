// Writes the command's code, dist/lib/parts.js, and its loader.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { transform } from 'esbuild';
import { fileOf, LIBRARIES } from '../libraries.js';
import { asAscii } from '../module-text.js';
import { COMPACT } from '../options.js';
import { emit } from './emit.js';
import { flatBundle } from './flat-bundle.js';
import { programOf } from './units.js';

const FOLDER = 'dist/lib';
const ENTRIES = ['progress.ts', 'cli/main.ts', 'cli/commands.ts', 'cli/worker.ts'];
const MARK = '$$part';

let analysis;

/** The command's units, and the files that they come from. */
export function analyseCommand() {
  return (analysis ??= flatBundle('src', ENTRIES).then(({ text, inputs }) => ({
    program: programOf(text),
    inputs,
  })));
}

/** One call of esbuild for all is much faster than one for each. */
async function compacted(sources) {
  const all = sources.map((source) => `var ${MARK}=${source};if(${MARK})throw 0;`).join('\n');
  const { code } = await transform(all, COMPACT);
  const pieces = code.split(/;\s*if\s*\(\s*\$\$part\s*\)\s*throw\s+0;/).slice(0, -1);
  if (pieces.length !== sources.length) throw new Error('the parts have run together');
  return pieces.map((piece) => piece.slice(piece.indexOf('function')));
}

export async function writeCommand(program, parts, { isCompact = true } = {}) {
  const { sources, entries } = emit(program, parts, ENTRIES.length);
  const texts = (isCompact ? await compacted(sources) : sources).map(
    (source, i) => `//${parts[i].name}\n(${asAscii(source)});\n`,
  );
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/parts.js`, texts.join(''));
  const starts = [0];
  for (const { length } of texts) starts.push(starts.at(-1) + length);
  const blanks = {
    BUNDLED_LIBRARIES: JSON.stringify(LIBRARIES.map((name) => [name, fileOf(name)])),
    STARTS_OF_PARTS: `'[${starts}]'`,
    ENTRIES: `({${ENTRIES.map((file, i) => `'${file}': ($$) => ${entries[i]}`)}})`,
  };
  const loader = readFileSync('build/runtime/load.cjs', 'utf8');
  const blank = new RegExp(Object.keys(blanks).join('|'), 'g');
  writeFileSync(
    'dist/load.cjs',
    loader.replace(blank, (name) => blanks[name]),
  );
}
