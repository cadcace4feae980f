// The files of latex2man's `-t` option. They are Perl, of which the assignments of strings are read.

/** What a translation sets before, between and after the arguments: one part more than it has those. */
export type Translation = string[];

/** By the format's prefix, `man` or `html`, and then by the command's name. */
export type Translations = Record<'man' | 'html', Map<string, Translation>>;

/** Stands around the name of one of latex2man's own translations, such as `1a File`. */
export const BUILT_IN = '\u0000';

const ENTRY = String.raw`\$(man|html|texi)Macro(1[ab]|2[abc])?\{(?:'([^']*)'|"([^"]*)"|(\w+))\}`;
const STRING = String.raw`'((?:[^'\\]|\\[^])*)'|"((?:[^"\\]|\\[^])*)"`;
const PIECE = String.raw`${STRING}|${ENTRY}|#.*|\s+|[^]`;
const LONGEST_VALUE = 10_000;
const ARITIES = [[''], ['1a', '1b'], ['2a', '2b', '2c']];

class Table {
  readonly values = new Map<string, string>();

  keyOf(entry: string): string | undefined {
    const [, format, part = '', ...name] = new RegExp(`^${ENTRY}$`).exec(entry) ?? [];
    return format && `${format} ${part} ${name.join('')}`;
  }

  valueOf(piece: string): string | undefined {
    const body = piece.slice(1, -1);
    if (piece.length > 1 && piece[0] === "'") return body.replace(/\\(['\\])/g, '$1');
    if (piece.length > 1 && piece[0] === '"') {
      return body.replace(new RegExp(String.raw`\\[^]|${ENTRY}`, 'g'), (found) =>
        found[0] === '$' ? (this.valueOf(found) ?? '') : found === '\\n' ? '\n' : found.slice(1),
      );
    }
    const key = this.keyOf(piece);
    return key && (this.values.get(key) ?? BUILT_IN + key.replace(/^\w+ /, '') + BUILT_IN);
  }

  /** False unless the statement gives an entry strings and entries, joined by dots. */
  assign([target = '', equals, ...operands]: readonly string[]): boolean {
    const key = this.keyOf(target);
    const values = operands.map((piece, i) =>
      i % 2 === 0 ? this.valueOf(piece) : piece === '.' ? '' : undefined,
    );
    if (!key || equals !== '=' || values.length === 0 || values.includes(undefined)) return false;
    // Entries that repeat each other could otherwise double in length with each line.
    const value = values.join('');
    if (value.length <= LONGEST_VALUE) this.values.set(key, value);
    return value.length <= LONGEST_VALUE;
  }
}

/** Adds a file's translations to `into`. `skip` is told the line of each statement that is not read. */
export function readTranslations(
  text: string,
  into: Translations,
  skip: (line: number) => void,
): void {
  const table = new Table();
  let statement: string[] = [];
  let start = 0;
  for (const { 0: piece, index } of `${text}\n;`.matchAll(new RegExp(PIECE, 'g'))) {
    if (/^[#\s]/.test(piece)) continue;
    if (statement.length === 0) start = index;
    if (piece !== ';') statement.push(piece);
    else {
      // A Perl file may end in `1;`.
      if (statement.length > 1 && !table.assign(statement))
        skip(text.slice(0, start).split('\n').length);
      statement = [];
    }
  }
  for (const key of table.values.keys()) {
    const [format = '', part = '', name = ''] = key.split(' ');
    const parts = ARITIES.find((each) => each.includes(part)) ?? [];
    const translation = parts.map((each) => table.values.get(`${format} ${each} ${name}`));
    if ((format === 'man' || format === 'html') && !translation.includes(undefined))
      into[format].set(name, translation as Translation);
  }
}
