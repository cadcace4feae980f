import type { Formula } from '../../math/katex.ts';
import type { Drawing } from '../frames.ts';
import { advance } from '../../progress.ts';
import { formatNumber } from '../../tree/numerals.ts';
import type { Inline, NodeOf, Position, TextStyle } from '../../tree/types.ts';
import { checkScheme, PDF_SCHEMES } from '../../tree/addresses.ts';
import { setFormula } from '../math/index.ts';
import { formulaBox, type PageEvent } from '../box.ts';
import { tclItems } from '../code/inline-tcl.ts';
import { PAPER_EDGE } from '../pages/margins.ts';
import { restyle, sizeOf, type Scope, type Style } from '../scope.ts';
import {
  FORBIDDEN,
  FORCED,
  fixedWord,
  gap,
  inset,
  kern,
  penalty,
  pinned,
  word,
  type Item,
  type Word,
} from './items.ts';
import { logoItems } from './logos.ts';
import { setNatural } from './set-line.ts';
import { ItemList } from './words.ts';

const CODE_SPACE_PENALTY = 150;
const VISIBLE_SPACE = '␣';
/** Of the size of the text around: a script's size, and how far it moves. */
const SCRIPT = { scale: 0.72, up: 0.36, down: 0.15 };
/** Most documents that refer to their pages have two digits' worth of them. */
const LIKELY_PAGE = '00';

/** What a mark means for the pages, if anything. */
export function eventOf(node: Inline): PageEvent | undefined {
  if (
    node.type === 'pageStyle' ||
    node.type === 'pageLayer' ||
    node.type === 'pageNumbering' ||
    node.type === 'runningMark'
  )
    return node;
  return 'id' in node && node.id !== undefined ? { type: 'destination', id: node.id } : undefined;
}

export function linked(style: Style, url: string, color = style.color): Style {
  return { ...style, link: { url }, color, tag: style.tag && { role: 'Link', parent: style.tag } };
}

export function scripted(scope: Scope, style: Style, direction: 'up' | 'down'): Style {
  const { size } = style.font.choice;
  const raise = style.raise + size * (direction === 'up' ? SCRIPT.up : -SCRIPT.down);
  return {
    ...restyle(scope.job, style, { size: Math.max(Math.round(size * SCRIPT.scale), 5) }),
    raise,
  };
}

/** The number of the page that `target` lands on. */
export function pageNumber(scope: Scope, style: Style, target: string): Word {
  const label = scope.job.references.labels.get(target);
  return label === undefined
    ? { ...fixedWord(LIKELY_PAGE, style), pageOf: target }
    : fixedWord(label, style);
}

function isSlanted({ font }: Style): boolean {
  return font.choice.shape === 'italic' || font.choice.shape === 'slanted';
}

class Collector {
  readonly list: ItemList;
  private readonly scope: Scope;

  constructor(scope: Scope) {
    this.scope = scope;
    const { left, evenLeft } = scope.job.layout;
    this.list = new ItemList(
      scope.job.frenchSpacing,
      scope.unbounded ? Infinity : scope.left + Math.min(left, evenLeft) - PAPER_EDGE,
    );
  }

  nodes(nodes: readonly Inline[], style: Style): void {
    for (const node of nodes) this.node(node, style);
  }

  private node(node: Inline, style: Style): void {
    const { list, scope } = this;
    advance();
    switch (node.type) {
      case 'text':
        return list.text(node.value, style, node.position);
      case 'emphasis':
        return this.restyled(node.children, style, {
          shape: isSlanted(style) ? 'upright' : 'italic',
        });
      case 'variable':
        // A name is not a word of any language, and is not hyphenated.
        return this.restyled(node.children, { ...style, language: '' }, { shape: 'italic' });
      case 'strong':
        return this.restyled(node.children, style, { weight: 'bold' });
      case 'styled':
        return this.restyled(
          node.children,
          node.language ? { ...style, language: node.language } : style,
          node,
        );
      case 'delete':
        return this.nodes(node.children, { ...style, stroke: 'through' });
      case 'underline':
        return this.nodes(node.children, { ...style, stroke: 'under' });
      case 'superscript':
      case 'subscript':
        list.correctItalic();
        this.nodes(
          node.children,
          scripted(scope, style, node.type === 'subscript' ? 'down' : 'up'),
        );
        return list.afterScript();
      case 'inlineCode':
        return this.code(node, style);
      case 'symbol':
        return list.push(word(style.font.shapeSymbol(node.value, node.shown), style, 'fixed'));
      case 'logo':
        return this.items(logoItems(scope.job, node.value, style));
      case 'break':
        return list.push({ ...penalty(FORCED), skip: node.skip, justify: node.justify });
      case 'penalty':
        return list.push({ ...penalty(node.cost), justify: true });
      case 'space':
        return this.space(node, style);
      case 'link':
      case 'manReference':
        return this.nodes(node.children, this.link(style, node.url, node.position));
      case 'reference':
        return this.reference(node, style);
      case 'inlineMath':
        return this.formula(node, style);
      case 'footnoteReference':
        return this.footnoteMark(node, style);
      case 'description':
        this.mark(node);
        return this.inset(node, style);
      case 'tab':
        return list.push(gap(style.font.quad));
      case 'pageField':
        return this.pageField(node, style);
      default:
        return this.inset(node, style);
    }
  }

  private items(items: readonly Item[]): void {
    for (const item of items) this.list.push(item);
  }

  private inset(node: Inline, style: Style): void {
    const items = this.scope.job.setters.inset(node, { ...this.scope, style });
    if (items) this.items(items);
    else this.mark(node);
  }

  private mark(node: Inline): void {
    const event = eventOf(node);
    if (event) this.list.push(pinned(event));
  }

  private restyled(nodes: readonly Inline[], outer: Style, change: TextStyle): void {
    const style = restyle(this.scope.job, outer, change);
    if (isSlanted(outer) && !isSlanted(style)) this.list.correctItalic();
    this.nodes(nodes, style);
    if (isSlanted(style) && !isSlanted(outer)) this.list.correctItalic();
  }

  private link(style: Style, url: string | undefined, position?: Position): Style {
    const { theme, file } = this.scope.job;
    const { colors } = theme;
    if (url === undefined || !checkScheme(url, PDF_SCHEMES, file, position)) return style;
    const color = style.color === colors.text ? colors.link : style.color;
    return { ...linked(style, url, color), link: { url, position } };
  }

  private code(node: NodeOf<'inlineCode'>, outer: Style): void {
    const shape = isSlanted(outer) ? outer.font.choice.shape : 'upright';
    let style = restyle(this.scope.job, outer, { family: 'mono', shape });
    if (node.target !== undefined && !style.link) style = linked(style, `#${node.target}`);
    if (node.lang === 'tcl') this.items(tclItems(node, style, outer));
    else {
      const value = node.showSpaces ? node.value.replaceAll(' ', VISIBLE_SPACE) : node.value;
      this.list.verbatim(value, style, CODE_SPACE_PENALTY, node.position);
    }
  }

  private space({ width, fill, leader, content, kept }: NodeOf<'space'>, style: Style): void {
    const measure = this.scope.width;
    const size = Math.max(Math.min(width, measure), -measure);
    const space = kept || size < 0 ? kern(size) : gap(size);
    const box = content && setNatural(this.scope.job, collect(content, { ...this.scope, style }));
    this.list.push({ ...space, fill, leader: leader && { pattern: leader, style, box } });
  }

  private reference(node: NodeOf<'reference'>, outer: Style): void {
    const { target } = node;
    const style = target === undefined ? outer : this.link(outer, `#${target}`);
    if (node.form === 'page' && target !== undefined)
      this.list.push(pageNumber(this.scope, style, target));
    else this.nodes(node.children, style);
  }

  private formula(node: NodeOf<'inlineMath'>, style: Style): void {
    const { job, width } = this.scope;
    const { size } = style.font.choice;
    const tag = style.tag && { role: 'Formula', parent: style.tag, alt: node.value };
    const embedded = embeddedIn(node, { ...this.scope, style });
    const setting = { fonts: job.fonts, file: job.file, size, width, color: style.color, embedded };
    for (const piece of setFormula(node, setting)) {
      this.list.push(inset(formulaBox(piece, tag), style));
      const space = piece.spaceAfter ?? 0;
      if (piece.penalty !== undefined || space !== 0)
        this.list.push(gap(space, piece.penalty ?? FORBIDDEN, space * 0.75, space / 4));
    }
  }

  private footnoteMark({ identifier, label }: NodeOf<'footnoteReference'>, outer: Style): void {
    const { job, page } = this.scope;
    if (page) return;
    const upright = restyle(job, outer, { family: 'serif', weight: 'normal', shape: 'upright' });
    const size = Math.min(upright.font.choice.size, sizeOf(this.scope, 'LARGE'));
    let style = scripted(this.scope, restyle(job, upright, { size }), 'up');
    if (job.footnoteMarks.has(identifier)) style = this.link(style, `#${footnoteId(identifier)}`);
    const mark = label ?? job.footnoteMarks.get(identifier) ?? '';
    if (mark !== '') this.list.superior(footnoteMark(mark, style));
    this.list.push(pinned({ type: 'footnote', identifier }));
  }

  private pageField({ field }: NodeOf<'pageField'>, style: Style): void {
    const { page, job } = this.scope;
    if (!page) {
      if (field !== 'number') return;
      const id = job.references.newId();
      this.items([pinned({ type: 'destination', id }), pageNumber(this.scope, style, id)]);
    } else if (field === 'number')
      this.list.text(formatNumber(page.number, page.numberStyle), style);
    else if (field === 'procedure')
      this.list.text(page.procedure ? `…${page.procedure}` : '', style);
    else {
      // A mark may name itself.
      const within = {
        ...this.scope,
        style,
        page: { ...page, leftMark: [], rightMark: [], lastRightMark: [] },
      };
      this.items(collect(page[field], within));
    }
  }
}

/** The text's asterisk is raised already, so a raised mark takes the centred one. */
export function footnoteMark(mark: string, style: Style): Word {
  return word(
    mark.includes('*')
      ? style.font.shapeSymbol(mark, mark.replaceAll('*', '∗'))
      : style.font.shape(mark),
    style,
    'fixed',
  );
}

export function footnoteId(identifier: string): string {
  return ` footnote ${identifier}`;
}

/** The boxes, glue and penalties of inline nodes. */
export function collect(nodes: readonly Inline[], scope: Scope): Item[] {
  const collector = new Collector(scope);
  collector.nodes(nodes, scope.style);
  return collector.list.items;
}

export function collectText(value: string, scope: Scope): Item[] {
  return collect([{ type: 'text', value }], scope);
}

/** The nodes that a formula holds, each as a box. */
export function embeddedIn({ embedded }: Formula, scope: Scope): Drawing[] | undefined {
  return embedded?.map((node) => setNatural(scope.job, collect([node], scope)) as Drawing);
}
