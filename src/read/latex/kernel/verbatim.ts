import type { Code, InlineCode } from '../../../tree/types.ts';
import type { Source } from '../../tex/source.ts';
import {
  active,
  Catcode,
  categoryOf,
  cs,
  END,
  stringTokens,
  nameOf,
  PAR,
  SPACE,
  sourceText,
} from '../../tex/tokens.ts';
import type { Token } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';
import { currentEnvironment, endTokens, readEnvironmentBody } from './open-environments.ts';
import { expansionOf } from './programming.ts';
import { activeAfter, withActives } from './verbatim-actives.ts';

/** In a .dtx, a `%` that starts a line is no part of the text. */
function withoutMargin({ engine }: Latex, line: string): string {
  return engine.catcode('%') === Catcode.ignored && line.startsWith('%') ? line.slice(1) : line;
}

/** Matches the end of `name`, or of the environment that was typed, if that is a wrapper round it. */
function endingOf(latex: Latex, source: Source, name: string): RegExp {
  const typed =
    latex.engine.commandPlace &&
    /^\\begin ?\{([^}]*)\}/.exec(
      source.wholeLine().slice(latex.engine.commandPlace.column - 1),
    )?.[1];
  const names = [name, typed ?? name].map((each) => each.replace(/\W/g, '\\$&'));
  return new RegExp(`\\\\end ?\\{(${names.join('|')})\\}`);
}

/** The lines, the name in the `\end` that follows them, and whether spaces stood before that. */
function readSourceLines(latex: Latex, source: Source, name: string): [string[], string, boolean?] {
  const ending = endingOf(latex, source, name);
  const opened = latex.engine.commandPlace;
  const lines: string[] = [];
  let blank: { count: number; rewind: () => void } | undefined;
  for (let isFirst = true; ; isFirst = false) {
    const raw = source.restOfLine();
    if (!blank && lines.length > 0 && withoutMargin(latex, raw).trim() === '') {
      blank = { count: lines.length, rewind: source.bookmark() };
    }
    const end = ending.exec(raw);
    const text = end ? raw.slice(0, end.index) : raw;
    const line = isFirst ? text : withoutMargin(latex, text);
    const isEdge = isFirst || end !== null;
    const isHiddenLineEnd = isFirst && /^\s*(%|\^\^A)/.test(line) && !end;
    if (!isEdge || (line.trim() !== '' && !isHiddenLineEnd)) lines.push(line);
    if (end) {
      source.skip(end.index + end[0].length);
      return [lines, end[1] ?? name, !isFirst && /^ +$/.test(line)];
    }
    if (!source.advanceLine()) {
      latex.report('unclosed-verbatim', { name }, opened);
      // Unless the file was merely cut short, the document goes on after the first blank line.
      if (!blank || !lines.slice(blank.count).some((each) => each.includes('\\end{'))) {
        return [lines, name];
      }
      latex.engine.spend(source.text.length);
      blank.rewind();
      return [lines.slice(0, blank.count), name];
    }
  }
}

/** Where stored text has an `\end` that is spelt with characters, as LaTeX's own reader wants it. */
function speltEnding(tokens: readonly Token[], name: string): number {
  const characters = tokens.map((token) => {
    const spelling = nameOf(token);
    return categoryOf(token) === Catcode.escape || spelling.length !== 1 ? '\0' : spelling;
  });
  return characters.join('').indexOf(`\\end{${name}}`);
}

/** The lines up to the end of the current environment, as typed. Its `\end` is left to be read. */
export function readVerbatimLines(latex: Latex, name = currentEnvironment(latex)): string[] {
  const { input } = latex.engine;
  // What is left of a macro that began the environment runs after the text has been taken.
  const waiting = input.takeWaiting();
  const source = input.directSource;
  const isInArgument = !source || sourceText(waiting).includes(`\\end{${name}}`);
  const spelt = speltEnding(waiting, name);
  if (spelt >= 0) {
    latex.push(endTokens(name), waiting.slice(spelt + `\\end{${name}}`.length));
    return waiting
      .slice(0, spelt)
      .map(nameOf)
      .join('')
      .replace(/^\r|\r$/g, '')
      .split('\r');
  }
  if (isInArgument) {
    input.push(waiting);
    return [sourceText(readEnvironmentBody(latex)).trim()];
  }
  // A test for an optional argument has taken the first token of the text.
  const hasMargin = latex.engine.catcode('%') === Catcode.ignored;
  if (input.endsWithLookahead(waiting) && source.unreadFirstToken(hasMargin)) waiting.pop();
  const [lines, ended, endsBlank] = readSourceLines(latex, source, name);
  // TeX sets the spaces before `\end` as one more line, which a document's own ending may take back.
  const isTakenBack =
    endsBlank && /-\\baselineskip/.test(sourceText(expansionOf(latex, `end${ended}`)));
  latex.push(waiting, isTakenBack ? '\\vskip\\baselineskip' : '', endTokens(ended));
  return lines;
}

/** What authors write in an argument's verbatim text, where TeX still runs commands. */
const SPELT_CHARACTER = /\\textbackslash(?![a-zA-Z]) ?|\\string(?=\\)/g;

/** Verbatim text in a macro's argument has become tokens already; this spells them again. */
function readVerbatimTokens({ engine }: Latex, delimiter: string): string {
  const tokens: Token[] = [];
  for (let token = engine.next(); token !== END; token = engine.next()) {
    if (token === PAR) engine.back(token);
    if (token === PAR || (categoryOf(token) !== Catcode.escape && nameOf(token) === delimiter))
      break;
    // In |\|, the delimiter has been taken for part of a command.
    if (nameOf(token) === delimiter) return `${sourceText(tokens)}\\`;
    tokens.push(token);
  }
  const text = sourceText(tokens);
  return text.replace(SPELT_CHARACTER, (name) =>
    name === text ? name : name === '\\string' ? '' : '\\',
  );
}

/** The text up to `delimiter`, whose opening one has been read. */
export function readShortVerbatim(latex: Latex, delimiter: string): string {
  const source = latex.engine.input.directSource;
  if (!source) return readVerbatimTokens(latex, delimiter);
  const line = source.restOfLine();
  const end = line.indexOf(delimiter);
  if (end < 0) latex.report('unclosed-verb', { delimiter });
  source.skip(end < 0 ? line.length : end + delimiter.length);
  return end < 0 ? line : line.slice(0, end);
}

/** The next character, whatever its category. */
function readRawCharacter({ engine }: Latex): string {
  const source = engine.input.directSource;
  if (!source) {
    let token = engine.next();
    while (token === SPACE) token = engine.next();
    return token === END ? '' : nameOf(token);
  }
  const match = /^ *(.)/u.exec(source.restOfLine());
  source.skip(match?.[0].length ?? 0);
  return match?.[1] ?? '';
}

/** What follows `\verb`: a star perhaps, and text between two like characters. */
export function readVerb(latex: Latex): { value: string; starred: boolean } {
  const first = readRawCharacter(latex);
  const delimiter = first === '*' ? readRawCharacter(latex) : first;
  return { value: delimiter && readShortVerbatim(latex, delimiter), starred: first === '*' };
}

/**
 * Adds verbatim lines as a display, in the size that `font` (TeX code) leaves in force. Only the
 * kernel's own environment carries out an author's active characters.
 */
export function addVerbatim(
  latex: Latex,
  lines: readonly string[],
  more: Partial<Code> = {},
  font = '\\verbatim@displayfont\\verbatim@font',
  isOwn = false,
): void {
  const node: Code = { type: 'code', value: lines.join('\n'), ...more };
  const [size, marked] = latex.engine.grouped(() => {
    const signs = activeAfter(latex, font).filter((sign) => node.value.includes(sign));
    return [
      latex.style.size,
      isOwn && signs.length > 0 && withActives(latex, node.value, signs),
    ] as const;
  });
  if (size !== latex.normalStyle.size) node.size = size;
  latex.tree.block(marked ? { type: 'listing', role: 'example', size, children: marked } : node);
  latex.tree.afterDisplay();
}

/**
 * A macro that opens a `\verb` may go on to define a character that is active in it, such as `<` for
 * a placeholder. Carries those definitions out, and gives the characters.
 */
function takeActiveDefinitions({ engine }: Latex): string[] {
  const characters: string[] = [];
  while (!engine.input.directSource) {
    const [definer, name] = [engine.next(), engine.peek()];
    if (definer !== cs('def') || categoryOf(name) !== Catcode.active) {
      engine.back(definer);
      break;
    }
    engine.execute(definer);
    characters.push(nameOf(name));
  }
  return characters;
}

/** The characters that LaTeX makes active in verbatim text, to keep them out of ligatures. */
const ACTIVE_IN_VERBATIM = "`<>,'-";

function setVerb(latex: Latex): void {
  const first = readRawCharacter(latex);
  const delimiter = first === '*' ? readRawCharacter(latex) : first;
  const defined = takeActiveDefinitions(latex);
  const value = delimiter && readShortVerbatim(latex, delimiter);
  const code = (text: string): InlineCode =>
    first === '*'
      ? { type: 'inlineCode', value: text, showSpaces: true }
      : { type: 'inlineCode', value: text };
  const start = [...value].findIndex((character) => defined.includes(character));
  if (start < 0) return latex.tree.inline(code(value));
  const tokens = [...value].flatMap((character) =>
    ACTIVE_IN_VERBATIM.includes(character) ? active(character) : stringTokens(character),
  );
  for (const character of ACTIVE_IN_VERBATIM) {
    if (!defined.includes(character)) latex.setMacro(active(character), character);
  }
  if (start > 0) latex.tree.inline(code([...value].slice(0, start).join('')));
  latex.run('\\verbatim@font ', tokens.slice(start));
}

export function installVerbatim(latex: Latex): void {
  latex.defineMacros({
    'verbatim@font': '\\normalfont\\ttfamily',
    'verbatim@displayfont': '',
    'verbatim@nolig@list': '',
  });
  latex.defineCommand('verb', [], () => latex.engine.grouped(() => setVerb(latex)));
  latex.defineEnvironment('verbatim', [], () =>
    addVerbatim(latex, readVerbatimLines(latex), {}, undefined, true),
  );
  latex.defineEnvironment('verbatim*', [], () =>
    addVerbatim(latex, readVerbatimLines(latex), { showSpaces: true }),
  );
}
