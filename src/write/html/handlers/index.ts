import type { Content } from '../hast.ts';
import { code, codeLine, listing, preformatted } from '../listing/listing.ts';
import type { Handlers } from '../state.ts';
import { canvas, pageLayer } from './canvas.ts';
import { definition, description, marginNote, sideHead } from './definitions.ts';
import { drawing } from './drawing.ts';
import { caption, float, panel } from './figures.ts';
import { image } from './pictures.ts';
import * as flow from './flow.ts';
import { footnoteDefinition, footnoteReference } from './footnotes.ts';
import { group } from './functions.ts';
import { contents, contentsEntry, index, indexEntry, indexGroup } from './generated.ts';
import { heading, titleBlock, titlePart } from './headings.ts';
import { link, manReference, mark, reference } from './links.ts';
import { itemLabel, list, listItem } from './lists.ts';
import { manpage, sideSection, signature, signaturePart } from './manpage.ts';
import { tabbing, tabbingLine } from './tabbing.ts';
import { table, tableCell, tableRow } from './tables.ts';
import * as inline from './text.ts';

/** For what has a meaning only on paper, or is written by its parent. */
const nothing = (): Content => [];

export const handlers: Handlers = {
  root: (state, node) => flow.blocks(state, node.children),
  paragraph: flow.paragraph,
  blockquote: flow.blockquote,
  thematicBreak: flow.thematicBreak,
  verticalSpace: flow.verticalSpace,
  math: flow.displayMath,
  group,
  columns: flow.columns,
  heading,
  titleBlock,
  titlePart,
  list,
  listItem,
  itemLabel,
  float,
  caption,
  panel,
  image,
  drawing,
  canvas,
  pageLayer,
  table,
  tableRow,
  tableCell,
  tabbing,
  tabbingLine,
  code,
  listing,
  codeLine,
  preformatted,
  definition,
  description,
  sideHead,
  marginNote,
  manpage,
  sideSection,
  signature,
  signaturePart,
  contents,
  contentsEntry,
  index,
  indexGroup,
  indexEntry,
  footnoteDefinition,
  footnoteReference,
  link,
  reference,
  manReference,

  text: inline.plain,
  emphasis: inline.wrappedIn('em'),
  strong: inline.wrappedIn('strong'),
  delete: inline.wrappedIn('s'),
  underline: inline.wrappedIn('u'),
  superscript: inline.wrappedIn('sup'),
  subscript: inline.wrappedIn('sub'),
  variable: inline.wrappedIn('var'),
  styled: inline.styled,
  inlineCode: inline.inlineCode,
  symbol: inline.symbol,
  logo: inline.logo,
  break: inline.lineBreak,
  penalty: inline.penalty,
  space: inline.space,
  rule: inline.rule,
  box: inline.box,
  inlineMath: inline.inlineMath,

  anchor: mark,
  contentsMark: mark,
  indexMark: mark,
  change: mark,

  drawingLabel: nothing,
  shape: nothing,
  placed: nothing,
  layer: nothing,
  tab: nothing,
  pageField: nothing,
  pageBreak: nothing,
  pageStyle: nothing,
  pageNumbering: nothing,
  runningMark: nothing,
};
