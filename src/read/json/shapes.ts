// What the fields of a stored tree may hold. A field means the same in every node that has it.
import type { Block, CanvasPart, Inline, Mark, Node, Pen, Typefaces } from '../../tree/types.ts';

/** What a list of nodes may hold: a class of nodes, or one type. */
export type Content =
  'blocks' | 'inlines' | 'blocksOrInlines' | 'item' | 'canvasParts' | Node['type'];

/** What its children are, and the fields that it must have. */
type Shape = readonly [children: Content | 'none', ...required: string[]];

export const MARKS: Record<Mark['type'], Shape> = {
  anchor: ['none', 'name'],
  contentsMark: ['none', 'list', 'level', 'title'],
  indexMark: ['none', 'keys', 'role'],
  change: ['none', 'version', 'date', 'text'],
  pageStyle: ['none', 'scope', 'odd'],
  pageLayer: ['none', 'scope', 'side', 'content'],
  pageNumbering: ['none'],
  runningMark: ['none'],
};

export const BLOCKS: Record<Block['type'], Shape> = {
  ...MARKS,
  paragraph: ['inlines'],
  heading: ['inlines', 'depth', 'division'],
  list: ['listItem'],
  blockquote: ['blocks'],
  thematicBreak: ['none'],
  verticalSpace: ['none', 'skip'],
  math: ['none', 'value'],
  preformatted: ['inlines'],
  footnoteDefinition: ['blocks', 'identifier'],
  panel: ['blocks'],
  group: ['blocks', 'role'],
  titleBlock: ['titlePart'],
  float: ['blocks', 'kind', 'placement'],
  caption: ['inlines'],
  columns: ['blocks', 'count'],
  tabbing: ['tabbingLine'],
  table: ['tableRow'],
  code: ['none', 'value'],
  listing: ['codeLine', 'role'],
  definition: ['blocks', 'kind', 'name'],
  sideHead: ['inlines'],
  manpage: ['blocks', 'title', 'module', 'version'],
  sideSection: ['blocks'],
  signature: ['signaturePart', 'kind', 'name', 'returns', 'parameters'],
  contents: ['contentsEntry', 'list', 'depth'],
  index: ['indexGroup', 'kind', 'columns'],
  pageBreak: ['none', 'kind'],
};

export const INLINES: Record<Inline['type'], Shape> = {
  ...MARKS,
  text: ['none', 'value'],
  emphasis: ['inlines'],
  strong: ['inlines'],
  delete: ['inlines'],
  underline: ['inlines'],
  superscript: ['inlines'],
  subscript: ['inlines'],
  styled: ['inlines'],
  variable: ['inlines'],
  inlineCode: ['none', 'value'],
  symbol: ['none', 'value', 'shown'],
  logo: ['none', 'value'],
  break: ['none'],
  penalty: ['none', 'cost'],
  space: ['none', 'width'],
  rule: ['none', 'width', 'height'],
  box: ['inlines'],
  link: ['inlines', 'url'],
  reference: ['inlines', 'name', 'form'],
  manReference: ['inlines', 'name'],
  image: ['none', 'url'],
  drawing: ['drawingLabel', 'width', 'bounds', 'paths'],
  canvas: ['canvasParts', 'width', 'height', 'depth', 'size'],
  inlineMath: ['none', 'value'],
  footnoteReference: ['none', 'identifier'],
  marginNote: ['blocks'],
  description: ['inlines', 'kind', 'name'],
  tab: ['none', 'action'],
  pageField: ['none', 'field'],
  panel: BLOCKS.panel,
  table: BLOCKS.table,
};

export const CANVAS_PARTS: Record<CanvasPart['type'], Shape> = {
  shape: ['none', 'path'],
  placed: ['inlines', 'x', 'y', 'width', 'height', 'depth'],
  layer: ['canvasParts'],
};

export const NODES: Record<Node['type'], Shape> = {
  ...CANVAS_PARTS,
  ...BLOCKS,
  ...INLINES,
  root: ['blocks', 'data'],
  listItem: ['item'],
  itemLabel: ['inlines'],
  titlePart: ['inlines', 'role'],
  drawingLabel: ['inlines', 'x', 'y', 'align'],
  tabbingLine: ['inlines'],
  tableRow: ['tableCell'],
  tableCell: ['blocksOrInlines'],
  codeLine: ['none', 'value'],
  signaturePart: ['inlines', 'role'],
  contentsEntry: ['inlines', 'level', 'target'],
  indexGroup: ['indexEntry', 'title'],
  indexEntry: ['inlines', 'level', 'locators'],
};

/** Fields that hold inline nodes when they hold a list. */
export const INLINE_FIELDS = new Set(
  'number title shown see text left center right content even first embedded marks topLabel bottomLabel'.split(
    ' ',
  ),
);

export interface FieldRule {
  expected: string;
  accepts(value: unknown): boolean;
}

function rule(
  names: string,
  expected: string,
  accepts: FieldRule['accepts'],
): [string, FieldRule][] {
  return names.split(/\s+/).map((name) => [name, { expected, accepts }]);
}

function matches(pattern: RegExp): FieldRule['accepts'] {
  return (value) => typeof value === 'string' && pattern.test(value);
}

function between(least: number, most: number): FieldRule['accepts'] {
  return (value) => typeof value === 'number' && value >= least && value <= most;
}

/** TeX's own largest number. */
const LARGEST = 2 ** 31;
const isNumber = between(-LARGEST, LARGEST);

function isGlue(value: unknown): boolean {
  return isNumber((value as { size?: unknown }).size);
}

function areNumbers(value: unknown): value is number[] {
  return Array.isArray(value) && value.every(isNumber);
}

function areTypefaces(value: unknown): boolean {
  const areTexts = (list: unknown): boolean =>
    Array.isArray(list) && list.every((item) => typeof item === 'string');
  return Object.values(value as Typefaces).every((face) => {
    const {
      names,
      bold = '',
      italic = '',
      boldItalic = '',
      smallCapitals = '',
      features = [],
      files,
      standIn = 'serif',
    } = face ?? {};
    const lists = [
      names,
      features,
      [bold, italic, boldItalic, smallCapitals],
      Object.values(files ?? {}),
    ];
    return lists.every(areTexts) && /^(?:serif|sans|mono)$/.test(standIn);
  });
}

function isCrop(value: unknown): boolean {
  return (
    areNumbers(value) &&
    value.length === 4 &&
    value[0]! + value[2]! < 1 &&
    value[1]! + value[3]! < 1
  );
}

function arePaths(value: unknown): boolean {
  return Array.isArray(value) && value.every((path) => areNumbers(path?.points));
}

function areOverlays(value: unknown): boolean {
  const isOverlay = ({
    kind,
    cells,
    ends,
    heads,
    sides,
    labels = [],
  }: Record<string, unknown>): boolean =>
    areNumbers(cells) &&
    cells.length === 4 &&
    [kind === 'line' ? ends : [], heads ?? [], sides ?? []].every(Array.isArray) &&
    Array.isArray(labels) &&
    labels.every((label) => Array.isArray(label?.content));
  return Array.isArray(value) && value.every((each) => isOverlay(each ?? {}));
}

const isColor = matches(/^#[\da-f]{6}$/i);

function isPen(value: unknown): boolean {
  const { color, thickness } = value as Partial<Pen>;
  return isColor(color) && isNumber(thickness);
}

function isPaint(value: unknown): boolean {
  if (typeof value !== 'object') return isColor(value);
  const { kind, matrix, coordinates, stops, bounds, steps, shapes } = value as Record<
    string,
    unknown
  >;
  if (!areNumbers(matrix)) return false;
  if (kind === 'tiling')
    return areNumbers(bounds) && areNumbers(steps) && steps.length === 2 && Array.isArray(shapes);
  const hasStops =
    Array.isArray(stops) && stops.every((stop) => isNumber(stop?.offset) && isColor(stop.color));
  return hasStops && areNumbers(coordinates) && coordinates.length === (kind === 'linear' ? 4 : 6);
}

export const LAYOUT_FIELDS = `design paperWidth paperHeight textWidth textHeight left evenLeft top
  headSep footSkip marginWidth marginSep columns columnSep baseSize lineStretch parIndent parSkip`;

export function fieldRules(): Map<string, FieldRule> {
  return new Map([
    ...rule(
      `value name face id target url module returns identifier label namespace procedure resumes date
       added updated lostLink shownNumber shortTitle separator section list lang language file summary linePrefix alt expression sort default kind placement`,
      'text',
      (value) => typeof value === 'string',
    ),
    ...rule(
      `width height size stretch shrink indent leftSkip rightSkip raise angle cost fill level depth
       start thickness rule padding paddingLeft paddingRight gap leftMargin rightMargin labelWidth
       labelSep itemIndent parameterIndent rowStretch evenLeft top headSep footSkip marginWidth
       share spaceAbove spaceBelow trimLeft trimRight extraHeight extraDepth rowPadding overhangLeft
       clearance brokenBars leastWidth radius overhangRight marginSep margin columnSep parIndent from to length x y dash leading opacity phase miterLimit offset`,
      'a number',
      isNumber,
    ),
    ...rule(
      'paperWidth paperHeight textWidth textHeight lineStretch',
      'a positive number',
      between(0.01, LARGEST),
    ),
    ...rule(
      'count colSpan rowSpan tabSize every rulesLeft rulesRight',
      'a count',
      between(0, 100_000),
    ),
    ...rule('skip parSkip', 'a length', (value) => isNumber(value) || isGlue(value)),
    ...rule('before after topSep itemSep parSep', 'glue', isGlue),
    ...rule('overlays', 'a list of overlays', areOverlays),
    ...rule('baselineRows', 'two numbers', (value) => areNumbers(value) && value.length === 2),
    ...rule('bounds', 'four numbers', (value) => areNumbers(value) && value.length === 4),
    ...rule('matrix', 'six numbers', (value) => areNumbers(value) && value.length === 6),
    ...rule('transform', 'four numbers', (value) => areNumbers(value) && value.length === 4),
    ...rule(
      'nearby',
      'a list of texts',
      (value) => Array.isArray(value) && value.every((one) => typeof one === 'string'),
    ),
    ...rule('dashes rowBreaks', 'a list of numbers', areNumbers),
    ...rule('path clip', 'a path', matches(/^[MLCZ\d .-]*$/)),
    ...rule('paint', 'a colour, a gradient or a tiling', isPaint),
    ...rule('pen', 'a pen', isPen),
    ...rule('blend', 'a blend mode', matches(/^[a-z-]+$/)),
    ...rule('paths', 'a list of paths', arePaths),
    ...rule('baseSize', '10, 11 or 12', (value) => value === 10 || value === 11 || value === 12),
    ...rule('color background gapColor', 'a colour, #rrggbb', isColor),
    ...rule(
      'mediaType',
      'a type of picture',
      matches(/^(image\/(png|jpeg|svg\+xml)|application\/pdf)$/),
    ),
    ...rule('faces', 'a table of typefaces', areTypefaces),
    ...rule('crop', 'four shares that leave a part of the picture', isCrop),
    ...rule('onPaper', 'two numbers', (value) => areNumbers(value) && value.length === 2),
    ...rule(
      `role division family weight shape form field action scope style baseline verticalAlign leader
       numberPlace diagonal look side procedureSide`,
      'one word',
      matches(/^[a-z]+$/i),
    ),
    ...rule(
      'barsLeft barsRight keys parameters locators spans within usedAt describedAt authors sides',
      'a list',
      Array.isArray,
    ),
  ]);
}
