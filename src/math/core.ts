// KaTeX writes MathML 3. Browsers have MathML Core, where alignment, lines and frames are CSS.
import type { Element, ElementContent, Properties } from 'hast';

/** TeX props each row open with a strut; a browser's rows are only as tall as their ink. */
const ROW_STRUT_EM = 0.2;
const THIN_SPACE = '0.1667em';
const APPLY_FUNCTION = /\u2061/;
const CLOSING = /^[)\]}!]$/;
const SCRIPTED = /^m(?:sub|sup|subsup|under|over|underover)$/;
const LINE = '0.05em solid';
const strike = (corner: string): string =>
  `linear-gradient(to ${corner},transparent calc(50% - 0.04em),currentColor 50%,transparent calc(50% + 0.04em))`;

/** KaTeX names the sides of an array's frame as if it lay on its side. */
const NOTATIONS = new Map([
  ['box', `border:${LINE};padding:0.3em`],
  ['top', `border-left:${LINE}`],
  ['bottom', `border-right:${LINE}`],
  ['left', `border-top:${LINE}`],
  ['right', `border-bottom:${LINE}`],
  ['actuarial', `border-top:${LINE};border-right:${LINE}`],
  ['phasorangle', `border-left:${LINE};border-bottom:${LINE}`],
  ['updiagonalstrike', `background:${strike('top left')}`],
  ['downdiagonalstrike', `background:${strike('top right')}`],
  ['horizontalstrike', `background:${strike('top')}`],
]);

const TEXT_STYLES = new Map([
  ['bold', 'font-weight:bold'],
  ['italic', 'font-style:italic'],
  ['sans-serif', 'font-family:var(--sans)'],
  ['monospace', 'font-family:var(--mono);font-size:0.85em'],
]);

export function element(
  tagName: string,
  properties: Properties,
  children: ElementContent[],
): Element {
  return { type: 'element', tagName, properties, children };
}

export const text = (value: string): ElementContent => ({ type: 'text', value });

function addStyle(node: Element, declarations: (string | false | undefined)[]): void {
  node.properties.style =
    [node.properties.style, ...declarations].filter(Boolean).join(';') || undefined;
}

const wordsOf = (node: Element, name: string): string[] =>
  String(node.properties[name] ?? '').split(' ');
const elementsOf = (node: Element): Element[] => node.children as Element[];
const isNumberCell = (cell: Element): boolean =>
  String(cell.properties.className).includes('mml-eqn-num');

function styleCells(table: Element, rows: Element[][]): void {
  const [aligns, gaps, columnLines, rowLines] = [
    'columnalign',
    'columnspacing',
    'columnlines',
    'rowlines',
  ].map((name) => wordsOf(table, name)) as [string[], string[], string[], string[]];
  // The last value of a list holds for the rest.
  const at = (list: string[], index: number): string => list[index] ?? list.at(-1)!;
  const half = (length: string): string => `${parseFloat(length) / 2 || 0}em`;
  const rowGap = half(`${parseFloat(String(table.properties.rowspacing)) + ROW_STRUT_EM}`);
  const isRuled = Boolean(columnLines[0] || rowLines[0]);
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const align = at(aligns, column);
      const left = column > 0 || isRuled ? half(at(gaps, column - 1)) : 0;
      const right = column < cells.length - 1 || isRuled ? half(at(gaps, column)) : 0;
      addStyle(cell, [
        `padding:${rowGap} ${right} ${rowGap} ${left}`,
        /left|right/.test(align) && `text-align:${align};text-align:-webkit-${align}`,
        /solid|dashed/.test(columnLines[column] ?? '') &&
          `border-right:0.05em ${columnLines[column]}`,
        /solid|dashed/.test(rowLines[row] ?? '') && `border-bottom:0.05em ${rowLines[row]}`,
      ]);
    }),
  );
}

const filler = (): Element => element('mtd', { style: 'width:50%;padding:0' }, []);

/** A table as wide as the line, whose formula is centred and whose numbers stand at the right. */
function numberRows(
  table: Element,
  rows: Element[][],
  numbers: (ElementContent[] | undefined)[],
): void {
  const columns = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  elementsOf(table).forEach((row, index) => {
    const cells = Array.from(
      { length: columns },
      (_, column) => rows[index]![column] ?? element('mtd', {}, []),
    );
    const style = 'padding:0 0 0 1em;text-align:right;text-align:-webkit-right';
    row.children = [filler(), ...cells, filler(), element('mtd', { style }, numbers[index] ?? [])];
  });
  addStyle(table, ['width:100%']);
}

function adaptTable(table: Element, numbers: string[]): void {
  const given = elementsOf(table).map(elementsOf);
  if (table.properties.width === '100%') {
    const [, formula, , number] = given[0]!;
    numberRows(table, [[formula!]], [number!.children]);
    table.properties.displaystyle = 'true';
    return;
  }
  const rows = given.map((cells) => (cells.some(isNumberCell) ? cells.slice(1, -2) : cells));
  elementsOf(table).forEach((row, index) => (row.children = rows[index]!));
  styleCells(table, rows);
  if (numbers.some(Boolean) && given.flat().some(isNumberCell)) {
    numberRows(
      table,
      rows,
      numbers.map((number) => [element('mtext', {}, [text(number)])]),
    );
  }
}

/** Browsers stretch the bars of ASCII and of punctuation, but not the relations that look the same. */
const STRETCHING_BARS = new Map([
  ['∣', '|'],
  ['∥', '‖'],
]);

function adaptToken(token: Element): void {
  const [first] = token.children;
  // A token holds only text; browsers lay out anything else in it as one line.
  if (token.children.some(({ type }) => type === 'element')) {
    const { lspace, rspace } = token.properties;
    token.tagName = 'mrow';
    addStyle(token, [
      Boolean(lspace) && `margin-left:${lspace}`,
      Boolean(rspace) && `margin-right:${rspace}`,
    ]);
  } else if (first?.type !== 'text') return;
  else if (first.value === '\u20d7') {
    first.value = '→';
    Object.assign(token.properties, { stretchy: 'false', mathsize: '70%' });
  } else if (token.properties.fence === 'true' || token.properties.stretchy === 'true') {
    first.value = STRETCHING_BARS.get(first.value) ?? first.value;
    // In the middle of a row, browsers would space `\bigl(` as they space a relation.
    if (token.properties.minsize && token.properties.fence === 'true') {
      Object.assign(token.properties, { lspace: '0', rspace: '0' });
    }
  }
}

/** Few fonts can stretch an overline. */
function adaptLine(node: Element): void {
  const [base, mark] = elementsOf(node);
  const glyph = mark?.children[0];
  if (glyph?.type !== 'text' || glyph.value !== '‾') return;
  const side = node.tagName === 'mover' ? 'top' : 'bottom';
  Object.assign(
    node,
    element('mrow', { style: `border-${side}:${LINE};padding-${side}:0.15em` }, [base!]),
  );
}

/** Chromium gives a delimiter such as `\big)` its size only in a row. */
function adaptScripted(node: Element): void {
  const [base] = elementsOf(node);
  if (base?.properties.minsize) node.children[0] = element('mrow', {}, [base]);
}

function isOperator(node: ElementContent | undefined, symbols: RegExp): boolean {
  if (node?.type !== 'element' || node.tagName !== 'mo') return false;
  return node.children.some((child) => child.type === 'text' && symbols.test(child.value));
}

/** TeX sets a name such as `cos` off from the letters beside it; browsers do not. */
function spaceFunctionNames(row: Element): void {
  const nodes = row.children.filter((child) => child.type === 'element');
  const needsSpace = (node: Element | undefined): boolean =>
    node !== undefined && !['mo', 'mspace'].includes(node.tagName);
  nodes.forEach((node, index) => {
    const isBare = isOperator(nodes[index + 1], APPLY_FUNCTION);
    const base = SCRIPTED.test(node.tagName) ? elementsOf(node)[0] : undefined;
    if (!isBare && !isOperator(base?.children.at(-1), APPLY_FUNCTION)) return;
    const before = nodes[index - 1];
    const spacedAlready = String(before?.properties.style).includes('margin-right');
    addStyle(node, [
      ((needsSpace(before) && !spacedAlready) || isOperator(before, CLOSING)) &&
        `margin-left:${THIN_SPACE}`,
      needsSpace(nodes[index + (isBare ? 2 : 1)]) && `margin-right:${THIN_SPACE}`,
    ]);
  });
}

/** TeX sets `:=` as one relation; browsers would take the colon for punctuation. */
function joinAssignments(row: Element): void {
  row.children = row.children.flatMap((node, index, nodes) => {
    const startsAt = (at: number): boolean =>
      isOperator(nodes[at], /^:$/) && isOperator(nodes[at + 1], /^=$/);
    if (startsAt(index)) return element('mo', {}, [text(':=')]);
    return startsAt(index - 1) ? [] : node;
  });
}

/** Rewrites one element whose children are done. `numbers` are those of an alignment's rows. */
export function adaptToBrowsers(node: Element, numbers: string[]): Element {
  const { properties } = node;
  const variant = String(properties.mathvariant ?? '');
  // An HTML parser knows the namespace.
  delete properties.xmlns;
  if (variant !== 'normal') delete properties.mathvariant;
  if (node.tagName === 'mtext') {
    addStyle(
      node,
      Array.from(TEXT_STYLES, ([name, style]) => variant.includes(name) && style),
    );
  } else if (node.tagName === 'mtable') adaptTable(node, numbers);
  else if (node.tagName === 'mo' || node.tagName === 'mi') adaptToken(node);
  else if (node.tagName === 'mover' || node.tagName === 'munder') adaptLine(node);
  else if (SCRIPTED.test(node.tagName)) adaptScripted(node);
  else if (node.tagName === 'mrow' || node.tagName === 'mstyle') {
    joinAssignments(node);
    spaceFunctionNames(node);
  } else if (node.tagName === 'menclose') {
    node.tagName = 'mrow';
    addStyle(
      node,
      wordsOf(node, 'notation').map((name) => NOTATIONS.get(name)),
    );
    delete properties.notation;
  } else if (node.tagName === 'mpadded' && properties.mathbackground) {
    node.tagName = 'mrow';
    node.properties = { mathbackground: properties.mathbackground, style: properties.style };
    addStyle(node, ['padding:0.3em']);
  } else if (node.tagName === 'mspace' && String(properties.width).startsWith('-')) {
    addStyle(node, [`margin-left:${properties.width}`]);
    delete properties.width;
  } else if (node.tagName === 'semantics' || node.tagName === 'math') {
    // A numbered table can fill the line only if all around it does.
    const [first] = elementsOf(node);
    if (String(first?.properties?.style).includes('width:100%')) addStyle(node, ['width:100%']);
  }
  return node;
}
