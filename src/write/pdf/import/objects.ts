// Reads the objects of a file that PDFium has just written: one plain table, and direct lengths.

/** A name, number, string or keyword, as it is spelt. */
export type Atom = string;
export type Entries = Map<Atom, Value>;
export type Value = Atom | Value[] | Entries | { reference: number };

export interface Indirect {
  value: Value;
  stream?: Buffer;
}

const TOKEN =
  /\s*(?:(\d+) \d+ R\b|(<<|>>|[[\](]|<[\da-f\s]*>|\/[^\s()<>[\]/%]*|[^\s()<>[\]/%]+))/iy;
const STRING_PART = /\\[^]|[()]/g;
const TABLE_ROW = /^(\d+) (\d+)(?: ([nf]))?\s*?$/gm;
const MAX_NESTING = 100;

function damaged(): never {
  throw new Error('the file is damaged');
}

export function isReference(value: Value | undefined): value is { reference: number } {
  return typeof value === 'object' && 'reference' in value;
}

export class ObjectReader {
  readonly trailer: Value;
  private readonly bytes: Buffer;
  private readonly text: string;
  private readonly offsets = new Map<number, number>();
  private at: number;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
    this.text = bytes.toString('latin1');
    const table = Number(/startxref\s+(\d+)\s+%%EOF\s*$/.exec(this.text.slice(-100))?.[1]);
    const end = this.text.indexOf('trailer', table);
    let number = 0;
    for (const [, first, , kind] of this.text.slice(table, end).matchAll(TABLE_ROW)) {
      if (kind === 'n') this.offsets.set(number, Number(first));
      number = kind ? number + 1 : Number(first);
    }
    this.at = end + 'trailer'.length;
    this.trailer = this.next(0);
  }

  object(number: number): Indirect {
    const offset = this.offsets.get(number);
    if (offset === undefined) return { value: 'null' };
    this.at = this.text.indexOf('obj', offset) + 'obj'.length;
    const value = this.next(0);
    const opening = /^\s*stream\r?\n/.exec(this.text.slice(this.at, this.at + 20))?.[0];
    if (!opening || !(value instanceof Map)) return { value };
    const start = this.at + opening.length;
    return { value, stream: this.bytes.subarray(start, start + Number(value.get('/Length'))) };
  }

  resolve(value: Value | undefined): Value | undefined {
    return isReference(value) ? this.object(value.reference).value : value;
  }

  /** The entry of a dictionary, with references followed. */
  get(dictionary: Value | undefined, key: Atom): Value | undefined {
    const entries = this.resolve(dictionary);
    return entries instanceof Map ? this.resolve(entries.get(key)) : undefined;
  }

  private next(depth: number): Value {
    TOKEN.lastIndex = this.at;
    const [, reference, token] = (depth < MAX_NESTING && TOKEN.exec(this.text)) || damaged();
    this.at = TOKEN.lastIndex;
    if (token === undefined) return { reference: Number(reference) };
    if (token === '(') return this.string();
    if (token !== '[' && token !== '<<') return token;
    const items: Value[] = [];
    for (let item; (item = this.next(depth + 1)) !== ']' && item !== '>>';) items.push(item);
    if (token === '[') return items;
    const entries: Entries = new Map();
    for (let index = 0; index + 1 < items.length; index += 2)
      entries.set(items[index] as Atom, items[index + 1]!);
    return entries;
  }

  /** With its bytes escaped, so that it can be written as ASCII. */
  private string(): Atom {
    const start = this.at - 1;
    STRING_PART.lastIndex = this.at;
    for (let depth = 1; depth > 0;) {
      const [part] = STRING_PART.exec(this.text) ?? damaged();
      if (part.length === 1) depth += part === '(' ? 1 : -1;
    }
    this.at = STRING_PART.lastIndex;
    const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
    return this.text.slice(start, this.at).replace(/[^ -~]/g, octal);
  }
}
