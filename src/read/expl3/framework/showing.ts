// The `_show` and `_log` functions. Nobody sits at a terminal, so both write to the log.
import type { Token, Tokens } from '../../tex/tokens.ts';
import type { Expl } from './expl.ts';

/** Shows a text as `\tl_show:n` does. */
export function show(x: Expl, text: string): void {
  x.log(`> ${text}.`);
}

/** Shows an expression with its value, as `\int_show:n` does. */
export function showValue(x: Expl, expression: Tokens, value: string | number): void {
  show(x, `${x.text(expression)}=${value}`);
}

/** Shows a variable with its value, as `\int_show:N` does. */
export function showVariable(x: Expl, variable: Token, value: () => string | number): void {
  if (x.exists(variable)) show(x, `${x.spelling(variable)}=${value()}`);
  else x.misuse(`the variable ${x.spelling(variable)} is not defined`);
}

/** Shows a collection: `subject` is as "The sequence \l_a_seq", and `parts` as "items". */
export function showItems(x: Expl, subject: string, parts: string, lines: readonly string[]): void {
  if (lines.length === 0) return x.log(`${subject} is empty\n> .`);
  const list = lines.map((line) => `\n>  ${line}`).join('');
  x.log(`${subject} contains the ${parts} (without outer braces):${list}.`);
}
