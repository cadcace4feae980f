export interface TclCommand {
  words: string[];
  /** The index of the script's line where it starts. */
  line: number;
  /** Only running Tcl could tell its words. */
  substitutes: boolean;
  /** The brace, bracket or quote that is still open when the script ends. */
  unclosed?: string;
}

const ESCAPES = new Map([
  ['n', '\n'],
  ['t', '\t'],
  ['\n', ' '],
]);

/** Splits a script into commands and words by Tcl's rules, and evaluates nothing. */
class ScriptReader {
  private at = 0;
  private line = 0;
  private readonly script: string;

  constructor(script: string) {
    this.script = script;
  }

  commands(): TclCommand[] {
    const commands: TclCommand[] = [];
    for (this.skipBlanks(); this.at < this.script.length; this.skipBlanks()) {
      if (this.atCommandEnd()) this.next();
      else if (this.script[this.at] === '#') this.skipComment();
      else commands.push(this.command());
    }
    return commands;
  }

  private next(): string {
    const character = this.script[this.at++] ?? '';
    if (character === '\n') this.line++;
    return character;
  }

  private atBlank(): boolean {
    const character = this.script[this.at];
    return character === ' ' || character === '\t' || this.script.startsWith('\\\n', this.at);
  }

  private atCommandEnd(): boolean {
    const character = this.script[this.at];
    return character === undefined || character === '\n' || character === ';';
  }

  private skipBlanks(): void {
    while (this.atBlank()) if (this.next() === '\\') this.next();
  }

  private skipComment(): void {
    for (
      let character = this.next();
      character !== '' && character !== '\n';
      character = this.next()
    ) {
      if (character === '\\') this.next();
    }
  }

  private command(): TclCommand {
    const command: TclCommand = { words: [], line: this.line, substitutes: false };
    for (; !this.atCommandEnd(); this.skipBlanks()) {
      const braced = this.script[this.at] === '{';
      command.words.push(braced ? this.nested('{', '}', command) : this.word(command));
    }
    return command;
  }

  private nested(open: string, close: string, command: TclCommand): string {
    const start = this.at;
    let depth = 0;
    do {
      const character = this.next();
      if (character === '\\') this.next();
      else if (character === open) depth++;
      else if (character === close) depth--;
    } while (depth > 0 && this.at < this.script.length);
    if (depth > 0) command.unclosed = open;
    return this.script.slice(start + 1, this.at - 1).replaceAll('\\\n', ' ');
  }

  private word(command: TclCommand): string {
    const quoted = this.script[this.at] === '"';
    if (quoted) this.next();
    let word = '';
    while (quoted ? this.at < this.script.length : !this.atBlank() && !this.atCommandEnd()) {
      const character = this.script[this.at];
      if (character === '$' || character === '[') command.substitutes = true;
      if (character === '[') word += this.nested('[', ']', command);
      else if (this.next() === '"' && quoted) return word;
      else word += character === '\\' ? this.escaped() : character;
    }
    if (quoted) command.unclosed = '"';
    return word;
  }

  private escaped(): string {
    const character = this.next();
    return ESCAPES.get(character) ?? character;
  }
}

export function parseScript(script: string): TclCommand[] {
  return new ScriptReader(script).commands();
}

export function parseList(list: string): string[] {
  return parseScript(list.replaceAll('\n', ' ')).flatMap(({ words }) => words);
}

/** One word of a script or a list, which Tcl reads back as `text`. */
export function quoteWord(text: string): string {
  if (text !== '' && !/[\s"$;[\\\]{}]/.test(text)) return text;
  if (!/[\\{}\n]/.test(text)) return `{${text}}`;
  return text.replace(/[\s"$;[\\\]{}]/g, (sign) => (sign === '\n' ? '\\n' : `\\${sign}`));
}

export function quoteList(words: readonly string[]): string {
  return words.map(quoteWord).join(' ');
}
