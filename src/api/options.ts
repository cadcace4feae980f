import type { InputKind } from '../read/input/kind.ts';
import type { ListingOptions } from '../read/source/options.ts';
import type { EngineName } from '../read/tex/dialects.ts';
import type { PaperName } from '../tree/layout.ts';

export const FORMATS = ['html', 'pdf', 'man', 'json'] as const;
export type Format = (typeof FORMATS)[number];

export interface ListingChoices extends Pick<
  ListingOptions,
  'numberEvery' | 'numberSide' | 'procedureNames' | 'tabSize' | 'head' | 'look' | 'commentEscapes'
> {
  /** The path of a file of language definitions in lgrind's form. */
  lgrindef?: string;
  /** The path of a file of `name=LaTeX` lines, for variables to be shown otherwise. */
  substitutions?: string;
}

export interface ReadOptions {
  /** The kind of the input. It is told from the name and the content when absent. */
  from?: InputKind;
  /** Lists the input as a program in this language. */
  lang?: string;
  /** The encoding of an input that has no byte-order mark. */
  encoding?: string;
  /** More folders that the document may read from. */
  includePaths?: string[];
  /** The TeX trees to read, in place of the installed one. */
  texmf?: string[] | 'none';
  /** False keeps to Sidehead's own faces and to font files that are named. */
  systemFonts?: boolean;
  /** The engine to answer as, in place of the one that the document asks for. */
  engine?: EngineName;
  /** The work after which a document is taken for a runaway, as a multiple of the usual limit. */
  workLimit?: number;
  /** Overrides the document's paper. */
  paper?: PaperName;
  /** Today's date, in UTC. The default is `SOURCE_DATE_EPOCH`, or else the clock. */
  date?: Date;
  /** Lets lgrind's `%!` run its command. `\write18` is never run. */
  shellEscape?: boolean;
  /** `false` gives only the users' part of a `.dtx`. */
  implementation?: boolean;
  /** Reads lgrind's embedded mode in a file whose name does not ask for it. */
  embedded?: boolean;
  /** Names that are true in latex2man's conditionals. */
  define?: string[];
  /** The paths of latex2man's translation files, in place of those beside the document. */
  translations?: string[];
  listing?: ListingChoices;
}

/** What a site adds to the reading of its documents. */
export interface SiteReading {
  /** The absolute paths of the sources that have pages of their own. */
  setApart?: string[];
}

export interface WriteOptions extends Pick<ReadOptions, 'texmf' | 'systemFonts'> {
  /** Gives the document's HTML with no page around it. */
  fragment?: boolean;
  /** The name of a built-in theme, or a theme's folder. */
  theme?: string;
  /** TrueType files to try for characters that the theme's faces lack. */
  fallbackFonts?: string[];
  /** The PDF's creation date. The default is `SOURCE_DATE_EPOCH`, or else the clock. */
  date?: Date;
}

/** The date that `SOURCE_DATE_EPOCH` fixes, if it holds a number of seconds. */
export function fixedDate(): Date | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH?.trim() ?? '';
  return /^\d{1,11}$/.test(seconds) ? new Date(Number(seconds) * 1000) : undefined;
}

/** A date whose UTC fields are what the user's calendar and clock showed at that moment. */
export function onLocalClock(moment: Date): Date {
  return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000);
}

export function today(): Date {
  return fixedDate() ?? onLocalClock(new Date());
}
