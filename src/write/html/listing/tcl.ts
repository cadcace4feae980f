// Tcl rows reflow with the window. A browser moves an inline block to the next line whole, and
// breaks inside one only if it is wider than a line. So with one such block for each word, and
// blocks inside it for its own words, breaks fall at the lowest nesting that will do.
import type { JoinedLine, TclBreak } from '../../../code/tcl/breaks.ts';
import { append, classes, type Content, element, span, text } from '../hast.ts';
import type { Insert, TokenWriter } from './tokens.ts';

const DEEPEST_BLOCK = 4;
/** In characters: what fits a continuation line on a phone. */
const LONGEST_WORD = 28;
/** Browsers would break at these, and Tcl lines must not. */
const FALSE_BREAK = /\S[\s?-]+\S|^-/;

/** The backslash, line end and indent between two joined lines, drawn as at most one space. */
export function joints({ text: value, stretches }: JoinedLine): Insert[] {
  return stretches.slice(1).map(({ line, from, at }) => {
    const className = classes('joint', !/[ \t]/.test(value[at - 2] ?? ' ') && 'spaced');
    const source = text(`\\\n${line.value.slice(0, from)}`);
    return { start: at - 1, end: at, shown: element('span', { className, id: line.id }, [source]) };
  });
}

function words(
  tokens: TokenWriter,
  breaks: readonly TclBreak[],
  from: number,
  to: number,
  depth: number,
): Content {
  if (breaks.length === 0 || depth === DEEPEST_BLOCK) return tokens.upTo(to);
  const lowest = breaks.reduce((least, { level }) => Math.min(least, level), Infinity);
  const content: Content = [];
  let start = from;
  let inner: TclBreak[] = [];
  const writeWord = (end: number): void => {
    const needsBlock = inner.length > 0 || FALSE_BREAK.test(tokens.value.slice(start, end));
    const word = words(tokens, inner, start, end, depth + 1);
    append(content, needsBlock ? span('word', word) : word);
  };
  for (const place of breaks) {
    if (place.level > lowest) {
      inner.push(place);
      continue;
    }
    writeWord(place.offset);
    start = place.offset + 1;
    inner = [];
    append(content, tokens.upTo(start));
  }
  writeWord(to);
  return content;
}

/** Whether the row may have to break, and can on any screen without cutting a word. */
export function breaksLegally(line: JoinedLine): boolean {
  const { length } = line.text;
  if (length <= LONGEST_WORD) return false;
  let start = 0;
  for (const { offset } of line.breaks) {
    if (offset - start > LONGEST_WORD) return false;
    start = offset;
  }
  return length - start <= LONGEST_WORD;
}

export function reflowingRow(tokens: TokenWriter, { breaks, text: value }: JoinedLine): Content {
  const indent = value.length - value.trimStart().length;
  return append(tokens.upTo(indent), words(tokens, breaks, indent, value.length, 0));
}
