import { plainText } from '../../../tree/plain-text.ts';
import type { Block, Glue, Inline, List, ListItem, ListMetrics } from '../../../tree/types.ts';
import { isMark, walk } from '../../../tree/walk.ts';
import type { Skip } from '../../tex/meanings.ts';
import { Cell } from '../../tex/scope.ts';
import { braced, cs, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { BlockFrame } from '../build/builder.ts';
import { forReuse, trimInline } from '../build/reuse.ts';
import { toGlue } from '../calc.ts';
import type { Latex } from '../latex.ts';
import { counterValue, setTitle, defineCounter, setCounter, stepForReference } from './counters.ts';
import { align } from './paragraphs.ts';

interface OpenList {
  node: List;
  /** Takes the blocks of the current item, or those before the first. */
  frame: BlockFrame;
  item: ListItem;
  started: boolean;
  outer: OpenList | undefined;
}

const currentList = perDocument(() => new Cell<OpenList | undefined>(undefined));

const LEVELS = ['i', 'ii', 'iii', 'iv', 'v', 'vi'];
/** The space above a list, between items and between their paragraphs, by depth, at 10 pt. */
const LEVEL_SKIPS = [
  '\\topsep8pt plus2pt minus4pt\\itemsep4pt plus2pt minus1pt\\parsep\\itemsep',
  '\\topsep4pt plus2pt minus1pt\\itemsep2pt plus1pt minus1pt\\parsep\\itemsep',
  '\\topsep2pt plus1pt minus1pt\\itemsep\\topsep\\parsep\\z@',
];
const LENGTHS = {
  leftMargin: 'leftmargin',
  rightMargin: 'rightmargin',
  labelWidth: 'labelwidth',
  labelSep: 'labelsep',
  itemIndent: 'itemindent',
} as const;
const SKIPS = { topSep: 'topsep', itemSep: 'itemsep', parSep: 'parsep' } as const;

function level(latex: Latex, register: string, deepest: number): string {
  latex.run(`\\advance\\${register}\\@ne`);
  const depth = latex.register(register).cell.value as number;
  return LEVELS[Math.max(0, Math.min(depth, deepest) - 1)] as string;
}

function glueOf(latex: Latex, name: string): Glue {
  const { value } = latex.register(name).cell;
  return typeof value === 'number' ? { size: latex.length(name) } : toGlue(value as Skip);
}

function readMetrics(latex: Latex): Required<ListMetrics> {
  const lengths = Object.entries(LENGTHS).map(([field, name]) => [field, latex.length(name)]);
  const skips = Object.entries(SKIPS).map(([field, name]) => [field, glueOf(latex, name)]);
  return Object.fromEntries([...lengths, ...skips]) as Required<ListMetrics>;
}

/** The metrics in which `now` departs from `before`. */
function changedMetrics(before: ListMetrics, now: ListMetrics): ListMetrics | undefined {
  const changed = Object.entries(now).filter(
    ([field, value]) =>
      JSON.stringify(value) !== JSON.stringify(before[field as keyof ListMetrics]),
  );
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}

function openItem(latex: Latex, list: Pick<OpenList, 'node'>): Pick<OpenList, 'item' | 'frame'> {
  const item: ListItem = { type: 'listItem', children: [] };
  latex.tree.place(item);
  list.node.children.push(item);
  const frame = latex.tree.openBlocks(item.children as Block[]);
  frame.onClose = () => latex.tree.extend(item);
  latex.tree.afterHeading();
  return { item, frame };
}

/** A list of one item without a label is only a way to indent or set off some text. */
function simplify(node: List): void {
  const [only, ...others] = node.children;
  if (node.kind !== 'custom' || others.length > 0 || only?.children[0]?.type === 'itemLabel')
    return;
  if (node.metrics?.leftMargin || node.metrics?.rightMargin) return;
  delete node.kind;
  delete node.metrics;
  Object.assign(node, { type: 'group', role: 'display', children: only?.children ?? [] });
}

/**
 * Begins a list, as `\list` does, and returns what ends it. `configure` may change the list's
 * lengths, `\makelabel` and `\@itemlabel`.
 */
export function beginList(
  latex: Latex,
  kind: NonNullable<List['kind']>,
  configure: () => void,
): () => void {
  const { engine, tree } = latex;
  tree.endParagraph();
  const own = `@list${level(latex, '@listdepth', 6)}`;
  latex.run('\\rightmargin\\z@\\listparindent\\z@\\itemindent\\z@', [cs(`@standard${own}`)]);
  latex.defineMacros({ 'makelabel#1': '#1', '@itemlabel': '' });
  latex.setFlag('@nmbrlist', false);
  const standard = readMetrics(latex);
  if (engine.meaningOf(own) !== engine.meaningOf(`@standard${own}`)) latex.run([cs(own)]);
  configure();
  const node: List = { type: 'list', kind, children: [] };
  if (kind === 'enumerate') node.ordered = true;
  const record = (): void => {
    const metrics =
      kind === 'custom' ? readMetrics(latex) : changedMetrics(standard, readMetrics(latex));
    if (metrics) node.metrics = metrics;
  };
  record();
  const narrowing = latex.length('leftmargin') + latex.length('rightmargin');
  latex.setLength('linewidth', latex.length('linewidth') - narrowing);
  latex.run('\\parskip\\parsep\\parindent\\listparindent\\leftskip\\z@');
  if (latex.alignment.value !== 'left') align(latex, undefined);
  tree.block(node);
  const cell = currentList(latex);
  const list: OpenList = { node, ...openItem(latex, { node }), started: false, outer: cell.value };
  engine.scope.set(cell, list);
  return () => {
    // Documents set \itemsep after \begin{itemize}, too.
    if (kind !== 'custom') record();
    tree.close(list.frame);
    tree.extend(node);
    simplify(node);
    engine.scope.set(cell, list.outer);
    tree.afterDisplay();
  };
}

/** Documents give a label a line of its own by letting it stick out of a narrow `\parbox`. */
function onOwnLine(label: Inline[]): Inline[] {
  const panel = label.find((node) => node.type === 'panel');
  const [paragraph, ...others] = panel?.children ?? [];
  if (paragraph?.type !== 'paragraph' || others.length > 0) return label;
  const lap = paragraph.children.find((node) => node.type === 'box');
  if (lap?.width !== 0 || plainText(label) !== plainText(lap)) return label;
  return [...lap.children, { type: 'break' }];
}

/** A label in or after a term of a description is named by that term. */
function nameLabelsAfter(latex: Latex, term: Inline[]): void {
  const title = trimInline(forReuse(term));
  setTitle(latex, title);
  for (const part of term)
    walk(part, (node) => void (node.type === 'anchor' && (node.title = title)));
}

/** Starts an item of the innermost list, with this label or the list's own. */
export function addItem(latex: Latex, label?: Tokens): void {
  const { tree } = latex;
  const list = currentList(latex).value;
  if (!list || !tree.isOpen(list.frame)) {
    // In LaTeX a quotation or a centred display is a list too, so an item there is no mistake.
    if (latex.engine.scope.depth === 0) latex.report('item-outside-list', {});
    tree.par();
    return latex.push(label ?? [], ' ');
  }
  tree.close(list.frame);
  // What stood before the first item moves into it, unless that is text.
  const early = list.started ? [] : list.item.children;
  const isBlank = early.every(
    (node) => isMark(node) || node.type === 'verticalSpace' || node.type === 'pageBreak',
  );
  if (!list.started && isBlank) list.node.children.pop();
  list.started = true;
  Object.assign(list, openItem(latex, list));
  if (!label && latex.flag('@nmbrlist')) {
    const counter = latex.string('\\@listctr');
    stepForReference(latex, counter);
    const number = counterValue(latex, counter);
    if (list.node.children.length === 1 && number !== 1) list.node.start = number;
  }
  const weight = list.node.kind === 'description' ? 'bold' : 'normal';
  const text = [cs('makelabel'), ...braced(label ?? [cs('@itemlabel')])];
  const { size, color } = latex.style;
  const children = onOwnLine(latex.inline(text, { ...latex.normalStyle, weight, size, color }));
  if (list.node.kind === 'description') nameLabelsAfter(latex, children);
  if (children.length > 0 || list.node.kind !== 'custom') {
    list.item.children.push(
      label ? { type: 'itemLabel', children } : { type: 'itemLabel', automatic: true, children },
    );
  }
  if (isBlank) list.item.children.push(...early.filter(isMark));
}

export function configureItemize(latex: Latex): void {
  latex.setMacro('@itemlabel', [cs(`labelitem${level(latex, '@itemdepth', 4)}`)]);
}

/** Returns the name of the list's counter. */
export function configureEnumerate(latex: Latex): string {
  const counter = `enum${level(latex, '@enumdepth', 4)}`;
  latex.setMacro('@itemlabel', [cs(`label${counter}`)]);
  latex.setMacro('@enumctr', counter);
  latex.run(`\\usecounter{${counter}}`);
  return counter;
}

export function configureDescription(latex: Latex): void {
  latex.alias('makelabel', 'descriptionlabel');
}

function installQuotations(latex: Latex): void {
  const { tree } = latex;
  for (const [name, indent] of Object.entries({ quote: 0, quotation: 1.5, verse: 0 })) {
    latex.defineEnvironment(name, [], () => {
      tree.endParagraph();
      latex.run(name === 'quotation' ? '\\parskip\\z@' : '\\parskip4pt');
      latex.setLength('parindent', indent * latex.style.size);
      latex.setLength('linewidth', latex.length('linewidth') - 2 * latex.length('leftmargini'));
      align(latex, undefined);
      latex.alias('\\', '@normalcr');
      const frame = tree.open({ type: 'blockquote', children: [] });
      return () => {
        tree.close(frame);
        tree.afterDisplay();
      };
    });
  }
}

export function installLists(latex: Latex): void {
  latex.defineCommand('item', ['optional'], (label) => addItem(latex, label));
  latex.defineMacros({ '@item[#1]': '\\item[{#1}]' });
  latex.defineEnvironment('itemize', [], () =>
    beginList(latex, 'itemize', () => configureItemize(latex)),
  );
  latex.defineEnvironment('enumerate', [], () =>
    beginList(latex, 'enumerate', () => configureEnumerate(latex)),
  );
  latex.defineEnvironment('description', [], () =>
    beginList(latex, 'description', () => configureDescription(latex)),
  );
  latex.defineEnvironment('list', ['tokens', 'tokens'], (label, settings) =>
    beginList(latex, 'custom', () => {
      latex.setMacro('@itemlabel', label);
      latex.run(settings);
    }),
  );
  latex.defineEnvironment('trivlist', [], () => {
    const settings = '\\leftmargin\\z@\\labelwidth\\z@\\advance\\@listdepth\\m@ne';
    const kept = `\\parsep${latex.length('parskip')}pt\\listparindent${latex.length('parindent')}pt`;
    const topSep = `\\topsep${latex.length('topsep')}pt\\relax`;
    return beginList(latex, 'custom', () => latex.run(settings, kept, topSep));
  });
  latex.defineCommand('usecounter', ['string'], (name) => {
    latex.setFlag('@nmbrlist', true);
    latex.setMacro('@listctr', name);
    setCounter(latex, name, 0);
  });
  LEVELS.forEach((name, depth) => {
    const margins = `\\leftmargin\\leftmargin${name}\\labelwidth\\leftmargin\\advance\\labelwidth-\\labelsep`;
    latex.defineMacros({ [`@list${name}`]: `${margins}${LEVEL_SKIPS[depth] ?? ''}\\relax` });
    // The writers know these values, so the tree has only what a class changes.
    latex.alias(`@standard@list${name}`, `@list${name}`);
  });
  latex.alias('@listI', '@listi');
  ['arabic', 'alph', 'roman', 'Alph'].forEach((format, depth) =>
    defineCounter(latex, `enum${LEVELS[depth]}`, undefined, `\\@${format}\\c@enum${LEVELS[depth]}`),
  );
  latex.defineMacros({
    labelenumi: '\\theenumi.',
    labelenumii: '(\\theenumii)',
    labelenumiii: '\\theenumiii.',
    labelenumiv: '\\theenumiv.',
    'p@enumii': '\\theenumi',
    'p@enumiii': '\\theenumi(\\theenumii)',
    'p@enumiv': '\\p@enumiii\\theenumiii',
    labelitemi: '\\textbullet',
    labelitemii: '\\bfseries\\textendash',
    labelitemiii: '\\textasteriskcentered',
    labelitemiv: '\\textperiodcentered',
    'descriptionlabel#1': '#1',
  });
  installQuotations(latex);
}
