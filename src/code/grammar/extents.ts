// A grammar does not say where a procedure ends, so its indentation does.
import type { Procedure } from '../analysis.ts';
import type { Head } from './definitions.ts';

/** At the procedure's own indentation, these go on with it, and those end it. */
const GOES_ON =
  /^(?:[{)]|(?:begin|is|as|returns?|declare|language|exception|rescue|ensure|else|where)\b|\$\w*\$)/i;
const CLOSES = /^(?:[}\]]|end(?:function|macro|task|if|ef)?\b)/i;
/** Lines for a preprocessor stand at the margin, wherever they are. */
const DIRECTIVE = /^#|^if(?:n?eq|n?def)\b/;

interface Open {
  procedure: Procedure;
  indent: number;
}

/** The procedures with their ends. The clauses of one procedure become one. `code` has no comments. */
export function withExtents(code: string, heads: readonly Head[]): Procedure[] {
  const procedures: Procedure[] = [];
  const open: Open[] = [];
  let next = 0;
  let lineEnd = -1;
  for (const line of code.split('\n')) {
    lineEnd += line.length + 1;
    const words = line.trimStart();
    if (words === '') continue;
    const indent = line.length - words.length;
    const startsHere = (heads[next]?.start ?? Infinity) <= lineEnd;
    const isAside = !startsHere && (DIRECTIVE.test(words) || words.startsWith('"'));
    for (let last; !isAside && (last = open.at(-1)) && last.indent >= indent; open.pop()) {
      if (last.indent !== indent || startsHere) continue;
      if (GOES_ON.test(words)) break;
      if (CLOSES.test(words)) last.procedure.end = lineEnd;
    }
    for (let head; (head = heads[next]) && head.start <= lineEnd; next++) {
      const { name, start, isClause } = head;
      const earlier = procedures.at(-1);
      const procedure = isClause && earlier?.name === name ? earlier : { name, start, end: start };
      if (procedure !== earlier) procedures.push(procedure);
      open.push({ procedure, indent });
    }
    for (const { procedure } of open) procedure.end = lineEnd;
  }
  return procedures;
}
