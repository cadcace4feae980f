// latex2man's preprocessor: comment lines that keep or drop the lines between them.

export type IsDefined = (name: string) => boolean;
export type Complain = (cause: string, line: number) => void;

interface OpenConditional {
  line: number;
  /** Whether the text around it is kept. */
  outer: boolean;
  holds: boolean;
  inElse: boolean;
}

const MARK = '%@%';
const MAX_NESTING = 100;

/** Names joined by `||`, `&&`, `!` and parentheses. Undefined when malformed. */
export function evaluate(condition: string, isDefined: IsDefined): boolean | undefined {
  const tokens = condition.match(/\|\||&&|[\w.-]+|\S/g) ?? [];
  let at = 0;
  let malformed = false;
  const accept = (token: string): boolean => tokens[at] === token && ++at > 0;
  const operand = (depth: number): boolean => {
    malformed ||= depth > MAX_NESTING;
    if (malformed) return false;
    if (accept('!')) return !operand(depth + 1);
    if (accept('(')) {
      const value = either(depth + 1);
      malformed ||= !accept(')');
      return value;
    }
    const name = tokens[at++] ?? '';
    malformed ||= !/^\w/.test(name);
    return isDefined(name);
  };
  const both = (depth: number): boolean => {
    let value = operand(depth);
    while (accept('&&')) value = operand(depth) && value;
    return value;
  };
  const either = (depth: number): boolean => {
    let value = both(depth);
    while (accept('||')) value = both(depth) || value;
    return value;
  };
  const value = either(0);
  return malformed || at < tokens.length ? undefined : value;
}

function directiveOf(line: string): [keyword: string, condition: string] | undefined {
  const trimmed = line.trim();
  if (!trimmed.startsWith(MARK) || !trimmed.endsWith(MARK)) return undefined;
  const body = trimmed.slice(MARK.length, -MARK.length).trim();
  const keyword = /^(?:IF|ELSE|END-IF)\b/.exec(body)?.[0];
  return keyword === undefined ? undefined : [keyword, body.slice(keyword.length)];
}

/** The text with each dropped line made an empty comment, so that lines keep their numbers. */
export function applyConditionals(text: string, isDefined: IsDefined, complain: Complain): string {
  if (!text.includes(MARK)) return text;
  const open: OpenConditional[] = [];
  let keeping = true;
  const lines = text.split('\n').map((line, index) => {
    const directive = directiveOf(line);
    if (!directive) return keeping ? line : '%';
    const [keyword, condition] = directive;
    const innermost = open.at(-1);
    if (keyword === 'IF') {
      const holds = evaluate(condition, isDefined);
      if (holds === undefined) complain(`"${condition.trim()}" is no condition`, index + 1);
      open.push({ line: index + 1, outer: keeping, holds: holds ?? true, inElse: false });
    } else if (!innermost || (keyword === 'ELSE' && innermost.inElse)) {
      complain(`${keyword} has no IF`, index + 1);
    } else if (keyword === 'ELSE') innermost.inElse = true;
    else open.pop();
    const current = open.at(-1);
    keeping = !current || (current.outer && current.holds !== current.inElse);
    return '%';
  });
  const [unclosed] = open;
  if (!unclosed) return lines.join('\n');
  complain('IF has no END-IF', unclosed.line);
  return [...lines.slice(0, unclosed.line), ...text.split('\n').slice(unclosed.line)].join('\n');
}
