/** A guard's expression. `!` binds tightest, then `&`, then `|` and `,`, which are the same. */
export type Expression =
  | { type: 'name'; name: string }
  | { type: 'not'; operand: Expression }
  | { type: 'and' | 'or'; operands: Expression[] }
  | { type: 'malformed'; cause: string };

/** Bounds the recursion of the parser, and of everything that walks its result. */
export const MAX_EXPRESSION_DEPTH = 100;

const OPERATORS = '|,&!()';

class ExpressionParser {
  private at = 0;
  private cause: string | undefined;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  parse(): Expression {
    const expression = this.alternatives(0);
    const extra = this.text[this.at];
    if (extra === ')') this.fail('a ) has no (');
    else if (extra !== undefined) this.fail(`an operator is missing before ${extra}`);
    return this.cause === undefined ? expression : { type: 'malformed', cause: this.cause };
  }

  /** Keeps the first cause, and skips the rest of the text so that every loop ends. */
  private fail(cause: string): Expression {
    this.cause ??= cause;
    this.at = this.text.length;
    return { type: 'malformed', cause };
  }

  private take(sign: string): boolean {
    if (this.text[this.at] !== sign) return false;
    this.at++;
    return true;
  }

  private alternatives(depth: number): Expression {
    const operands = [this.conjunction(depth)];
    while (this.take('|') || this.take(',')) operands.push(this.conjunction(depth));
    return operands.length === 1 ? operands[0]! : { type: 'or', operands };
  }

  private conjunction(depth: number): Expression {
    const operands = [this.primary(depth)];
    while (this.take('&')) operands.push(this.primary(depth));
    return operands.length === 1 ? operands[0]! : { type: 'and', operands };
  }

  private primary(depth: number): Expression {
    if (depth > MAX_EXPRESSION_DEPTH) {
      return this.fail(`it nests more than ${MAX_EXPRESSION_DEPTH} deep`);
    }
    if (this.take('!')) return { type: 'not', operand: this.primary(depth + 1) };
    if (this.take('(')) {
      const inner = this.alternatives(depth + 1);
      return this.take(')') ? inner : this.fail('a ( has no )');
    }
    const start = this.at;
    while (this.at < this.text.length && !OPERATORS.includes(this.text[this.at]!)) this.at++;
    if (this.at === start) return this.fail('a name is missing');
    return { type: 'name', name: this.text.slice(start, this.at) };
  }
}

/** Never throws. Spaces are part of a name, as they are for docstrip. */
export function parseExpression(text: string): Expression {
  return new ExpressionParser(text).parse();
}

/** A malformed expression is false. */
export function holds(expression: Expression, names: ReadonlySet<string>): boolean {
  switch (expression.type) {
    case 'name':
      return names.has(expression.name);
    case 'not':
      return !holds(expression.operand, names);
    case 'and':
      return expression.operands.every((operand) => holds(operand, names));
    case 'or':
      return expression.operands.some((operand) => holds(operand, names));
    case 'malformed':
      return false;
  }
}

/** The names in an expression, in order, with repeats. */
export function namesIn(expression: Expression): string[] {
  if (expression.type === 'name') return [expression.name];
  if (expression.type === 'not') return namesIn(expression.operand);
  return expression.type === 'malformed' ? [] : expression.operands.flatMap(namesIn);
}
