// What fancyvrb, listings and minted share: numbered rows become a listing.
import { plainText } from '../../../tree/plain-text.ts';
import type { CodeLine, Color, Inline, Listing, TextStyle } from '../../../tree/types.ts';
import type { KeyUse } from '../../latex/binding.ts';
import { BLACK, type Style } from '../../latex/build/style.ts';
import { defineCounter, setCounter } from '../../latex/kernel/counters.ts';
import { addVerbatim } from '../../latex/kernel/verbatim.ts';
import type { Latex } from '../../latex/latex.ts';
import { leaveOutKeys } from '../../latex/left-out.ts';
import type { Settings } from '../../latex/settings.ts';
import { cs, isDefinable, sourceText, type Tokens } from '../../tex/tokens.ts';
import { colorOf } from '../color/expression.ts';
import { changesFrom, lineOf, onLine, type Row, typeAfter } from './rows.ts';

const WIDEST_TAB = 32;
/** A listing with no other fields is plain verbatim text. */
const VERBATIM_FIELDS = new Set(['size', 'showSpaces']);

export interface Display {
  rows: readonly Row[];
  design: Partial<Listing>;
  /** The type of the code. */
  base: Style;
  /** Counts the lines. */
  counter: string;
  /** Prints the number of a line, if the document has said how. */
  numberFormat?: Tokens;
  /** Completes each line. */
  finish?: (line: CodeLine, row: Row) => void;
}

/** A colour by its name, or by the command that chooses it. */
export function colorIn(latex: Latex, settings: Settings, key: string): Color | undefined {
  const value = settings.tokens(key);
  if (!value?.length || /^(?:none|\\relax)?$/.test(settings.string(key) ?? '')) return undefined;
  const isCommand = value.some(isDefinable) && settings.string(key)?.includes('\\');
  if (!isCommand) return colorOf(latex, undefined, settings.string(key) ?? '');
  return typeAfter(latex, value, { ...latex.style, color: BLACK }).color;
}

/** The fields for the keys that all three packages have. */
export function sharedDesign(latex: Latex, settings: Settings, base: Style): Partial<Listing> {
  const tabSize = Math.round(settings.number('tabsize') ?? 0);
  const [indent, rightIndent] = [settings.length('xleftmargin'), settings.length('xrightmargin')];
  const plain = changesFrom({ ...base, weight: 'normal', shape: 'upright', color: BLACK }, base);
  return {
    ...(base.size !== latex.normalStyle.size && { size: base.size }),
    ...(Object.keys(plain).length > 0 && { styles: { plain } }),
    ...(settings.isOn('showspaces') && { showSpaces: true }),
    ...(settings.isOn('showtabs') && { showTabs: true }),
    ...(tabSize > 0 && tabSize <= WIDEST_TAB && { tabSize }),
    ...(indent && { indent }),
    ...(rightIndent && { rightIndent }),
    ...(settings.isOn('breaklines') && {
      wraps: settings.isOn('breakanywhere') ? 'anywhere' : 'words',
    }),
  };
}

/** Reports each key that is left out, unless its value asks for nothing. */
export function noteKeys(latex: Latex, owner: string, settings: Settings, use: KeyUse): void {
  const isSet = ([, value]: [string, Tokens | undefined]): boolean =>
    !value || !/^(?:false|none|auto|0[a-z]*|)$/.test(sourceText(value));
  leaveOutKeys(
    latex,
    owner,
    [...settings.values].filter(isSet).map(([key]) => key),
    use,
  );
}

/** The type that the first of some nodes is set in. */
function typeOf([node]: readonly Inline[]): TextStyle {
  if (node?.type === 'strong') return { weight: 'bold', ...typeOf(node.children) };
  if (node?.type !== 'styled') return {};
  const { type: _type, position: _position, children, ...style } = node;
  return { ...style, ...typeOf(children) };
}

function addNumbers(latex: Latex, listing: Listing, display: Display): void {
  const { rows, counter, numberFormat, base } = display;
  rows.forEach(({ number, showsNumber }, i) => {
    const line = listing.children[i] as CodeLine;
    line.number = number;
    if (!showsNumber) line.hidesNumber = true;
    if (!numberFormat || !showsNumber) return;
    const nodes = onLine(latex, counter, number, () => latex.inline(numberFormat, base));
    const [label, style] = [plainText(nodes).trim(), typeOf(nodes)];
    if (label !== String(number)) line.label = label;
    if (listing.numbering && Object.keys(style).length > 0) listing.numbering.style ??= style;
  });
}

export function addListing(latex: Latex, display: Display): void {
  const { rows, design, base, counter, finish } = display;
  if (!latex.isDefined(`c@${counter}`)) defineCounter(latex, counter);
  latex.tree.endParagraph();
  const children = rows.map((row) => {
    const line = lineOf(latex, row, counter, base);
    finish?.(line, row);
    return line;
  });
  const listing: Listing = { type: 'listing', role: 'example', ...design, children };
  if (design.numbering) addNumbers(latex, listing, display);
  setCounter(latex, counter, rows.at(-1)?.number ?? 0);
  const isVerbatim =
    Object.keys(design).every((field) => VERBATIM_FIELDS.has(field)) &&
    children.every(({ spans, marks, background }) => !spans?.length && !marks && !background);
  if (isVerbatim && children.length > 0) {
    const size = `\\fontsize{${base.size}}{}\\selectfont`;
    return addVerbatim(
      latex,
      children.map(({ value }) => value),
      design as object,
      size,
    );
  }
  latex.tree.block(listing);
  latex.tree.afterDisplay();
}

/** Declares the counter and list for listings that have captions. */
export function defineCaptionKind(latex: Latex, kind: string, nameMacro: string): void {
  defineCounter(latex, kind);
  latex.setMacro(`${kind}autorefname`, [cs(nameMacro)]);
  latex.defineMacros({
    [nameMacro]: 'Listing',
    [`fnum@${kind}`]: `\\${nameMacro}~\\the${kind}`,
    [`ext@${kind}`]: 'lol',
  });
}

/** Numbers such listings within chapters or sections. */
export function numberWithin(latex: Latex, kind: string, division: string): void {
  latex.run(`\\@addtoreset{${kind}}{${division}}`);
  const prefix = `\\ifnum\\c@${division}>\\z@\\the${division}.\\fi`;
  latex.defineMacros({ [`the${kind}`]: `${prefix}\\@arabic\\c@${kind}` });
}
