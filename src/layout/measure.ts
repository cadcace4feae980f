// Sizes for the reader, from the layout and the faces that the PDF has.
import { VFile } from 'vfile';
import { loadTheme } from '../theme/load.ts';
import type { Pair } from '../tree/geometry.ts';
import type { Block, Extent, Inline, Paragraph, Points, RootData } from '../tree/types.ts';
import { flushWaiting } from './blocks/paragraph.ts';
import { loadFonts } from './fonts/index.ts';
import { withTexHeights } from './fonts/tex-heights.ts';
import { documentScope } from './job.ts';
import { setBlocks } from './nested.ts';
import { Footnotes } from './pages/footnotes.ts';
import { Galley, type Slab } from './pages/galley.ts';
import { heightOf, stack } from './pages/stack.ts';
import { boxed, sized, unbounded, type Resources, type Scope } from './scope.ts';
import { collect } from './text/collect.ts';
import { naturalWidth } from './text/items.ts';
import { trimmed } from './text/lines.ts';
import { setLine } from './text/set-line.ts';

export interface LineExtent extends Extent {
  /** Of its word spaces together. */
  stretch: Points;
  shrink: Points;
}

export interface BlocksExtent {
  /** From the top of the first line to the bottom of the last. */
  total: Points;
  firstHeight: Points;
  lastDepth: Points;
  /** The spaces that lists and displays ask for around themselves. */
  above: Points;
  below: Points;
}

export interface MeasuredLine {
  height: Points;
  depth: Points;
  /** The ids of the marks in it. */
  ids: string[];
}

/** Keeps the space that the blocks before it leave. */
const HOLDS_SPACE: Block = { type: 'verticalSpace', skip: { size: 0 }, kept: true };

function setInGalley(nodes: readonly Block[], scope: Scope): Slab[] {
  const galley = new Galley(Infinity);
  setBlocks(nodes, scope, galley);
  flushWaiting(scope, galley);
  return galley.finish();
}

/** Nodes are in the document's normal type, of the given `size`. */
export class Measurer {
  private readonly data: RootData;
  private readonly resources: Resources;

  constructor(data: RootData, fontFiles?: () => string[]) {
    // What is wrong with the text is reported when it is written, and not here as well.
    const file = new VFile();
    // A stored tree may be written in any theme, so sizes do not depend on the user's.
    const theme = loadTheme('default', file);
    this.data = data;
    this.resources = {
      fonts: withTexHeights(loadFonts(theme, file, { data, fontFiles })),
      theme,
      file,
    };
  }

  line(nodes: readonly Inline[], size: Points, isCorrected = false): LineExtent {
    const scope = unbounded(this.scope(size));
    const items = collect(nodes, scope);
    const { width, height, depth } = setLine(scope.job, items, { indent: 0, last: false });
    let [stretch, shrink] = [0, 0];
    for (const item of items) {
      if (item.kind !== 'glue') continue;
      stretch += item.stretch;
      shrink += item.shrink;
    }
    const last = items.at(-1);
    const correction = isCorrected && last?.kind === 'word' ? last.shaped.italicCorrection : 0;
    return { width: width + correction, height, depth, stretch, shrink };
  }

  /** The longest stretch between forced breaks. */
  widestLine(nodes: readonly Inline[], size: Points): Points {
    return naturalWidth(trimmed(collect(nodes, unbounded(this.scope(size)))));
  }

  /** Nothing if they print nothing. */
  blocks(nodes: readonly Block[], size: Points, width: Points): BlocksExtent | undefined {
    const slabs = this.slabs([...nodes, HOLDS_SPACE], size, width);
    const below = slabs.pop()?.space ?? 0;
    const [first, last] = [slabs[0], slabs.at(-1)];
    if (!first || !last) return undefined;
    const ends = { firstHeight: first.box.height, lastDepth: last.box.depth };
    return { total: heightOf(slabs), ...ends, above: first.space, below };
  }

  lines(paragraph: Paragraph, size: Points, width: Points): MeasuredLine[] {
    return this.slabs([paragraph], size, width).map(({ box: { height, depth, items } }) => ({
      height,
      depth,
      ids: items.flatMap((item) =>
        item.kind === 'pin' && item.event.type === 'destination' ? item.event.id : [],
      ),
    }));
  }

  /** Where the blocks, or one footnote, have their ids, from the paper's left edge and down from their top. */
  anchors(nodes: readonly Block[]): Map<string, Pair> {
    const { layout } = this.data;
    const scope = { ...documentScope(this.data, layout, this.resources), boxed: true };
    const found = new Map<string, Pair>();
    const [note] = nodes;
    const slabs =
      note?.type === 'footnoteDefinition'
        ? new Footnotes(new Map([[note.identifier, note]]), scope).linesOf(note.identifier)
        : setInGalley(nodes, scope);
    for (const item of stack(slabs, scope.width).items) {
      if (item.kind === 'pin' && item.event.type === 'destination' && !found.has(item.event.id))
        found.set(item.event.id, [layout.left + item.x, item.y]);
    }
    return found;
  }

  private slabs(nodes: readonly Block[], size: Points, width: Points): Slab[] {
    return setInGalley(nodes, boxed(this.scope(size), width));
  }

  private scope(size: Points): Scope {
    return sized(documentScope(this.data, this.data.layout, this.resources), size);
  }
}
