/** The characters that structure an entry for makeindex. A style file may change them. */
export interface IndexSyntax {
  level: string;
  actual: string;
  quote: string;
  encap: string;
}

export const STANDARD_SYNTAX: IndexSyntax = { level: '!', actual: '@', quote: '"', encap: '|' };

/** An entry taken apart. Its pieces are still TeX source. */
export interface ParsedEntry {
  levels: { sort: string; shown: string }[];
  range?: 'open' | 'close';
  /** The command that formats the page number, without its backslash: `textbf`, `see{x}`. */
  format: string;
}

/** makeindex has three levels, and leaves further level characters in the last. */
const LEVELS = 3;

export function parseEntry(source: string, syntax: IndexSyntax): ParsedEntry {
  const levels: ParsedEntry['levels'] = [];
  let sort: string | undefined;
  let text = '';
  const endLevel = (): void => {
    if (`${sort ?? ''}${text}`.trim() !== '')
      levels.push({ sort: sort ?? text, shown: text.trim() });
    [sort, text] = [undefined, ''];
  };
  // For xindy, a class may make each sign a string of several characters.
  const signAt = (at: number): string =>
    Object.values(syntax).find((sign) => sign.length > 1 && source.startsWith(sign, at)) ??
    source.charAt(at);
  let at = 0;
  for (; at < source.length && signAt(at) !== syntax.encap; at++) {
    const character = signAt(at);
    at += character.length - 1;
    if (character === '\\' && source[at + 1] === syntax.quote) text += character + source[++at];
    else if (character === '\\' && source[at + 1] === '\\') text += character + source[++at];
    else if (character === syntax.quote) text += source.charAt(++at);
    else if (character === syntax.level && levels.length < LEVELS - 1) endLevel();
    else if (character === syntax.actual && sort === undefined) [sort, text] = [text, ''];
    else text += character;
  }
  endLevel();
  const format = source.slice(at + syntax.encap.length).trim();
  if (!/^[()]/.test(format)) return { levels, format };
  return { levels, range: format[0] === '(' ? 'open' : 'close', format: format.slice(1) };
}

/**
 * The syntax that an entry was written in. doc has characters of its own, but many of its users
 * write the standard ones, and sort their index without doc's style.
 */
export function syntaxOf(source: string, own: IndexSyntax): IndexSyntax {
  const outside = source.replace(/\{[^{}]*\}/g, '{}').replace(/\\[a-zA-Z@]+/g, '\\');
  const standardAt = outside.search(/[\w}]![\w\\{ ]|.@[\\{$]/);
  if (standardAt < 0) return own;
  const ownAt = [own.actual, own.level].map((sign) => outside.indexOf(sign));
  return ownAt.some((at) => at >= 0) ? own : STANDARD_SYNTAX;
}
