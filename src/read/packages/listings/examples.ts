// Examples that are shown both as code and as what the code prints.
import type { Points } from '../../../tree/types.ts';
import { addVerbatim, readVerbatimLines } from '../../latex/kernel/verbatim.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import { Catcode, type Tokens } from '../../tex/tokens.ts';
import { withoutCommonIndent } from './sources.ts';

/** Where the result stands, seen from the code. */
export type ResultPlace = 'above' | 'below' | 'left' | 'right';

export interface Example {
  /** Sets the code. */
  show: () => void;
  lines: readonly string[];
  place?: ResultPlace;
  /** Beside the code, the result's width and the space between them. */
  width?: Points;
  gap?: Points;
  /** Runs before the result, in its group. */
  preset?: Code[];
  /** Runs after it. */
  closing?: Code[];
  /** The result has a frame. */
  isFramed?: boolean;
}

const GAP: Points = 12;

/** A token that has lines read as if they stood in a file. */
export function readAsLatex(latex: Latex, lines: readonly string[]): Tokens {
  const { engine } = latex;
  const inDtx = engine.catcode('%') === Catcode.ignored;
  // In a .dtx the margin has gone, so a % that is left starts a comment.
  const open = latex.action(() => {
    if (inDtx) engine.setCatcode('%', Catcode.comment);
    engine.input.open(engine.sourceOf(`${lines.join('\n')}\n`));
  });
  return inDtx ? [open, latex.action(() => engine.setCatcode('%', Catcode.ignored))] : [open];
}

/** An example may be a whole document. Its definitions are run, but no class or package is loaded. */
export function withoutDocument(lines: readonly string[]): string[] {
  const isShell = /^\s*\\(?:documentclass\b.*\}|(?:begin|end) ?\{document\})\s*(?:%.*)?$/;
  const start = lines.findIndex((line) => /^\s*\\begin ?\{document\}/.test(line));
  const loads = (line: string, i: number): boolean => i < start && /^\s*\\usepackage\b/.test(line);
  return lines.filter((line, i) => !isShell.test(line) && !loads(line, i));
}

/** Shows code and what it prints, one above the other or side by side. */
export function addExample(latex: Latex, example: Example): void {
  const { place = 'below', gap = GAP, preset = [], closing = [], isFramed } = example;
  const measure = latex.length('linewidth');
  const code: Code[] = [[latex.action(() => latex.engine.grouped(example.show))]];
  const body = [...preset, readAsLatex(latex, withoutDocument(example.lines)), ...closing];
  const box = (width: Points, content: Code[]): Code[] => [
    `\\begin{minipage}[c]{${width.toFixed(2)}pt}`,
    ...content,
    '\\end{minipage}',
  ];
  const inset = 2 * (latex.length('fboxsep') + latex.length('fboxrule'));
  const resultIn = (width: Points): Code[] =>
    isFramed
      ? [
          '\\begin{lrbox}\\@tempboxa',
          ...box(width - inset, body),
          '\\end{lrbox}\\fbox{\\usebox\\@tempboxa}',
        ]
      : box(width, body);
  if (place === 'above' || place === 'below') {
    const result = [
      '\\par\\begingroup\\noindent',
      ...(isFramed ? resultIn(measure) : body),
      '\\par\\endgroup',
    ];
    return latex.push(...(place === 'above' ? [...result, ...code] : [...code, ...result]));
  }
  const width = Math.min(
    Math.max(example.width ?? (measure - gap) / 2, measure / 10),
    0.8 * measure,
  );
  const parts = [resultIn(width), box(measure - width - gap, code)];
  const [first = [], second = []] = place === 'left' ? parts : parts.toReversed();
  latex.push(
    '\\par\\addvspace\\medskipamount\\noindent',
    ...first,
    '\\hfill',
    ...second,
    '\\par\\addvspace\\medskipamount',
  );
}

/** The body of the current environment, without the indentation that all its lines share. */
export function readExample(latex: Latex): string[] {
  return withoutCommonIndent(readVerbatimLines(latex).flatMap((line) => line.split('\n')));
}

/** Shows lines as code, and then what they print. */
export function showExample(latex: Latex, lines: readonly string[]): void {
  addExample(latex, { lines, show: () => addVerbatim(latex, lines, { lang: 'tex' }) });
}
