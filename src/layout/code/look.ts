import type { Listing, Points, SpanKind, TextStyle } from '../../tree/types.ts';
import { restyle, type Scope, type Style } from '../scope.ts';

/** lgrind's faces. */
const PROPORTIONAL: Partial<Record<SpanKind, TextStyle>> = {
  keyword: { weight: 'bold' },
  type: { weight: 'bold' },
  directive: { weight: 'bold' },
  comment: { shape: 'italic' },
  string: { family: 'mono' },
};
/** A column of the proportional look, as a share of a typewriter's. */
const PROPORTIONAL_COLUMN = 0.9;
const TAB_SIZE = 8;

/** How the code of one listing is set. */
export class Look {
  readonly scope: Scope;
  readonly proportional: boolean;
  readonly tabSize: number;
  readonly showSpaces: boolean;
  readonly showTabs: boolean;
  /** The width of a column. */
  readonly cell: Points;
  private readonly own: Listing['styles'];
  private readonly styles = [new Map<SpanKind, Style>(), new Map<SpanKind, Style>()] as const;

  constructor(listing: Omit<Listing, 'children'>, scope: Scope) {
    const { job, style } = scope;
    const look =
      listing.look ?? (listing.role === 'program' ? job.theme.listing.look : 'monospaced');
    const mono = restyle(job, style, { family: 'mono', weight: 'normal', shape: 'upright' });
    this.scope = scope;
    this.proportional = look === 'proportional';
    this.tabSize = Math.max(Math.floor(listing.tabSize ?? TAB_SIZE), 1);
    this.showSpaces = listing.showSpaces ?? false;
    this.showTabs = listing.showTabs ?? false;
    this.cell = mono.font.space * (this.proportional ? PROPORTIONAL_COLUMN : 1);
    this.own = listing.styles;
  }

  styleOf(kind: SpanKind, slanted = false): Style {
    const known = this.styles[slanted ? 1 : 0];
    let style = known.get(kind);
    if (!style) known.set(kind, (style = this.makeStyle(kind, slanted, known)));
    return style;
  }

  private makeStyle(kind: SpanKind, slanted: boolean, known: Map<SpanKind, Style>): Style {
    const { job } = this.scope;
    const token = job.theme.listing.tokens[kind];
    const themed: TextStyle = {
      weight: token?.bold ? 'bold' : 'normal',
      shape: token?.italic ? 'italic' : 'upright',
    };
    const face =
      this.own?.[kind] ?? (this.proportional ? (PROPORTIONAL[kind] ?? this.own?.plain) : themed);
    const style = restyle(job, this.scope.style, {
      family: this.proportional ? 'serif' : 'mono',
      weight: 'normal',
      shape: 'upright',
      color: token?.color,
      ...face,
      ...(slanted && { shape: 'slanted' }),
    });
    // Kinds that look alike share a style, so that their text makes one run.
    return (
      [...known.values()].find(
        (other) => other.font === style.font && other.color === style.color,
      ) ?? style
    );
  }
}
