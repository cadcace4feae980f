// Examples that are shown both as code and as what the code prints.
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
