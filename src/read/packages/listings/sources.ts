// Where the lines of a listing come from: the document, a file, or the argument of a command.
import { findFile } from '../../latex/kernel/find-file.ts';
import { readShortVerbatim, readVerb, readVerbatimLines } from '../../latex/kernel/verbatim.ts';
import type { Latex } from '../../latex/latex.ts';
import type { Settings } from '../../latex/settings.ts';
import { active, Catcode, END, nameOf, nesting, type Tokens } from '../../tex/tokens.ts';

export function withoutCommonIndent(lines: readonly string[]): string[] {
  const indent = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines.map((line) => line.slice(indent));
}

/** The lines of a verbatim environment, less the characters that `gobble` takes from each. */
export function readLines(
  latex: Latex,
  settings: Settings,
  environment?: string,
  tabSize?: number,
): string[] {
  const given = readVerbatimLines(latex, environment).flatMap((line) => line.split('\n'));
  const gobble = Math.max(settings.number('gobble') ?? settings.number('gobblefilter') ?? 0, 0);
  // listings counts a tab for as many characters as it is wide.
  const lines =
    gobble > 0 && tabSize
      ? given.map((line) => line.replace(/^\t+/, (tabs) => ' '.repeat(tabs.length * tabSize)))
      : given;
  if (settings.isOn('autogobble')) return withoutCommonIndent(lines);
  if (latex.engine.catcode('%') !== Catcode.ignored) return lines.map((line) => line.slice(gobble));
  // In a .dtx the count includes the % of the margin, which has gone already.
  const margin = (line: string): number => /^[%\s]*/.exec(line)?.[0].length ?? 0;
  return lines.map((line) => line.slice(Math.min(Math.max(gobble - 1, 0), margin(line))));
}

/** The lines of a file. One that is missing is reported. */
export function fileLines(latex: Latex, settings: Settings, name: string): string[] | undefined {
  const { encoding } = latex;
  latex.encoding =
    (settings.string('inputencoding') ?? settings.string('encoding'))?.replace('utf8/', '') ||
    encoding;
  const file = findFile(latex, name) ?? findFile(latex, `${name}.tex`);
  latex.encoding = encoding;
  if (!file && !latex.context.files.wasRefused?.(name)) latex.report('missing-file', { name });
  return file && (file.text === '' ? [] : file.text.replace(/\n$/, '').split('\n'));
}

export function keepLines(latex: Latex, name: string, lines: readonly string[]): void {
  latex.memoryFiles.set(name.includes('.') ? name : `${name}.tex`, `${lines.join('\n')}\n`);
}

/** Code in braces, or between two like characters. */
export function readInlineCode(latex: Latex): string {
  const { engine } = latex;
  const source = engine.input.directSource;
  const line = source?.restOfLine();
  if (!source || !line)
    return nesting(engine.peek()) > 0 ? latex.read(['verbatim'])[0] : readVerb(latex).value;
  if (!line.startsWith('{')) return readVerb(latex).value;
  let depth = 0;
  for (let i = 0; i < line.length; i++) {
    depth += line[i] === '{' ? 1 : line[i] === '}' ? -1 : 0;
    if (depth > 0) continue;
    source.skip(i + 1);
    return line.slice(1, i);
  }
  return latex.read(['verbatim'])[0];
}

/** Defines the commands that make a character enclose verbatim text, and undo that. */
export function defineShortCode(
  latex: Latex,
  [make, undo]: [string, string],
  show: (code: string, keys: Tokens | undefined) => void,
): void {
  const { engine } = latex;
  const characterOf = (tokens: Tokens): string => nameOf(tokens.at(-1) ?? END);
  latex.defineCommand(make, ['optional', 'tokens'], (keys, tokens) => {
    const character = characterOf(tokens);
    if (character === '') return;
    engine.setCatcode(character, Catcode.active);
    latex.defineCommand(active(character), [], () =>
      show(readShortVerbatim(latex, character), keys),
    );
  });
  latex.defineCommand(undo, ['tokens'], (tokens) => {
    if (characterOf(tokens)) engine.setCatcode(characterOf(tokens), Catcode.other);
  });
}
