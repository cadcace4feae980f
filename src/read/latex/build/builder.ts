import type { Block, Inline, Mark, Paragraph, Points, Position } from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';
import { InlineRun } from './inline-run.ts';
import { EMBEDDED } from '../../../tree/formulas.ts';
import { asMath, needsEmbedding } from './math-text.ts';
import { finishParagraph } from './paragraph.ts';
import { nestPieces, type Piece, type Style } from './style.ts';

/** What the builder asks of the document's state. */
export interface Surroundings {
  style(): Style;
  normalStyle(): Style;
  parIndent(): Points;
  parSkip(): Points;
  /** Sets the alignment and margins that hold as a paragraph ends. */
  shape(paragraph: Paragraph): void;
  here(): Position | undefined;
  /** Counts a new node against the document's limits. */
  charge(depth: number): void;
}

/** Takes blocks, and makes paragraphs of text. */
export interface BlockFrame {
  kind: 'blocks';
  children: Block[];
  paragraph?: { node: Paragraph; run: InlineRun; below: Block[] };
  /** The next paragraph is not indented: it follows a heading or a label. */
  flush?: boolean;
  /** The next paragraph goes on from a display, unless a `\par` comes first. */
  continues?: boolean;
  /** The paragraph space that the writers will assume here. */
  parSkip: Points;
  onClose?: () => void;
}

/** Takes one line of text. */
export interface InlineFrame {
  kind: 'inline';
  run: InlineRun;
  onClose?: () => void;
}

/** Takes the source of a formula. */
export interface MathFrame {
  kind: 'math';
  source: string;
  /** The nodes that the source marks the places of. */
  embedded: Inline[];
  onClose?: () => void;
}

export type Frame = BlockFrame | InlineFrame | MathFrame;

const NOTES: ReadonlySet<string> = new Set(['footnoteReference', 'marginNote']);
const UNSTYLED: ReadonlySet<string> = new Set(['table', 'panel', 'marginNote', 'description']);

/** Builds the tree as commands run. Text and nodes go to the innermost open frame. */
export class TreeBuilder {
  readonly blocks: Block[] = [];
  /** `<<`, `>>` and `,,` are quotation marks. */
  joinsQuotes = false;
  top: Frame = { kind: 'blocks', children: this.blocks, parSkip: 0 };
  /** Says whether the font is one that has no characters. */
  isMute: (() => boolean) | undefined;
  /** Called when text has started a paragraph. */
  atParagraph: (() => void) | undefined;
  /** Called after `\par`, and before a page break. */
  betweenParagraphs: (() => void) | undefined;
  private readonly outer: Frame[] = [];
  private readonly surroundings: Surroundings;

  constructor(surroundings: Surroundings) {
    this.surroundings = surroundings;
  }

  get depth(): number {
    return this.outer.length;
  }

  /** Between paragraphs. */
  get vertical(): boolean {
    return this.top.kind === 'blocks' && !this.top.paragraph;
  }

  get isInFormula(): boolean {
    const frame =
      this.top.kind === 'inline' ? this.outer.findLast(({ kind }) => kind !== 'inline') : this.top;
    return frame?.kind === 'math';
  }

  /** The open frame lies directly in a formula. */
  get isBelowFormula(): boolean {
    return this.outer.at(-1)?.kind === 'math';
  }

  /** The line of text being gathered, if there is one. */
  get run(): InlineRun | undefined {
    const { top } = this;
    return top.kind === 'blocks' ? top.paragraph?.run : top.kind === 'inline' ? top.run : undefined;
  }

  isOpen(frame: Frame): boolean {
    return this.top === frame || this.outer.includes(frame);
  }

  /** Starts a paragraph unless text is being gathered already. */
  startParagraph(indented?: boolean): InlineRun | undefined {
    const { top, surroundings } = this;
    if (top.kind !== 'blocks' || top.paragraph) return this.run;
    const node: Paragraph = { type: 'paragraph', children: [] };
    const indent = (indented ?? !(top.flush || top.continues)) ? surroundings.parIndent() : 0;
    if (indent !== 0) node.indent = indent;
    if (top.continues) node.continues = true;
    if (surroundings.parSkip() !== top.parSkip) node.parSkip = surroundings.parSkip();
    this.place(node);
    top.paragraph = { node, run: new InlineRun(), below: [] };
    if (indented === undefined) this.atParagraph?.();
    return this.run;
  }

  endParagraph(): void {
    const { top, surroundings } = this;
    if (top.kind !== 'blocks' || !top.paragraph) return;
    const { node, run, below } = top.paragraph;
    top.paragraph = undefined;
    surroundings.shape(node);
    this.extend(node);
    const blocks = finishParagraph(
      node,
      run,
      surroundings.normalStyle(),
      surroundings.style().size,
    );
    if (!blocks.every(isMark)) top.flush = top.continues = false;
    for (const block of blocks.concat(below)) top.children.push(block);
  }

  /** What `\par` does. Inside a line it is only a space. */
  par(): void {
    this.endParagraph();
    if (this.top.kind !== 'blocks') return this.space();
    this.top.continues = false;
    this.betweenParagraphs?.();
  }

  /** Adds a typed character, which may form a dash or a quotation mark with the one before. */
  character(character: string): void {
    if (!this.isMute?.())
      this.startParagraph()?.type(character, this.surroundings.style(), this.joinsQuotes);
  }

  /** Adds finished text. */
  text(value: string): void {
    if (this.top.kind === 'math') this.inline({ type: 'text', value });
    else if (value !== '' && !this.isMute?.())
      this.startParagraph()?.text(value, this.surroundings.style());
  }

  /** Adds a word space, except at the start of a paragraph or line. */
  space(): void {
    const { run } = this;
    if (!run || (run.atLineStart && (this.top.kind === 'blocks' || run.pieces.length > 0))) return;
    if (!this.isMute?.()) run.space(this.surroundings.style());
  }

  inline(node: Inline): void {
    if (this.top.kind === 'math') {
      if (isMark(node) || NOTES.has(node.type)) this.besideFormula(node);
      else if (!needsEmbedding(node)) this.top.source += asMath(node);
      else {
        this.top.source += EMBEDDED;
        this.top.embedded.push(node);
      }
      return;
    }
    if (node.type !== 'text') this.place(node);
    const isStyled = !UNSTYLED.has(node.type) && !isMark(node);
    this.startParagraph()?.add(node, isStyled ? this.surroundings.style() : undefined);
  }

  inlines(nodes: readonly Inline[]): void {
    for (const node of nodes) {
      if (node.type === 'text') this.text(node.value);
      else if (isMark(node)) this.mark(node);
      else this.inline(node);
    }
  }

  /** Adds a node that prints nothing, without starting or ending a paragraph. */
  mark(node: Mark): void {
    if (this.top.kind !== 'blocks' || this.top.paragraph) return this.inline(node);
    this.place(node);
    this.top.children.push(node);
  }

  /** Ends the paragraph and adds a block. Inside a line, the block goes in a panel. */
  block(node: Block): void {
    this.endParagraph();
    if (node.type === 'pageBreak' && this.vertical) this.betweenParagraphs?.();
    this.place(node);
    if (this.top.kind === 'blocks') this.top.children.push(node);
    else if (node.type !== 'verticalSpace' && node.type !== 'pageBreak') {
      this.inline({ type: 'panel', children: [node] });
    }
  }

  /** Adds a block after the current paragraph without ending it, as a float does. */
  blockAfterParagraph(node: Block): void {
    const frame = [...this.outer, this.top].findLast(
      (each) => each.kind === 'blocks',
    ) as BlockFrame;
    this.place(node);
    (frame.paragraph?.below ?? frame.children).push(node);
  }

  /** Text that follows at once goes on with the paragraph before the display just ended. */
  afterDisplay(): void {
    if (this.top.kind === 'blocks') this.top.continues = true;
  }

  /** The next paragraph is not indented. */
  afterHeading(): void {
    if (this.top.kind === 'blocks') this.top.flush = true;
  }

  /** Adds a block, and sends what follows into it until the frame is closed. */
  open(node: Block & { children: Block[] }): BlockFrame {
    this.block(node);
    const frame = this.openBlocks(node.children);
    frame.onClose = () => this.extend(node);
    return frame;
  }

  /** Sends what follows into `children`, whose owner the caller puts in the tree. */
  openBlocks(children: Block[]): BlockFrame {
    return this.enter({ kind: 'blocks', children, parSkip: this.surroundings.parSkip() });
  }

  /** Gathers a line. Its nodes say how they differ from `base`. */
  openInline(onClose: (nodes: Inline[]) => void, base = this.surroundings.style()): InlineFrame {
    return this.openPieces((pieces) => onClose(nestPieces(pieces, base)));
  }

  /** Gathers a line whose parts keep the type that each was set in. */
  openPieces(onClose: (pieces: Piece[]) => void): InlineFrame {
    const run = new InlineRun();
    return this.enter({ kind: 'inline', run, onClose: () => onClose(run.pieces) });
  }

  openMath(): MathFrame {
    return this.enter({ kind: 'math', source: '', embedded: [] });
  }

  /** Closes a frame and those inside it. One that is closed already is left alone. */
  close(frame: Frame): void {
    const depth = frame === this.top ? this.outer.length : this.outer.lastIndexOf(frame);
    if (depth > 0) this.closeTo(depth - 1);
  }

  closeTo(depth: number): void {
    while (this.outer.length > depth) {
      this.endParagraph();
      const frame = this.top;
      this.top = this.outer.pop() as Frame;
      frame.onClose?.();
    }
  }

  /** Gives a node the position of the command that is running. */
  place(node: { position?: Position }): void {
    this.surroundings.charge(this.outer.length);
    const position = node.position ?? this.surroundings.here();
    if (position) node.position = position;
  }

  /** Moves the end of a node's position to here. */
  extend({ position }: { position?: Position }): void {
    const here = this.surroundings.here();
    if (position && here && here.file === position.file && here.end.line >= position.start.line) {
      position.end = here.end;
    }
  }

  private enter<Kind extends Frame>(frame: Kind): Kind {
    this.surroundings.charge(this.outer.length);
    this.outer.push(this.top);
    this.top = frame;
    return frame;
  }

  /** A formula is only text, so a label or footnote in it goes to the frame around. */
  private besideFormula(node: Inline): void {
    const { top } = this;
    this.top = this.outer.findLast((frame) => frame.kind !== 'math') as Frame;
    if (isMark(node)) this.mark(node);
    else this.inline(node);
    this.top = top;
  }
}
