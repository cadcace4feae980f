import { plainText } from '../../../tree/plain-text.ts';
import type { Anchor, Inline } from '../../../tree/types.ts';
import { textMode } from '../build/math-text.ts';
import type { ArgumentKind } from '../argument-kinds.ts';
import { calculateSkip, toPoints } from '../calc.ts';
import { defineCounter, stepForReference } from '../kernel/counters.ts';
import { addLabel } from '../kernel/references.ts';
import type { Latex } from '../latex.ts';
import { addMath, beginFormula, endFormula, NUMBER_MARK } from './formula.ts';

export interface DisplayForm {
  numbered: boolean;
  /** KaTeX's environment for the rows; a display without one is a single row. */
  rows?: string;
  /** One number for all rows, on the last. */
  numberedOnce?: boolean;
}

function textNode(value: string): Inline {
  return { type: 'text', value };
}

function inParentheses(nodes: Inline[]): Inline[] {
  return [textNode('('), ...nodes, textNode(')')];
}

/** What a reference to a tag shows. */
function numberIn(tag: Inline[]): Inline[] {
  if (tag.every(({ type }) => type === 'text'))
    return [textNode(plainText(tag).replace(/^\((.*)\)$/, '$1'))];
  return plainText(tag.slice(0, 1)) === '(' && plainText(tag.slice(-1)) === ')'
    ? tag.slice(1, -1)
    : tag;
}

/** Gathers a display whose rows may be numbered, labelled and tagged. Returns what ends it. */
export function beginDisplay(latex: Latex, form: DisplayForm): () => void {
  const { engine } = latex;
  let row: { tag?: Inline[]; labels: Anchor[] } = {
    labels: [],
  };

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
    const tag = isCounted
      ? inParentheses([textNode(plainText(latex.inline('\\theequation')))])
      : row.tag;
    for (const anchor of row.labels) {
      if (tag === undefined) continue;
      anchor.number = numberIn(tag);
      anchor.kind = 'equation';
    }
    row = { labels: [] };
    return tag === undefined ? '' : `\\tag*{${tag.map(textMode).join('')}}`;
  };
  const finish = (source: string): string => {
    const isBlank = form.rows && source.trim() === '';
    const isEmptyRow = /\\\\(\[[^\]]*\])?\s*$/.test(source) && form.rows;
    if (isBlank || isEmptyRow) uncount();
    if (isBlank) return '';
    const body = isEmptyRow ? source.replace(/\\\\(\[[^\]]*\])?\s*$/, '') : source + endRow();
    return form.rows ? `\\begin{${form.rows}}${body}\\end{${form.rows}}` : body;
  };
  const open = (): void => {
    beginFormula(latex, true, finish);
    beginRow();
    latex.defineCommand(
      'label',
      ['optional', 'string'],
      (_, name) => void row.labels.push(addLabel(latex, name)),
    );
    latex.defineCommand('nonumber', [], uncount);
    latex.alias('notag', 'nonumber');
    latex.defineCommand('tag', ['star'], (bare) => {
      uncount();
      const [text] = latex.read(['inline']);
      row.tag = bare ? text : inParentheses(text);
    });
    latex.defineCommand('\\', ['star', 'optionalOnLine'], (_star, skip) => {
      const tag = form.rows && !form.numberedOnce ? endRow() : '';
      if (form.rows && !form.numberedOnce) beginRow();
      addMath(
        latex,
        `${tag}\\\\${skip ? `[${toPoints(calculateSkip(latex, skip).width)}pt]` : ' '}`,
      );
    });
    engine.scope.set(latex.alignmentTab, () => void addMath(latex, '&'));
    latex.defineCommand('intertext', ['tokens'], (text) => {
      endFormula(latex);
      latex.run('{', text, '}');
      open();
    });
    latex.alias('shortintertext', 'intertext');
  };
  open();
  return () => {
    endFormula(latex);
    latex.setFlag('@ignore', true, true);
  };
}

/** Defines an environment, and its starred form without numbers. */
export function defineDisplay(
  latex: Latex,
  name: string,
  form: Omit<DisplayForm, 'numbered'>,
  skipped: readonly ArgumentKind[] = [],
): void {
  latex.defineEnvironment(name, skipped, () => beginDisplay(latex, { ...form, numbered: true }));
  latex.defineEnvironment(`${name}*`, skipped, () =>
    beginDisplay(latex, { ...form, numbered: false }),
  );
}

/** Begins one of KaTeX's own environments inside a formula. Returns what ends it. */
export function beginMathEnvironment(latex: Latex, name: string, argument = ''): () => void {
  const isOutside = latex.tree.top.kind !== 'math';
  if (isOutside) beginFormula(latex, false);
  addMath(latex, `\\begin{${name}}${argument}`);
  latex.alias('\\', '@normalcr');
  latex.defineMacros({ cr: '\\\\', 'multicolumn#1#2#3': '#3' });
  latex.defineCommand('hline', [], () => void addMath(latex, '\\hline '));
  latex.engine.scope.set(latex.alignmentTab, () => void addMath(latex, '&'));
  return () => {
    addMath(latex, `\\end{${name}}`);
    if (isOutside) endFormula(latex);
  };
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
  latex.defineMacros({ 'lefteqn#1': '\\mathrlap{#1}' });
}
