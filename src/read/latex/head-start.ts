// What a preview keeps from one save to the next: the values of the .aux file, the drawings, and a
// LaTeX that has read the preamble while the author was typing.
import type { VFile } from 'vfile';
import type { ReadContext } from '../context.ts';
import type { Source } from '../tex/source.ts';
import { auxForNextRun, useEarlierAux } from './kernel/aux-file.ts';
import { KeptDrawings } from './kept-drawings.ts';
import { filtered } from './kernel/files.ts';
import type { Latex } from './latex.ts';
import { places, type Position } from './places/marks.ts';
import { runDocument } from './recovery/runaways.ts';
import { exchangeText } from './watched-text.ts';

const PREAMBLE_END = /^[ \t]*\\begin ?\{document\}[ \t]*(?:%.*)?\n/m;

/** By the file that is to be read with it. */
export const headStarts = new WeakMap<VFile, HeadStart>();

const isUnfiltered = (latex: Latex, text: string): boolean =>
  filtered(latex, { path: latex.document.path, text }) === text;

export class HeadStart {
  aux = '';
  readonly drawings = new KeptDrawings();
  private positions = new Map<string, Position>();
  private paused: { latex: Latex; head: string } | undefined;

  /** Notes the values that a reading has settled on. */
  keepValuesOf(latex: Latex): void {
    this.aux = auxForNextRun(latex);
    this.positions = places(latex).found;
  }

  giveValuesTo(latex: Latex): void {
    useEarlierAux(latex, this.aux);
    places(latex).earlier = this.positions;
  }

  /** Reads up to the line that begins the document, with a LaTeX that has read nothing. */
  readPreamble(latex: Latex, text: string): void {
    const { engine, context, document } = latex;
    const end = PREAMBLE_END.exec(text);
    if (!end || latex.phase !== 'start' || !isUnfiltered(latex, text)) return;
    const head = text.slice(0, end.index + end[0].length);
    engine.allowFor(text, undefined);
    runDocument(latex, engine.sourceOf(head, document.path, true));
    // An error may mean that something was still looking for its end.
    const isWhole = !context.file.messages.some(({ fatal }) => fatal);
    if (isWhole && !engine.finished && hasBegun(latex)) this.paused = { latex, head };
  }

  /** Whether the preamble that has been read is also this text's. */
  serves(text: string): boolean {
    const { paused } = this;
    return (
      paused !== undefined &&
      text.startsWith(paused.head) &&
      isUnfiltered(paused.latex, text) &&
      exchangeText(paused.latex.document, text)
    );
  }

  /** The LaTeX that has read the preamble of the text that it `serves`, and the rest of that text. */
  resume(text: string, context: ReadContext): [Latex, Source] | undefined {
    const { paused } = this;
    const serves = this.serves(text);
    this.paused = undefined;
    if (!paused || !serves) return undefined;
    const { latex, head } = paused;
    const { files } = latex.context;
    Object.assign(latex.context, context, { files });
    files.setOwnText?.(text);
    const source = latex.engine.sourceOf(text, latex.document.path, true);
    for (let lines = head.split('\n').length - 1; lines > 0; lines--) source.advanceLine();
    source.skipLine();
    return [latex, source];
  }

  /** Lets go of a preamble that is not going to be used. */
  dropPreamble(): void {
    this.paused = undefined;
  }
}

const hasBegun = ({ phase }: Latex): boolean => phase === 'document';
