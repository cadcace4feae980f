// KaTeX settles heights by TeX's rules and leaves widths to a browser. This does the browser's part.
import type { Color, Position } from '../../tree/types.ts';
import { hasClass, type KatexNode } from '../../math/katex.ts';
import { marksOf } from '../../math/marks.ts';
import type { FontSet } from '../fonts/types.ts';
import { rule } from '../box.ts';
import type { Drawn } from '../frames.ts';
import { place, setArray, type MathBox, type Spread } from './arrays.ts';
import { columnRule, negationSlash, ornament, stretches, svgOf } from './ornaments.ts';
import { fontOf, lengthOf, styleOf, type MathStyle } from './style.ts';

/** The room in ems that a class adds to the left and to the right. */
const SIDE_ROOM = new Map<string, [left: number, right: number]>([
  ['nulldelimiter', [0, 0.12]],
  ['katex-root', [5 / 18, -10 / 18]],
  ['x-arrow-pad', [0.5, 0.5]],
  ['cd-arrow-pad', [5 / 18, 10 / 18]],
  ['boxpad', [0.34, 0.34]],
  ['cancel-pad', [0.2, 0.2]],
  ['cancel-lap', [-0.2, -0.2]],
  ['anglpad', [0.039, 0.078]],
]);

/** The share of its width that a lap hangs out to the left. */
const LAPS = new Map([
  ['rlap', 0],
  ['clap', 0.5],
  ['llap', 1],
]);

const NOT_SLASH = '\ue020';
const COMBINING_SLASH = '\u0338';
const POOR_BOLD_SHIFT_EM = 0.025;

export class BoxSetter {
  private readonly fonts: FontSet;
  private readonly where: Position | undefined;
  /** A slash was drawn that belongs to the next symbol, as in `\neq`. */
  private negated = false;

  /** For the next array, which is the display's own. */
  spread: Spread | undefined;
  /** The numbers, which may lie inside the delimiters around their rows, and are set apart. */
  passOver: KatexNode | undefined;
  /** The colour that the embedded nodes were set in. */
  ink: Color | undefined;
  private readonly printedOnce = new Set<Drawn>();
  private readonly embedded: readonly MathBox[];

  constructor(fonts: FontSet, where?: Position, embedded: readonly MathBox[] = []) {
    this.embedded = embedded;
    this.fonts = fonts;
    this.where = where;
  }

  row(nodes: KatexNode[], style: MathStyle): MathBox {
    const items: Drawn[] = [];
    let width = 0;
    for (const node of nodes) {
      const box = this.box(node, style);
      place(box, width, 0, items);
      width += box.width;
    }
    return { width, items };
  }

  box(node: KatexNode, outer: MathStyle): MathBox {
    if (node === this.passOver) return { width: 0, items: [] };
    const style = styleOf(node, outer);
    const css = node.style ?? {};
    const content = this.content(node, style);
    let left = lengthOf(css.marginLeft, style) + lengthOf(css.paddingLeft, style);
    let right = css.marginRight
      ? lengthOf(css.marginRight, style)
      : Math.max(0, node.italic ?? 0) * style.size;
    let shift = lengthOf(css.left, style);
    let { width } = content;
    for (const name of node.classes ?? []) {
      const [before, after] = SIDE_ROOM.get(name) ?? [0, 0];
      left += before * style.size;
      right += after * style.size;
      if (LAPS.has(name)) [shift, width] = [-width * LAPS.get(name)!, 0];
    }
    if (hasClass(node, 'accent-body') && !hasClass(node, 'accent-full')) width = 0;
    const items: Drawn[] = [];
    if (!style.phantom) place(content, left + shift, lengthOf(css.top, style), items);
    if (marksOf(node.attributes?.href).once) for (const item of items) this.printedOnce.add(item);
    if (css.textShadow) this.overprint(items, style);
    return { width: left + width + right, items };
  }

  private content(node: KatexNode, style: MathStyle): MathBox {
    const css = node.style ?? {};
    if (node.text !== undefined) return this.symbol(node.text, style);
    const embedded =
      node.attributes?.href && this.embedded[marksOf(node.attributes.href).embed ?? -1];
    if (embedded)
      return {
        width: embedded.width,
        items: embedded.items.map((item) => this.inked(item, style)),
      };
    if (hasClass(node, 'mtable')) {
      const { spread } = this;
      this.spread = undefined;
      return setArray(node, style, (child, inner) => this.box(child, inner), spread);
    }
    if (hasClass(node, 'vlist-t'))
      return this.stack(node.children![0]!.children![0]!.children!, style);
    if (hasClass(node, 'vertical-separator')) return columnRule(node, style);
    if (hasClass(node, 'katex-rule')) {
      const [width, height] = [
        lengthOf(css.borderRightWidth, style),
        lengthOf(css.borderTopWidth, style),
      ];
      return {
        width,
        items: [rule(0, -height - lengthOf(css.bottom, style), width, height, style.color)],
      };
    }
    const width = lengthOf(css.width, style);
    if (svgOf(node)) return { width, items: ornament(node, width, style) };
    const row = this.row(node.children ?? [], style);
    return css.width ? { ...row, width } : row;
  }

  /** What has no colour of its own takes the formula's. */
  private inked(item: Drawn, { color }: MathStyle): Drawn {
    return 'color' in item && item.color === this.ink ? { ...item, color } : { ...item };
  }

  private symbol(text: string, style: MathStyle): MathBox {
    const { negated } = this;
    this.negated = text === NOT_SLASH;
    if (this.negated) return { width: 0, items: [negationSlash(style)] };
    const font = fontOf(text, style, this.fonts);
    const shaped = negated
      ? font.shapeSymbol((text + COMBINING_SLASH).normalize(), text)
      : font.shape(text, this.where);
    return {
      width: shaped.width,
      items: [{ kind: 'text', x: 0, y: 0, shaped, color: style.color }],
    };
  }

  /** `\pmb` makes bold by printing twice. */
  private overprint(items: Drawn[], style: MathStyle): void {
    for (const item of items.filter((each) => !this.printedOnce.has(each))) {
      items.push({ ...item, x: item.x + POOR_BOLD_SHIFT_EM * style.size });
    }
  }

  /** Rows above one another. Each holds a strut, which gives its baseline, and its content. */
  private stack(wrappers: KatexNode[], style: MathStyle): MathBox {
    const rows = wrappers.map((wrapper) => {
      const [strut, node] = wrapper.children as [KatexNode, KatexNode];
      const css = wrapper.style!;
      const left = lengthOf(css.marginLeft, style);
      const y = lengthOf(css.top, style) + lengthOf(strut.style!.height, style);
      const box = stretches(node) ? undefined : this.box(node, styleOf(wrapper, style));
      const least = box?.width ?? lengthOf(node.style?.minWidth, styleOf(node, style));
      const width = left + least + lengthOf(css.marginRight, style);
      return { node, box, left, y, width, align: styleOf(wrapper, style).align };
    });
    const width = rows.reduce((widest, row) => Math.max(widest, row.width), 0);
    if (style.topDown) rows.sort((a, b) => a.y - b.y);
    const items: Drawn[] = [];
    if (rows.some(({ node }) => svgOf(node)?.children![0]?.pathName?.startsWith('sqrt'))) {
      // The radical is a path, so a blank glyph carries its character.
      const shaped = this.fonts.mathFont('Main-Regular', style.size).shapeSymbol('√', ' ');
      items.push({ kind: 'text', x: style.size / 2, y: 0, shaped });
      this.printedOnce.add(items[0] as Drawn);
    }
    for (const { node, box, left, y, ...row } of rows) {
      if (box) place(box, left + (width - row.width) * row.align, y, items);
      else
        place({ width, items: ornament(node, width - left, styleOf(node, style)) }, left, y, items);
    }
    return { width, items };
  }
}
