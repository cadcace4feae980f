// Reads the plain assignments of a Lua file as data. Nothing in it is run.

export type LuaValue = string | LuaValue[];

/** Comments, strings in long brackets or quotes, names, and signs. */
const TOKEN =
  /--\[(=*)\[[^]*?(?:\]\1\]|$)|--.*|\[(=*)\[\n?([^]*?)(?:\]\2\]|$)|"((?:\\[^]|[^"\\\n])*)"|'((?:\\[^]|[^'\\\n])*)'|\w+|\.\.|[=~<>]=|\S/g;
const OPENERS = new Set(['function', 'if', 'do', 'repeat', '{', '(']);
const CLOSERS = new Set(['end', 'until', '}', ')']);
const DEEPEST = 20;
/** Joining a value to itself again and again must not fill the memory. */
const LONGEST_STRING = 4096;

interface Token {
  text: string;
  isString: boolean;
}

function tokensOf(source: string): Token[] {
  return [...source.replace(/^#.*/, '').matchAll(TOKEN)].flatMap(
    ([text, , , long, double, single]) => {
      const string = long ?? (double ?? single)?.replace(/\\([^])/g, '$1');
      if (string !== undefined) return { text: string, isString: true };
      return text.startsWith('--') ? [] : { text, isString: false };
    },
  );
}

class Reader {
  /** `undefined` is a value that only running the file would give. */
  readonly values = new Map<string, LuaValue | undefined>();
  private at = 0;

  constructor(private readonly tokens: Token[]) {}

  /** What stands in a function, a condition or a loop is passed over. */
  readAssignments(): void {
    let depth = 0;
    while (this.at < this.tokens.length) {
      const isField = this.sign(-1) === '.';
      const word = this.sign();
      this.at++;
      if (OPENERS.has(word)) depth++;
      else if (CLOSERS.has(word)) depth--;
      else if (depth === 0 && !isField && /^\w+$/.test(word) && this.take('=')) {
        const start = this.at;
        this.values.set(word, this.expression(0));
        this.at = start;
      }
    }
  }

  private sign(offset = 0): string {
    const token = this.tokens[this.at + offset];
    return token && !token.isString ? token.text : '';
  }

  private take(sign: string): boolean {
    const isNext = this.sign() === sign;
    if (isNext) this.at++;
    return isNext;
  }

  private expression(depth: number): LuaValue | undefined {
    if (depth > DEEPEST) return undefined;
    let value = this.operand(depth);
    while (this.take('..')) {
      const more = this.operand(depth);
      const joins = typeof value === 'string' && typeof more === 'string';
      value = joins ? `${value}${more}`.slice(0, LONGEST_STRING) : undefined;
    }
    const other = this.take('or') ? this.expression(depth + 1) : undefined;
    return value ?? other;
  }

  private operand(depth: number): LuaValue | undefined {
    const token = this.tokens[this.at++];
    if (!token || token.isString) return token?.text;
    if (token.text !== '{')
      return /^[(.[:]$/.test(this.sign()) ? undefined : this.values.get(token.text);
    const items: LuaValue[] = [];
    while (!this.take('}')) {
      const item = this.expression(depth + 1);
      if (item === undefined) return undefined;
      items.push(item);
      if (!this.take(',')) this.take(';');
    }
    return items;
  }
}

/** The strings and lists that the file assigns at its top level. */
export function luaAssignments(source: string): Map<string, LuaValue | undefined> {
  const reader = new Reader(tokensOf(source));
  reader.readAssignments();
  return reader.values;
}
