import type { Block, PageBreak, VerticalSpace } from '../../tree/types.ts';
import { emptyBox, rule } from '../box.ts';
import { setListing, setPreformatted, setVerbatim } from '../code/listing.ts';
import { setBlocks } from '../nested.ts';
import type { Galley } from '../pages/galley.ts';
import { leadingOf, type Scope } from '../scope.ts';
import { setTable } from '../table/index.ts';
import { eventOf } from '../text/collect.ts';
import { FORCED } from '../text/items.ts';
import { setContents } from './contents.ts';
import { setDefinition, setSideHead } from './definition.ts';
import { setCaption, setDisplayMath, setFloat, setGroup, setQuotation } from './display.ts';
import { setHeading } from './heading.ts';
import { setIndex } from './back-index.ts';
import { setList } from './list.ts';
import { setManpage, setSideSection } from './manpage.ts';
import { setColumns, setPanel } from './panel.ts';
import { flushRunIn, setParagraph } from './paragraph.ts';
import { setSignature } from './signature.ts';
import { setTabbing } from './tabbing.ts';
import { setTitle } from './title.ts';

const RULE_THICKNESS = 0.4;

function setSpace({ skip, fill, kept, merges }: VerticalSpace, galley: Galley): void {
  if (kept) galley.anchorSpace();
  if (merges && skip.size > 0) galley.separate(skip);
  else galley.skip(skip);
  if (fill) galley.stretchToFill(fill);
}

function setPageBreak({ kind, cost = 0 }: PageBreak, scope: Scope, galley: Galley): void {
  if (scope.boxed) return;
  if (kind !== 'hint') galley.newPage(kind);
  else if (cost <= FORCED) galley.newPage('column');
  else galley.breakCost(cost);
}

function setRule(thickness: number | undefined, scope: Scope, galley: Galley): void {
  const box = emptyBox(scope.width, thickness ?? RULE_THICKNESS);
  box.items.push(rule(0, -box.height, box.width, box.height, scope.style.color));
  if (scope.subtitleWidth !== undefined) {
    // A manual page's separator is a paragraph of its own.
    galley.paragraphSpace(scope.parSkip);
    galley.line(box, scope.left, leadingOf(scope) / 2);
    return;
  }
  // TeX's own rules have a thickness, and no space around them.
  const around = { size: thickness === undefined ? leadingOf(scope) / 2 : 1 };
  galley.skip(around);
  galley.abut(box, scope.left);
  galley.skip(around);
}

export function setBlock(node: Block, scope: Scope, galley: Galley): void {
  switch (node.type) {
    case 'paragraph':
      return setParagraph(node, scope, galley);
    case 'verticalSpace':
      return setSpace(node, galley);
    case 'pageBreak':
      return setPageBreak(node, scope, galley);
    case 'float':
      return setFloat(node, scope, galley);
    case 'sideHead':
      return setSideHead(node, scope, galley);
    case 'footnoteDefinition':
      if (scope.job.unmarkedFootnotes.has(node.identifier))
        galley.pin({ type: 'footnote', identifier: node.identifier });
      return;
    case 'anchor':
    case 'contentsMark':
    case 'indexMark':
    case 'change':
    case 'pageStyle':
    case 'pageLayer':
    case 'pageNumbering':
    case 'runningMark': {
      const event = eventOf(node);
      return event && galley.pin(event);
    }
  }
  flushRunIn(scope, galley);
  switch (node.type) {
    case 'heading':
      return setHeading(node, scope, galley);
    case 'list':
      return setList(node, scope, galley);
    case 'blockquote':
      return setQuotation(node, scope, galley);
    case 'thematicBreak':
      return setRule(node.thickness, scope, galley);
    case 'math':
      return setDisplayMath(node, scope, galley);
    case 'preformatted':
      return setPreformatted(node, scope, galley);
    case 'panel':
      return setPanel(node, scope, galley);
    case 'group':
      return setGroup(node, scope, galley);
    case 'titleBlock':
      return setTitle(node, scope, galley);
    case 'caption':
      return setCaption(node, scope, galley);
    case 'columns':
      return setColumns(node, scope, galley);
    case 'tabbing':
      return setTabbing(node, scope, galley);
    case 'table':
      return setTable(node, scope, galley);
    case 'code':
      return setVerbatim(node, scope, galley);
    case 'listing':
      return setListing(node, scope, galley);
    case 'definition':
      return setDefinition(node, scope, galley);
    case 'manpage':
      return setManpage(node, scope, galley);
    case 'sideSection':
      return setSideSection(node, scope, galley);
    case 'signature':
      return setSignature(node, scope, galley);
    case 'contents':
      return setContents(node, scope, galley);
    case 'index':
      return setIndex(node, scope, galley);
    default:
      // A plugin's own node shows what it holds.
      return setBlocks(
        (node satisfies never as { children?: Block[] }).children ?? [],
        scope,
        galley,
      );
  }
}
