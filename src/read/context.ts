import type { VFile } from 'vfile';
import type { Place } from '../messages/report.ts';
import type { PaperName } from '../tree/layout.ts';
import type { Log } from './log.ts';
import type { TreeArea } from './files/tex-tree.ts';
import type { ListingOptions } from './source/options.ts';
import type { EngineName } from './tex/dialects.ts';

export interface SourceFile {
  /** As messages name it. */
  path: string;
  /** Decoded, in NFC, with `\n` for every line end. */
  text: string;
}

/**
 * The files that a document may read. A name is looked for beside the document, in the current
 * folder and in the `-I` folders. A missing file is `undefined`, for the caller to report; one that
 * is out of bounds is too, after a message at `place`.
 */
export interface FileAccess {
  /** `encoding` is what the document declared, used when the bytes are not Unicode. */
  readText(name: string, place?: Place, encoding?: string): SourceFile | undefined;
  readBytes(name: string, place?: Place): Uint8Array | undefined;
  /** Whether the name can be read. Reports nothing. */
  exists(name: string): boolean;
  /** Whether reading the name has failed with a message, so that it must not be called missing. */
  wasRefused?(name: string): boolean;
  /** The folder that `-I` would have to name, if the name is out of bounds. Reports nothing. */
  outsideFolder?(name: string): string | undefined;
  /** The names of the files beside the document. */
  siblings(): string[];
  /** The path of a file of this name in a folder below those, which the methods above accept. */
  below?(name: string): string | undefined;
  /** The paths of the installers and documented sources there. */
  sourcesBelow?(): string[];
  /** The same for the TeX tree. */
  installed?(name: string, area?: TreeArea): string | undefined;
  hasTree?(): boolean;
  /** Changes what the document gets when it reads itself. */
  setOwnText?(text: string): void;
}

/** The name under which a file can be read, if it is anywhere: here, below, or in the TeX tree. */
export function findAnywhere(files: FileAccess, name: string, area?: TreeArea): string | undefined {
  return files.exists(name) ? name : (files.below?.(name) ?? files.installed?.(name, area));
}

/** What every reader is given beside the document's text. */
export interface ReadContext {
  /** Takes the messages, and has the document's path if it has one. */
  file: VFile;
  files: FileAccess;
  /** The paths of the machine's fonts. */
  fontFiles?: () => string[];
  /** Read with the UTC getters. */
  today: Date;
  /** Overrides the document's paper. */
  paper?: PaperName;
  /** The engine that the user wants Sidehead to answer as. */
  engine?: EngineName;
  /** Absent unless the user wants it. */
  log?: Log;
  /** The limit on the engine's work, as a multiple of the usual one. */
  workLimit?: number;
  /** Given when the implementation is not wanted. The reader notes whether the source marks it. */
  usersPart?: { isMarked: boolean };
  /** In a site, the address of the page that a documented source has to itself. */
  pageOfSource?(path: string): string | undefined;
  shellEscape?: boolean;
  /** Reads lgrind's embedded mode in a file whose name does not ask for it. */
  embedded?: boolean;
  /** Whether a name of latex2man's conditionals is set: by the user, or by the output's format. */
  isDefined?(name: string): boolean;
  /** The translation files that the user names for latex2man. */
  translations?: SourceFile[];
  /** The user's choices for listings. */
  listing?: ListingOptions;
}
