// A displayed or inline listing of the listings package.
import { plainText } from '../../../tree/plain-text.ts';
import { perDocument } from '../../latex/binding.ts';
import type { Listing, SpanKind, TextStyle } from '../../../tree/types.ts';
import type { Style } from '../../latex/build/style.ts';
import { addCaption, beginFloat } from '../../latex/kernel/floats.ts';
import { addLabel } from '../../latex/kernel/references.ts';
import type { Latex } from '../../latex/latex.ts';
import type { Settings } from '../../latex/settings.ts';
import { readOptional } from '../../tex/arguments.ts';
import { braced, cs, END, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { addListing, colorIn, noteKeys, sharedDesign } from './display.ts';
import { runHooks } from './internals.ts';
import {
  languageOf,
  type ListingKeys,
  LOOK_LEFT_OUT,
  settingsWith,
  WORDS_LEFT_OUT,
} from './keys.ts';
import { Language } from './language.ts';
import { addInlineCode, typeAfter, withStrokes } from './rows.ts';
import { listingRows } from './selection.ts';

const NUMBER_SEP = 10;
const NAMED_FRAMES: Readonly<Record<string, string>> = {
  none: '',
  single: 'trbl',
  shadowbox: 'tRBl',
  lines: 'tb',
  topline: 't',
  bottomline: 'b',
  leftline: 'l',
};
const STYLED_KINDS = {
  keyword: 'keywordstyle',
  comment: 'commentstyle',
  string: 'stringstyle',
  macro: 'texcsstyle',
  directive: 'directivestyle',
} as const;
const OTHER_KINDS: readonly SpanKind[] = ['number', 'variable', 'function', 'type'];

/** Code is always monospaced, so that its columns line up. */
function baseOf(latex: Latex, keys: Settings): Style {
  const mono: Style = { ...latex.style, family: 'mono' };
  const style = typeAfter(latex, keys.tokens('basicstyle') ?? [], mono);
  if (style.family === 'sans') latex.leaveOut('the sans-serif face of basicstyle', 'look');
  return { ...style, family: 'mono' };
}

function frameDesign(latex: Latex, keys: Settings): Partial<Listing> {
  const given = keys.string('frame') ?? '';
  const letters = NAMED_FRAMES[given] ?? given;
  if (/[TRBL]/.test(letters)) latex.leaveOut(`the second rule of frame=${given}`, 'look');
  const sides = [...'trbl'].filter((side) => letters.toLowerCase().includes(side)).join('');
  const [color, background] = [
    colorIn(latex, keys, 'rulecolor'),
    colorIn(latex, keys, 'backgroundcolor'),
  ];
  if (sides === '' && !background) return {};
  const rule = sides === '' ? 0 : (keys.length('framerule') ?? 0.4);
  const frame = {
    rule,
    padding: keys.length('framesep') ?? 3,
    ...(color && { color }),
    ...(background && { background }),
  };
  return {
    frame,
    frameOutside: true,
    ...(sides !== '' && sides !== 'trbl' && { ruledSides: sides }),
  };
}

function stylesOf(language: Language, plain: TextStyle | undefined): Listing['styles'] {
  const styles: NonNullable<Listing['styles']> = plain ? { plain } : {};
  for (const [kind, key] of Object.entries(STYLED_KINDS)) {
    const style = language.styleOf(key);
    if (style ?? plain?.color) styles[kind as SpanKind] = { ...plain, ...style };
  }
  // The theme's colours may not be legible where the document's are.
  if (plain?.color) for (const kind of OTHER_KINDS) styles[kind] = plain;
  return Object.keys(styles).length > 0 ? styles : undefined;
}

function designOf(latex: Latex, keys: Settings, language: Language, base: Style): Partial<Listing> {
  const design = { ...sharedDesign(latex, keys, base), ...frameDesign(latex, keys) };
  const styles = stylesOf(language, design.styles?.plain);
  if (styles) design.styles = styles;
  const narrowing = latex.length('linewidth') - (keys.length('linewidth') ?? Infinity);
  if (narrowing > 0) design.rightIndent = (design.rightIndent ?? 0) + narrowing;
  const side = keys.string('numbers');
  const reach = design.frame ? (keys.length('framexleftmargin') ?? 0) : 0;
  if ((side === 'left' || side === 'right') && keys.number('stepnumber') !== 0) {
    design.numbering = { every: 1, side };
    // A frame that reaches out to the left is meant to take the numbers in.
    if (reach > 0 && side === 'left') design.indent = (design.indent ?? 0) - reach;
    else design.numbering.gap = keys.length('numbersep') ?? NUMBER_SEP;
  } else if (reach !== 0) latex.leaveOut('the option "framexleftmargin" of listings', 'look');
  return design;
}

/** The `caption`, `title` and `label` keys. */
export function addListingCaption(latex: Latex, keys: Settings): void {
  const { engine } = latex;
  const [caption, title] = [keys.tokens('caption'), keys.tokens('title')];
  engine.grouped(() => {
    if (caption?.length) {
      const [short, text] = engine.isolated(caption, (): [Tokens | undefined, Token[]] => {
        const optional = readOptional(engine);
        const rest: Token[] = [];
        for (let token = engine.next(); token !== END; token = engine.next()) rest.push(token);
        return [optional, rest];
      });
      if (keys.isOn('nolol')) latex.alias('ext@lstlisting', 'relax');
      // An empty short form asks for no number, and for no entry.
      const node = addCaption(latex, short?.length === 0 ? undefined : 'lstlisting', text, short);
      node.label ??= plainText(latex.inline('\\lstlistingname'));
    } else if (title?.length) addCaption(latex, undefined, title);
    const label = keys.string('label');
    if (label) addLabel(latex, label);
  });
}

const listedNames = perDocument(() => new Set<string>());

function addCode(latex: Latex, lines: readonly string[], keys: ListingKeys, place: Origin): void {
  const base = baseOf(latex, keys);
  const language = new Language(latex, keys, base);
  const lang = languageOf(keys, place.language);
  let rows = listingRows(latex, lines, keys, place.file ? undefined : keys.string('name'));
  const painting = language.paint(
    rows.map(({ text }) => text),
    lang,
  );
  if (painting) rows = withStrokes(rows, painting.lines());
  for (const word of language.indexed(lines.join('\n')))
    latex.run(keys.tokens('indexstyle') ?? '\\lstindexmacro', braced(stringTokens(word)));
  const design = { ...(lang && { lang }), ...designOf(latex, keys, language, base) };
  const numberFormat = [...(keys.tokens('numberstyle') ?? []), ...braced([cs('thelstnumber')])];
  const count = Math.round(keys.number('multicols') ?? 1);
  const frame = count > 1 ? latex.tree.open({ type: 'columns', count, children: [] }) : undefined;
  addListing(latex, { rows, design, base, counter: 'lstnumber', numberFormat });
  if (frame) latex.tree.close(frame);
}

export interface Origin {
  /** The file that the lines are from. */
  file?: string;
  /** Their language, unless a key names one. */
  language?: string;
}

/** Sets lines under the keys in force. It changes things until the group ends. */
export function showListing(latex: Latex, lines: readonly string[], origin: Origin = {}): void {
  latex.alias('lst@ifdisplaystyle', 'iftrue');
  runHooks(latex, 'DisplayStyle');
  let keys = settingsWith(latex);
  if (keys.has('print') && !keys.isOn('print')) return;
  const name = origin.file ?? keys.string('name') ?? '';
  for (const macro of ['lstname', 'lst@intname']) latex.setMacro(macro, name);
  latex.run(keys.tokens('everydisplay') ?? []);
  runHooks(latex, 'PreInit Init InitVars');
  keys = settingsWith(latex);
  noteKeys(latex, 'listings', keys, { look: LOOK_LEFT_OUT, words: WORDS_LEFT_OUT });
  const placement = keys.string('float')?.replace('*', '') || keys.string('floatplacement');
  const endFloat =
    keys.has('float') &&
    beginFloat(latex, 'lstlisting', placement, keys.string('float')?.includes('*'));
  const position = keys.string('captionpos') ?? 't';
  if (position !== 'b') addListingCaption(latex, keys);
  // A file that has no caption is listed under its name.
  if (
    name &&
    !keys.tokens('caption')?.length &&
    !keys.isOn('nolol') &&
    !listedNames(latex).has(name)
  ) {
    listedNames(latex).add(name);
    const title = [{ type: 'text' as const, value: name }];
    latex.tree.mark({ type: 'contentsMark', list: 'lol', level: 1, title });
  }
  addCode(latex, lines, keys, origin);
  if (position === 'b') addListingCaption(latex, keys);
  runHooks(latex, 'ExitVars DeInit');
  if (endFloat) endFloat();
}

export function showInline(latex: Latex, read: () => string, list: Tokens | undefined): void {
  latex.engine.grouped(() => {
    settingsWith(latex, list);
    const code = read();
    latex.alias('lst@ifdisplaystyle', 'iffalse');
    runHooks(latex, 'TextStyle');
    const keys: ListingKeys = settingsWith(latex);
    const base = baseOf(latex, keys);
    const strokes = new Language(latex, keys, base).paint([code], undefined)?.lines()[0];
    addInlineCode(
      latex,
      strokes ?? [{ text: code, paint: undefined }],
      base,
      keys.isOn('showspaces'),
    );
  });
}
