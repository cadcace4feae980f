// Rewrites the alignments of LaTeX and plain TeX that KaTeX lacks as the nearest that it has.

interface Row {
  cells: string[];
  /** `\\`, or nothing after the last row. */
  end: string;
}

const TOKEN =
  /\\(?:begin|end)\s*\{[A-Za-z*]+\}|\\verb\*?([^A-Za-z*]).{0,200}?\1|\\[A-Za-z]+|\\.|%[^\n]*|./gsu;
const REWRITTEN = /array|multline|flalign|\\cases|\\buildrel|\\textcolor|withdelims/;
const ROW_ENDS = new Set(['\\\\', '\\cr']);
const MAX_COLUMNS = 200;
const MAX_INSERT_CHARACTERS = 200;

const RENAMED = new Map([
  ['multline', 'gather'],
  ['flalign', 'align'],
  ['eqnarray', 'align'],
]);

function joinRows(rows: Row[], joinCells = (cells: string[]): string => cells.join('&')): string {
  return rows.map(({ cells, end }) => joinCells(cells) + end).join('');
}

/** The relation of an `eqnarray` has a column of its own; in `align` it starts the second. */
function joinEquation([left = '', relation = '', ...right]: string[]): string {
  return `${left}&${relation.trim() ? `${relation} ` : '\\quad '}${right.join(' ')}`;
}

class Rewriter {
  private readonly tokens: string[];
  private at = 0;

  constructor(source: string) {
    this.tokens = source.match(TOKEN) ?? [];
  }

  /** Rewrites up to a token that `ends` accepts, and leaves that one unread. */
  until(ends: (token: string) => boolean): string {
    let text = '';
    let closing = '';
    while (this.at < this.tokens.length && !ends(this.tokens[this.at]!)) {
      const token = this.next();
      const fraction = !closing && /^(\\(?:over|atop))withdelims$/.exec(token)?.[1];
      if (fraction) {
        text = `\\left${this.argument()} {${text}${fraction} `;
        closing = `}\\right${this.argument()} `;
      } else text += token;
    }
    return text + closing;
  }

  private take(): string {
    return this.tokens[this.at++] ?? '';
  }

  private peek(): string | undefined {
    while (this.tokens[this.at]?.trim() === '') this.at++;
    return this.tokens[this.at];
  }

  private closedBy(close: string): string {
    const text = this.until((token) => token === close);
    if (!this.take()) throw new Error(`Expected '${close}' before its end`);
    return text;
  }

  private argument(): string {
    this.peek();
    const token = this.take();
    return token === '{' ? this.closedBy('}') : token;
  }

  private next(): string {
    const token = this.take();
    if (token === '{') return `{${this.closedBy('}')}}`;
    if (token === '\\buildrel') return `\\stackrel{${this.closedBy('\\over')}}`;
    if (token === '\\textcolor') return this.colored();
    if (token === '\\cases' && this.peek() === '{') return this.plainCases();
    if (token === '\\multicolumn') {
      const [span, , content] = [this.argument(), this.argument(), this.argument()];
      return `{${content}}${'&'.repeat(Math.min(Math.max(Number(span) - 1, 0) || 0, MAX_COLUMNS))}`;
    }
    const [, name, star] = /^\\begin\s*\{([A-Za-z]+)(\*?)\}$/.exec(token) ?? [];
    return name ? this.environment(name, star!) : token;
  }

  private rows(isEnd: (token: string) => boolean): Row[] {
    const rows: Row[] = [];
    for (let cells: string[] = []; ;) {
      cells.push(this.until((token) => token === '&' || ROW_ENDS.has(token) || isEnd(token)));
      const token = this.take();
      if (token === '&') continue;
      rows.push({ cells, end: ROW_ENDS.has(token) ? '\\\\' : '' });
      if (!token) throw new Error('An alignment is not closed');
      if (isEnd(token)) return rows;
      cells = [];
    }
  }

  /** LaTeX's colours make no group, so one may hold a lone delimiter, or come before limits. */
  private colored(): string {
    const [color, body] = [this.argument(), this.argument()];
    if (/^\s*\\right\b/.test(body)) return `\\color{${color}}${body}`;
    if (/^\s*\\left\b/.test(body) && !body.includes('\\right')) return body;
    const colored = `\\textcolor{${color}}{${body}}`;
    const next = this.tokens.slice(this.at, this.at + 2).find((token) => token !== ' ');
    return /^\\(no)?limits$/.test(next ?? '') ? `\\mathop{${colored}}` : colored;
  }

  /** Plain TeX sets the conditions as text. */
  private plainCases(): string {
    this.take();
    const rows = this.rows((token) => token === '}');
    const body = joinRows(rows, ([value, condition]) =>
      condition ? `${value}&\\text{${condition.trim()}}` : value!,
    );
    return `\\begin{cases}${body}\\end{cases}`;
  }

  private environment(name: string, star: string): string {
    let preamble = '';
    let joinCells = name === 'eqnarray' ? joinEquation : undefined;
    if (name === 'array') {
      if (this.peek() === '[') this.closedBy(']');
      const inserts: string[] = [];
      preamble = `{${new Rewriter(this.argument()).columns('', inserts)}}`;
      joinCells = (cells): string =>
        cells
          .map((cell, index) =>
            index > 0 && inserts[index] ? `{}${inserts[index]}{}${cell}` : cell,
          )
          .join('&');
    }
    const rows = this.rows((token) => /^\\end\s*\{/.test(token));
    const last = rows.at(-1)!.cells;
    if (name === 'eqnarray' && last.length === 1 && !last[0]!.trim()) rows.pop();
    const known = (RENAMED.get(name) ?? name) + star;
    return `\\begin{${known}}${preamble}${joinRows(rows, joinCells)}\\end{${known}}`;
  }

  /** Adds to a preamble of `l`, `c`, `r` and lines. What `@` puts before a column goes in `inserts`. */
  private columns(before: string, inserts: string[]): string {
    let preamble = before;
    while (this.peek() !== undefined) {
      if (preamble.length > MAX_COLUMNS) throw new Error('An array has too many columns');
      const token = this.take();
      if (token === '*') {
        const count = Math.min(Number(this.argument()), MAX_COLUMNS);
        const repeated = this.argument();
        for (let turn = 0; turn < count; turn++) {
          const longer = new Rewriter(repeated).columns(preamble, inserts);
          if (longer === preamble) break;
          preamble = longer;
        }
      } else if ('@!<>pmb'.includes(token)) {
        const content = this.argument();
        if (content.length > MAX_INSERT_CHARACTERS)
          throw new Error('An array has too long a preamble');
        if ('pmb'.includes(token)) preamble += 'l';
        else if (token !== '<') inserts[preamble.replace(/[|:]/g, '').length] = content;
      } else preamble += token;
    }
    return preamble;
  }
}

/** Throws if a group or an environment is not closed. */
export function inKatexDialect(source: string): string {
  return REWRITTEN.test(source) ? new Rewriter(source).until(() => false) : source;
}
