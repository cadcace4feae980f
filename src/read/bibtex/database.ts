// Reads .bib files. Values stay TeX.
export interface Entry {
  type: string;
  key: string;
  fields: Map<string, string>;
  /** What BibTeX warns of only if the entry is cited. */
  faults?: Fault[];
}

export interface Fault {
  file: string;
  line: number;
  kind: 'damaged' | 'repeated-entry' | 'repeated-field' | 'undefined-string' | 'too-long';
  /** The cause of the damage, or the name at fault. */
  detail: string;
  field?: string;
}

/** Strings may be joined from strings, which would otherwise double without end. */
const MOST_FROM_STRINGS = 20_000;
const NAME = /[^\s"#%'(),={}]+/y;
/** A key ends at a parenthesis only where that ends an entry with no fields. */
const KEYS = { '}': /[^\s,}]*/y, ')': /(?:[^\s,)]|\)(?=[^\s,]*\s*,))*/y };
/** Biber allows them between fields. */
const COMMENTS = /(?:%.*\s*)*/y;
const BLANKS = /\s*/y;

function openBraces(text: string): number {
  return text.split('{').length - text.split('}').length;
}

/**
 * Cuts a file at each line that starts an entry, which keeps an unclosed brace from taking the rest.
 * Such a line that stands in a value, and so closes more than it opens, is joined on again.
 */
function partsOf(text: string): string[] {
  const parts: string[] = [];
  let open = 0;
  for (const part of text.split(/^(?=[ \t]*@\w+[ \t]*[{(])/m)) {
    const own = openBraces(part);
    const goesOn = open > 0 && own < 0;
    parts.push(goesOn ? parts.pop() + part : part);
    open = goesOn ? open + own : own;
  }
  return parts;
}

export class Database {
  /** By key in lower case, as BibTeX compares them. */
  readonly entries = new Map<string, Entry>();
  readonly preambles: string[] = [];
  private readonly strings: Map<string, string>;
  private text = '';
  private at = 0;
  private file = '';
  /** The line on which `counted`, an offset in the text, lies. */
  private line = 1;
  private counted = 0;

  private readonly keyOf: (key: string) => string;

  constructor(strings: Iterable<[string, string]>, keys: 'exact' | 'any case' = 'any case') {
    this.keyOf = (key) => (keys === 'exact' ? key : key.toLowerCase());
    this.strings = new Map(strings);
  }

  /** Adds a file's entries. After a fault, reading goes on at the next one. */
  read(text: string, file = ''): Fault[] {
    const faults: Fault[] = [];
    this.file = file;
    this.line = 1;
    for (const part of partsOf(text)) {
      this.text = part;
      this.counted = 0;
      const { line } = this;
      for (this.at = part.indexOf('@'); this.at >= 0; this.at = part.indexOf('@', this.at)) {
        const detail = this.readCommand(faults);
        if (detail === undefined) continue;
        faults.push({ file, line, kind: 'damaged', detail });
        break;
      }
      this.line = line + part.split('\n').length - 1;
    }
    return faults;
  }

  /** An entry, with the fields that it takes from its `crossref`. */
  get(key: string): Entry | undefined {
    const entry = this.entries.get(this.keyOf(key));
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

  private fault(kind: Fault['kind'], detail: string, field?: string): Fault {
    for (; this.counted < this.at; this.counted++)
      if (this.text[this.counted] === '\n') this.line++;
    return { file: this.file, line: this.line, kind, detail, field };
  }

  /** Gives the cause of any damage. */
  private readCommand(faults: Fault[]): string | undefined {
    this.at++;
    const type = this.match(NAME).toLowerCase();
    if (type === 'comment') return undefined;
    const closer = this.take('{') ? '}' : this.take('(') ? ')' : undefined;
    if (!closer) return undefined;
    if (type === 'preamble') return void this.preambles.push(this.readValue(faults) ?? '');
    if (type === 'string') {
      return this.readFields(faults, (name, value) => this.strings.set(name, value));
    }
    const key = this.match(KEYS[closer]);
    const fields = new Map<string, string>();
    const own: Fault[] = [];
    const first = this.entries.get(this.keyOf(key));
    if (first) first.faults?.push(this.fault('repeated-entry', key));
    else this.entries.set(this.keyOf(key), { type, key, fields, faults: own });
    this.take(',');
    return this.readFields(own, (name, value) => {
      if (fields.has(name)) own.push(this.fault('repeated-field', key, name));
      else fields.set(name, value.trim());
    });
  }

  private readFields(
    faults: Fault[],
    keep: (name: string, value: string) => unknown,
  ): string | undefined {
    for (this.match(COMMENTS); !this.take('})'); this.match(COMMENTS)) {
      const name = this.match(NAME).toLowerCase();
      if (name === '' || !this.take('=')) return 'a field or the closing brace is missing';
      const value = this.readValue(faults, name);
      if (value === undefined) return `the value of ${name} never ends`;
      keep(name, value);
      this.match(COMMENTS);
      this.take(',');
    }
    return undefined;
  }

  private readValue(faults: Fault[], field = 'preamble'): string | undefined {
    let value = '';
    let room = MOST_FROM_STRINGS;
    do {
      const closer = this.take('{') ? '}' : this.take('"') ? '"' : undefined;
      const part = closer ? this.readUpTo(closer) : this.readName(faults, field);
      if (part === undefined) return undefined;
      if (!closer) room -= part.length;
      if (room >= 0) value += part;
    } while (this.take('#'));
    if (room >= 0) return value.replace(/\s+/g, ' ');
    faults.push(this.fault('too-long', field, field));
    return '';
  }

  private readName(faults: Fault[], field: string): string {
    const name = this.match(NAME);
    const value = /^\d|^$/.test(name) ? name : this.strings.get(name.toLowerCase());
    if (value === undefined) faults.push(this.fault('undefined-string', name, field));
    return value ?? '';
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
