// An lgrindef has termcap's form: one entry to a logical line, with colons between its fields.
import type { VFile } from 'vfile';
import { type Place, report } from '../../messages/report.ts';
import { type Item, LONGEST_PATTERN, parsePattern } from './pattern.ts';

const PATTERNS = 'ab ae bb be cb ce lb le mb me np pb px rb sb se tb te vb ve zb ze'.split(' ');
const OTHER_CAPABILITIES = ['cf', 'id', 'kw', 'oc', 'pl', 'tc', 'tl'];
const TEXTS = ['firstpreamble', 'postamble', 'filepreamble', 'configuration'] as const;
const TABLES = ['extensions', 'chartab'];
/** Stands for the file's name in a preamble. */
export const FILE_NAME_MARK = '\f';

export interface Definition {
  name: string;
  patterns: Map<string, Item>;
  flags: Set<string>;
  keywords: Set<string>;
  /** What a name may hold beside letters and digits. */
  nameCharacters: string;
}

interface Entry {
  names: string[];
  /** All after the first colon. */
  body: string;
  place: Place;
}

function entriesOf(text: string, path: string): Entry[] {
  const entries: Entry[] = [];
  const lines = text.split('\n');
  for (let index = 0; index < lines.length; index++) {
    const place = { file: path, line: index + 1, column: 1 };
    if (lines[index]?.startsWith('#')) continue;
    const parts: string[] = [];
    for (; lines[index]?.endsWith('\\'); index++) parts.push((lines[index] as string).slice(0, -1));
    const whole = parts.join('') + (lines[index] ?? '');
    const colon = whole.indexOf(':');
    if (colon <= 0 || /^\s/.test(whole)) continue;
    entries.push({ names: whole.slice(0, colon).split('|'), body: whole.slice(colon + 1), place });
  }
  return entries;
}

/** Each field's name and value. A flag has no value. */
function fieldsOf({ body }: Entry): [name: string, value: string | undefined][] {
  const fields: string[] = [];
  for (let start = 0, at = 0; at <= body.length; at++) {
    if (body[at] === '\\' && at + 1 < body.length) at++;
    else if (at === body.length || body[at] === ':') {
      fields.push(body.slice(start, at).trimStart());
      start = at + 1;
    }
  }
  return fields.filter(Boolean).map((field) => {
    const equals = field.indexOf('=');
    return equals < 0
      ? [field.trim(), undefined]
      : [field.slice(0, equals), field.slice(equals + 1)];
  });
}

function unescaped(value: string): string {
  const controls: Record<string, string> = { n: '\n', t: '\t', f: FILE_NAME_MARK };
  return value.replace(/\\([^])/g, (_, character: string) => controls[character] ?? character);
}

/** A user's language definitions and configuration. Faults are reported when an entry is used. */
export class Definitions {
  private readonly file: VFile;
  private readonly entries = new Map<string, Entry>();
  private readonly compiled = new Map<Entry, Definition>();

  constructor(text: string, path: string, file: VFile) {
    this.file = file;
    for (const entry of entriesOf(text, path)) {
      for (const name of entry.names) {
        const key = name.trim().toLowerCase();
        if (!this.entries.has(key)) this.entries.set(key, entry);
      }
    }
    if (this.entries.size === 0) report(file, 'lgrindef-empty', { name: path });
  }

  /** Each language's names. */
  languages(): string[][] {
    return [...new Set(this.entries.values())].filter(isLanguage).map(({ names }) => names);
  }

  language(name: string): Definition | undefined {
    const entry = this.entries.get(name.trim().toLowerCase());
    if (!entry || !isLanguage(entry)) return undefined;
    if (!this.compiled.has(entry)) this.compiled.set(entry, this.compile(entry));
    return this.compiled.get(entry);
  }

  /** The name of the language that the `extensions` entry gives a file's extension. */
  languageOfExtension(extension: string): string | undefined {
    return this.table('extensions').find(([key]) => key === extension)?.[1];
  }

  /** LaTeX for single characters, from the `chartab` entry. */
  characters(): Map<string, string> {
    const usable = this.table('chartab').filter(
      ([code, latex]) => /^[\da-f]{2}$/i.test(code) && latex.length > 1,
    );
    return new Map(usable.map(([code, latex]) => [String.fromCharCode(parseInt(code, 16)), latex]));
  }

  text(name: (typeof TEXTS)[number]): string | undefined {
    const body = this.entries.get(name)?.body;
    return body === undefined ? undefined : unescaped(body);
  }

  private table(name: string): [string, string][] {
    const entry = this.entries.get(name);
    return entry ? fieldsOf(entry).map(([key, value]) => [key, unescaped(value ?? '')]) : [];
  }

  /** The fields of an entry and of those it continues in. The first of each name counts. */
  private inheritedFields(first: Entry): Map<string, string | undefined> {
    const fields = new Map<string, string | undefined>();
    const chain = new Set([first]);
    for (const entry of chain) {
      for (const [key, value] of fieldsOf(entry)) {
        if (key === 'tc') {
          const next = this.entries.get(value?.trim().toLowerCase() ?? '');
          const id = next ? 'lgrindef-circular' : 'lgrindef-no-entry';
          if (!next || chain.has(next)) report(this.file, id, { name: value ?? '' }, entry.place);
          else chain.add(next);
        } else if (!fields.has(key) && !fields.has(`${key}@`)) fields.set(key, value);
      }
    }
    return fields;
  }

  private compile(entry: Entry): Definition {
    const fields = this.inheritedFields(entry);
    const patterns = new Map<string, Item>();
    for (const [name, value] of fields) {
      if (PATTERNS.includes(name) && value) {
        if (value.length <= LONGEST_PATTERN) patterns.set(name, parsePattern(value));
        else
          report(this.file, 'lgrindef-long-pattern', { name, limit: LONGEST_PATTERN }, entry.place);
      } else if (value && !OTHER_CAPABILITIES.includes(name)) {
        report(this.file, 'lgrindef-capability', { name }, entry.place);
      }
    }
    const keywords = (fields.get('kw') ?? '').replace(/\\([\\:])/g, '$1');
    return {
      name: entry.names[0] as string,
      patterns,
      flags: new Set(fields.keys()),
      keywords: new Set((fields.has('oc') ? keywords.toLowerCase() : keywords).match(/\S+/g)),
      nameCharacters: fields.get('id')?.replace(/\\([^])/g, '$1') ?? '_',
    };
  }
}

function isLanguage({ names: [name = ''], body }: Entry): boolean {
  return body.trim() !== '' && ![...TEXTS, ...TABLES].includes(name);
}
