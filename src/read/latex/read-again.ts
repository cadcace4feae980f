import { withdrawMessages } from '../../messages/report.ts';
import type { Latex } from './latex.ts';

/** Thrown once it is known that the document must be read in another way from its start. */
export class ReadAgain extends Error {
  readonly latex: Latex;

  constructor(latex: Latex) {
    super('the document must be read again');
    this.latex = latex;
  }
}

/** Runs `read` until it comes to its end. The messages of the other attempts are taken back. */
export function untilRead<Result>(read: () => Result): Result {
  for (;;) {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ReadAgain)) throw error;
      withdrawMessages(error.latex.context.file, error.latex.reported);
    }
  }
}
