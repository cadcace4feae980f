// xdoc's way to declare arguments. Each grabber adds one to `\toks@`, and hands on to the next.
import { expansionOf } from '../../latex/kernel/programming.ts';
import type { Latex } from '../../latex/latex.ts';
import { readArgument, readDelimited, readOptional, takeCharacter } from '../../tex/arguments.ts';
import { braced, cs, END, nameOf, type Tokens } from '../../tex/tokens.ts';
import { withPrivateLetters } from '../doc/cross-references.ts';
import { harmless, scratchTokens } from './harmless.ts';

const NO_VALUE = [cs('NoValue')];

function withoutBackslash(name: Tokens): Tokens {
  return nameOf(name[0] ?? END) === '\\' && name.length > 1 ? name.slice(1) : name;
}

/** `parameter` says that the grabber itself takes an argument. */
function defineGrabber(
  latex: Latex,
  name: string,
  grab: (parameter: Tokens) => Tokens,
  parameter = false,
): void {
  const { engine } = latex;
  latex.defineCommand(`XD@grab@${name}`, [], () => {
    const given = parameter ? readArgument(engine) : [];
    const rest = readDelimited(engine, [cs('XD@endgrab')]);
    const cell = scratchTokens(latex);
    const before = cell.value;
    const grabbed = grab(given);
    engine.scope.set(cell, [...before, ...braced(grabbed)]);
    latex.push(rest, '\\XD@endgrab');
  });
}

export function installGrabbers(latex: Latex): void {
  const { engine } = latex;
  const argument = (): Tokens => readArgument(engine);
  const privateArgument = (): Tokens => withPrivateLetters(latex, argument);
  const macroName = (): Tokens => withoutBackslash(harmless(latex, privateArgument()));
  /** The grabber's own argument may change the string, which it finds in `\@tempa`. */
  const adjusted =
    (read: () => Tokens) =>
    (adjust: Tokens): Tokens => {
      latex.setMacro('@tempa', harmless(latex, read()));
      latex.run(adjust);
      return expansionOf(latex, '@tempa');
    };
  defineGrabber(latex, 'marg', argument);
  defineGrabber(latex, 'oarg', () => readOptional(engine) ?? NO_VALUE);
  defineGrabber(latex, 'withprivate', privateArgument);
  defineGrabber(latex, 'asmacro', () => harmless(latex, privateArgument()));
  defineGrabber(latex, 'harmless', adjusted(argument), true);
  defineGrabber(latex, 'harmless@withprivate', adjusted(privateArgument), true);
  defineGrabber(latex, 'harmless@asmacro', macroName);
  defineGrabber(latex, 'harmless@cs', macroName);
  defineGrabber(latex, 'harmless@oarg', () => {
    const given = readOptional(engine);
    return given ? harmless(latex, given) : NO_VALUE;
  });
  const sign = ([wanted = END]: Tokens): Tokens => [
    cs(takeCharacter(engine, nameOf(wanted)) ? 'BooleanTrue' : 'BooleanFalse'),
  ];
  defineGrabber(latex, 'sarg', sign, true);
  latex.defineCommand('XD@grab@arguments', ['tokens', 'tokens'], (command, grabbers) => {
    engine.scope.set(scratchTokens(latex), command);
    latex.push(grabbers, '\\XD@endgrab');
  });
  latex.defineCommand('XD@endgrab', [], () => latex.push(scratchTokens(latex).value));
  const constants = { NoValue: '-NoValue-', BooleanTrue: 'TT', BooleanFalse: 'TF' };
  for (const [name, value] of Object.entries(constants))
    if (!latex.isDefined(name)) latex.setMacro(name, value);
}
