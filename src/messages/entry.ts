/** One kind of message. `text` and `hint` take their `{fields}` from the report. */
export interface MessageEntry {
  /** An error makes the exit status 1; a note never changes it, even under `--strict`. */
  severity: 'error' | 'warning' | 'note';
  /** Whether the document is wrong or Sidehead lacks something. */
  blame: 'document' | 'sidehead';
  /**
   * What the reader may conclude from it. Something `unbalanced` may have been opened or closed by
   * a package's code; that and any other `misreading` may follow from an `unknown-name`, which in
   * turn may follow from a `missing-package`. What is `left-out` is no fault of the code that asks for it.
   */
  kind?: 'missing-package' | 'unknown-name' | 'unbalanced' | 'misreading' | 'left-out';
  /** A file that is `refused` on a line is not also called `missing` there. */
  fileFault?: 'refused' | 'missing';
  text: string;
  hint: string;
}

export type MessageArea = Record<string, MessageEntry>;
