// One piece that KaTeX cannot read is shown as its source, and the rest of the formula is set.
import { changeCells, joinRows, type Row } from './alignments.ts';
import { TOKEN } from './dialect.ts';

export interface Fault extends Error {
  rawMessage?: string;
  /** Where the token that KaTeX stopped at lies, if it is in the source itself. */
  position?: number;
  length?: number;
}

/** An error at one of these is about what came before it. */
const STRUCTURE = /^(?:[&{}]|\\\\|\\cr|\\end|\\tag|\\href|\s*)$/;
const GROUP = String.raw`\{(?:[^{}\\]|\\.|\{(?:[^{}\\]|\\.)*\})*\}`;
const SPELT: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
};

function asSource(piece: string): string {
  const typed = piece.replace(/\\href\{sidehead:[^{}]*\}\{\}/g, '').trim();
  return `{\\texttt{${typed.replace(/[\\^~{}$&#_%]/g, (sign) => SPELT[sign] ?? `\\${sign}`)}}}`;
}

/** The rows of the alignment that a display is, and the source around them. */
function outerAlignment(
  source: string,
): { before: string; rows: Row[]; after: string } | undefined {
  const [, before, body, after] =
    /^(\\begin\{(?:align|gather)\*?\}|\\begin\{alignat\*?\}\{\d+\})([^]*)(\\end\{\w+\*?\})$/.exec(
      source,
    ) ?? [];
  if (before === undefined || after === undefined) return undefined;
  let row: Row = { cells: [''], end: '' };
  const rows = [row];
  let depth = 0;
  for (const token of body?.match(TOKEN) ?? []) {
    if (token === '{' || token.startsWith('\\begin')) depth++;
    else if (token === '}' || token.startsWith('\\end{')) depth = Math.max(depth - 1, 0);
    if (depth === 0 && token === '&') row.cells.push('');
    else if (depth === 0 && token === '\\\\') {
      row.end = token;
      rows.push((row = { cells: [''], end: '' }));
    } else row.cells[row.cells.length - 1] += token;
  }
  return { before, rows, after };
}

/** The source with the piece at fault made text. Undefined if no piece can be blamed. */
export function withoutFault(
  source: string,
  fault: Fault,
  isReadable: (part: string) => boolean,
): string | undefined {
  const { rawMessage = '', position, length = 0 } = fault;
  if (rawMessage === '' || rawMessage.startsWith('Too many expansions')) return undefined;
  const name = /^Undefined control sequence: (\\[a-zA-Z@]+|\\.)$/.exec(rawMessage)?.[1];
  if (name) {
    // The groups that follow it are taken for its arguments.
    const call = new RegExp(
      String.raw`\\\\|\\${name.slice(1).replace(/\W/g, '\\$&')}(?![a-zA-Z@])(?: ?${GROUP})*`,
      'g',
    );
    return source.replace(call, (each) =>
      each === '\\\\' ? each : asSource(each.replace(' {', '{')),
    );
  }
  const environment = /^No such environment: (.*)$/.exec(rawMessage)?.[1];
  if (environment) {
    const opening = `${asSource(environment)}\\begin{matrix}`;
    return source
      .replaceAll(`\\begin{${environment}}`, opening)
      .replaceAll(`\\end{${environment}}`, '\\end{matrix}');
  }
  const token = position === undefined ? '' : source.slice(position, position + length);
  if (
    position !== undefined &&
    !STRUCTURE.test(token.trim()) &&
    !/^(?:Expected|Invalid|Unknown)/.test(rawMessage.replace("Expected 'EOF'", ''))
  )
    return source.slice(0, position) + asSource(token) + source.slice(position + length);
  const alignment = outerAlignment(source);
  const mend = (cell: string): string => {
    const [, body = cell, tag = ''] = /^([^]*?)(\\tag\*?\{[^]*)$/.exec(cell) ?? [];
    return isReadable(body) ? cell : asSource(body) + tag;
  };
  if (!alignment) return source.includes('\\tag') ? mend(source) : undefined;
  return (
    alignment.before +
    joinRows(changeCells(alignment.rows, (cells) => cells.map(mend))) +
    alignment.after
  );
}
