import { plainMacro, textOf, withSlots, type Macro } from '../../tex/meanings.ts';
import { cs, END, nameOf, sameTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';

/** A macro as `\newcommand` makes it. One with an optional argument is robust, as in LaTeX. */
export function commandMacro(body: Tokens, count = 0, optional?: Tokens, long = true): Macro {
  const parameterCount = Math.max(0, Math.min(count, 9));
  const delimiters = Array.from({ length: parameterCount + 1 }, () => []);
  const text = { delimiters, body: withSlots(body, parameterCount) };
  return { kind: 'macro', text, long, optional, protected: optional !== undefined };
}

/** Packages look for a robust command's code, and patch it, under its name and a space. */
const innerName = (name: Token): Token => cs(`${nameOf(name)} `);

function defineRobust({ engine }: Latex, name: Token, macro: Macro): void {
  engine.define(innerName(name), macro);
  engine.define(name, { ...plainMacro([cs('protect'), innerName(name)]), protected: true });
}

/** The name under which a command's code stands. */
export function codeNameOf({ engine }: Latex, name: Token): Token {
  const meaning = engine.meaningOf(name);
  const isRobust =
    meaning?.kind === 'macro' && sameTokens(textOf(meaning).body, [cs('protect'), innerName(name)]);
  return isRobust ? innerName(name) : name;
}

/** Copies a command, so that the copy stays as it is when the original is defined again. */
export function copyCommand(latex: Latex, copy: Token, original: Token, global = false): void {
  const { engine } = latex;
  engine.define(copy, engine.meaningOf(original), global);
  const code = engine.meaningOf(codeNameOf(latex, original));
  if (code?.kind === 'macro' && codeNameOf(latex, original) !== original) {
    engine.define(copy, { ...code, protected: true }, global);
  }
}

const SIGNATURE = ['optionalString', 'optional', 'tokens'] as const;

/**
 * `\newcommand` replaces what is defined, without LaTeX's complaint: Sidehead defines some names
 * that the document's own LaTeX did not.
 */
export function installDefinitions(latex: Latex): void {
  const { engine } = latex;
  const declare = (command: string, wanted: (name: Token) => boolean, robust = false): void =>
    latex.defineCommand(
      command,
      ['star', 'name', ...SIGNATURE],
      (star, name, count, first, body) => {
        if (name === END || !wanted(name)) return;
        const macro = commandMacro(body, Number(count) || 0, first, !star);
        if (robust) defineRobust(latex, name, macro);
        else engine.define(name, macro);
      },
    );
  declare('newcommand', () => true);
  declare('renewcommand', () => true);
  declare('providecommand', (name) => !latex.isDefined(name));
  declare('DeclareRobustCommand', () => true, true);
  declare('CheckCommand', () => false);
  declare('DeclareTextCommandDefault', () => true, true);
  declare('ProvideTextCommandDefault', (name) => !latex.isDefined(name), true);
  latex.defineMacros({
    'DeclareTextCommand#1#2': '\\ProvideTextCommandDefault#1',
    'ProvideTextCommand#1#2': '\\ProvideTextCommandDefault#1',
    'DeclareTextFontCommand#1#2': '\\DeclareRobustCommand#1[1]{{#2##1}}',
    'DeclareOldFontCommand#1#2#3': '\\DeclareRobustCommand#1{\\relax\\ifmmode\\else#2\\fi}',
  });
  for (const command of ['NewCommandCopy', 'RenewCommandCopy', 'DeclareCommandCopy']) {
    latex.defineCommand(command, ['name', 'name'], (copy, original) =>
      copyCommand(latex, copy, original),
    );
  }
  for (const command of ['newenvironment', 'renewenvironment']) {
    const kinds = ['star', 'string', ...SIGNATURE, 'tokens'] as const;
    latex.defineCommand(command, kinds, (star, name, count, first, begin, end) => {
      engine.define(name, commandMacro(begin, Number(count) || 0, first, !star));
      engine.define(`end${name}`, commandMacro(end, 0, undefined, !star));
    });
  }
}
