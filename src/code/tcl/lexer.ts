import { advance } from '../../progress.ts';
import type { Span, SpanKind } from '../../tree/types.ts';
import { unicodePattern } from '../../unicode-pattern.ts';
import type { Analysis, Procedure } from '../analysis.ts';

const BUILT_IN = new Set(
  `after append apply array binary break catch cd chan clock close concat constructor continue
  coroutine destructor dict encoding eof error eval exec exit expr fconfigure fcopy file fileevent
  flush for foreach format gets glob global if incr info interp join lappend lassign lindex linsert
  list llength lmap load lrange lrepeat lreplace lreverse lsearch lset lsort method namespace open
  package proc puts pwd read regexp regsub rename return scan seek set socket source split string
  subst switch tailcall tell throw time trace try unset update uplevel upvar variable vwait while
  yield`.split(/\s+/),
);
const CLAUSES = new Set(['else', 'elseif', 'then', 'finally', 'trap']);
/** Commands whose first argument names a variable. */
const ASSIGNERS = new Set(['set', 'incr', 'append', 'lappend', 'lset', 'unset', 'variable']);
/** Commands of the form `proc NAME ARGUMENTS BODY`. */
const DEFINERS = new Set(['proc', 'method', 'typemethod', 'classmethod', 'itcl::body']);
const ACCESS = new Set(['public', 'private', 'protected']);
const WORDS_IN_DEFINITION = 4;

const VARIABLE = unicodePattern(String.raw`\$(?:\{[^{}\n]*\}|(?:[\p{L}\d_]|::)+)`, 'y');
const NUMBER = /^-?(?:0x[\da-f]+|\d+(?:\.\d*)?(?:e[-+]?\d+)?)$/i;
const WORD_END = ' \t\n;[]{}$';

/** A script being read: the whole text, or what brackets or braces enclose. */
interface Script {
  closer: '' | ']' | '}';
  /** The braces around it, or the whole text. */
  braced: { strayBraces: number } | undefined;
  /** A procedure's parameters, which are no commands. */
  isData: boolean;
  command: string;
  words: number;
  inWord: boolean;
  inQuotes: boolean;
  defines?: Procedure;
}

function openScript(closer: Script['closer'], outer?: Script): Script {
  const braced = closer === '}' ? { strayBraces: 0 } : outer?.braced;
  const isData = closer === '}' && outer?.defines !== undefined && outer.words === 3;
  return { closer, braced, isData, command: '', words: 0, inWord: false, inQuotes: false };
}

class TclLexer {
  private readonly text: string;
  private readonly variable: RegExp;
  private readonly spans: Span[] = [];
  private readonly procedures: Procedure[] = [];
  private readonly outer: Script[] = [];
  private script = openScript('');
  private at = 0;

  constructor(text: string) {
    this.text = text;
    this.variable = VARIABLE(text);
  }

  run(): Analysis {
    while (this.at < this.text.length) {
      if (this.script.inQuotes) this.readQuoted(this.at);
      else this.readCode();
    }
    while (this.outer.length > 0) this.close();
    this.endCommand();
    return { spans: this.spans, procedures: this.procedures.filter(({ end }) => end > 0) };
  }

  private mark(kind: SpanKind, start: number): void {
    advance();
    if (this.at > start) this.spans.push({ start, end: this.at, kind });
  }

  private readCode(): void {
    const { text, script } = this;
    const character = text[this.at];
    if (character === '\n' || character === ';') {
      this.endCommand();
      this.at++;
    } else if (character === ' ' || character === '\t' || text.startsWith('\\\n', this.at)) {
      script.inWord = false;
      this.at += character === '\\' ? 2 : 1;
    } else if (character === '}') this.closeBrace();
    else if (character === ']') {
      if (script.closer === ']') this.close();
      this.at++;
    } else if (character === '#' && script.words === 0) this.readComment();
    else this.readWordPart();
  }

  private readWordPart(): void {
    const { script } = this;
    const character = this.text[this.at];
    const starts = !script.inWord;
    if (starts) script.words++;
    script.inWord = true;
    if (character === '{') this.open('}');
    else if (character === '[') this.open(']');
    else if (character === '$') this.readVariable();
    else if (character === '"' && starts) {
      script.inQuotes = true;
      this.readQuoted(this.at++);
    } else this.readBareWord(starts);
  }

  private open(closer: Script['closer']): void {
    this.outer.push(this.script);
    this.script = openScript(closer, this.script);
    this.at++;
  }

  private close(): void {
    this.endCommand();
    this.script = this.outer.pop() as Script;
  }

  /** Braces outrank brackets and quotes: whatever is open inside them ends with them. */
  private closeBrace(): void {
    const { braced } = this.script;
    if (braced && !this.countBrace('}')) {
      while (this.script.closer !== '}') this.close();
      this.close();
    } else if (!braced) this.script.words ||= 1;
    this.at++;
  }

  /** Braces count even in comments and quotes. False for the one that ends the script. */
  private countBrace(character: string | undefined): boolean {
    const { braced } = this.script;
    if (!braced) return true;
    if (character === '{') braced.strayBraces++;
    if (character !== '}') return true;
    if (braced.strayBraces === 0) return false;
    braced.strayBraces--;
    return true;
  }

  private endCommand(): void {
    const { script } = this;
    // Object systems put more words before the body, but a list of words is no definition.
    const hasLaterBody = script.words > WORDS_IN_DEFINITION && this.text[this.at - 1] === '}';
    if (script.defines && (script.words === WORDS_IN_DEFINITION || hasLaterBody)) {
      script.defines.end = this.at;
    }
    script.defines = undefined;
    script.command = '';
    script.words = 0;
    script.inWord = false;
  }

  private readComment(): void {
    const { text } = this;
    const start = this.at;
    while (this.at < text.length && text[this.at] !== '\n' && this.countBrace(text[this.at])) {
      this.at += text[this.at] === '\\' ? 2 : 1;
    }
    this.mark('comment', start);
  }

  private readVariable(): void {
    const start = this.at++;
    this.variable.lastIndex = start;
    if (!this.variable.test(this.text)) return;
    this.at = this.variable.lastIndex;
    this.mark('variable', start);
  }

  private readQuoted(start: number): void {
    const { text, script } = this;
    for (; this.at < text.length; this.at++) {
      const character = text[this.at];
      this.variable.lastIndex = this.at;
      if (character === '\\') this.at++;
      else if (character === '[' || (character === '$' && this.variable.test(text))) {
        this.mark('string', start);
        return character === '[' ? this.open(']') : this.readVariable();
      } else if (character === '"' || !this.countBrace(character)) {
        if (character === '"') this.at++;
        script.inQuotes = false;
        break;
      }
    }
    this.mark('string', start);
  }

  private readBareWord(startsWord: boolean): void {
    const { text } = this;
    const start = this.at;
    while (this.at < text.length && !WORD_END.includes(text[this.at] as string)) {
      if (text.startsWith('\\\n', this.at)) break;
      this.at += text[this.at] === '\\' ? 2 : 1;
    }
    if (startsWord && !this.script.isData) this.classify(text.slice(start, this.at), start);
  }

  private classify(word: string, start: number): void {
    const { script } = this;
    if (NUMBER.test(word)) this.mark('number', start);
    else if (script.words === 1 || (script.words === 2 && ACCESS.has(script.command))) {
      script.words = 1;
      script.command = word.startsWith('::') ? word.slice(2) : word;
      this.mark(BUILT_IN.has(script.command) ? 'keyword' : 'plain', start);
    } else if (script.words === 2 && DEFINERS.has(script.command)) {
      const rest = /[^\s;]{0,200}/y;
      rest.lastIndex = this.at;
      script.defines = { name: word + rest.exec(this.text)?.[0], start, end: 0 };
      this.procedures.push(script.defines);
      this.mark('function', start);
    } else if (script.words === 2 && ASSIGNERS.has(script.command) && word[0] !== '-') {
      const end = start + (word.split('(', 1)[0] as string).length;
      if (end > start) this.spans.push({ start, end, kind: 'variable' });
    } else if (CLAUSES.has(word) && ['if', 'try', ''].includes(script.command)) {
      this.mark('keyword', start);
    }
  }
}

/**
 * Reads Tcl, taking whatever braces enclose for a script. A command's name is a `keyword` if it is
 * built in and otherwise `plain`; a name being defined is a `function`; `$name`, `${name}` and the
 * name after `set` and its like are `variable`.
 */
export function lexTcl(text: string): Analysis {
  return new TclLexer(text).run();
}
