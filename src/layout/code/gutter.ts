// What stands beside a listing: line numbers and the names of procedures.
import type { CodeLine, Listing, Points } from '../../tree/types.ts';
import { BOOKMARK_LEVELS } from '../blocks/heading.ts';
import { marginScope, nameInMargin } from '../blocks/margin-notes.ts';
import { pin, type Box, type BoxItem } from '../box.ts';
import type { PlacedText } from '../frames.ts';
import { marginSep } from '../pages/margins.ts';
import { styled, type Scope } from '../scope.ts';
import { word } from '../text/items.ts';

/** Between a number and its code, in ems of the number: doc's, and the others'. */
const NUMBER_GAP = { literate: 0.5, other: 1 };

export class Gutter {
  /** How far the code moves in to leave room for its numbers. */
  readonly indent: Points = 0;
  private readonly listing: Listing;
  private readonly scope: Scope;
  private readonly numbers: Scope;
  private readonly numberWidth: Points = 0;
  private readonly gap: Points;

  constructor(listing: Listing, scope: Scope) {
    const { role, numbering, children } = listing;
    this.listing = listing;
    this.scope = scope;
    const small = marginScope(scope, 'scriptsize');
    this.numbers = numbering?.style ? styled(small, numbering.style) : small;
    const { font } = this.numbers.style;
    this.gap =
      numbering?.gap ?? font.choice.size * NUMBER_GAP[role === 'literate' ? 'literate' : 'other'];
    const digit = font.shape('0').width;
    const last = children.findLast((line) => line.number !== undefined);
    const digits = String(last?.label ?? last?.number ?? 0).length;
    if (numbering) this.numberWidth = digits * digit;
    if (role === 'literate') {
      // The listing's own indent holds two digits, and a third may hang in the margin. Longer numbers
      // would crowd the names there.
      const wanted = numbering ? (digits > 3 ? digits : 2) * digit + this.gap : 0;
      const missing = wanted - (listing.indent ?? 0);
      this.indent = missing > digit / 2 ? missing : 0;
    } else if (
      numbering?.side === 'left' &&
      numbering.gap === undefined &&
      (role === 'example' || scope.boxed || scope.inColumns || scope.job.layout.columns > 1)
    )
      this.indent = this.numberWidth + this.gap;
  }

  /** Adds to the first printed line of `lines` all that goes with them. `code` is their scope. */
  attach(box: Box, lines: readonly CodeLine[], code: Scope): void {
    const before: BoxItem[] = [];
    for (const line of lines) {
      if (line.id !== undefined) before.push(pin({ type: 'destination', id: line.id }));
      if (line.procedure !== undefined || line.resumes !== undefined)
        this.procedure(line, box, before);
    }
    const { numbering } = this.listing;
    const number = lines[0] && this.number(lines[0], code, numbering?.side);
    if (number) (number.x < 0 ? before : box.items).push(number);
    if (number && numbering?.onBothSides)
      box.items.push(this.number(lines[0] as CodeLine, code, 'right') as PlacedText);
    if (before.length > 0) box.items = before.concat(box.items);
  }

  private number(
    { number, label, hidesNumber }: CodeLine,
    code: Scope,
    side?: string,
  ): PlacedText | undefined {
    const { numbering, role } = this.listing;
    if (!numbering || hidesNumber || number === undefined || number % numbering.every !== 0)
      return undefined;
    const { job, style } = this.numbers;
    const shaped = style.font.shape(label ?? String(number));
    const right = code.width + (numbering.gap ?? marginSep(job.layout)) + this.numberWidth;
    const x = (side === 'right' && role !== 'literate' ? right : -this.gap) - shaped.width;
    return {
      kind: 'text',
      x,
      y: 0,
      shaped,
      color: numbering.style?.color ?? job.theme.colors.lineNumber,
      tag: undefined,
      spaceAfter: true,
    };
  }

  private procedure(line: CodeLine, box: Box, pins: BoxItem[]): void {
    const { role, procedureSide: side, numbering, styles } = this.listing;
    if (role !== 'program') return;
    const { procedure, resumes = '', id = this.scope.job.references.newId() } = line;
    pins.push(pin({ type: 'procedure', name: procedure ?? resumes }));
    if (procedure !== undefined)
      pins.push(pin({ type: 'bookmark', id, title: procedure, level: BOOKMARK_LEVELS.name }));
    if (!side) return;
    const face = styled(marginScope(this.scope, 'footnotesize'), {
      family: 'sans',
      ...styles?.procedure,
    });
    const name = procedure ?? `…${resumes}`;
    const beside = numbering?.side === side && this.indent === 0 ? this.numberWidth + this.gap : 0;
    const note = nameInMargin(
      ({ style }) => [word(style.font.shape(name, line.position), style, 'code')],
      face,
      side,
      beside,
    );
    if (note.kind === 'inset') (side === 'left' ? pins : box.items).push(...note.box.items);
  }
}
