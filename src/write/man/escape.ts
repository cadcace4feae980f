/** What roff would read as an escape, or print as another glyph. */
const GLYPHS: ReadonlyMap<string, string> = new Map([
  ['\\', '\\e'],
  ['-', '\\-'],
  ["'", '\\(aq'],
  ['"', '\\(dq'],
  ['`', '\\(ga'],
  ['^', '\\(ha'],
  ['~', '\\(ti'],
  ['\t', ' '],
  ['\n', ' '],
  ['\u00a0', '\\~'],
  ['\u2009', '\\|'],
  ['\u202f', '\\|'],
  ['\u00ad', ''],
  ['\u200b', '\\:'],
  ['\u2060', '\\&'],
  ['–', '\\(en'],
  ['—', '\\(em'],
  ['‘', '\\(oq'],
  ['’', '\\(cq'],
  ['“', '\\(lq'],
  ['”', '\\(rq'],
  ['•', '\\(bu'],
  ['−', '\\(mi'],
]);

function glyph(character: string): string {
  const printable = /[\p{Cc}\p{Cs}]/u.test(character) ? '\ufffd' : character;
  const code = printable.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  return GLYPHS.get(character) ?? `\\[u${code}]`;
}

/** Text as roff prints it, in ASCII and on one line. */
export function escapeText(text: string): string {
  return text.replace(/[-\\'"`^~]|[^ -~]/gu, glyph);
}

const ACCENTS: ReadonlyMap<string, string> = new Map([
  ['\u0300', '`'],
  ['\u0301', "'"],
  ['\u0302', '^'],
  ['\u0303', '~'],
  ['\u0308', ':'],
  ['\u030a', 'o'],
  ['\u0327', ','],
]);
const OTHER_LETTERS = 'ÆAE æae Ø/O ø/o ßss ŒOE œoe Ł/L ł/l';

function namedLetter(character: string): string | undefined {
  const [base, mark = ''] = character.normalize('NFD');
  const accent = character <= '\u00ff' ? ACCENTS.get(mark) : undefined;
  if (accent) return accent + base;
  return OTHER_LETTERS.split(' ')
    .find((entry) => entry[0] === character)
    ?.slice(1);
}

/** Text of the NAME section. whatis knows letters by roff's names or in UTF-8, never by number. */
export function escapeForWhatis(text: string): string {
  return text.replace(/[-\\'"`^~]|[^ -~]/gu, (character) => {
    if (GLYPHS.has(character) || /\p{C}/u.test(character)) return glyph(character);
    const name = namedLetter(character);
    return name ? `\\(${name}` : character;
  });
}

/** One argument of a macro. */
export function quoted(text: string): string {
  return `"${escapeText(text)}"`;
}

/** Keeps a line of escaped text from being read as a request, or as the end of a table's cell. */
export function protectLine(line: string): string {
  return /^(?:\.|T\})/.test(line) ? `\\&${line}` : line;
}

const SOURCE_WIDTH = 78;

/** Escaped text as lines for roff to fill. */
export function fillLines(text: string): string[] {
  const lines: string[] = [];
  let line = '';
  for (const word of text.split(' ')) {
    if (word === '') continue;
    if (line !== '' && line.length + word.length >= SOURCE_WIDTH) {
      // A full stop at the end of a line would get more space than the others.
      lines.push(/[.?!][)\]]?$/.test(line) ? `${line}\\&` : line);
      line = word;
    } else line = line === '' ? word : `${line} ${word}`;
  }
  if (line !== '') lines.push(line);
  return lines.map(protectLine);
}

export function expandTabs(line: string, tabSize = 8): string {
  let column = 0;
  return line.replace(/([^\t]*)(\t?)/g, (_whole, before: string, tab: string) => {
    column += before.length;
    const spaces = tab ? tabSize - (column % tabSize) : 0;
    column += spaces;
    return before + ' '.repeat(spaces);
  });
}
