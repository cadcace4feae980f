// Verbatim lines in which some characters still start LaTeX.
import type { Preformatted } from '../../../tree/types.ts';
import type { Latex } from '../../latex/latex.ts';
import type { Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { CLOSE, cs, isDefinable, nameOf, nesting } from '../../tex/tokens.ts';
import { OPEN, SPACE, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { sizeOf } from './display.ts';

type LineReader = (line: string) => Token[];

const characters = (value: Tokens = []): string[] =>
  value
    .filter((token) => token !== SPACE)
    .map((token) => (isDefinable(token) ? nameOf(token).charAt(0) : nameOf(token)));

function literal(text: string): Token[] {
  return stringTokens(text).map((token) => (token === SPACE ? cs('@verbatimspace') : token));
}

/** fancyvrb's `commandchars`: three characters that act as a backslash and braces. */
function withCommands([escape, open, close]: string[]): LineReader {
  return (line) => {
    const tokens: Token[] = [];
    let depth = 0;
    const letters = /[a-z]+|./iy;
    for (let i = 0; i < line.length;) {
      const character = String.fromCodePoint(line.codePointAt(i) as number);
      i = letters.lastIndex = i + character.length;
      if (character === escape) {
        const name = letters.exec(line)?.[0] ?? ' ';
        tokens.push(cs(name));
        i += name.length;
      } else if (character === open) tokens.push(OPEN);
      else if (character === close && depth > 0) tokens.push(CLOSE);
      else tokens.push(...literal(character));
      depth += character === escape ? 0 : nesting(tokens.at(-1) as Token);
    }
    return tokens.concat(Array<Token>(depth).fill(CLOSE));
  };
}

/** LaTeX between two marks. `keep` leaves the marks in, as the dollars of a formula. */
function withIslands(open: string, close: string, keep = false): LineReader {
  return (line) => {
    const parts: Token[][] = [];
    let at = 0;
    for (let start = line.indexOf(open); start >= 0; start = line.indexOf(open, at)) {
      const end = line.indexOf(close, start + open.length);
      if (end < 0) break;
      const code = line.slice(start + open.length, end);
      parts.push(
        literal(line.slice(at, start)),
        tokenize(keep ? `$${code}$` : `{\\rmfamily ${code}}`),
      );
      at = end + close.length;
    }
    return parts.concat([literal(line.slice(at))]).flat();
  };
}

/** How to read these lines, if any of them escapes to LaTeX. */
export function escapesIn(lines: readonly string[], settings: Settings): LineReader | undefined {
  const uses = (mark: string | undefined): mark is string =>
    !!mark && lines.some((line) => line.includes(mark));
  const commands = characters(settings.tokens('commandchars'));
  if (commands.length === 3 && uses(commands[0])) return withCommands(commands);
  const [single] = characters(settings.tokens('escapechar'));
  if (uses(single)) return withIslands(single, single);
  const marks = characters(settings.tokens('escapeinside')).join('');
  const [open, close] =
    marks.match(/[^{}]+/g)?.length === 2
      ? marks.split(/[{}]+/).filter(Boolean)
      : marks.replace(/[{}]/g, '');
  if (uses(open) && close) return withIslands(open, close);
  return settings.isOn('mathescape') && uses('$') ? withIslands('$', '$', true) : undefined;
}

export function addEscapedLines(
  latex: Latex,
  lines: readonly string[],
  settings: Settings,
  read: LineReader,
): void {
  const size = sizeOf(latex, settings);
  const node: Preformatted = { type: 'preformatted', children: [] };
  if (size !== latex.normalStyle.size) node.size = size;
  latex.tree.block(node);
  latex.engine.grouped(() => {
    latex.defineCommand('@verbatimspace', [], () => latex.tree.text(' '));
    latex.defineCommand('@verbatimbreak', [], () => latex.tree.inline({ type: 'break' }));
    const code = lines.flatMap((line, i) =>
      (i > 0 ? [cs('@verbatimbreak')] : []).concat(read(line)),
    );
    node.children = latex.inline(code, { ...latex.normalStyle, family: 'mono', size });
  });
  latex.tree.afterDisplay();
}
