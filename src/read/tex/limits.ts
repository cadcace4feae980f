/** Far above what real documents need, and low enough to stop a runaway within seconds. */
export const LIMITS = {
  /** Steps of work that any document may take. A step is about one token moved. */
  work: 1_000_000_000,
  /** More steps for each character of each file read, so that long documents are not refused. */
  workPerCharacter: 40,
  /** Steps between reading one token from a file and the next. */
  workWithoutReading: 150_000_000,
  pendingTokens: 4_000_000,
  groups: 1000,
  /** Expansions within expansions, and arguments within arguments. */
  recursion: 250,
  conditionals: 10_000,
  files: 40,
} as const;
