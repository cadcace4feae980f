// The text of one row of code. Whatever is drawn, the text that a reader copies is the source.
import type { ElementContent } from 'hast';
import { advance } from '../../../progress.ts';
import type { Guard, Listing, Span } from '../../../tree/types.ts';
import { visibleSpaces } from '../handlers/text.ts';
import { append, classes, type Content, element, span, text } from '../hast.ts';
import { typeLook } from '../measures.ts';
import type { State } from '../state.ts';
import type { LinkedSpan } from './calls.ts';

/** A stretch of a row that is drawn in a way of its own. */
export interface Insert {
  start: number;
  end: number;
  shown: ElementContent;
}

/** Source that is copied but not drawn. */
export function unseen(source: string): ElementContent {
  return span('unseen', [text(source)]);
}

/** `%<*name>`, drawn as ⟨*name⟩. */
export function guardInsert(value: string, { length }: Guard): Insert {
  const parts = [
    unseen(value.slice(0, 2)),
    text(value.slice(2, length - 1)),
    unseen(value.slice(length - 1, length)),
  ];
  return { start: 0, end: length, shown: span('guard', parts) };
}

/** Without a place to break, a browser would cut this in the middle of a name. */
const LONG_RUN = /\S{45}/;

const asItIs = (source: string): Content => [text(source)];

/** Writes a row from left to right, in stretches of the caller's choosing. */
export class TokenWriter {
  private readonly pieces: readonly (Span | Insert)[];
  private readonly breaksAtCommands: boolean;
  private next = 0;
  private at = 0;

  constructor(
    private readonly state: State,
    private readonly listing: Listing,
    readonly value: string,
    spans: readonly Span[],
    inserts: readonly Insert[],
  ) {
    this.breaksAtCommands = LONG_RUN.test(value);
    this.pieces =
      inserts.length > 0 ? [...inserts, ...spans].sort((a, b) => a.start - b.start) : spans;
  }

  /** Everything from where the last call stopped, up to an offset. */
  upTo(end: number): Content {
    const content: Content = [];
    while (this.at < end) {
      const piece = this.pieces[this.next];
      if (piece && piece.end <= this.at) {
        this.next++;
        continue;
      }
      advance();
      const isInside = piece !== undefined && piece.start <= this.at;
      const stop = Math.min(end, isInside ? piece.end : (piece?.start ?? end));
      const source = this.value.slice(this.at, stop);
      if (this.breaksAtCommands && source[0] === '\\' && /\S/.test(this.value.charAt(this.at - 1)))
        content.push(element('wbr', {}, []));
      append(content, isInside ? this.piece(piece, source) : this.characters(source));
      this.at = stop;
    }
    return content;
  }

  private characters(source: string): Content {
    const { showSpaces, showTabs } = this.listing;
    const shown = showSpaces ? visibleSpaces : asItIs;
    if (!showTabs) return shown(source);
    return source
      .split(/(\t)/)
      .flatMap((part) => (part === '\t' ? [span('tab-mark', [text(part)])] : shown(part)));
  }

  private piece(piece: LinkedSpan | Insert, source: string): ElementContent | Content {
    const { state } = this;
    const isStart = this.at === piece.start;
    if ('shown' in piece) return isStart ? piece.shown : [];
    const ofKind = this.listing.styles?.[piece.kind];
    const own = piece.style ? { ...ofKind, ...piece.style } : ofKind;
    const look = own && typeLook(state, own);
    if (piece.content) {
      const typeset = isStart
        ? state.within({ confined: true }, () => state.all(piece.content ?? []))
        : [];
      return [
        unseen(source),
        element(
          'span',
          {
            className: classes('typeset', piece.kind, piece.style && look?.className),
            style: piece.style && look?.style,
          },
          typeset,
        ),
      ];
    }
    const className = look ? classes('own-type', piece.kind, look.className) : piece.kind;
    const address = piece.target === undefined ? piece.href : state.href(piece.target);
    const href = state.around.inLink ? undefined : address;
    if (href === undefined && piece.kind === 'plain' && !piece.style)
      return this.characters(source);
    return element(
      href ? 'a' : 'span',
      { className, href, style: look?.style },
      this.characters(source),
    );
  }
}
