// Reads .bib files. Values stay TeX.
export interface Entry {
  type: string;
  key: string;
  fields: Map<string, string>;
}

export interface Fault {
  line: number;
  cause: string;
}

/** Strings may be joined from strings, which would otherwise double without end. */
const LONGEST_VALUE = 20_000;
const NAME = /[^\s"#%'(),={}]+/y;
const KEY = /[^\s,})]*/y;
const BLANKS = /\s*/y;

export class Database {
  /** By key in lower case, as BibTeX compares them. */
  readonly entries = new Map<string, Entry>();
  readonly preambles: string[] = [];
  private readonly strings: Map<string, string>;
  private text = '';
  private at = 0;

  constructor(strings: Iterable<[string, string]>) {
    this.strings = new Map(strings);
  }

  /** Adds a file's entries. After a fault, reading goes on at the next one. */
  read(text: string): Fault[] {
    const faults: Fault[] = [];
    let line = 1;
    // Cutting at each line that starts an entry keeps an unclosed brace from taking the rest.
    for (const part of text.split(/^(?=[ \t]*@\w+[ \t]*[{(])/m)) {
      this.text = part;
      for (this.at = part.indexOf('@'); this.at >= 0; this.at = part.indexOf('@', this.at)) {
        const cause = this.readCommand();
        if (cause === undefined) continue;
        faults.push({ line, cause });
        break;
      }
      line += part.split('\n').length - 1;
    }
    return faults;
  }

  /** An entry, with the fields that it takes from its `crossref`. */
  get(key: string): Entry | undefined {
    const entry = this.entries.get(key.toLowerCase());
    const parent = this.entries.get(entry?.fields.get('crossref')?.toLowerCase() ?? '');
    if (!entry || !parent) return entry;
    const title: [string, string] = ['booktitle', parent.fields.get('title') ?? ''];
    return { ...entry, fields: new Map([title, ...parent.fields, ...entry.fields]) };
  }

  private match(pattern: RegExp): string {
    for (const each of [BLANKS, pattern]) {
      each.lastIndex = this.at;
      const found = each.exec(this.text)?.[0] ?? '';
      this.at += found.length;
      if (each === pattern) return found;
    }
    return '';
  }

  private take(characters: string): boolean {
    this.match(BLANKS);
    const isNext = this.at < this.text.length && characters.includes(this.text.charAt(this.at));
    if (isNext) this.at++;
    return isNext;
  }

  /** Gives the cause of a fault. */
  private readCommand(): string | undefined {
    this.at++;
    const type = this.match(NAME).toLowerCase();
    if (type === 'comment' || !this.take('{(')) return undefined;
    if (type === 'preamble') return void this.preambles.push(this.readValue() ?? '');
    if (type === 'string') return this.readFields(this.strings, false);
    const entry: Entry = { type, key: this.match(KEY), fields: new Map() };
    if (!this.entries.has(entry.key.toLowerCase()))
      this.entries.set(entry.key.toLowerCase(), entry);
    this.take(',');
    return this.readFields(entry.fields, true);
  }

  private readFields(fields: Map<string, string>, trims: boolean): string | undefined {
    while (!this.take('})')) {
      const name = this.match(NAME).toLowerCase();
      if (name === '' || !this.take('=')) return 'a field or the closing brace is missing';
      const value = this.readValue();
      if (value === undefined) return `the value of ${name} never ends, or is too long`;
      fields.set(name, trims ? value.trim() : value);
      this.take(',');
    }
    return undefined;
  }

  private readValue(): string | undefined {
    let value = '';
    do {
      const closer = this.take('{') ? '}' : this.take('"') ? '"' : undefined;
      const part = closer ? this.readUpTo(closer) : this.readName();
      if (part === undefined || value.length + part.length > LONGEST_VALUE) return undefined;
      value += part;
    } while (this.take('#'));
    return value.replace(/\s+/g, ' ');
  }

  private readName(): string {
    const name = this.match(NAME);
    return this.strings.get(name.toLowerCase()) ?? name;
  }

  private readUpTo(closer: string): string | undefined {
    const start = this.at;
    for (let depth = 0; this.at < this.text.length;) {
      const character = this.text[this.at++];
      if (depth === 0 && character === closer) return this.text.slice(start, this.at - 1);
      depth += character === '{' ? 1 : character === '}' ? -1 : 0;
    }
    return undefined;
  }
}
