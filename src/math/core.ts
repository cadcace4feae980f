// KaTeX writes MathML 3. Browsers have MathML Core, where alignment, lines and frames are CSS.
import type { Element, ElementContent } from 'hast';
import { addStyle, element, elementsOf, text, wordsOf } from './elements.ts';
import { adaptTable, type Numbering } from './tables.ts';

/** A browser's rows are closer than KaTeX's, by about this factor. */
const ROW_PITCH = 0.9;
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

/** The page's face cannot stretch these signs. It has longer arrows, and accents that it can. */
const LONG_ARROWS: Readonly<Record<string, string>> = { '→': '⟶', '↔': '⟷', '↦': '⟼' };
const WIDE_ACCENTS: Readonly<Record<string, string>> = { '→': '\u20d7', '^': '\u0302' };

function respell(sign: Element | undefined, forms: Readonly<Record<string, string>>): void {
  const glyph = sign?.properties?.stretchy === 'true' ? sign.children[0] : undefined;
  if (glyph?.type === 'text') glyph.value = forms[glyph.value] ?? glyph.value;
}

/** Few fonts can stretch an overline. */
function adaptLine(node: Element): void {
  const [base, mark] = elementsOf(node);
  // Browsers give an arrow no least length, but stretch it to the width of its label.
  if (base?.properties.minsize && mark) addStyle(mark, [`min-width:${base.properties.minsize}`]);
  respell(base, LONG_ARROWS);
  if (node.tagName === 'mover') respell(mark, WIDE_ACCENTS);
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

/** Browsers take a sign between nothing but text and empty groups for the whole row, and do not space it. */
function spaceLoneSign(row: Element): void {
  const nodes = elementsOf(row);
  const solid = nodes.filter(
    ({ tagName, children }) =>
      tagName !== 'mtext' && !(tagName === 'mrow' && children.every(isText)),
  );
  const [sign] = solid;
  if (solid.length === 1 && sign?.tagName === 'mo' && sign !== nodes[0] && sign !== nodes.at(-1))
    row.children.push(element('mi', {}, []));
}

function isText(node: ElementContent): boolean {
  return node.type === 'element' && node.tagName === 'mtext';
}

/** KaTeX gives a rule's box only the height that the rule is raised by. */
function adaptRule(box: Element, { properties }: Element): void {
  const [raise = 0, height = 0] = [box.properties.voffset, properties.height].map(
    (length) => parseFloat(String(length)) || 0,
  );
  box.properties.height = `${+Math.max(raise + height, 0).toFixed(4)}em`;
}

function holdsTable(node: ElementContent): boolean {
  return node.type === 'element' && (node.tagName === 'mtable' || node.children.some(holdsTable));
}

/** Rewrites one element whose children are done. */
export function adaptToBrowsers(node: Element, numbering: Numbering): Element {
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
  } else if (node.tagName === 'mtable') adaptTable(node, numbering);
  else if (node.tagName === 'mo' || node.tagName === 'mi') adaptToken(node);
  else if (/^m(?:over|under|underover)$/.test(node.tagName)) adaptLine(node);
  else if (SCRIPTED.test(node.tagName)) adaptScripted(node);
  else if (node.tagName === 'mrow' || node.tagName === 'mstyle') {
    joinAssignments(node);
    spaceLoneSign(node);
    spaceFunctionNames(node);
  } else if (node.tagName === 'menclose') {
    node.tagName = 'mrow';
    addStyle(
      node,
      wordsOf(node, 'notation').map((name) => NOTATIONS.get(name)),
    );
    delete properties.notation;
  } else if (
    node.tagName === 'mpadded' &&
    elementsOf(node)[0]?.properties?.mathbackground &&
    elementsOf(node)[0]?.tagName === 'mspace'
  ) {
    adaptRule(node, elementsOf(node)[0]!);
  } else if (node.tagName === 'mpadded' && properties.mathbackground) {
    node.tagName = 'mrow';
    node.properties = { mathbackground: properties.mathbackground, style: properties.style };
    addStyle(node, ['padding:0.3em']);
  } else if (node.tagName === 'mpadded' && properties.voffset && holdsTable(node)) {
    // Browsers move the content of `mpadded`, and leave its box where it was.
    const raise = `${(parseFloat(String(properties.voffset)) * ROW_PITCH).toFixed(2)}em`;
    node.tagName = 'mrow';
    node.properties = {
      style: `position:relative;bottom:${raise};margin:${raise} 0 calc(-1*${raise})`,
    };
  } else if (node.tagName === 'mpadded' && String(properties.width).startsWith('+')) {
    // Browsers take a width that is added for the whole width.
    node.tagName = 'mrow';
    node.properties = { style: `padding-inline:${properties.lspace ?? 0}` };
  } else if (node.tagName === 'mpadded' && String(properties.lspace).endsWith('width')) {
    // Browsers know no lengths that depend on the content.
    const side = properties.lspace === '-1width' ? 'flex-end' : 'center';
    const style = `display:inline-flex;width:0;justify-content:${side}`;
    Object.assign(
      node,
      element('mrow', { style }, [element('mrow', { style: 'flex:none' }, node.children)]),
    );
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
