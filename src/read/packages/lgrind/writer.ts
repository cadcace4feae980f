// Puts lines of code into the tree, whether they were ground here or by lgrind long ago.
import { columnAfter, DEFAULT_TAB_SIZE } from '../../../code/columns.ts';
import type { Place } from '../../../messages/report.ts';
import type { CodeLine, Inline, Listing, Span, SpanKind } from '../../../tree/types.ts';
import { perDocument } from '../../latex/binding.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import { cutSpans, type GroundSpan, NAME, withGaps } from '../../lgrind/escapes.ts';
import { generatedLine } from '../../lgrind/generate.ts';
import type { Ground } from '../../lgrind/grinder.ts';
import { fontDesign, styleOfKind } from './fonts.ts';

export type Design = Omit<Listing, 'children'>;

/** What the option `nolineno` makes the interval. */
export const NO_NUMBERS = 50_000;
/** The width of a character of code, in ems, for a listing that must know its own width. */
const CHARACTER_WIDTH = 0.53;

/** The writer of the `lgrind` environment that is open. */
export const openWriter = perDocument((): { writer?: ListingWriter } => ({}));

function documentDesign(latex: Latex): Design {
  const every = Number(latex.string('\\the\\LGnuminterval'));
  const side = latex.flag('LGleftnum') ? 'left' : 'right';
  const { tabSize } = latex.context.listing ?? {};
  return {
    type: 'listing',
    role: 'program',
    ...fontDesign(latex),
    indent: latex.length('LGindent'),
    ...(every > 0 && every !== NO_NUMBERS && { numbering: { every, side } }),
    ...(every > 0 && latex.flag('LG@procnames') && { procedureSide: 'right' }),
    ...(latex.flag('LGd@fault') && { unbroken: true }),
    ...(tabSize && { tabSize }),
  };
}

/** Names and the signs between them have a font each. */
function withVariables({ value, spans = [] }: CodeLine): Span[] {
  return cutSpans(spans, value, NAME(value), (_, { kind }) =>
    kind === 'plain' ? { kind: 'variable' } : undefined,
  );
}

function isUnbalanced({ latex }: GroundSpan): boolean {
  let depth = 0;
  for (const [sign] of latex?.matchAll(/\\.|[{}]/g) ?? []) {
    if (sign === '{') depth++;
    else if (sign === '}' && --depth < 0) break;
  }
  return depth !== 0;
}

export class ListingWriter {
  /** The number of the next line. */
  number: number;
  /** What the commands before the next line have said of it. */
  pending: Partial<CodeLine> = {};
  /** Whether the next line's procedure goes in the index. */
  indexes = false;
  /** A comment or a string goes on from one generated line to the next. */
  mode: SpanKind = 'plain';
  /** Changes to the design that the document's settings give. */
  choices: Partial<Design> = {};
  /** The width of the widest line so far. */
  width = 0;
  private readonly latex: Latex;
  private readonly ownDesign: Design | undefined;
  private listing: Listing | undefined;
  private hasLines = false;

  constructor(latex: Latex, firstNumber: number, ownDesign?: Design) {
    this.latex = latex;
    this.number = firstNumber;
    this.ownDesign = ownDesign;
  }

  /** Typesets LaTeX that stands within a token of this kind. */
  typeset(code: Code, kind: SpanKind): Inline[] {
    return this.latex.inline(code, styleOfKind(this.latex, kind));
  }

  add(code: Pick<CodeLine, 'value' | 'spans'>): void {
    const line: CodeLine = { type: 'codeLine', ...code, ...this.pending, number: this.number++ };
    if (this.latex.flag('LGinline')) this.addInline(line);
    else this.addDisplayed(line);
    this.pending = {};
    this.indexes = false;
    this.hasLines = true;
  }

  /** Adds a program whose first line is at `place`, and runs the LaTeX in it. */
  addGround({ lang, lines }: Ground, place: Place): void {
    const { latex } = this;
    const { engine } = latex;
    const tabSize = this.ownDesign?.tabSize ?? latex.context.listing?.tabSize;
    if (lang) this.choices.lang = lang;
    function run(text: string, index: number): void {
      const source = engine.sourceOf(`${text}%`, place.file, place.file === undefined);
      source.lineNumber = place.line + index - 1;
      engine.run(source);
    }
    lines.forEach((ground, index) => {
      const { latex: wholeLine, number, spans, ...line } = ground;
      this.number = number ?? this.number;
      if (line.mayBreak) this.pending.mayBreak = true;
      if (wholeLine !== undefined) return run(wholeLine, index);
      // An escape may open a group around code, for a later one to close.
      if (spans?.some(isUnbalanced)) return run(generatedLine(ground, tabSize), index);
      for (const span of spans ?? []) {
        const text = span.latex;
        if (text === undefined) continue;
        delete span.latex;
        const kind = span.kind === 'plain' ? 'variable' : span.kind;
        span.content = this.typeset([latex.action(() => run(text, index))], kind);
      }
      this.indexes = !this.ownDesign;
      this.add(spans ? { ...line, spans } : line);
    });
  }

  private addInline(line: CodeLine): void {
    const { latex } = this;
    const { engine, tree } = latex;
    const isCode = latex.context.listing?.look === 'monospaced';
    if (this.hasLines) tree.space();
    const spans = isCode ? line.spans?.filter(({ content }) => content) : withVariables(line);
    const indent = line.value.length - line.value.trimStart().length;
    for (const { start, end, kind, content } of withGaps(
      spans ?? [],
      line.value.trimEnd().length,
    )) {
      const value = line.value.slice(Math.max(start, indent), end).replaceAll('\t', ' ');
      engine.grouped(() => {
        if (!isCode) latex.setStyle(styleOfKind(latex, kind));
        if (content) tree.inlines(content);
        else if (!isCode) tree.text(value);
        else if (value !== '') tree.inline({ type: 'inlineCode', value });
      });
    }
  }

  /** The listing that ends the tree, or a new one if something has come after the last. */
  private currentListing(): Listing {
    const { latex } = this;
    const { top } = latex.tree;
    const isLast = top.kind === 'blocks' && !top.paragraph && top.children.at(-1) === this.listing;
    if (this.listing && isLast) return this.listing;
    const listing = { ...(this.ownDesign ?? documentDesign(latex)), ...this.choices, children: [] };
    if (this.listing) delete listing.summary;
    latex.tree.block(listing);
    return (this.listing = listing);
  }

  private addDisplayed(line: CodeLine): void {
    const { latex } = this;
    const listing = this.currentListing();
    const { styles, size = latex.style.size, indent = 0, tabSize = DEFAULT_TAB_SIZE } = listing;
    const hasTwoFonts = JSON.stringify(styles?.plain) !== JSON.stringify(styles?.variable);
    if (hasTwoFonts && line.spans) line.spans = withVariables(line);
    listing.children.push(line);
    latex.tree.extend(listing);
    const columns = columnAfter(line.value, 0, tabSize);
    this.width = Math.max(this.width, indent + columns * size * CHARACTER_WIDTH);
    const { procedure, number } = line;
    const { top } = latex.tree;
    if (!procedure || !this.indexes || latex.flag('LGnoprocindex') || top.kind !== 'blocks') return;
    const keys = [{ sort: procedure, shown: [{ type: 'text', value: procedure } as const] }];
    top.children.splice(-1, 0, {
      type: 'indexMark',
      keys,
      role: 'plain',
      line: number,
      byPage: true,
    });
  }
}
