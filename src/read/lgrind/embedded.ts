// lgrind's embedded mode: program text within a LaTeX source, marked by lines such as %[ and %].
import type * as ChildProcess from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { lineEnd, past } from '../../code/lexer/rules.ts';
import { type Place, report } from '../../messages/report.ts';
import type { ReadContext } from '../context.ts';
import { cleanText } from '../input/decode.ts';
import type { Grinder, Ground } from './grinder.ts';

export interface Fragment {
  form: 'inline' | 'display' | 'file';
  ground: Ground;
  /** LaTeX after the opening and closing marks, which replaces the usual box. */
  opener?: string;
  closer?: string;
  /** The line ends within the text that it replaces. */
  lineEnds: number;
  /** Where its first line of code stands. */
  place: Place;
}

const COMMAND_SECONDS = 60;
const COMMAND_OUTPUT_BYTES = 1 << 25;
const DEFAULT_LANGUAGE = 'c';
const VERBATIM = /\\begin\{(verbatim\*?|Verbatim|lstlisting|comment)\}/y;

/** Whether a text has code within its lines, as `%(x%)`. Some versions of lgrind read that. */
function hasInlinePairs(text: string): boolean {
  return /^[^%\n]+%\([^\n%]{1,200}%\)/m.test(text);
}

/** The line where a text first looks as if it were written for embedded mode. */
export function firstEmbeddedLine(text: string, usesLgrind: boolean): number | undefined {
  const opening = /^%[[(][ \t]*$/m.exec(text);
  const isClosed = opening && /^%[\])][ \t]*$/m.test(text.slice(opening.index));
  const found = isClosed ? opening : usesLgrind && /^%< ?[\w./-]+\.\w+[ \t]*$/m.exec(text);
  return found ? countLineEnds(text.slice(0, found.index)) + 1 : undefined;
}

function countLineEnds(text: string): number {
  return text.split('\n').length - 1;
}

/** Replaces embedded code with what `render` gives. Its switches hold from one file to the next. */
export class Embedder {
  private readonly grinder: Grinder;
  private readonly context: ReadContext;
  private readonly render: (fragment: Fragment) => string;
  private language: string | undefined;
  private atSigns: boolean;
  private atIsLetter = false;
  private inlinePairs = false;
  private text = '';
  private path: string | undefined;
  /** The number of the line that has the offset `counted`. */
  private line = 1;
  private counted = 0;

  constructor(grinder: Grinder, context: ReadContext, render: (fragment: Fragment) => string) {
    this.grinder = grinder;
    this.context = context;
    this.render = render;
    this.atSigns = !grinder.options.plainAtSigns;
    this.language = grinder.options.lang;
  }

  /** `path` is for messages, and is absent for the document's own text. */
  expand(text: string, path?: string): string {
    [this.text, this.path, this.line, this.counted] = [text, path, 1, 0];
    this.inlinePairs ||= hasInlinePairs(text);
    const parts: string[] = [];
    const special = /[%@\\]/g;
    let done = 0;
    for (let found = special.exec(text); found; found = special.exec(text)) {
      const at = found.index;
      const [end, replacement] =
        found[0] === '%'
          ? this.atPercent(at)
          : found[0] === '@'
            ? this.atSign(at)
            : this.atMacro(at);
      if (replacement !== undefined) {
        parts.push(text.slice(done, at), replacement);
        done = end;
      }
      special.lastIndex = end;
    }
    return parts.join('') + text.slice(done);
  }

  private placeOf(at: number): Place {
    this.line += countLineEnds(this.text.slice(this.counted, at));
    this.counted = at;
    return { file: this.path, line: this.line, column: 1 };
  }

  /** Passes over a control sequence, or over the verbatim text that it starts. */
  private atMacro(at: number): [end: number, replacement?: string] {
    const { text } = this;
    if (text.startsWith('\\makeatletter', at)) this.atIsLetter = true;
    if (text.startsWith('\\makeatother', at)) this.atIsLetter = false;
    VERBATIM.lastIndex = at;
    const environment = VERBATIM.exec(text)?.[1];
    if (environment) return [past(`\\end{${environment}}`, text, at)];
    const verb = /\\verb\*?([^a-zA-Z\n])(?:.*?\1|.*)/y;
    verb.lastIndex = at;
    return [verb.test(text) ? verb.lastIndex : at + 2];
  }

  private atSign(at: number): [end: number, replacement?: string] {
    const { text } = this;
    // `@{` belongs to a table's columns.
    if (!this.atSigns || this.atIsLetter || this.inlinePairs || text[at + 1] === '{')
      return [at + 1];
    if (text[at + 1] === '@') return [at + 2, '@'];
    const stop = /@|\n[ \t]*\n|\n%|$/g;
    stop.lastIndex = at + 1;
    const close = (stop.exec(text) as RegExpExecArray).index;
    return text[close] === '@' ? [close + 1, this.inline(text.slice(at + 1, close), at)] : [at + 1];
  }

  private atPercent(at: number): [end: number, replacement?: string] {
    const { text } = this;
    const key = text[at + 1];
    if (key === '(' && this.inlinePairs) {
      const pair = /%\((.{1,2000}?)%\)/y;
      pair.lastIndex = at;
      const code = pair.exec(text)?.[1];
      if (code !== undefined) return [pair.lastIndex, this.inline(code, at)];
    }
    const end = lineEnd(text, at);
    if (at > 0 && text[at - 1] !== '\n') return [end];
    const rest = text.slice(at + 2, end).trim();
    if (key === '[' || key === '(') return this.block(at, end, rest);
    if (key === '#' && rest !== '') this.language = rest;
    if (key === '@' && /^[-+]/.test(rest)) this.atSigns = rest.startsWith('+');
    const isInclusion = (key === '<' || key === '!') && rest !== '';
    return [end, isInclusion ? this.included(key, rest, this.placeOf(at)) : undefined];
  }

  private grind(code: string, place: Place): Ground {
    const { grinder } = this;
    const language = grinder.languageNamed(this.language ?? DEFAULT_LANGUAGE, code, place);
    return grinder.grind(`${code}\n`, language, { hasLatex: this.inlinePairs });
  }

  private inline(code: string, at: number): string {
    const place = this.placeOf(at);
    const ground = this.grind(code, place);
    return this.render({ form: 'inline', ground, place, lineEnds: countLineEnds(code) });
  }

  private block(start: number, firstEnd: number, opener: string): [number, string] {
    const { text, context } = this;
    const place = this.placeOf(start);
    const lines: string[] = [];
    let [end, closer]: [number, string | undefined] = [firstEnd, undefined];
    while (closer === undefined && end + 1 < text.length) {
      const line = text.slice(end + 1, lineEnd(text, end + 1));
      if (/^(?:%[[(]|\\end\{document\})/.test(line)) break;
      end += line.length + 1;
      if (/^%[\])]/.test(line)) closer = line.slice(2).trim();
      else lines.push(line);
    }
    const mark = text.slice(start, start + 2);
    if (closer === undefined) report(context.file, 'embedded-unclosed', { mark }, place);
    const isCommand = (line: string): boolean => line.startsWith('%=') || line.trimEnd() === '%*';
    const ground = this.grind(lines.map((line) => (isCommand(line) ? '' : line)).join('\n'), place);
    ground.lines.length = lines.length;
    let number = 0;
    ground.lines.forEach((line, index) => {
      const source = lines[index] as string;
      if (source.startsWith('%=')) line.latex = source.slice(2);
      else if (isCommand(source)) Object.assign(line, { latex: '', mayBreak: true });
      if (line.latex === undefined || line.latex.includes('\\Line')) line.number = ++number;
    });
    const form = mark === '%(' ? 'inline' : 'display';
    const lineEnds = lines.length + (closer === undefined ? 0 : 1);
    const first = { ...place, line: place.line + 1 };
    return [end, this.render({ form, ground, opener, closer, lineEnds, place: first })];
  }

  private included(key: string, name: string, place: Place): string | undefined {
    const { grinder, context } = this;
    const source = key === '<' ? context.files.readText(name, place) : this.outputOf(name, place);
    if (!source) {
      if (key === '<') report(context.file, 'listing-not-found', { name }, place);
      return undefined;
    }
    const language = this.language
      ? grinder.languageNamed(this.language, source.text, place)
      : grinder.languageOf(source, DEFAULT_LANGUAGE);
    const ground = grinder.grind(source.text, language);
    const first = source.path ? { file: source.path, line: 1, column: 1 } : place;
    return this.render({ form: 'file', ground, lineEnds: 0, place: first });
  }

  private outputOf(command: string, place: Place): { path: string; text: string } | undefined {
    const { file, shellEscape } = this.context;
    if (!shellEscape) {
      report(file, 'embedded-command-refused', { command }, place);
      return undefined;
    }
    const { spawnSync } = createRequire(import.meta.url)(
      'node:child_process',
    ) as typeof ChildProcess;
    const { stdout, stderr, status, error } = spawnSync(command, {
      shell: true,
      cwd: resolve(file.cwd, dirname(file.path ?? '.')),
      stdio: ['ignore', 'pipe', 'pipe'],
      encoding: 'utf8',
      timeout: COMMAND_SECONDS * 1000,
      maxBuffer: COMMAND_OUTPUT_BYTES,
    });
    if (status !== 0) {
      const cause = error?.message ?? (stderr.trim().split('\n')[0] || `exit status ${status}`);
      report(file, 'embedded-command-failed', { command, cause }, place);
    }
    return stdout ? { path: '', text: cleanText(stdout) } : undefined;
  }
}
