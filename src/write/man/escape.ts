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
