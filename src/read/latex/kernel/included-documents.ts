// A manual may be put together from files that are complete documents themselves.
import type { Source } from '../../tex/source.ts';
import { sourceText } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';

export const includedDocuments = perDocument(() => ({
  /** A package has said that their preambles are to be skipped. */
  areExpected: false,
  open: new Set<Source>(),
}));

const BEGINNING = /^[^%]*?\\begin *\{document\}/;

/** At the `\documentclass` of an included file, skips to its text. False if it is no such file. */
export function enterIncludedDocument(latex: Latex): boolean {
  const { input } = latex.engine;
  const { source } = input;
  if (latex.phase !== 'document' || source?.path === undefined || source.synthetic) return false;
  const rewind = source.bookmark();
  // Looking for the class's date may have taken the `\begin` from its line.
  const waiting = input.takeWaiting();
  let taken = sourceText(waiting);
  do {
    const beginning = BEGINNING.exec(taken + source.restOfLine());
    if (beginning) {
      source.skip(Math.max(beginning[0].length - taken.length, 0));
      includedDocuments(latex).open.add(source);
      return true;
    }
    taken = '';
  } while (source.advanceLine());
  rewind();
  input.push(waiting);
  return false;
}

/** At an `\end{document}`, ends only the included file if it is that file's own. */
export function leaveIncludedDocument(latex: Latex): boolean {
  const { source } = latex.engine.input;
  if (!source || !includedDocuments(latex).open.delete(source)) return false;
  source.stopping = true;
  source.skipLine();
  return true;
}
