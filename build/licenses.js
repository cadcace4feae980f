import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function noticeOf(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const { name, version, author, license = manifest.licenses?.[0]?.type } = manifest;
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence`);
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0 && author) texts.push(`Copyright ${author.name ?? author}`);
  return [`${name} ${version} (${license ?? 'see below'})`, ...texts].join('\n\n');
}

/** The files that have code in one of esbuild's results. */
export function inputsOf({ metafile }) {
  return Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
}

/** Writes the licence of every package that one of the `inputs` lies in. */
export function writeLicenses(inputs, path) {
  const folders = new Set(
    inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []),
  );
  const notices = [...new Set([...folders].map(noticeOf))].sort();
  const heading = 'This folder holds code from these packages.';
  writeFileSync(path, `${[heading, ...notices].join(`\n\n${'-'.repeat(72)}\n\n`)}\n`);
}
