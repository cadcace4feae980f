// Writes the catalogue's faces into dist/fonts as packed tables, so that no run parses a font.
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pack } from './pack.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const output = join(here, '../dist/fonts');
const { sources, families, fallback, math, textRanges } = JSON.parse(
  readFileSync(join(here, 'catalogue.json'), 'utf8'),
);

function inPackage(name, ...parts) {
  const folders = createRequire(import.meta.url).resolve.paths(name);
  const folder = folders.find((path) => existsSync(join(path, name)));
  if (!folder) throw new Error(`The font package ${name} is absent; run "npm install".`);
  return join(folder, name, ...parts);
}

function fingerprint() {
  const hash = createHash('sha256');
  for (const name of ['catalogue.json', 'build.js', 'pack.js', 'thin.js']) {
    hash.update(readFileSync(join(here, name)));
  }
  for (const source of sources)
    hash.update(readFileSync(inPackage(source.package, 'package.json')));
  return hash.digest('hex');
}

async function writeFaces() {
  const { openSync } = await import('fontkit');
  const ranges = textRanges.map((range) => range.split('-').map((code) => parseInt(code, 16)));
  const isText = (code) => ranges.some(([first, last]) => code >= first && code <= last);
  const isPublic = (code) => code < 0xe000 || code > 0xf8ff;
  const text = Object.values(families)
    .flatMap(Object.values)
    .flatMap(Object.values)
    .map(({ face }) => face);
  const notices = [];
  for (const name of new Set([...text, ...fallback, ...math])) {
    const source = sources.find(({ prefix }) => name.startsWith(prefix));
    const font = openSync(inPackage(source.package, source.folder, `${name}.ttf`));
    // Rare letters are kept once, in the fallback faces. KaTeX draws with private characters.
    const wanted =
      source.package === 'katex' ? () => true : fallback.includes(name) ? isPublic : isText;
    writeFileSync(join(output, `${name}.face`), pack(font, wanted));
    notices.push([name, font.getName('copyright'), font.getName('license')].join('\n'));
  }
  writeFileSync(join(output, 'NOTICE'), notices.join('\n\n'));
}

const stamp = join(output, '.fingerprint');
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== fingerprint()) {
  rmSync(output, { recursive: true, force: true });
  mkdirSync(output, { recursive: true });
  await writeFaces();
  for (const source of sources) {
    copyFileSync(
      inPackage(source.package, source.licence),
      join(output, `${source.package}.LICENSE`),
    );
  }
  writeFileSync(join(output, 'catalogue.json'), JSON.stringify({ families, fallback }));
  writeFileSync(stamp, fingerprint());
}
