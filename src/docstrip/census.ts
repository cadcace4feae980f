import { namesIn, parseExpression } from './expression.ts';
import type { ScannedLine } from './scan.ts';

export interface ExpressionCount {
  blocks: number;
  /** One-line guards. */
  lines: number;
}

/** Both maps are in order of first use. */
export interface GuardCensus {
  /** How many blocks and one-line guards mention each name. */
  names: Map<string, number>;
  expressions: Map<string, ExpressionCount>;
}

export function countGuards(lines: ScannedLine[]): GuardCensus {
  const expressions = new Map<string, ExpressionCount>();
  for (const { kind, guard } of lines) {
    if (!guard || kind === 'module' || guard.modifier === '/') continue;
    const count = expressions.get(guard.expression) ?? { blocks: 0, lines: 0 };
    count[kind === 'block' ? 'blocks' : 'lines']++;
    expressions.set(guard.expression, count);
  }
  const names = new Map<string, number>();
  for (const [expression, count] of expressions) {
    for (const name of new Set(namesIn(parseExpression(expression)))) {
      names.set(name, (names.get(name) ?? 0) + count.blocks + count.lines);
    }
  }
  return { names, expressions };
}
