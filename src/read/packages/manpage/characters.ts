// manpage.sty lets program text be typed as it is: `a_b`, `x < y`, `"argument"`.
import type { Inline } from '../../../tree/types.ts';
import { setAccent } from '../../latex/kernel/characters.ts';
import type { Latex } from '../../latex/latex.ts';
import { addMath } from '../../latex/math/formula.ts';
import { active, END, nesting, PAR, type Token } from '../../tex/tokens.ts';

export const ACTIVE_CHARACTERS = '"<>_^+|';
export const CONTROL_SYMBOLS = '"<>*~';

const QUOTE = active('"');
const IN_MATH: Record<string, string> = { _: '\\_', '^': '\\wedge ', '|': '\\mid ' };

function addQuote(latex: Latex): void {
  latex.tree.inline({ type: 'styled', family: 'mono', children: [{ type: 'text', value: '"' }] });
}

/** `"name"`. A quote that is not closed in its paragraph is printed. */
function addArgument(latex: Latex): void {
  const { engine } = latex;
  const name: Token[] = [];
  for (let depth = 0, token = engine.next(); token !== QUOTE || depth > 0; token = engine.next()) {
    depth += nesting(token);
    if (token === END || token === PAR || depth < 0) {
      engine.back(token);
      engine.push(name);
      latex.report('unclosed-quote', {}, engine.commandPlace);
      return addQuote(latex);
    }
    name.push(token);
  }
  const children: Inline[] = latex.inline(name, { ...latex.style, shape: 'italic' });
  latex.tree.inline({ type: 'variable', children });
}

/** Inside a manual page, quotes enclose an argument. */
export function quoteArguments(latex: Latex): void {
  latex.defineCommand(QUOTE, [], () => addArgument(latex));
}

export function defineActiveCharacter(latex: Latex, character: string): void {
  const typeset = (): unknown =>
    addMath(latex, IN_MATH[character] ?? character) || latex.tree.text(character);
  latex.defineCommand(active(character), [], character === '"' ? () => addQuote(latex) : typeset);
}

export function defineControlSymbol(latex: Latex, character: string): void {
  const shown = { '<': '⟨', '>': '⟩', '*': '∗' }[character];
  latex.defineCommand(character, [], () => {
    if (shown) return latex.tree.inline({ type: 'symbol', value: character, shown });
    // The 1990 style left these two as accents; with braces, they can mean nothing else.
    if (nesting(latex.engine.peek()) > 0) setAccent(latex, character, latex.read(['tokens'])[0]);
    else if (character === '"') addQuote(latex);
    else latex.tree.text('~');
  });
}

export function defineQuoteCommand(latex: Latex): void {
  latex.defineCommand('dq', [], () => addQuote(latex));
}
