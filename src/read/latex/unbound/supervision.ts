// A command from a package without a binding runs under watch: if it breaks or runs away, that
// costs one warning, and the document goes on.
import { engine as engineMessages } from '../../../messages/areas/engine.ts';
import type { Place } from '../../../messages/report.ts';
import { readArgument } from '../../tex/arguments.ts';
import { LimitReached } from '../../tex/engine.ts';
import { callMacro, substitute } from '../../tex/macro-call.ts';
import { plainMacro, textOf, type Macro, type Meaning } from '../../tex/meanings.ts';
import { readSkip } from '../../tex/numbers.ts';
import { ARGUMENT_SLOT, braced, Catcode, categoryOf, cs, END, frozen } from '../../tex/tokens.ts';
import { isDefinable, nameOf, nesting, other, sourceText, SPACE } from '../../tex/tokens.ts';
import type { Token, Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { causeOf, entryOf, type Report } from '../message-filters.ts';
import { costOf } from '../recovery/runaways.ts';
import { checkpoint } from './checkpoint.ts';
import { isInternalName } from './missing-internals.ts';

interface Call {
  command: Token;
  /** The file that defined the command. */
  origin: string;
  place: Place | undefined;
  /** How many tokens wait behind the command's own. */
  floor: number;
  /** The first arguments that it read. */
  values?: Tokens[];
  hasFailed?: boolean;
}

const supervision = perDocument(() => ({
  origins: new WeakMap<Meaning, string>(),
  /** The latest call on each line, which takes the blame for what is found unbalanced there. */
  byLine: new Map<string, Call>(),
  blamed: new Set<string>(),
  call: undefined as Call | undefined,
  /** The latest call that failed, and how far it had read. */
  failure: undefined as { call: Call; end: Place | undefined } | undefined,
  hooks: 0,
  isOn: false,
}));

const HOOK_NAME = 'its code for a hook';
/** Braces, options and the like, which a command may read without any text being lost. */
const MOST_TOKENS_OF_SYNTAX = 40;
const LINES_OF_A_CALL = 10;
const LINES_AFTER_FAILURE = 3;
const lineOf = (place?: Place): string => `${place?.line} ${place?.file}`;

function blame(latex: Latex, call: Call, cause: string): void {
  const { blamed } = supervision(latex);
  const name = nameOf(call.command);
  call.hasFailed = true;
  supervision(latex).failure = { call, end: latex.engine.input.place };
  // Commands that authors do not see share one message with their package.
  const isOwn = name !== HOOK_NAME && !isInternalName(name);
  const key = isOwn ? name : call.origin;
  if (blamed.has(key)) return;
  blamed.add(key);
  const { origin, place } = call;
  if (!isOwn)
    return latex.deliver({ id: 'package-failed', fields: { name: origin, cause }, place });
  const command = sourceText([call.command]);
  latex.deliver({ id: 'package-command-failed', fields: { command, name: origin, cause }, place });
}

/** Whether a package's error is about a key that the author has just written. */
function isAboutOwnWords({ engine }: Latex, { fields }: Report): boolean {
  const key = /\b(?:not know the|unknown) key ['`](?:[^']*\/)?([^'/]+)'/i.exec(
    String(fields.text),
  )?.[1];
  const source = engine.input.realSource;
  if (!key || !source) return false;
  const lines = source.text.split('\n', source.lineNumber).slice(-LINES_OF_A_CALL);
  return lines.some((line) => line.includes(key));
}

/** A command that fails may leave open, or end, what stands around it. That is no error of the document's. */
function afterFailure(latex: Latex, report: Report): Report {
  const { call, end } = supervision(latex).failure ?? {};
  const { kind, severity } = entryOf(report);
  const { place } = report;
  if (!call || !end || !place || kind !== 'unbalanced' || severity !== 'error') return report;
  if (place.file !== end.file || place.line > end.line + LINES_AFTER_FAILURE) return report;
  const fields = { name: sourceText([call.command]), cause: causeOf(report) };
  return { id: 'follows-failure', fields, place };
}

function screen(latex: Latex, report: Report): Report | undefined {
  const { call, byLine } = supervision(latex);
  const { kind, severity } = entryOf(report);
  const culprit = call ?? (kind === 'unbalanced' ? byLine.get(lineOf(report.place)) : undefined);
  // A file that is not read is text that is missing, whoever asked for it.
  if (entryOf(report).fileFault !== undefined) return report;
  if (!culprit) return afterFailure(latex, report);
  if (
    severity === 'note' ||
    kind === 'left-out' ||
    kind === 'missing-package' ||
    report.id === 'package-failed'
  ) {
    return { ...report, place: culprit.place };
  }
  const isInternal = (value: unknown): boolean =>
    typeof value === 'string' && /^\\?[\w@:]+$/.test(value) && isInternalName(value);
  // What is unknown in an argument is the document's own affair.
  const isCodeAtFault =
    Object.hasOwn(engineMessages, report.id) ||
    severity === 'error' ||
    nameOf(culprit.command) === HOOK_NAME ||
    Object.values(report.fields).some(isInternal);
  if (!isCodeAtFault) return report;
  if (report.id === 'document-error' && isAboutOwnWords(latex, report)) {
    const fields = { text: String(report.fields.text) };
    latex.deliver({ id: 'package-complains', fields, place: report.place });
  } else blame(latex, culprit, causeOf(report));
  return undefined;
}

const slots = (count: number): Token[] =>
  Array.from({ length: count }, (_, i) => ((i + 1) << 4) | ARGUMENT_SLOT);

/** Calls a macro, and notes its arguments. */
function callNoting({ engine }: Latex, call: Call, token: Token, macro: Macro): void {
  const { delimiters, body } = textOf(macro);
  const listing = slots(delimiters.length - 1);
  callMacro(engine, token, {
    ...macro,
    text: { delimiters, body: listing.flatMap((slot) => braced([slot])) },
  });
  call.values = listing.map(() => readArgument(engine));
  call.floor = Math.min(call.floor, engine.input.pending);
  engine.push(substitute(engine, body, call.values));
}

/** An internal that is missing may be a register, whose new value is no text. */
function skipAssignedValue({ engine }: Latex): void {
  const token = engine.peek();
  if (token === other('=')) engine.next();
  const isValue = engine.meaningOf(token)?.kind === 'register' || /^[=\d.-]$/.test(nameOf(token));
  if (token === END || !isValue) return;
  if (nesting(engine.peek()) > 0) readArgument(engine);
  else readSkip(engine);
}

/** Deals with an internal name that has no meaning, if a watched command has called it. */
export function passOverInternal(latex: Latex, token: Token): boolean {
  const { call } = supervision(latex);
  const name = nameOf(token);
  if (!call || !isInternalName(name) || name.startsWith('if')) return false;
  latex.report('unknown-command', { command: sourceText([token]) });
  skipAssignedValue(latex);
  return true;
}

const keeping = (values: readonly Tokens[]): Token[] =>
  values.flatMap((value) => [SPACE, cs('@keptargument'), ...braced(value)]).slice(1);

/** Leaves a command that ran away nothing to do but print its arguments. */
function disarm(latex: Latex, call: Call, macro: Macro): void {
  const { input } = latex.engine;
  while (input.pending > call.floor && input.next() !== END);
  const { delimiters } = textOf(macro);
  const body = keeping(slots(delimiters.length - 1).map((slot) => [slot]));
  latex.engine.define(call.command, { ...macro, text: { delimiters, body } }, true);
  latex.push(keeping(call.values ?? []));
}

/** A command that has read `taken` tokens of text, which its arguments do not hold, loses them. */
function reportLimit(latex: Latex, call: Call, limit: LimitReached, taken: number): void {
  const { message: what, macro, place: end } = limit;
  const { place, values = [] } = call;
  const isWhole = taken - values.flat().length < MOST_TOKENS_OF_SYNTAX;
  if (isWhole || !place || !end || place.file !== end.file)
    return blame(latex, call, `${what}, in ${macro}`);
  latex.deliver({ id: 'limit-reached', fields: { what, macro, cost: costOf(place, end) }, place });
}

function carryOut(latex: Latex, command: Token, macro: Macro, origin: string): void {
  const { engine } = latex;
  const state = supervision(latex);
  const call: Call = { command, origin, place: engine.input.place, floor: engine.input.pending };
  const goBack = checkpoint(latex);
  const { supervisor } = engine;
  const { fileTokens } = engine.input;
  const run = (): void =>
    engine.withSeparateAllowance(() => {
      engine.back(command);
      engine.runAbove(call.floor);
      // Reading its arguments may have lowered the floor.
      if (engine.input.pending > call.floor) engine.runAbove(call.floor);
    });
  state.call = call;
  // The first arguments that it reads are noted. After that it runs at full speed.
  engine.supervisor = (token): boolean => {
    const meaning = engine.meaningOf(token);
    if (meaning?.kind !== 'macro' || !state.origins.has(meaning)) return false;
    const { delimiters } = textOf(meaning);
    if (delimiters.length < 2 || delimiters[0]?.length !== 0) return false;
    engine.supervisor = undefined;
    callNoting(latex, call, token, meaning);
    return true;
  };
  try {
    if (nameOf(command) === HOOK_NAME) watchDefinitions(latex, origin, run);
    else run();
    if (call.hasFailed && nameOf(command) === HOOK_NAME) goBack();
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    reportLimit(latex, call, error, engine.input.fileTokens - fileTokens);
    goBack();
    disarm(latex, call, macro);
  } finally {
    state.call = undefined;
    engine.supervisor = supervisor;
  }
  state.byLine.set(lineOf(call.place), call).set(lineOf(engine.input.place), call);
}

/** Has a macro, which the file `origin` defined, run under watch from now on. */
function watch(latex: Latex, macro: Meaning, origin: string): void {
  const { engine, filters } = latex;
  const state = supervision(latex);
  if (!state.origins.has(macro)) state.origins.set(macro, origin);
  if (state.isOn) return;
  state.isOn = true;
  filters.add((report) => screen(latex, report));
  engine.supervisor = (token): boolean => {
    const meaning = engine.meaningOf(token);
    if (meaning?.kind !== 'macro' || state.call || filters.isDiverted) return false;
    const file = state.origins.get(meaning);
    if (file !== undefined) carryOut(latex, token, meaning, file);
    return file !== undefined;
  };
}

/** The file that defined a macro, if that is one without a binding. */
export function originOf(latex: Latex, macro: Meaning): string | undefined {
  return supervision(latex).origins.get(macro);
}

/** Watches the macros that `work` defines. Gives the meanings that their names had before. */
export function watchDefinitions(
  latex: Latex,
  origin: string,
  work: () => void,
): Map<Token, Meaning | undefined> {
  const { engine } = latex;
  const { onDefine } = engine;
  const earlier = new Map<Token, Meaning | undefined>();
  engine.onDefine = (token, old): void => void (earlier.has(token) || earlier.set(token, old));
  try {
    work();
  } finally {
    engine.onDefine = onDefine;
  }
  for (const [token, old] of earlier) {
    const meaning = engine.meaningOf(token);
    if (meaning?.kind === 'macro' && meaning !== old && !meaning.bound)
      watch(latex, meaning, origin);
  }
  return earlier;
}

/** A token that runs code, which the file `origin` left for later, under watch. */
export function watchedCode(latex: Latex, code: Tokens, origin: string): Token {
  const token = frozen(HOOK_NAME, ++supervision(latex).hooks);
  const macro = plainMacro([...code, cs('relax')]);
  latex.engine.define(token, macro, true);
  watch(latex, macro, origin);
  return token;
}

/** Prints an argument whose command cannot be run, unless it is a name or a list of settings. */
export function keepArgument(latex: Latex, argument: Tokens): void {
  const [first = END] = argument;
  const isName = argument.length === 1 && isDefinable(first) && !latex.isDefined(first);
  const isSettings = /^[\w -]{1,40}=/.test(sourceText(argument.slice(0, 50)));
  const isInHook = nameOf(supervision(latex).call?.command ?? END) === HOOK_NAME;
  if (latex.phase !== 'document' || isInHook || isName || isSettings) return;
  // A notation of the package's own, such as H_2O, is printed as it was typed.
  const mayBeFormula =
    latex.tree.top.kind === 'math' ||
    argument.some((token) => categoryOf(token) === Catcode.mathShift || isDefinable(token));
  const printable = (token: Token): Token =>
    '^_&'.includes(nameOf(token)) ? other(nameOf(token)) : token;
  latex.push(braced(mayBeFormula ? argument : argument.map(printable)));
}
