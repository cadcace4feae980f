// ydoc's notation for the arguments of a command: `\Macro\name*[<options>]{<text>}`.
import { readShortVerbatim } from '../../latex/kernel/verbatim.ts';
import type { Latex } from '../../latex/latex.ts';
import { readDelimited } from '../../tex/arguments.ts';
import { braced, cs, END, nameOf, nesting, other, SPACE } from '../../tex/tokens.ts';
import { Catcode, categoryOf, sourceText, type Token } from '../../tex/tokens.ts';
import { withPrivateLetters } from '../doc/cross-references.ts';

/** Called where the notation ends. `spaced` tells that a space came last. */
type Done = (spaced: boolean) => void;

export function readName(latex: Latex): string {
  return sourceText(withPrivateLetters(latex, () => latex.read(['tokens']))[0]).trim();
}

function addCode(latex: Latex, value: string): void {
  latex.tree.inline({ type: 'inlineCode', value });
}

/** Sets the notation between two signs, and any other text up to the second. */
function setEnclosed(latex: Latex, open: string, close: string, next: Token): void {
  latex.tree.text(open);
  setSyntax(latex, (spaced) => {
    const rest = readDelimited(
      latex.engine,
      [...(close === '>' ? '>>' : close)].map((sign) => other(sign)),
    );
    const closing = latex.action(() => latex.tree.text(close));
    latex.push(spaced && rest.length > 0 ? [SPACE] : [], rest, [closing, next]);
  });
}

function setGroup(latex: Latex, next: Token): void {
  const { engine, tree } = latex;
  tree.text('{');
  const group = engine.beginGroup('brace');
  group.closing = () => tree.text('}');
  group.closed = () => engine.back(next);
  setSyntax(latex, (spaced) => {
    if (spaced && nesting(engine.peek()) >= 0) tree.space();
  });
}

/** What each sign does. `next` is the token that goes on with the notation. */
const SIGNS: Record<string, (latex: Latex, next: Token) => void> = {
  '[': (latex, next) => setEnclosed(latex, '[', ']', next),
  '(': (latex, next) => setEnclosed(latex, '(', ')', next),
  '<'(latex, next) {
    const { engine } = latex;
    if (engine.peek() !== other('<')) {
      return latex.push('\\meta', braced(readDelimited(engine, [other('>')])), [next]);
    }
    engine.next();
    setEnclosed(latex, '<', '>', next);
  },
  '*': (latex, next) => latex.push('*', [next]),
  '=': (latex, next) => latex.push('=', [next]),
  '~': (latex, next) => latex.push('~', [next]),
  '!': (latex, next) => latex.push(readDelimited(latex.engine, [other('!')]), [next]),
  "'"(latex, next) {
    latex.tree.text(readShortVerbatim(latex, "'") || "'");
    latex.push([next]);
  },
  '|'(latex, next) {
    addCode(latex, readName(latex));
    latex.push([next]);
  },
};

function handlerOf(token: Token): (typeof SIGNS)[string] | undefined {
  if (token === END) return undefined;
  if (nesting(token) > 0) return setGroup;
  if (token === cs('AlsoMacro')) return SIGNS['|'];
  if (token === cs('space')) return (latex, next) => latex.push([SPACE, next]);
  return categoryOf(token) === Catcode.escape ? undefined : SIGNS[nameOf(token)];
}

/** Sets the notation that comes next, up to the first token that is no part of it. */
export function setSyntax(latex: Latex, done: Done): void {
  const step = (): void => {
    const { engine } = latex;
    let token = engine.next();
    const spaced = token === SPACE;
    while (token === SPACE) token = engine.next();
    const handle = handlerOf(token);
    if (handle) return handle(latex, latex.action(step));
    engine.back(token);
    done(spaced);
  };
  latex.push([latex.action(step)]);
}

/** Sets the notation in running text, after the name of a command if `isNamed`. */
export function setInlineSyntax(latex: Latex, isNamed: boolean): void {
  latex.run('\\leavevmode\\begingroup\\macroargsstyle');
  if (isNamed) addCode(latex, readName(latex));
  setSyntax(latex, (spaced) => {
    // A command's name takes the space after it.
    const endsWord = categoryOf(latex.engine.peek()) === Catcode.letter;
    latex.push('\\endgroup', spaced || endsWord ? [SPACE] : '\\xspace');
  });
}
