import type { ArgumentKind } from '../../argument-kinds.ts';

/** Names that are defined only when a document first meets them. Lists are parted by white space. */
export interface InternalsTable {
  /** As for `Latex.defineMacros`. They are long. */
  macros?: Readonly<Record<string, string>>;
  /** Commands that may be copied or extended, and cannot be run. */
  unused?: string;
  /** Macros that expand to nothing. */
  empty?: string;
  /** Switches, named without their `if`, that are false at first. */
  flags?: string;
  counts?: string;
  dimens?: string;
  skips?: string;
  tokenLists?: string;
  constants?: Readonly<Record<string, number>>;
  /** Pairs of a command and the text that it prints. */
  symbols?: string;
  /** Commands with nothing to do here, by their arguments. */
  ignored?: readonly (readonly [names: string, kinds: readonly ArgumentKind[]])[];
}
