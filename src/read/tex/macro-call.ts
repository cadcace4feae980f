import { endOfDelimited, readArgument, readDelimited, readOptional } from './arguments.ts';
import type { Engine } from './engine.ts';
import { entryFor, HAS_OPTION, prepareMacro, type Entry } from './entries.ts';
import type { Input } from './input.ts';
import { laidBody, type LaidBody } from './laid-body.ts';
import type { Macro } from './meanings.ts';
import { forbidOuter } from './outer.ts';
import { ARGUMENT_SLOT, Catcode, PAR, SPACE, type Token, type Tokens } from './tokens.ts';

/** What a call costs, in steps, beside the tokens that it moves. */
const CALL_WORK = 10;
/** Fewer tokens are copied sooner one by one. */
const BULK = 16;
const CALLS_BEFORE_BULK = 8;

/** A macro's body with its arguments in place. */
export function substitute(engine: Engine, body: Tokens, values: readonly Tokens[]): Token[] {
  const result: Token[] = [];
  for (let i = 0; i < body.length; i++) {
    const token = body[i] as Token;
    if ((token & 15) !== ARGUMENT_SLOT) result.push(token);
    else {
      const value = values[(token >> 4) - 1] ?? [];
      engine.charge(value.length * 2);
      engine.limitLength(result.length + value.length);
      for (let j = 0; j < value.length; j++) result.push(value[j] as Token);
    }
  }
  return result;
}

/** The arguments of the call in progress, as they lay on the stack, and where each starts and ends. */
let held = new Int32Array(1024);
const bounds = new Int32Array(20);

function hold(stack: Int32Array, bottom: number, top: number, start: number): number {
  const end = start + top - bottom;
  if (end > held.length) {
    const larger = new Int32Array(end * 2);
    larger.set(held);
    held = larger;
  }
  const into = held;
  for (let from = bottom, to = start; from < top;) into[to++] = stack[from++] as Token;
  return end;
}

/**
 * Finds the arguments among the waiting tokens, and holds those that are `used`. Gives the height of
 * the stack without them; or -1, with nothing taken, if they are not all there as they should be.
 */
function holdArguments(input: Input, delimiters: readonly Tokens[], used: number): number {
  const { stack, floor } = input;
  let top = input.height;
  const prefix = delimiters[0] as Tokens;
  for (let i = 0; i < prefix.length; i++)
    if (top === floor || stack[--top] !== prefix[i]) return -1;
  let size = 0;
  for (let number = 1; number < delimiters.length; number++) {
    const delimiter = delimiters[number] as Tokens;
    let bottom: number;
    let rest: number;
    if (delimiter.length === 0) {
      while (top > floor && stack[top - 1] === SPACE) top--;
      if (top === floor) return -1;
      const token = stack[top - 1] as Token;
      if (token < 0 || (token & 15) === Catcode.endGroup) return -1;
      if ((token & 15) !== Catcode.beginGroup) rest = bottom = top - 1;
      else {
        rest = input.endOfGroup(--top);
        if (rest < 0) return -1;
        bottom = rest + 1;
      }
    } else {
      rest = endOfDelimited(input, top, delimiter);
      if (rest < 0) return -1;
      bottom = rest + delimiter.length;
      if (isOneGroup(input, top, bottom)) {
        top--;
        bottom++;
      }
    }
    if (used & (1 << number)) {
      bounds[2 * number] = size;
      bounds[2 * number + 1] = size = hold(stack, bottom, top, size);
    }
    top = rest;
  }
  return top;
}

function isOneGroup(input: Input, top: number, bottom: number): boolean {
  const { stack } = input;
  return (
    top - bottom >= 2 &&
    ((stack[bottom] as Token) & 15) === Catcode.endGroup &&
    ((stack[top - 1] as Token) & 15) === Catcode.beginGroup &&
    input.endOfGroup(top - 1) === bottom
  );
}

/** Lays a body on the stack from `base` up, with the held arguments in their places. */
function layBody(input: Input, body: Tokens, base: number): void {
  if (base + body.length > input.stack.length) input.grow(base + body.length);
  const from = held;
  let { stack } = input;
  let top = base;
  for (let i = body.length - 1; i >= 0; i--) {
    const token = body[i] as Token;
    if ((token & 15) !== ARGUMENT_SLOT) stack[top++] = token;
    else {
      let start = bounds[2 * (token >> 4)] as number;
      const end = bounds[2 * (token >> 4) + 1] as number;
      if (top + end - start + i > stack.length) {
        input.grow(top + end - start + i);
        ({ stack } = input);
      }
      while (start < end) stack[top++] = from[start++] as Token;
    }
  }
  input.height = top;
}

/** The same in bulk. `length` is that of the body. */
function layRuns(input: Input, { runs, slots }: LaidBody, length: number, base: number): void {
  let needed = base + length;
  for (let i = 0; i < slots.length; i++) {
    const at = 2 * (slots[i] as number);
    needed += (bounds[at + 1] as number) - (bounds[at] as number);
  }
  if (needed > input.stack.length) input.grow(needed);
  const { stack } = input;
  const from = held;
  let top = base;
  for (let i = 0; ; i++) {
    const run = runs[i] as Int32Array;
    const count = run.length;
    if (count >= BULK) stack.set(run, top);
    else for (let j = 0; j < count; j++) stack[top + j] = run[j] as Token;
    top += count;
    if (i === slots.length) break;
    const at = 2 * (slots[i] as number);
    const end = bounds[at + 1] as number;
    for (let start = bounds[at] as number; start < end;) stack[top++] = from[start++] as Token;
  }
  input.height = top;
}

/** Reads the arguments one token at a time, as those from a file and those at fault must be read. */
function callReading(
  engine: Engine,
  name: Token,
  entry: Entry,
  delimiters: readonly Tokens[],
): void {
  for (const expected of delimiters[0] as Tokens) {
    const token = engine.next();
    if (token === expected) continue;
    engine.back(token);
    return engine.report('macro-mismatch', { command: engine.currentName });
  }
  const macro = entry.meaning as Macro;
  const { optional } = macro;
  const opened = engine.input.directSource && engine.input.place;
  const values: Tokens[] = [];
  for (let i = 1; i < delimiters.length; i++) {
    const delimiter = delimiters[i] as Tokens;
    if (i === 1 && optional) values.push(readOptional(engine) ?? optional);
    else
      values.push(delimiter.length > 0 ? readDelimited(engine, delimiter) : readArgument(engine));
  }
  if (engine.hasOuter && !macro.bound) forbidOuter(engine, values.flat(), 'an argument');
  // TeX takes this for a lost brace, and drops the text. Here the macro is carried out all the same.
  if (opened && macro.long === false && values.some((value) => value.includes(PAR))) {
    engine.report('paragraph-in-argument', { command: engine.currentName }, opened);
  }
  if (engine.tracingMacros.value > 0 && engine.hasLog) engine.traceCall?.(name, macro, values);
  engine.push(values.length === 0 ? entry.body : substitute(engine, entry.body, values));
}

/** Reads a macro's arguments and puts its body in front of the input. */
export function callEntry(engine: Engine, name: Token, entry: Entry): void {
  const delimiters = entry.delimiters ?? prepareMacro(entry);
  const { input } = engine;
  const { body } = entry;
  engine.current = name;
  if (engine.tracingMacros.value > 0 && engine.hasLog)
    return callReading(engine, name, entry, delimiters);
  const { height } = input;
  let base = height;
  if (delimiters.length > 1 || (delimiters[0] as Tokens).length > 0) {
    base = entry.value & HAS_OPTION ? -1 : holdArguments(input, delimiters, entry.value);
    if (base < 0) return callReading(engine, name, entry, delimiters);
  }
  if (entry.laid) layRuns(input, entry.laid, body.length, base);
  else {
    layBody(input, body, base);
    if (body.length >= BULK && ++entry.calls > CALLS_BEFORE_BULK) entry.laid = laidBody(body);
  }
  engine.charge(CALL_WORK * delimiters.length + height - base + input.height - base);
}

/** The same for a macro that need not be the meaning of `name`. */
export function callMacro(engine: Engine, name: Token, macro: Macro): void {
  callEntry(engine, name, entryFor(macro));
}
