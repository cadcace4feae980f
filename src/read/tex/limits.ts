import type { Place } from '../../messages/report.ts';

/** Far above what real documents need, and low enough to stop a runaway within seconds. */
export const LIMITS = {
  /** Steps of work between reading new text from a file and the next. A step is one token moved. */
  workWithoutReading: 1_000_000_000,
  /** Steps that any document may take in all. */
  work: 20_000_000_000,
  /** More steps for each character of each file read, so that long documents are not refused. */
  workPerCharacter: 10_000,
  /** How often a file's text counts as new. A .dtx is read twice, and a picture may be used again. */
  readings: 4,
  /** How many files count as new, since a document can write any number of them. */
  newFiles: 5000,
  /** The time and the bytes of memory that may be taken up without reading new text. */
  secondsWithoutReading: 3.5,
  memoryWithoutReading: 400_000_000,
  /** Tokens that wait to be read, or that stand in one list. */
  pendingTokens: 5_000_000,
  groups: 1000,
  /** Expansions within expansions. */
  recursion: 10_000,
  /** Arguments that are typeset within others. */
  arguments: 250,
  conditionals: 10_000,
  files: 40,
} as const;

/** Thrown when a document passes one of the limits. */
export class LimitReached extends Error {
  readonly macro: string;
  readonly place: Place | undefined;
  /** Whether `--work-limit` would let the document go further. */
  readonly isWork: boolean;

  constructor(what: string, macro: string, place: Place | undefined, isWork = false) {
    super(what);
    this.macro = macro;
    this.place = place;
    this.isWork = isWork;
  }
}
