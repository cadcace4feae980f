// Rewrites the alignments of LaTeX and plain TeX that KaTeX lacks as the nearest that it has.
import { EMBEDDED } from '../tree/formulas.ts';
import {
  changeCells,
  diagramRows,
  equationRows,
  gridRows,
  joinRows,
  spellPreamble,
  staggered,
} from './alignments.ts';
import type { PreamblePart, Row } from './alignments.ts';
import { withDesign, type ArraySettings } from './array-design.ts';
import { mark } from './marks.ts';

export interface Surroundings {
  isDisplay?: boolean;
  isForPaper?: boolean;
  /** In ems, how far below the baseline the first and the last row of an array stand. */
  rowsOf?: (array: string) => [first: number, last: number];
  /** In points at a size of 10, the room that each embedded node needs. */
  embedded?: readonly { width: number; height: number; depth: number }[];
}

export const TOKEN =
  /\\(?:begin|end)\s*\{[A-Za-z*]+\}|\\verb\*?([^A-Za-z*]).{0,200}?\1|\\[A-Za-z]+|\\.|%[^\n]*|./gsu;
const REWRITTEN =
  /\\begin\s*\{(?:[a-z]*array|multline|flalign|CD|[a-z]*ed\}\s*\[)|\\(?:cases|buildrel|textcolor|multicolumn|hdotsfor|boldsymbol|bm|href|noalign)\b|\\\\\[|withdelims|\ufffc/;
const DISPLAY_ONLY = /\\begin\s*\{(?:align|alignat|gather|split|equation)\*?\}|\\tag/;
const ROW_ENDS = new Set(['\\\\', '\\cr']);
const MAX_COLUMNS = 200;
const MAX_INSERT_CHARACTERS = 200;

const RENAMED = new Map([
  ['multline', 'gather'],
  ['multlined', 'gathered'],
  ['flalign', 'align'],
  ['eqnarray', 'align'],
]);

/** Outside a display, KaTeX has only the inner forms. */
const INNER = new Map([
  ['align', 'aligned'],
  ['split', 'aligned'],
  ['alignat', 'alignedat'],
  ['gather', 'gathered'],
  ['equation', 'gathered'],
]);

/** Inside `\boldsymbol`, KaTeX leaves these alphabets as they are. */
const BOLD_ALPHABETS = new Map([
  ['\\mathrm', '\\mathbf{#}'],
  ['\\mathit', '\\boldsymbol{#}'],
  ['\\mathsf', '\\textsf{\\textbf{#}}'],
  ['\\text', '\\textbf{#}'],
  ...['cal', 'scr', 'frak', 'bb', 'tt'].map(
    (name) => [`\\math${name}`, `\\pmb{\\math${name}{#}}`] as const,
  ),
]);
const ACCENT = /^\\(?:(?:wide)?(?:hat|tilde)|check|acute|grave|d?dot|breve|bar|vec|mathring)$/;
const RADICAL = /^\\sqrt(?:sign)?$/;
/** In points. */
const USUAL_COLUMN_SEP = 5;
const SPREADS = new Map<string, ArraySettings['spread']>([
  ['multline', 'rows'],
  ['flalign', 'ends'],
]);
const ALIGNMENT_MARKS: Readonly<Record<string, number>> = { l: 0, c: 1, r: 2 };

class Rewriter {
  private readonly tokens: string[];
  private at = 0;
  private embeds = 0;
  private isBold = false;
  /** For the next environment. */
  private settings: ArraySettings = {};

  constructor(
    source: string,
    private readonly surroundings: Surroundings,
  ) {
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
    if (token === '\\multicolumn' || token === '\\hdotsfor') return this.spanning(token);
    if (token === '\\arraystretch' && this.peek() === '{') return this.stretch();
    if (token === EMBEDDED) return this.embedded();
    if (token === '\\href') return `{${[this.argument(), this.argument()][1]}}`;
    if (token === '\\tag' && !this.surroundings.isDisplay) return this.inlineTag();
    if (token === '\\boldsymbol' || token === '\\bm') return this.bold();
    if (this.isBold && (RADICAL.test(token) || ACCENT.test(token))) return this.boldSign(token);
    if (this.isBold && BOLD_ALPHABETS.has(token)) return this.inBoldAlphabet(token);
    const [, name, star] = /^\\begin\s*\{([A-Za-z]+)(\*?)\}$/.exec(token) ?? [];
    return name ? this.environment(name, star!) : token;
  }

  /** An `eqnarray` may start by saying how far apart its columns are. */
  private columnSep(): number {
    if (this.tokens[this.at] !== '\\arraycolsep') return USUAL_COLUMN_SEP;
    this.take();
    return Number(this.argument()) || 0;
  }

  private stretch(): string {
    const factor = this.argument();
    this.settings.stretch = Number(factor) || 1;
    return `\\arraystretch{${factor}}`;
  }

  private spanning(command: string): string {
    const isDots = command === '\\hdotsfor';
    if (isDots && this.peek() === '[') this.closedBy(']');
    const span = mark(
      'span',
      Math.min(Math.max(Math.trunc(Number(this.argument())) || 1, 1), MAX_COLUMNS),
    );
    if (isDots) return `${span}${mark('dots')}.`;
    const letter = /[lcr]/.exec(this.argument().replace(/\{.*\}/g, ''))?.[0] ?? 'l';
    return `${span}${mark('align', ALIGNMENT_MARKS[letter])}{${this.argument()}}`;
  }

  private embedded(): string {
    const index = this.embeds++;
    const { width = 0, height = 0, depth = 0 } = this.surroundings.embedded?.[index] ?? {};
    const pt = (length: number): string => `${length.toFixed(2)}pt`;
    return `{${mark('embed', index, `\\rule[${pt(-depth)}]{${pt(width)}}{${pt(height + depth)}}`)}}`;
  }

  private inlineTag(): string {
    const isBare = this.peek() === '*' && this.take();
    return isBare ? `\\qquad\\text{${this.argument()}}` : `\\qquad\\text{(${this.argument()})}`;
  }

  private bold(): string {
    const { isBold } = this;
    // An accent or a radical may come without its argument, which is then not bold.
    const [open, sign = '', close] = this.tokens
      .slice(this.at, this.at + 5)
      .filter((token) => token !== ' ');
    if (open === '{' && close === '}' && (RADICAL.test(sign) || ACCENT.test(sign))) {
      this.at = this.tokens.indexOf('}', this.at) + 1;
      return this.boldSign(sign);
    }
    this.isBold = true;
    const body = this.argument();
    this.isBold = isBold;
    return `\\boldsymbol{${body}}`;
  }

  /** There are bold accents only on paper, and no bold radicals. The others are printed twice. */
  private boldSign(sign: string): string {
    const degree = RADICAL.test(sign) && this.peek() === '[' ? `${this.closedBy(']')}]` : '';
    const body = this.argument();
    if (ACCENT.test(sign) && this.surroundings.isForPaper && this.isBold) return `${sign}{${body}}`;
    if (ACCENT.test(sign) && this.surroundings.isForPaper && /^[a-zA-Z]$/.test(body))
      return `\\boldsymbol{${sign}{\\mathnormal{${body}}}}`;
    return `\\pmb{${sign}${degree}{${mark('once', 1, body)}}}`;
  }

  private inBoldAlphabet(command: string): string {
    const body = this.argument();
    const isText = command !== '\\mathsf' || /^[\w ]*$/.test(body.replaceAll('_', '^'));
    return (isText ? (BOLD_ALPHABETS.get(command) as string) : '\\pmb{\\mathsf{#}}').replace(
      '#',
      () => body,
    );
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
    const [limits] = /\\(?:no)?limits\s*$/.exec(body) ?? [];
    if (limits) return `\\mathop{\\textcolor{${color}}{${body}}}${limits}`;
    const colored = `\\textcolor{${color}}{${body}}`;
    const next = this.tokens.slice(this.at, this.at + 2).find((token) => token !== ' ');
    return /^\\(no)?limits$/.test(next ?? '') ? `\\mathop{${colored}}` : colored;
  }

  /** Plain TeX sets the conditions as text. */
  private plainCases(): string {
    this.take();
    const rows = this.rows((token) => token === '}');
    const body = joinRows(
      changeCells(rows, ([value = '', condition]) =>
        condition ? [value, `\\text{${condition.trim()}}`] : [value],
      ),
    );
    return `\\begin{cases}${body}\\end{cases}`;
  }

  private environment(name: string, star: string): string {
    const {
      settings,
      surroundings: { isDisplay, isForPaper = false },
    } = this;
    this.settings = {};
    if (isDisplay && !isForPaper && SPREADS.has(name)) settings.spread = SPREADS.get(name);
    const hasPosition =
      /^(?:d?array|.*ed|alignedat)$/.test(name) &&
      this.tokens[this.at] === '[' &&
      /^[tbc]$/.test(this.tokens[this.at + 1] ?? '') &&
      this.tokens[this.at + 2] === ']';
    const position = hasPosition ? this.closedBy(']').at(-1) : undefined;
    // delarray has a delimiter on each side of the preamble.
    const left = name === 'array' && !/^[{lcr]$/.test(this.peek() ?? '{') && this.take();
    const preamble = /^d?array$/.test(name)
      ? new Rewriter(this.rawArgument(), this.surroundings).columns([])
      : undefined;
    const right = left && this.argument();
    let argument = '';
    if (/^(?:subarray|align(?:ed)?at)$/.test(name)) argument = `{${this.argument()}}`;
    else if (star && name.endsWith('matrix') && this.peek() === '[')
      argument = `${this.closedBy(']')}]`;
    const gap = name === 'eqnarray' ? 2 * this.columnSep() : 0;
    let rows = this.rows((token) => /^\\end\s*\{/.test(token));
    const last = rows.at(-1)!.cells;
    if (name === 'eqnarray' && last.length === 1 && !last[0]!.trim()) rows.pop();
    if (name === 'eqnarray') rows = equationRows(rows, gap);
    else if (name.startsWith('multline')) rows = staggered(rows);
    else rows = name === 'CD' ? diagramRows(rows) : gridRows(rows, preamble);
    const renamed = RENAMED.get(name) ?? name;
    const known = (!isDisplay && INNER.get(renamed)) || renamed + star;
    const designed = withDesign(rows, preamble ?? [], settings, isForPaper);
    if (preamble) argument = `{${spellPreamble(preamble, !designed.drawsRules)}}`;
    const bare = `\\begin{${known}}${argument}${joinRows(designed.rows)}\\end{${known}}`;
    const source = left ? `\\left${left} ${bare}\\right${right} ` : bare;
    // KaTeX ends a diagram with an empty row, which takes room on paper.
    const isDiagram = name === 'CD' && isForPaper;
    if (position !== 't' && position !== 'b' && !isDiagram) return source;
    const [first = 0, bottom = 0] = this.surroundings.rowsOf?.(bare) ?? [];
    return `\\raisebox{${(isDiagram ? (first + bottom) / 2 : position === 't' ? first : bottom).toFixed(3)}em}{$${source}$}`;
  }

  private rawArgument(): string {
    if (this.peek() !== '{') return this.take();
    const start = this.at + 1;
    for (let depth = 0; this.at < this.tokens.length;) {
      const token = this.take();
      if (token === '{') depth++;
      else if (token === '}' && --depth === 0)
        return this.tokens.slice(start, this.at - 1).join('');
    }
    throw new Error("Expected '}' before its end");
  }

  /** Adds the parts of a preamble to those before it. */
  private columns(parts: PreamblePart[]): PreamblePart[] {
    while (this.peek() !== undefined) {
      if (parts.length > MAX_COLUMNS) throw new Error('An array has too many columns');
      const token = this.take();
      if (token === '*') {
        const count = Math.min(Number(this.argument()), MAX_COLUMNS);
        const repeated = this.rawArgument();
        for (let turn = 0, length = -1; turn < count && parts.length > length; turn++) {
          ({ length } = parts);
          new Rewriter(repeated, this.surroundings).columns(parts);
        }
      } else if ('@!<>pmb'.includes(token)) {
        const insert = this.argument();
        if (insert.length > MAX_INSERT_CHARACTERS)
          throw new Error('An array has too long a preamble');
        if ('pmb'.includes(token)) parts.push('l');
        else if ('@!'.includes(token)) parts.push({ insert, isTight: token === '@' });
      } else parts.push(token);
    }
    return parts;
  }
}

/** Throws if a group or an environment is not closed. */
export function inKatexDialect(
  source: string,
  surroundings: Surroundings = { isDisplay: true },
): string {
  const differs = REWRITTEN.test(source) || (!surroundings.isDisplay && DISPLAY_ONLY.test(source));
  return differs ? new Rewriter(source, surroundings).until(() => false) : source;
}
