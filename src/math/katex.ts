// The one place that calls KaTeX. Both writers take its trees, never its markup.
import { createRequire } from 'node:module';
import type { KatexOptions } from 'katex';
import type { VFile } from 'vfile';
import { report } from '../messages/report.ts';
import type { DisplayMath, InlineMath } from '../tree/types.ts';
import { inKatexDialect } from './dialect.ts';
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

interface Katex {
  __renderToDomTree(source: string, options: KatexOptions): KatexNode;
}

const MAX_EXPANSIONS = 10_000;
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
  '\\shoveleft': '{#1}',
  '\\shoveright': '{#1}',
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
  '\\hdots': '\\ldots',
  '\\iiiint': '\\int\\!\\!\\!\\iiint',
  '\\idotsint': '\\int\\!\\cdots\\!\\int',
  '\\mspace': '\\mskip{#1}',
  '\\href': '\\@secondoftwo',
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

/** KaTeX's tree for a formula, passed through `convert`; or nothing, after a warning. */
export function withKatex<Result>(
  formula: Formula,
  output: 'html' | 'mathml' | 'htmlAndMathml',
  file: VFile,
  convert: (tree: KatexNode) => Result,
): Result | undefined {
  const engine = (katex ??= createRequire(import.meta.url)('katex') as Katex);
  try {
    const source = bounded(inKatexDialect(bounded(formula.value)));
    const options: KatexOptions = {
      output,
      displayMode: formula.type === 'math',
      throwOnError: true,
      // KaTeX would print the name of a command that it does not trust, and drop its text.
      trust: ({ command }) => {
        throw new Error(`${command} is not allowed in a formula`);
      },
      strict: 'ignore',
      maxExpand: MAX_EXPANSIONS,
      maxSize: MAX_LENGTH_EM,
      // A copy, because `\gdef` writes to it.
      macros: { ...MACROS },
    };
    return convert(quietly(() => engine.__renderToDomTree(source, options)));
  } catch (error) {
    const cause = causeOf(error);
    const name = UNDEFINED_NAME.exec(cause)?.[1];
    const suggestion = name && suggestCommand(name, (each) => isKnown(engine, each), file);
    if (suggestion) report(file, 'misspelt-in-formula', { name, suggestion }, formula.position);
    else report(file, 'unset-formula', { cause }, formula.position);
    return undefined;
  }
}
