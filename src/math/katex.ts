// The one place that calls KaTeX. Both writers take its trees, never its markup.
import { createRequire } from 'node:module';
import type { KatexOptions } from 'katex';
import type { VFile } from 'vfile';
import { report } from '../messages/report.ts';
import type { DisplayMath, InlineMath } from '../tree/types.ts';
import { inKatexDialect, type Surroundings } from './dialect.ts';
import { MARK_SCHEME } from './marks.ts';
import { withoutFault, type Fault } from './salvage.ts';
import { suggestCommand } from './suggest.ts';

export type Formula = InlineMath | DisplayMath;

/** A node of KaTeX's box tree or of its MathML tree. Lengths are in ems. */
export interface KatexNode {
  classes?: string[];
  children?: KatexNode[];
  attributes?: Record<string, string>;
  style?: Partial<Record<string, string>>;
  height?: number;
  depth?: number;
  /** Of a symbol, or of MathML text. */
  text?: string;
  italic?: number;
  /** Of a MathML element. */
  type?: string;
  /** Of a MathML space. */
  width?: number;
  /** Of an SVG path. */
  pathName?: string;
  toMarkup(): string;
}

export function hasClass(node: KatexNode, name: string): boolean {
  return node.classes?.includes(name) ?? false;
}

export function findNode(
  node: KatexNode,
  matches: (node: KatexNode) => boolean,
): KatexNode | undefined {
  if (matches(node)) return node;
  for (const child of node.children ?? []) {
    const found = findNode(child, matches);
    if (found) return found;
  }
  return undefined;
}

interface Katex {
  __renderToDomTree(source: string, options: KatexOptions): KatexNode;
}

const MAX_EXPANSIONS = 10_000;
const MAX_FAULTS = 20;
const MAX_LENGTH_EM = 100;
const MAX_SOURCE_CHARACTERS = 50_000;

/** What LaTeX has in formulas and KaTeX lacks. */
const MACROS = {
  '\\mbox': '\\textnormal{#1}',
  '\\textsl': '\\textit{#1}',
  '\\textsc': '\\text{#1}',
  '\\sl': '\\it',
  '\\mit': '\\it',
  '\\ensuremath': '{#1}',
  '\\lefteqn': '\\mathrlap{\\displaystyle #1}',
  '\\label': '\\@firstoftwo{}{#1}',
  '\\qedhere': '',
  '\\protect': '',
  '\\displaybreak': '',
  '\\/': '',
  '\\-': '',
  '\\cline': '\\@firstoftwo{\\hline}',
  '\\intertext': '\\text{#1}\\\\',
  '\\shoveleft': '#1',
  '\\shoveright': '#1',
  '\\matrix': '\\begin{matrix}#1\\end{matrix}',
  '\\pmatrix': '\\begin{pmatrix}#1\\end{pmatrix}',
  '\\eqalign': '\\begin{aligned}#1\\end{aligned}',
  '\\displaylines': '\\begin{gathered}#1\\end{gathered}',
  '\\sideset': '\\mathop{{}#1#3\\nolimits#2}',
  '\\boldmath': '',
  '\\unboldmath': '',
  '\\hfill': '',
  '\\hfil': '',
  '\\vspace': '\\@firstoftwo{}{#1}',
  '\\textunderscore': '\\_',
  '\\arrowvert': '\\vert',
  '\\Arrowvert': '\\Vert',
  '\\sqrtsign': '\\sqrt',
  '\\slash': '/',
  '\\overunderset': '\\overset{#1}{\\underset{#2}{#3}}',
  '\\skew': '\\@firstoftwo{}',
  '\\relbar': '\\mathrel{-}',
  '\\Relbar': '\\mathrel{=}',
  '\\joinrel': '\\mathrel{\\mkern-3mu}',
  '\\bracevert': '\\vert',
  '\\ointop': '\\oint',
  '\\varbigtriangleup': '\\bigtriangleup',
  '\\varbigtriangledown': '\\bigtriangledown',
  '\\mathparagraph': '\\P',
  '\\mathsection': '\\S',
  '\\bigtimes': '\\mathop{\\vcenter{\\hbox{\\Large$\\times$}}}',
  '\\mapstochar': '\\mathrel{\\mathrlap{\\shortmid}}',
  '\\hdots': '\\ldots',
  '\\iiiint': '\\int\\!\\!\\!\\iiint',
  '\\idotsint': '\\int\\!\\cdots\\!\\int',
  '\\mspace': '\\mskip{#1}',
  '\\url': '\\texttt{#1}',
};

let katex: Katex | undefined;

/** KaTeX writes to the console about characters it has no measures for; the fonts report those. */
function quietly<Result>(work: () => Result): Result {
  const terminal = globalThis.console;
  const { warn, log, error } = terminal;
  terminal.warn = terminal.log = terminal.error = (): void => {};
  try {
    return work();
  } finally {
    Object.assign(terminal, { warn, log, error });
  }
}

function bounded(source: string): string {
  if (source.length <= MAX_SOURCE_CHARACTERS) return source;
  throw new Error(`it is longer than ${MAX_SOURCE_CHARACTERS} characters`);
}

function causeOf(error: unknown): string {
  if (error instanceof RangeError) return 'it is nested too deeply';
  const { rawMessage, message } = error as Error & { rawMessage?: string };
  return rawMessage ?? message;
}

/** Shorter names are one slip away from too many others. */
const UNDEFINED_NAME = /^Undefined control sequence: \\([a-zA-Z]{4,20})$/;

function isKnown(engine: Katex, name: string): boolean {
  try {
    quietly(() => engine.__renderToDomTree(`\\${name}{a}{a}`, { output: 'mathml' }));
    return true;
  } catch (error) {
    return !causeOf(error).startsWith('Undefined control sequence');
  }
}

function render(engine: Katex, source: string, options: KatexOptions): KatexNode {
  return quietly(() =>
    engine.__renderToDomTree(bounded(source), {
      ...options,
      throwOnError: true,
      // KaTeX would print the name of a command that it does not trust, and drop its text.
      trust: (context) => {
        if (context.command === '\\href' && context.url.startsWith(MARK_SCHEME)) return true;
        throw new Error(`${context.command} is not allowed in a formula`);
      },
      strict: 'ignore',
      maxExpand: MAX_EXPANSIONS,
      maxSize: MAX_LENGTH_EM,
      // A copy, because `\gdef` writes to it.
      macros: { ...MACROS },
    }),
  );
}

function treeOrNothing(engine: Katex, source: string, displayMode = false): KatexNode | undefined {
  try {
    return render(engine, source, { output: 'html', displayMode });
  } catch {
    return undefined;
  }
}

function rowsOf(engine: Katex, array: string): [first: number, last: number] {
  const tree = treeOrNothing(engine, array, true);
  const column = tree && findNode(tree, ({ classes }) => /col-align/.test(String(classes)));
  const stack = column && findNode(column, (node) => hasClass(node, 'vlist'));
  const depths = (stack?.children ?? []).map(
    ({ style, children }) =>
      parseFloat(style?.top ?? '') + parseFloat(children?.[0]?.style?.height ?? ''),
  );
  return depths.length > 0 ? [Math.min(...depths), Math.max(...depths)] : [0, 0];
}

function reportFault(engine: Katex, error: unknown, { position }: Formula, file: VFile): void {
  const cause = causeOf(error);
  const name = UNDEFINED_NAME.exec(cause)?.[1];
  const suggestion = name && suggestCommand(name, (each) => isKnown(engine, each), file);
  if (suggestion) report(file, 'misspelt-in-formula', { name, suggestion }, position);
  else report(file, 'unset-formula', { cause }, position);
}

/**
 * KaTeX's tree for a formula, passed through `convert`. A piece that cannot be read gets a warning
 * and stands as its source. If that does not help, there is only the warning.
 */
export function withKatex<Result>(
  formula: Formula,
  { output, embedded }: Pick<KatexOptions, 'output'> & Pick<Surroundings, 'embedded'>,
  file: VFile,
  convert: (tree: KatexNode) => Result,
): Result | undefined {
  const engine = (katex ??= createRequire(import.meta.url)('katex') as Katex);
  const isDisplay = formula.type === 'math';
  const isReadable = (part: string): boolean => treeOrNothing(engine, part, true) !== undefined;
  const faults: unknown[] = [];
  try {
    let source = inKatexDialect(bounded(formula.value), {
      isDisplay,
      isForPaper: output === 'html',
      embedded,
      rowsOf: (array) => rowsOf(engine, array),
    });
    for (;;) {
      try {
        const result = convert(render(engine, source, { output, displayMode: isDisplay }));
        for (const fault of faults) reportFault(engine, fault, formula, file);
        return result;
      } catch (error) {
        const mended =
          faults.push(error) <= MAX_FAULTS && withoutFault(source, error as Fault, isReadable);
        if (!mended || mended === source) throw faults[0];
        source = mended;
      }
    }
  } catch (error) {
    reportFault(engine, error, formula, file);
    return undefined;
  }
}
