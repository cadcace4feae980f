import { lstatSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import type { VFile } from 'vfile';
import { looksGenerated, type GeneratedFile } from '../../docstrip/generated.ts';
import { fileNamer } from '../../file-names.ts';
import { report } from '../../messages/report.ts';
import { isWithin, realPath } from '../../read/files/locate.ts';
import { exactBytes } from '../../read/installer/exact-text.ts';
import { harmless, isTalkative, type Verbosity } from '../print.ts';
import { writeStandardError } from '../streams.ts';
import { writeOutputs, type OutputFile } from '../write.ts';

export interface Placement extends Verbosity {
  folder: string;
  /** The paths of the files that were read. */
  sources: Iterable<string>;
  force?: boolean;
}

/** As for TeX, `.tex` is the one hidden name that may be written. */
function isPlainName(name: string): boolean {
  const isHidden = (part: string): boolean => /^\.(?!$|tex$)/.test(part);
  return !isAbsolute(name) && !/[\0-\x1f]/.test(name) && !name.split(/[/\\]/).some(isHidden);
}

/** Makes each part of a path a plain name, distinct from the others in its folder. */
function pathNamer(): (name: string) => string {
  const namers = new Map<string, (name: string) => string>();
  const given = new Map<string, string>();
  const placeIn = (folder: string, part: string): string => {
    const wanted = join(folder, part);
    if (/^(\.|\.tex|)$/.test(part)) return wanted;
    if (!namers.has(folder)) namers.set(folder, fileNamer());
    if (!given.has(wanted)) given.set(wanted, join(folder, namers.get(folder)?.(part) ?? part));
    return given.get(wanted) as string;
  };
  return (name) => name.split('/').reduce(placeIn, '.');
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

/** Where a path that need not exist leads. A dangling link leads nowhere. */
function destinationOf(path: string): string | undefined {
  const missing: string[] = [];
  for (let at = resolve(path); !isLink(at) || realPath(at); at = dirname(at)) {
    const real = realPath(at);
    if (real !== undefined) return join(real, missing.reverse().join('/'));
    if (at === dirname(at)) break;
    missing.push(basename(at));
  }
  return undefined;
}

function contentOf(path: string): Buffer | undefined {
  if (realPath(path) === undefined) return undefined;
  try {
    return statSync(path).isFile() ? readFileSync(path) : Buffer.alloc(0);
  } catch {
    return Buffer.alloc(0);
  }
}

/** Writes the generated files that may be written, and reports each of the others. */
export async function placeGenerated(
  generated: GeneratedFile[],
  { folder, sources, force, ...verbosity }: Placement,
  file: VFile,
): Promise<void> {
  const root = destinationOf(folder) ?? resolve(folder);
  const sourcePaths = new Set(Array.from(sources, realPath));
  const outputs = new Map<string, OutputFile>();
  const nameFor = pathNamer();
  for (const { name, text } of generated) {
    const used = nameFor(name);
    const path = join(folder, used);
    const target = isPlainName(name) ? destinationOf(path) : undefined;
    if (target === undefined || !isWithin(root, target)) {
      report(file, 'generated-outside', { name });
      continue;
    }
    if (used !== join(name)) report(file, 'output-renamed', { name, used });
    const value = exactBytes(text);
    const earlier = contentOf(target);
    const differs = earlier !== undefined && !earlier.equals(value);
    if (sourcePaths.has(target)) {
      // An installer that came out of a .dtx often generates itself again.
      if (differs) report(file, 'generated-over-source', { name: path });
    } else if (differs && !force && !looksGenerated(earlier.toString('latin1'))) {
      report(file, 'generated-over-other', { name: path });
    } else outputs.set(path, { path: path === '-' ? './-' : path, value, folder });
  }
  const written = await writeOutputs([...outputs.values()], sources, file);
  if (!written || !isTalkative(verbosity)) return;
  for (const { path } of outputs.values()) writeStandardError(`wrote ${harmless(path)}\n`);
}
