import { existsSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import type { Format } from '../api/options.ts';
import type { Output } from '../api/writers/output.ts';
import { fileNamer } from '../file-names.ts';
import { UsageError } from './arguments.ts';
import { isFolder, type FileInput } from './flags.ts';
import type { OutputFile } from './write.ts';

/** Where the command line sends the outputs: into a folder, or else to one file. */
export interface Destination {
  formats: Format[];
  path: string;
  isFolder: boolean;
}

export function formatOfName(path: string): Format | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  if (extension === 'html' || extension === 'htm') return 'html';
  if (extension === 'pdf' || extension === 'json') return extension;
  return /^([1-9][a-z]*|man)$/.test(extension) ? 'man' : undefined;
}

export function destinationOf(
  output: string | undefined,
  to: Format[] | undefined,
  inputs: readonly FileInput[],
): Destination {
  const fromPipe = inputs.length === 1 && inputs[0]?.path === undefined;
  const path = output ?? (fromPipe ? '-' : '.');
  if (path === '') throw new UsageError('-o needs a value');
  const formats = to ?? ['html'];
  if (path === '-') {
    if (formats.includes('pdf') && process.stdout.isTTY) {
      throw new UsageError('a PDF would garble the terminal; name a file with -o');
    }
    if (formats.length > 1)
      throw new UsageError('standard output takes one format; name a file with -o');
    return { formats, path, isFolder: false };
  }
  if (/[/\\]$/.test(path) || isFolder(path)) return { formats, path, isFolder: true };
  const named = formatOfName(path);
  if (named && to && !to.includes(named)) {
    throw new UsageError(`-o ${path} asks for ${named}, but --to asks for ${to.join(',')}`);
  }
  if (named) return { formats: to ?? [named], path, isFolder: false };
  if (extname(path) !== '' && !to) {
    throw new UsageError(
      `the format of ${path} is unknown: use .html, .pdf, .json or .1 to .9, give --to, or end a folder's name with /`,
    );
  }
  const isOneFile = inputs.length === 1 && to?.length === 1;
  return { formats, path, isFolder: !isOneFile && !existsSync(path) && extname(path) === '' };
}

function stemOf(path: string): string {
  return basename(path, extname(path));
}

/** A name for each input's outputs: its stem, or more of its path where stems are shared. */
export function distinctStems(
  paths: readonly string[],
  reserved: readonly string[] = [],
): string[] {
  const spellings = [
    stemOf,
    (path: string) => basename(path),
    (path: string) => `${basename(dirname(resolve(path)))}-${stemOf(path)}`,
    (path: string) => `${basename(dirname(resolve(path)))}-${basename(path)}`,
  ];
  const taken = new Set(reserved);
  const stems = new Map<number, string>();
  for (const spell of spellings) {
    const claims = new Map<string, number[]>();
    paths.forEach((path, i) => {
      if (stems.has(i)) return;
      const key = spell(path).toLowerCase();
      if (!claims.get(key)?.push(i)) claims.set(key, [i]);
    });
    for (const [key, [only, rival]] of claims) {
      if (only === undefined || rival !== undefined || taken.has(key)) continue;
      taken.add(key);
      stems.set(only, spell(paths[only] as string));
    }
  }
  return paths.map((path, i) => stems.get(i) ?? `${stemOf(path)}-${i + 1}`);
}

/** Keeps apart the manual pages of one run whose names differ only in case. */
export function pageNamer(): (name: string) => string {
  const nameFor = fileNamer();
  const given = new Map<string, string>();
  return (name) => given.get(name) ?? (given.set(name, nameFor(name)).get(name) as string);
}

/** Gives each output of one document its path. Manual pages keep their names where they must. */
export function placeOutputs(
  outputs: Output[],
  destination: Destination,
  stem: string,
  pageName: (name: string) => string,
): OutputFile[] {
  const { path } = destination;
  const manPages = outputs.filter(({ format }) => format === 'man').length;
  return outputs.map(({ format, name, value }) => {
    const inFolder = (folder: string, ownStem: string): OutputFile => {
      const fileName = format === 'man' ? pageName(name) : `${ownStem}.${format}`;
      return { path: join(folder, fileName), value, folder };
    };
    if (destination.isFolder) return inFolder(path, stem);
    const isNamed = outputs.length === 1 || formatOfName(path) === format;
    if (path === '-' || (isNamed && (format !== 'man' || manPages === 1))) return { path, value };
    const isNewFolder = format === 'man' && extname(path) === '' && !existsSync(path);
    return inFolder(isNewFolder ? path : dirname(path), stemOf(path));
  });
}
