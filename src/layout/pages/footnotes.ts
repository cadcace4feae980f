import type { FootnoteDefinition } from '../../tree/types.ts';
import { setBlocks } from '../nested.ts';
import { flushWaiting } from '../blocks/paragraph.ts';
import { boxed, sized, sizeOf, tagged, type Scope } from '../scope.ts';
import { footnoteId, footnoteMark, scripted } from '../text/collect.ts';
import { kern } from '../text/items.ts';
import { Galley, type Slab } from './galley.ts';

/** In ems: where the mark ends and the text starts. */
const MARK_WIDTH = 1.8;
/** In ems: the least height of a note's first line, and the least depth of its last. */
const STRUT = { height: 0.85, depth: 0.36 };

/** The document's footnotes. Each is set once, on the first page that has its mark. */
export class Footnotes {
  private readonly definitions: Map<string, FootnoteDefinition>;
  private readonly scope: Scope;
  private readonly set = new Map<string, Slab[]>();

  constructor(definitions: Map<string, FootnoteDefinition>, scope: Scope) {
    this.definitions = definitions;
    this.scope = boxed(sized(scope, sizeOf(scope, 'footnotesize')), scope.width);
  }

  /** The notes yet to be placed whose marks are in the slabs, or in those notes in turn. */
  markedIn(slabs: readonly Slab[], found = new Set<string>()): Set<string> {
    if (this.definitions.size === 0) return found;
    const queue = slabs.map((slab) => slab.box);
    for (const box of queue) {
      for (const item of box.items) {
        if (item.kind !== 'pin') continue;
        const { event } = item;
        if (event.type === 'margin') queue.push(event.box);
        if (event.type !== 'footnote') continue;
        if (found.has(event.identifier) || !this.definitions.has(event.identifier)) continue;
        found.add(event.identifier);
        for (const line of this.linesOf(event.identifier)) queue.push(line.box);
      }
    }
    return found;
  }

  linesOf(identifier: string): Slab[] {
    let lines = this.set.get(identifier);
    if (!lines) this.set.set(identifier, (lines = this.setNote(identifier)));
    return lines;
  }

  placed(identifier: string): void {
    this.definitions.delete(identifier);
    this.set.delete(identifier);
  }

  private setNote(identifier: string): Slab[] {
    const scope = tagged(this.scope, 'Note');
    const { job, style } = scope;
    const em = style.font.choice.size;
    const galley = new Galley(job.layout.textHeight / 2);
    const mark = footnoteMark(
      job.footnoteMarks.get(identifier) ?? '',
      scripted(scope, style, 'up'),
    );
    galley.destination(footnoteId(identifier));
    galley.runIn = { items: [mark, kern(0.5)], indent: Math.max(MARK_WIDTH * em - mark.width, 0) };
    setBlocks(this.definitions.get(identifier)?.children ?? [], scope, galley);
    flushWaiting(scope, galley);
    const lines = galley.finish();
    const [first, last] = [lines[0] as Slab, lines.at(-1) as Slab];
    first.space = 0;
    first.box.height = Math.max(first.box.height, STRUT.height * em);
    last.box.depth = Math.max(last.box.depth, STRUT.depth * em);
    return lines;
  }
}
