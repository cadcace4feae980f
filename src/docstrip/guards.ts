// Imports nothing at run time but `expression.ts`: the page's guard picker bundles this too.
import type { Guard } from '../tree/nodes/code.ts';
import { holds, parseExpression } from './expression.ts';

export { holds, namesIn, parseExpression, type Expression } from './expression.ts';

/** Real sources nest three or four deep. The bound keeps every line's `within` short. */
export const MAX_BLOCK_DEPTH = 200;

const MODULE_SIGN = '@@=';

/** The guard that starts a line. `%<<TAG` is none, nor is a `%<` that never closes. */
export function parseGuard(line: string): Guard | undefined {
  if (!line.startsWith('%<') || line[2] === '<') return undefined;
  const close = line.indexOf('>');
  if (close < 0) return undefined;
  const sign = line[2];
  const modifier = sign === '*' || sign === '/' || sign === '+' || sign === '-' ? sign : '';
  return { modifier, expression: line.slice(2 + modifier.length, close), length: close + 1 };
}

/** The name that `%<@@=name>` sets, which may be empty. Any other guard has none. */
export function moduleOf(guard: Guard): string | undefined {
  return guard.modifier === '' && guard.expression.startsWith(MODULE_SIGN)
    ? guard.expression.slice(MODULE_SIGN.length)
    : undefined;
}

/** Writes `@@` as expl3's private prefix for the module, and `@@@@` as `@@`. */
export function expandModule(code: string, module: string): string {
  if (module === '' || !code.includes('@@')) return code;
  return code
    .split('@@@@')
    .map((part) => part.replace(/_{0,2}@@/g, () => `__${module}`))
    .join('@@');
}

/** A fault in the guards. `id` is its message, whose fields are the rest. */
export type GuardFault = { line: number } & (
  | { id: 'guard-unterminated' | 'guard-too-deep' }
  | { id: 'guard-malformed'; expression: string; cause: string }
  | { id: 'guard-spurious-end' | 'guard-unclosed'; expression: string }
  | { id: 'guard-mismatched'; expression: string; open: string; opened: number }
  | { id: 'guard-verbatim-unclosed'; tag: string }
);

export interface GuardedLine {
  /**
   * `code` may have a one-line guard. `block` opens or closes one. `fence` starts or ends
   * `verbatim` lines. `broken` starts like a guard and is none.
   */
  kind: 'code' | 'comment' | 'metacomment' | 'block' | 'module' | 'fence' | 'verbatim' | 'broken';
  guard?: Guard;
  /** The blocks around the line, outermost first: not the one that it opens or closes. Shared. */
  within: string[];
}

interface OpenBlock {
  expression: string;
  line: number;
  outside: string[];
}

/** Follows blocks, verbatim stretches and the module through a source, a line at a time. */
export class GuardTracker {
  readonly faults: GuardFault[] = [];
  /** What `@@` stands for now. */
  module = '';
  private within: string[] = [];
  private readonly blocks: OpenBlock[] = [];
  private readonly wellFormed = new Set<string>();
  private verbatim: { tag: string; line: number } | undefined;

  get inVerbatim(): boolean {
    return this.verbatim !== undefined;
  }

  read(text: string, line: number): GuardedLine {
    const { within } = this;
    if (this.verbatim) {
      if (text !== `%${this.verbatim.tag}`) return { kind: 'verbatim', within };
      this.verbatim = undefined;
      return { kind: 'fence', within };
    }
    if (text[0] !== '%') return { kind: 'code', within };
    if (text[1] !== '<') return { kind: text[1] === '%' ? 'metacomment' : 'comment', within };
    if (text[2] === '<') {
      this.verbatim = { tag: text.slice(3), line };
      return { kind: 'fence', within };
    }
    const guard = parseGuard(text);
    if (guard) return this.readGuard(guard, line);
    this.faults.push({ id: 'guard-unterminated', line });
    return { kind: 'broken', within };
  }

  /** Call at the end of the source. Gives all its faults. */
  finish(): GuardFault[] {
    if (this.verbatim) this.faults.push({ id: 'guard-verbatim-unclosed', ...this.verbatim });
    for (const { expression, line } of this.blocks) {
      this.faults.push({ id: 'guard-unclosed', expression, line });
    }
    return this.faults;
  }

  private readGuard(guard: Guard, line: number): GuardedLine {
    const { within } = this;
    const module = moduleOf(guard);
    if (module !== undefined) {
      this.module = module;
      return { kind: 'module', guard, within };
    }
    if (guard.modifier === '/') {
      this.close(guard.expression, line);
      return { kind: 'block', guard, within: this.within };
    }
    this.check(guard.expression, line);
    if (guard.modifier !== '*') return { kind: 'code', guard, within };
    this.blocks.push({ expression: guard.expression, line, outside: within });
    if (this.blocks.length <= MAX_BLOCK_DEPTH) this.within = [...within, guard.expression];
    if (this.blocks.length === MAX_BLOCK_DEPTH + 1)
      this.faults.push({ id: 'guard-too-deep', line });
    return { kind: 'block', guard, within };
  }

  private check(expression: string, line: number): void {
    if (this.wellFormed.has(expression)) return;
    const parsed = parseExpression(expression);
    if (parsed.type !== 'malformed') this.wellFormed.add(expression);
    else this.faults.push({ id: 'guard-malformed', expression, cause: parsed.cause, line });
  }

  /** As in docstrip, an end that does not match still closes the innermost block. */
  private close(expression: string, line: number): void {
    const block = this.blocks.pop();
    if (!block) {
      this.faults.push({ id: 'guard-spurious-end', expression, line });
      return;
    }
    this.within = block.outside;
    if (block.expression === expression) return;
    const { expression: open, line: opened } = block;
    this.faults.push({ id: 'guard-mismatched', expression, open, opened, line });
  }
}

/** Says whether a line is extracted when just these guard names are true. Takes a `codeLine`. */
export function selector(
  names: Iterable<string>,
): (line: { guard?: Guard; within?: string[] }) => boolean {
  const chosen = new Set(names);
  const values = new Map<string, boolean>();
  function isTrue(text: string): boolean {
    let value = values.get(text);
    if (value === undefined) values.set(text, (value = holds(parseExpression(text), chosen)));
    return value;
  }
  return ({ guard, within }) => {
    if (within && !within.every(isTrue)) return false;
    if (!guard || moduleOf(guard) !== undefined) return true;
    return isTrue(guard.expression) !== (guard.modifier === '-');
  };
}
