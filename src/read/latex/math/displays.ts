import { textOf } from '../../tex/meanings.ts';
import { plainText } from '../../../tree/plain-text.ts';
import type { Anchor, Inline, Points } from '../../../tree/types.ts';
import { textMode } from '../build/math-text.ts';
import { braced, cs, other, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import { forReuse } from '../build/reuse.ts';
import { defineCounter, stepForReference } from '../kernel/counters.ts';
import { addLabel } from '../kernel/references.ts';
import type { Latex } from '../latex.ts';
import { defineRules } from './array-rules.ts';
import { readRowEnd } from './arrays.ts';
import { addMath, beginFormula, endFormula, mathSource, NO_BREAK, NUMBER_MARK } from './formula.ts';

export interface DisplayForm {
  numbered: boolean;
  /** KaTeX's environment for the rows; a display without one is a single row. */
  rows?: string;
  /** What follows the name of that environment. */
  argument?: string;
  /** One number for all rows, on the last. */
  numberedOnce?: boolean;
}

/** A package may hold back the numbers of rows, by the labels that they have. */
export const numbering = perDocument((): { isWanted?: (labels: string[]) => boolean } => ({}));

const nextFence = perDocument((): { around?: Around } => ({}));

type Around = [before: string, after: string];

/** Puts formulas at the two sides of the next display. A `\left` or `\right` in them spans its rows. */
export function fenceNextDisplay(latex: Latex, left: Tokens, right: Tokens): void {
  const [before, after] = [mathSource(latex, left), mathSource(latex, right)];
  const [opens, closes] = [/\\left\b/.test(before), /\\right\b/.test(after)];
  wrapNextDisplay(latex, [
    before + (closes && !opens ? '\\left.' : ''),
    (opens && !closes ? '\\right.' : '') + after,
  ]);
}

/** Puts source around the next display, outside any that is there. */
export function wrapNextDisplay(latex: Latex, [before, after]: Around): void {
  const [opening = '', closing = ''] = nextFence(latex).around ?? [];
  nextFence(latex).around = [before + opening, closing + after];
}

const STANDARD_INDENT: Points = 25;
const USUAL_COLUMN_SEP: Points = 5;
/** For `\displaybreak[0]` to `[4]`. */
const BREAK_COSTS = [0, -51, -151, -301, -NO_BREAK];
const LAST_ROW_END = /\\\\(\[[^\]]*\])?\s*$/;

function isGobbler({ engine }: Latex, name: string): boolean {
  const meaning = engine.meaningOf(name);
  return meaning?.kind === 'macro' && textOf(meaning).body.length === 0;
}

function textNode(value: string): Inline {
  return { type: 'text', value };
}

/** The number of a row: what stands beside it, and what a reference to it shows. */
interface Tag {
  shown: Inline[];
  number: Inline[];
}

function numberOf(latex: Latex): Tag {
  const form = latex.isDefined('tagform@') ? '\\tagform@\\theequation' : '\\@eqnnum';
  const number = [textNode(plainText(latex.inline('\\theequation')))];
  return { shown: latex.inline(form, latex.normalStyle), number };
}

function readTag(latex: Latex, isBare: boolean): Tag {
  const [text] = latex.read(['tokens']);
  const number = latex.inline(text, latex.normalStyle);
  const form = latex.isDefined('tagform@')
    ? [cs('tagform@'), ...braced(text)]
    : [other('('), ...text, other(')')];
  return {
    shown: isBare ? number : latex.inline(form, latex.normalStyle),
    number: forReuse(number),
  };
}

/** Gathers a display whose rows may be numbered, labelled and tagged. Returns what ends it. */
export function beginDisplay(latex: Latex, form: DisplayForm): () => void {
  const { engine } = latex;
  const [before = '', after = ''] = nextFence(latex).around ?? [];
  nextFence(latex).around = undefined;
  let given: Tag | undefined;
  // A label waits for the next row that has a number.
  let labels: Anchor[] = [];

  // A row is counted as it begins, so that a package's own kind of label sees its number.
  let isCounted = false;
  const beginRow = (): void => {
    isCounted = form.numbered;
    if (isCounted) stepForReference(latex, 'equation');
  };
  const uncount = (): void => {
    if (isCounted) latex.run('\\global\\advance\\c@equation\\m@ne');
    isCounted = false;
  };
  const endRow = (): string => {
    const isHeldBack = numbering(latex).isWanted?.(labels.map(({ name }) => name)) === false;
    if (isHeldBack) uncount();
    const tag = isCounted ? numberOf(latex) : given;
    given = undefined;
    for (const anchor of tag ? labels : [])
      Object.assign(anchor, { number: tag?.number, kind: 'equation' });
    if (tag || isHeldBack) labels = [];
    return tag ? `\\tag*{${tag.shown.map(textMode).join('')}}` : '';
  };
  let goesOn = false;
  const finish = (source: string): string => {
    // As in TeX, a `\\` at the end makes one more row, and that has its number.
    const isOpen = form.rows && (source.trim() === '' || LAST_ROW_END.test(source));
    if (isOpen && goesOn) uncount();
    const tag = endRow();
    const body =
      isOpen && (tag === '' || form.numberedOnce)
        ? source.replace(LAST_ROW_END, '') + tag
        : source + tag;
    if (body.trim() === '') return '';
    if (!form.rows) return before + source + after + tag;
    return `${before}\\begin{${form.rows}}${form.argument ?? ''}${body}\\end{${form.rows}}${after}`;
  };
  const open = (): void => {
    goesOn = false;
    const rowBreaks: number[] = [];
    let ownCost: number | undefined;
    beginFormula(latex, true, finish, rowBreaks);
    const columnSep = latex.length('arraycolsep');
    if (form.rows === 'eqnarray*' && columnSep !== USUAL_COLUMN_SEP)
      addMath(latex, `\\arraycolsep{${columnSep}}`);
    latex.defineCommand('displaybreak', ['optionalString'], (level = '4') => {
      ownCost = BREAK_COSTS[Number(level)];
    });
    beginRow();
    latex.setFlag('@display', true);
    // Text that is set a second time has its labels turned off.
    const isOff = ['label', 'ltx@label'].some((name) => isGobbler(latex, name));
    latex.defineCommand('label', ['optional', 'string'], (_, name) => {
      if (!isOff) labels.push(addLabel(latex, name));
    });
    latex.defineCommand('nonumber', [], uncount);
    latex.alias('notag', 'nonumber');
    latex.defineCommand('tag', ['star'], (isBare) => {
      uncount();
      given = readTag(latex, isBare);
    });
    latex.defineCommand('\\', [], () => {
      const usual = latex.register('interdisplaylinepenalty', 'count').cell.value as number;
      if (form.rows && before + after === '')
        rowBreaks.push(ownCost ?? (engine.peek() === other('*') ? NO_BREAK : usual));
      ownCost = undefined;
      const end = readRowEnd(latex, form.rows === 'eqnarray*');
      const tag = form.rows && !form.numberedOnce ? endRow() : '';
      if (form.rows && !form.numberedOnce) beginRow();
      addMath(latex, tag + end);
    });
    if (form.rows) defineRules(latex);
    engine.scope.set(latex.alignmentTab, () => void addMath(latex, '&'));
    latex.defineCommand('intertext', ['tokens'], (text) => {
      goesOn = true;
      endFormula(latex);
      latex.run('{', text, '}');
      open();
    });
    latex.alias('shortintertext', 'intertext');
  };
  open();
  return () => endDisplay(latex);
}

function endDisplay(latex: Latex): void {
  endFormula(latex);
  latex.setFlag('@ignore', true, true);
}

/** Defines an environment, and its starred form without numbers. `hasPairs` says that it takes their count. */
export function defineDisplay(
  latex: Latex,
  name: string,
  form: Omit<DisplayForm, 'numbered'>,
  hasPairs = false,
): void {
  for (const star of ['', '*']) {
    latex.defineCommand(name + star, [], () => {
      const argument = hasPairs ? `{${latex.read(['number'])[0]}}` : '';
      beginDisplay(latex, {
        ...form,
        numbered: star === '',
        argument: form.rows === 'alignat*' ? argument : '',
      });
    });
    latex.defineCommand(`end${name}${star}`, [], () => endDisplay(latex));
  }
}

export function installDisplays(latex: Latex): void {
  defineCounter(latex, 'equation');
  defineDisplay(latex, 'equation', {});
  defineDisplay(latex, 'eqnarray', { rows: 'eqnarray*' });
  latex.defineEnvironment('displaymath', [], () => beginDisplay(latex, { numbered: false }));
  latex.defineCommand('[', [], () => void beginDisplay(latex, { numbered: false }));
  latex.defineCommand(']', [], () => endFormula(latex));
  latex.defineCommand('(', [], () => beginFormula(latex, false));
  latex.alias(') endmath', ']');
  latex.alias('math', '(');
  latex.ignore('nonumber');
  for (const name of ['eqno', 'leqno'])
    latex.defineCommand(name, [], () => void addMath(latex, NUMBER_MARK));
  latex.defineMacros({
    'lefteqn#1': '\\mathrlap{\\displaystyle#1}',
    '@eqnnum': '{\\normalfont(\\theequation)}',
  });
}

/** Takes the options `leqno`, `reqno` and `fleqn` of a class or of amsmath. */
export function placeDisplays(latex: Latex, options: readonly string[]): void {
  const side = options.findLast((option) => /^[lr]eqno$/.test(option));
  if (side) latex.setFlag('tagsleft@', side === 'leqno', true);
  if (!options.includes('fleqn')) return;
  latex.setFlag('@fleqn', true, true);
  latex.setLength('mathindent', STANDARD_INDENT, true);
}
