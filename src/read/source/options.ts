import type { SourceFile } from '../context.ts';

/** A program file to list. */
export interface ListedFile extends SourceFile {
  /** In bytes, for the running head. The text's size in UTF-8 when absent. */
  size?: number;
  /** For the running head, read with the UTC getters. Today when absent. */
  modified?: Date;
  /** Each character stands for one byte of the file, for an lgrindef's `chartab` to interpret. */
  isBytes?: boolean;
}

export interface ListingOptions {
  /** The language's name or alias. Otherwise each file's name or `#!` line tells. */
  lang?: string;
  /** Numbers every so many lines; 0 for none. The default is 5. */
  numberEvery?: number;
  /** The default is `left`. */
  numberSide?: 'left' | 'right';
  /** Whether procedure names stand in the margin. They do by default. */
  procedureNames?: boolean;
  /** The default is 8. */
  tabSize?: number;
  /** Text for the running head. */
  head?: string;
  /** Overrides the theme's look. */
  look?: 'proportional' | 'monospaced';
  /** Language definitions in lgrind's form, which outrank the built-in ones. */
  lgrindef?: SourceFile;
  /** Obeys lgrind's escapes in comments, such as `%%…%%` and `@…@`. */
  commentEscapes?: boolean;
  /** Lines of `name=LaTeX`, for variables to be shown otherwise. */
  substitutions?: SourceFile;
  /** In embedded mode, `@` does not start program text until a `%@+` line. */
  plainAtSigns?: boolean;
  /** Sets keywords like other words. */
  plainKeywords?: boolean;
}
