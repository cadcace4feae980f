// A limit that is reached in an included file costs that file, and not the document.
import { LimitReached } from '../../tex/engine.ts';
import type { Source } from '../../tex/source.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { checkpoint } from '../unbound/checkpoint.ts';

/** Each takes its time, so a document with more of them is refused after all. */
const MOST_RUNAWAYS = 2;

const guarded = perDocument(() => new Map<Source, () => void>());

/** Notes how to take back what an included file is about to add to the text. */
export function guardFile(latex: Latex, source: Source): void {
  const { realSource } = latex.engine.input;
  const isFromDocument = realSource !== undefined && realSource.path === undefined;
  if (isFromDocument && latex.phase === 'document') guarded(latex).set(source, checkpoint(latex));
}

function giveUpFile(latex: Latex, { message, macro, place }: LimitReached): boolean {
  for (const [source, goBack] of guarded(latex)) {
    if (!latex.engine.input.abandon(source)) continue;
    latex.filters.divert(() => undefined, goBack);
    latex.deliver({
      id: 'file-given-up',
      fields: { what: message, macro, name: source.path ?? '' },
      place,
    });
    return true;
  }
  return false;
}

/** Reads the document to its end. */
export function runDocument(latex: Latex, source: Source): void {
  const { engine } = latex;
  engine.isolated(source, () => {
    for (let runaways = 0; ; runaways++) {
      try {
        return engine.withSeparateAllowance(() => engine.runAbove(-1));
      } catch (error) {
        const isMet =
          error instanceof LimitReached && runaways < MOST_RUNAWAYS && giveUpFile(latex, error);
        if (!isMet) throw error;
      }
    }
  });
}
