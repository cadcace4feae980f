import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { VFile } from 'vfile';
import { refuse, rememberSource } from '../messages/report.ts';
import type { ReadContext, SourceFile } from '../read/context.ts';
import { fontFiles } from '../read/files/font-files.ts';
import { filesRead, openFiles } from '../read/files/index.ts';
import { causeOf, readWithinLimit } from '../read/input/bytes.ts';
import { decode } from '../read/input/decode.ts';
import { readInput, type InputText } from '../read/input/index.ts';
import { kindByName } from '../read/input/kind.ts';
import { logOf } from '../read/log.ts';
import type { ListedFile, ListingOptions } from '../read/source/options.ts';
import type { Root } from '../tree/types.ts';
import { conditions, pagesOfSources } from './conditions.ts';
import { keepUsersPart } from '../tree/users-part.ts';
import {
  fixedDate,
  onLocalClock,
  today,
  type Format,
  type ReadOptions,
  type SiteReading,
} from './options.ts';

export interface OpenedInput extends InputText {
  context: ReadContext;
  /** Given for a file on disk, unless the date is fixed. */
  modified?: Date;
  size?: number;
}

/** Makes one tree. Only program files come several at a time. */
export type Reader = (first: OpenedInput, others?: OpenedInput[]) => Root;

export function oneText(read: (text: string, context: ReadContext) => Root): Reader {
  return ({ text, context }) => {
    const tree = read(text, context);
    if (context.usersPart) keepUsersPart(tree, text, context.usersPart.isMarked, context.file);
    return tree;
  };
}

export function programs(
  read: (files: ListedFile[], context: ReadContext, options: ListingOptions) => Root,
): Reader {
  return (first, others = []) => {
    const files = [first, ...others].map(({ text, context, size, modified }) => {
      const path = context.file.path ?? 'stdin';
      rememberSource(first.context.file, text, path);
      return { path, text, size, modified };
    });
    return read(files, first.context, first.context.listing ?? {});
  };
}

/** Escapes and substitutions are LaTeX, so only they need the engine for a listing. */
export function listsWithTex({ listing }: ReadContext): boolean {
  return Boolean(listing?.commentEscapes || listing?.substitutions);
}

/** A file that the user named, and so one that may lie anywhere. */
function optionFile(role: string, path: string | undefined, file: VFile): SourceFile | undefined {
  if (path === undefined) return undefined;
  filesRead(file).add(resolve(path));
  let bytes: Uint8Array | undefined;
  try {
    bytes = readWithinLimit(path);
  } catch (error) {
    refuse(file, 'option-unreadable', { role, name: path, cause: causeOf(error) });
  }
  if (!bytes) refuse(file, 'option-unreadable', { role, name: path, cause: 'it is too large' });
  const { text } = decode(bytes, { file, path });
  rememberSource(file, text, path);
  return { path, text };
}

function listingOptions({ lang, listing = {} }: ReadOptions, file: VFile): ListingOptions {
  const all = {
    ...listing,
    lang,
    lgrindef: optionFile('lgrindef', listing.lgrindef, file),
    substitutions: optionFile('substitution file', listing.substitutions, file),
  };
  // What was not chosen must not hide a default that the options are spread over.
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

/** A language asks for a listing, except of a document whose embedded code it names. */
function kindByOptions(file: VFile, options: ReadOptions): ReadOptions['from'] {
  if (options.embedded) return kindByName(file.path) ?? 'latex';
  return options.lang === undefined || /\.lg$/i.test(file.path ?? '') ? undefined : 'source';
}

/** Decodes a file, and gathers what its reader needs. */
export function openInput(
  file: VFile,
  options: ReadOptions & SiteReading & { log?: boolean },
  format: Format = 'html',
): OpenedInput {
  const { includePaths, texmf, engine, paper, shellEscape, embedded, encoding } = options;
  const input = readInput(file, { encoding, kind: options.from ?? kindByOptions(file, options) });
  const context = {
    file,
    files: openFiles(file, { includePaths, texmf, encoding: input.encoding, ownText: input.text }),
    fontFiles: fontFiles(options),
    today: options.date ?? today(),
    paper,
    engine,
    workLimit: options.workLimit,
    log: options.log ? logOf(file) : undefined,
    shellEscape,
    embedded,
    isDefined: conditions(file, format, options.define),
    translations: options.translations?.flatMap(
      (path) => optionFile('translation file', path, file) ?? [],
    ),
    usersPart: options.implementation === false ? { isMarked: false } : undefined,
    pageOfSource: pagesOfSources(file, format, options.setApart),
    listing: listingOptions(options, file),
  };
  const stats = file.value === undefined ? statSync(file.path) : undefined;
  if (!stats?.isFile()) return { ...input, context };
  const modified = (options.date ?? fixedDate()) ? undefined : onLocalClock(stats.mtime);
  return { ...input, context, size: stats.size, modified };
}
