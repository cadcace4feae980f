// Harmless strings: names in which any character may stand for itself.
import type { Latex } from '../../latex/latex.ts';
import { readArgument } from '../../tex/arguments.ts';
import type { Cell } from '../../tex/scope.ts';
import { braced, Catcode, categoryOf, cs, END, nameOf, stringTokens } from '../../tex/tokens.ts';
import type { Token, Tokens } from '../../tex/tokens.ts';

/** `\toks@`, in which xdoc and its extensions gather a string or a command's arguments. */
export function scratchTokens(latex: Latex): Cell<Tokens> {
  return latex.register('toks@', 'toks').cell as Cell<Tokens>;
}

/** A character by its code; one that has no glyph in TeX's notation, `^^I`. */
function spell(code: number): string {
  if (code < 0 || code > 0x10ffff) return '';
  return code < 32 || code === 127
    ? `^^${String.fromCharCode(code ^ 64)}`
    : String.fromCodePoint(code);
}

/** Runs a document's own rule for a command, which adds to `\toks@` and calls `\XD@harmless@`. */
function applyRule(latex: Latex, rule: Token): Tokens {
  const { engine } = latex;
  return engine.grouped(() => {
    engine.scope.set(scratchTokens(latex), []);
    engine.back(rule);
    for (let token = engine.nextExpanded(); token !== END; token = engine.nextExpanded()) {
      if (token === cs('XD@harmless@')) break;
      engine.execute(token);
    }
    return scratchTokens(latex).value;
  });
}

function harmlessCommand(latex: Latex, token: Token): Tokens {
  const name = nameOf(token);
  const rule = cs(`XD@harmless\\${name}`);
  if (latex.isDefined(rule)) return applyRule(latex, rule);
  if (name === 'meta') return [token, ...braced(readArgument(latex.engine))];
  return stringTokens(name === 'PrintChar' ? spell(latex.read(['number'])[0]) : `\\${name}`);
}

/** The characters of a name. Only `\meta` and `\PrintChar` keep their meaning in it. */
export function harmless(latex: Latex, tokens: Tokens): Token[] {
  const { engine } = latex;
  return engine.isolated(tokens, () => {
    const parts: Tokens[] = [];
    for (let token = engine.next(); token !== END; token = engine.next()) {
      const isCommand = categoryOf(token) === Catcode.escape;
      parts.push(isCommand ? harmlessCommand(latex, token) : stringTokens(nameOf(token)));
    }
    return parts.flat();
  });
}

/** A harmless string as plain text, for a name or a sort key. */
export function plainName(latex: Latex, tokens: Tokens): string {
  return latex.engine.grouped(() => {
    latex.defineMacros({ 'meta#1': '⟨#1⟩', namespaceseparator: '::' });
    return latex.string(tokens);
  });
}

export function installHarmlessStrings(latex: Latex): void {
  latex.defineExpandable('PrintChar', ['number'], (code) => stringTokens(spell(code)));
  latex.alias('PrintVisibleChar', 'PrintChar');
  latex.setMacro('Bslash', '\\');
  latex.setMacro('XD@harmless@92', '\\');
  latex.ignore('XD@harmless@');
  latex.defineCommand('MakeHarmless', ['name', 'tokens'], (name, text) =>
    latex.setMacro(name, harmless(latex, text)),
  );
  latex.defineExpandable('XD@unbackslash', ['tokens'], (first) =>
    first.length === 1 && nameOf(first[0] as Token) === '\\' ? [] : first,
  );
  latex.ignore('SetHarmState', ['tokens', 'tokens', 'tokens']);
  latex.ignore('SetCharProblematic', ['tokens']);
}
