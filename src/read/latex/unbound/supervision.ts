// A command from a package without a binding runs under watch: if it breaks or runs away, that
// costs one warning, and the document goes on.
import { engine as engineMessages } from '../../../messages/areas/engine.ts';
import { report, type Place } from '../../../messages/report.ts';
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
  origins: new Map<Meaning, string>(),
  /** The latest call on each line, which takes the blame for what is found unbalanced there. */
  byLine: new Map<string, Call>(),
  blamed: new Set<string>(),
  call: undefined as Call | undefined,
  hooks: 0,
  onUnknown: undefined as ((command: Token) => boolean) | undefined,
}));

const HOOK_NAME = 'its code for a hook';
/** Tokens that a command may carry out without reading on in a file. */
const MOST_STEPS = 1_000_000;
const lineOf = (place?: Place): string => `${place?.line} ${place?.file}`;

function blame(latex: Latex, call: Call, cause: string): void {
  const { blamed } = supervision(latex);
  const name = nameOf(call.command);
  call.hasFailed = true;
  // Commands that authors do not see share one message with their package.
  const isOwn = name !== HOOK_NAME && !isInternalName(name);
  const key = isOwn ? name : call.origin;
  if (blamed.has(key)) return;
  blamed.add(key);
  const { file } = latex.context;
  if (!isOwn) return report(file, 'package-failed', { name: call.origin, cause }, call.place);
  const command = sourceText([call.command]);
  report(file, 'package-command-failed', { command, name: call.origin, cause }, call.place);
}

/** Gives the one message for a file that could not be run in full. */
export function blameFile(latex: Latex, origin: string, cause: string): void {
  const call = { command: frozen(HOOK_NAME), origin, place: latex.engine.input.place, floor: 0 };
  blame(latex, call, cause);
}

function screen(latex: Latex, report: Report): Report | undefined {
  const { call, byLine } = supervision(latex);
  const { kind, severity } = entryOf(report);
  const culprit = call ?? (kind === 'unbalanced' ? byLine.get(lineOf(report.place)) : undefined);
  if (!culprit) return report;
  const isInternal = (value: unknown): boolean =>
    typeof value === 'string' && /^\\?[\w@:]+$/.test(value) && isInternalName(value);
  // What is unknown in an argument is the document's own affair.
  const isCodeAtFault =
    Object.hasOwn(engineMessages, report.id) ||
    severity === 'error' ||
    nameOf(culprit.command) === HOOK_NAME ||
    Object.values(report.fields).some(isInternal);
  if (!isCodeAtFault) return report;
  blame(latex, culprit, causeOf(report));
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

function carryOut(latex: Latex, call: Call): void {
  const { engine } = latex;
  const { origins } = supervision(latex);
  let [steps, { fileTokens }] = [0, engine.input];
  for (let token = call.command; token !== END; token = engine.next()) {
    if (fileTokens !== engine.input.fileTokens) [steps, { fileTokens }] = [0, engine.input];
    if (++steps > MOST_STEPS) engine.exceed('expansion does not end');
    const meaning = engine.suppressed ? undefined : engine.meaningOf(token);
    const delimiters =
      !call.values && meaning?.kind === 'macro' && origins.has(meaning)
        ? textOf(meaning).delimiters
        : [];
    if (delimiters.length > 1 && delimiters[0]?.length === 0)
      callNoting(latex, call, token, meaning as Macro);
    else if (engine.suppressed || !engine.expandOnce(token)) {
      const isMissing = categoryOf(token) === Catcode.escape && !engine.meaningOf(token);
      if (isMissing && isInternalName(nameOf(token)) && !nameOf(token).startsWith('if')) {
        blame(
          latex,
          call,
          causeOf({
            id: 'unknown-command',
            fields: { command: sourceText([token]) },
            place: call.place,
          }),
        );
        skipAssignedValue(latex);
      } else engine.execute(token);
    }
    if (engine.finished || engine.input.pending <= call.floor) return;
  }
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

function supervise(latex: Latex, command: Token): boolean {
  const { engine } = latex;
  const state = supervision(latex);
  const macro = engine.meaningOf(command);
  if (!macro && state.onUnknown && latex.phase === 'document' && latex.tree.top.kind !== 'math') {
    const { onUnknown } = state;
    state.onUnknown = undefined;
    const isDefined = onUnknown(command);
    state.onUnknown = onUnknown;
    if (isDefined) engine.back(command);
    return isDefined;
  }
  if (state.call || macro?.kind !== 'macro' || latex.filters.isDiverted) return false;
  const origin = state.origins.get(macro);
  if (origin === undefined) return false;
  const call: Call = { command, origin, place: engine.input.place, floor: engine.input.pending };
  const goBack = checkpoint(latex);
  state.call = call;
  try {
    engine.withSeparateAllowance(() => carryOut(latex, call));
    if (call.hasFailed && nameOf(command) === HOOK_NAME) goBack();
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    blame(latex, call, `${error.message}, in ${error.macro}`);
    goBack();
    disarm(latex, call, macro);
  } finally {
    state.call = undefined;
  }
  state.byLine.set(lineOf(call.place), call).set(lineOf(engine.input.place), call);
  return true;
}

/** Has a macro, which the file `origin` defined, run under watch from now on. */
export function watch(latex: Latex, macro: Meaning, origin: string): void {
  const { origins } = supervision(latex);
  if (origins.size === 0) latex.filters.add((report) => screen(latex, report));
  if (!origins.has(macro)) origins.set(macro, origin);
  latex.engine.supervisor ??= (token) => supervise(latex, token);
}

/** Calls back when the text uses a command without a meaning. It says whether it gave it one. */
export function onUnknownCommand(latex: Latex, callback: (command: Token) => boolean): void {
  supervision(latex).onUnknown = callback;
  latex.engine.supervisor ??= (token) => supervise(latex, token);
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
