import type { TokenList } from '../../lexer/tokens.ts';

interface Conditional {
  /** The length of the kept tokens, and the open braces, where the current branch began. */
  start: number;
  depth: number;
  /** The rest of it is hidden. */
  settled: boolean;
  hidden: boolean;
}

/** The index after the directive at `index`, which may go on over several lines. */
function directiveEnd(tokens: TokenList, index: number): number {
  let next = index + 1;
  for (; next < tokens.length; next++) {
    if (tokens.at(next).indent >= 0 && tokens.at(next - 1).text !== '\\') break;
  }
  return next;
}

/**
 * Drops directives and `#if 0` branches. Every other branch is kept, unless the one before it ends
 * within a declaration or a block: then they are two spellings of one thing, and the first counts.
 */
export function withoutDirectives(tokens: TokenList): void {
  const open: Conditional[] = [];
  let depth = 0;
  let kept = 0;
  let last = '';
  let end = 0;
  tokens.retain((token, index) => {
    if (index < end) return false;
    const current = open.at(-1);
    if (token.kind !== 'directive') {
      if (current?.hidden) return false;
      if (token.text === '{') depth++;
      else if (token.text === '}') depth--;
      kept++;
      last = token.text;
      return true;
    }
    const name = token.text.slice(1).trim();
    end = directiveEnd(tokens, index);
    if (name.startsWith('if')) {
      const settled = current?.hidden ?? false;
      const isNever = end === index + 2 && tokens.at(index + 1).text === '0';
      open.push({ start: kept, depth, settled, hidden: settled || isNever });
    } else if (current && name.startsWith('el')) {
      const isWhole = kept === current.start || last === ';' || last === '}';
      current.settled ||= !isWhole || depth !== current.depth;
      current.hidden = current.settled;
    } else if (name === 'endif') open.pop();
    return false;
  });
}
