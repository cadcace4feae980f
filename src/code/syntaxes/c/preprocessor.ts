import type { Token } from '../../lexer/tokens.ts';

interface Conditional {
  /** The length of the kept tokens, and the open braces, where the current branch began. */
  start: number;
  depth: number;
  /** The rest of it is hidden. */
  settled: boolean;
  hidden: boolean;
}

/** The index after the directive at `index`, which may go on over several lines. */
function directiveEnd(tokens: readonly Token[], index: number): number {
  let next = index + 1;
  for (let token = tokens[next]; token; token = tokens[++next]) {
    if (token.indent >= 0 && tokens[next - 1]?.text !== '\\') break;
  }
  return next;
}

/**
 * Drops directives and `#if 0` branches. Every other branch is kept, unless the one before it ends
 * within a declaration or a block: then they are two spellings of one thing, and the first counts.
 */
export function withoutDirectives(tokens: Token[]): Token[] {
  const kept: Token[] = [];
  const open: Conditional[] = [];
  let depth = 0;
  for (let index = 0; index < tokens.length;) {
    const token = tokens[index] as Token;
    const current = open.at(-1);
    if (token.kind !== 'directive') {
      index++;
      if (current?.hidden) continue;
      if (token.text === '{') depth++;
      else if (token.text === '}') depth--;
      kept.push(token);
      continue;
    }
    const name = token.text.slice(1).trim();
    const end = directiveEnd(tokens, index);
    if (name.startsWith('if')) {
      const settled = current?.hidden ?? false;
      const isNever = end === index + 2 && tokens[index + 1]?.text === '0';
      open.push({ start: kept.length, depth, settled, hidden: settled || isNever });
    } else if (current && name.startsWith('el')) {
      const last = kept.at(-1)?.text;
      const isWhole = kept.length === current.start || last === ';' || last === '}';
      current.settled ||= !isWhole || depth !== current.depth;
      current.hidden = current.settled;
    } else if (name === 'endif') open.pop();
    index = end;
  }
  return kept;
}
