// Examples that are shown both as code and as what the code prints.
import { addVerbatim, readVerbatimLines } from '../../latex/kernel/verbatim.ts';
import type { Latex } from '../../latex/latex.ts';
import { Catcode } from '../../tex/tokens.ts';

/** Reads lines as LaTeX, in a group and paragraphs of their own. */
export function typesetLines(latex: Latex, lines: readonly string[]): void {
  const { engine } = latex;
  const read = latex.action(() => {
    // In a .dtx the margin has gone, so a % that is left starts a comment.
    engine.setCatcode('%', Catcode.comment);
    engine.input.open(engine.sourceOf(`${lines.join('\n')}\n`));
  });
  latex.push('\\par\\begingroup\\noindent', [read], '\\par\\endgroup');
}

/** The body of the current environment, without the indentation that all its lines share. */
export function readExample(latex: Latex): string[] {
  const lines = readVerbatimLines(latex).flatMap((line) => line.split('\n'));
  const indent = lines
    .map((line) => line.search(/\S/))
    .reduce((least, each) => (each < 0 ? least : Math.min(least, each)), Infinity);
  return lines.map((line) => line.slice(indent));
}

/** Shows lines as code, and then what they print. */
export function showExample(latex: Latex, lines: readonly string[]): void {
  addVerbatim(latex, lines, { lang: 'tex' });
  typesetLines(latex, lines);
}
