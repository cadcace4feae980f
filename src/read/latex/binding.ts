import type { Root } from '../../tree/types.ts';
import type { ReadContext, SourceFile } from '../context.ts';
import type { InternalsTable } from './kernel/internals/table.ts';
import type { Latex } from './latex.ts';

/** Says what a class, package or input file means. It runs where the document loads that file. */
export type Binding = (latex: Latex, options: readonly string[]) => void;

/** Rewrites a file before the engine reads it, keeping each line at its number. */
export type SourceFilter = (file: SourceFile, context: ReadContext) => string;

/** What Sidehead has of its own for a class or package. One that has no entry is run, or missing. */
export type PackageState =
  /** Its meaning matters to the tree, so the binding is used even where the real file is found. */
  | { state: 'bound'; binding: Binding; leavesOut?: string }
  /** The real file is run if it can be. If not, the binding keeps the text. */
  | { state: 'stand-in'; binding: Binding; leavesOut?: string }
  /** It only tunes what Sidehead decides for itself. The binding takes its commands' arguments. */
  | { state: 'inert'; binding?: Binding; reason: string };

/** What gives a class or package away in a document that does not load it. */
export interface Signs {
  /** Commands and environments of its own. */
  names?: string;
  /** What a text without a preamble, or with a class that is missing, holds if it needs this. */
  text?: RegExp;
  /** What the text of a class holds that needs this one beneath it. */
  classText?: RegExp;
  /** What a text holds that was written for the inside of one of its environments. */
  part?: { text: RegExp; environment: string; operands: string };
  /** The higher, the more particular: such a class is preferred, and such a package loaded first. */
  rank?: number;
  /** A class for documented sources. */
  setsSources?: boolean;
  /** So many packages load it that one which is missing is taken to have done so. */
  isUsual?: boolean;
}

/** Work for every document, whether or not it loads the package. */
export interface Stages {
  filter?: SourceFilter;
  /** Runs before the document is read. */
  start?: (latex: Latex) => void;
  /** Runs on the finished tree. */
  finish?: (latex: Latex, root: Root) => void;
  /** Runs last, when all text is in the tree. */
  finishText?: (latex: Latex, root: Root) => void;
  /** Offered each class or package that has no entry. True if it has dealt with the file. */
  adopt?: (latex: Latex, file: SourceFile) => boolean;
}

export type PackageEntry = PackageState &
  Stages & {
    /** The file names that it answers to: `doc.sty`, `scrartcl.cls scrarticle.cls`. */
    files: string;
    /** Further files whose commands all come with this package. Each loads it. */
    parts?: string;
    /** Packages that the real one loads, and that documents count on. */
    requires?: string;
    /** The date of the release whose interface the binding offers, as `2023/05/15`. */
    version?: string;
    /** What becomes of its options. The binding answers for them when this is absent. */
    options?: KeyUse;
    /**
     * For a library of macros whose binding is there for speed, and for machines with no TeX. Other
     * packages build on its insides, so one that is run and asks for it gets the real file.
     */
    isRealForPackages?: boolean;
    /** The programming interface that other packages build on. A preamble may use it too. */
    internals?: InternalsTable;
    signs?: Signs;
    /** For a stand-in: runs after the real file, to replace a part of it that cannot work here. */
    amend?: (latex: Latex) => void;
  };

/** How the result differs from TeX's when something is accepted and not carried out. */
export type Difference = 'words' | 'look';

/** What becomes of each key or option. The lists have `_` for a space in a name. */
export interface KeyUse {
  /** These are carried out, or have nothing to do here. */
  obeyed?: string;
  words?: string;
  look?: string;
  /** For those that no list names. They count as obeyed when this is absent. */
  others?: Difference;
}

/** State that each document has its own copy of, made when first asked for. */
export function perDocument<State>(create: (latex: Latex) => State): (latex: Latex) => State {
  const states = new WeakMap<Latex, State>();
  return (latex) => {
    if (!states.has(latex)) states.set(latex, create(latex));
    return states.get(latex) as State;
  };
}

/** The names in a list that is separated by white space. */
export function words(list: string): string[] {
  return list.trim().split(/\s+/);
}
