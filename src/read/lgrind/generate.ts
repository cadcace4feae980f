// The LaTeX that lgrind.sty sets, with one line for each line of the program.
import { columnAfter, DEFAULT_TAB_SIZE } from '../../code/columns.ts';
import { FILE_NAME_MARK } from '../../code/lgrindef/definitions.ts';
import type { Span } from '../../tree/types.ts';
import type { ListedFile } from '../source/options.ts';
import type { Fragment } from './embedded.ts';
import { type GroundSpan, NAME, withGaps } from './escapes.ts';
import type { Grinder, Grist, GroundLine } from './grinder.ts';

const SPELLINGS = new Map([
  [' ', '_'],
  ['\\', '\\2'],
  ['"', '\\3'],
  ['^', '\\5'],
  ['~', '\\~{}'],
  ['->', '\\-\\!\\>'],
]);
const TEXT_SPELLINGS = new Map([
  ['\\', '\\textbackslash{}'],
  ['^', '\\^{}'],
  ['~', '\\~{}'],
  ['<', '\\textless{}'],
  ['>', '\\textgreater{}'],
  ['|', '\\textbar{}'],
]);
const GAP = /([ \t]{2,}|\t)/;

const FIRST_PREAMBLE = String.raw`\documentclass{article}
\usepackage[margin=1in,right=1.6in,headheight=14pt]{geometry}
\usepackage[procnames,noindent]{lgrind}
\usepackage{fancyhdr,makeidx}
\pagestyle{fancy}
\makeindex
\begin{document}
`;
const FILE_PREAMBLE = String.raw`\fancyhead[L]{\bfseries\lgrindfilename}
\fancyhead[C]{\lgrindhead}
\fancyhead[R]{\lgrindfilesize~bytes, \lgrindmodyear/\lgrindmodmonth/\lgrindmodday\ \lgrindmodtime}
`;
const POSTAMBLE = '\\printindex\n\\end{document}\n';

/** Text for any place in a LaTeX document. */
function asText(text: string): string {
  return text.replace(/[\\^~<>|#$%&_{}]/g, (sign) => TEXT_SPELLINGS.get(sign) ?? `\\${sign}`);
}

/** Text for a line of a listing, where `_` is a space. */
function asCode(text: string, isString: boolean): string {
  return text.replace(/->|[ \\"^~<>|#$%&_{}\-\0-\x1f\x7f]|[!?](?=`)|\.(?=\.)|\[(?=\])/g, (sign) => {
    if (sign === '->' && isString) return '\\-\\>';
    if (sign === '.' || sign === '[') return isString ? sign : `${sign}\\,`;
    if (sign === '!' || sign === '?') return `${sign}{}`;
    const isControl = sign < ' ' || sign === '\x7f';
    if (isControl) return `\\5${asCode(String.fromCharCode(sign.charCodeAt(0) ^ 64), isString)}`;
    return SPELLINGS.get(sign) ?? `\\${sign}`;
  });
}

function withNames(text: string): string {
  let [latex, done] = ['', 0];
  for (const { 0: name, index } of text.matchAll(NAME(text))) {
    latex += `${asCode(text.slice(done, index), false)}\\V{${asCode(name, false)}}`;
    done = index + name.length;
  }
  return latex + asCode(text.slice(done), false);
}

function asToken(text: string, kind: Span['kind']): string {
  if (kind === 'comment' || kind === 'string') return asCode(text, kind === 'string');
  if (kind === 'plain' || kind === 'function' || kind === 'variable') return withNames(text);
  return text && `\\${kind === 'number' ? 'N' : 'K'}{${asCode(text, false)}}`;
}

function asEscape({ latex, content = [], kind }: GroundSpan): string {
  if (latex !== undefined) {
    const oneLine = latex.replaceAll('\n', ' ');
    return kind === 'variable' ? `\\V{${oneLine}}` : oneLine;
  }
  const [node] = content;
  if (node?.type === 'inlineCode') return `{\\TTfont ${asCode(node.value, true)}}`;
  return node?.type === 'text' ? asCode(node.value, false) : '';
}

const BRACKETS = new Map([
  ['comment', ['\\C{}', '\\CE{}']],
  ['string', ['\\S{}', '\\SE{}']],
]);

function lineBody({ value, spans = [] }: GroundLine, tabSize: number): string {
  let [latex, column, mode] = ['', 0, 'plain'];
  function enter(kind: string): void {
    if (kind !== mode) latex += (BRACKETS.get(mode)?.[1] ?? '') + (BRACKETS.get(kind)?.[0] ?? '');
    mode = kind;
  }
  for (const span of withGaps(spans, value.length)) {
    const text = value.slice(span.start, span.end);
    enter(span.kind);
    if (span.content) {
      latex += asEscape(span);
      column = columnAfter(text, column, tabSize);
      continue;
    }
    text.split(span.kind === 'string' ? /(\t+)/ : GAP).forEach((piece, index) => {
      column = columnAfter(piece, column, tabSize);
      latex += index % 2 === 1 ? `}\\Tab{${column}}{` : asToken(piece, span.kind);
    });
  }
  enter('plain');
  return latex;
}

export function generatedLine(line: GroundLine, tabSize = DEFAULT_TAB_SIZE): string {
  if (line.latex !== undefined) return line.latex;
  const { procedure, resumes, newPage } = line;
  const name = asText(procedure ?? '');
  return [
    newPage ? '\\NewPage' : '',
    procedure ? `\\index{${name.replace(/[!@"]/g, '"$&')}}\\Proc{${name}}` : '',
    resumes ? `\\ProcCont{${asText(resumes)}}` : '',
    `\\L{\\LB{${lineBody(line, tabSize)}}}`,
  ].join('');
}

function fileLine({ path, text, size, modified }: ListedFile, today: Date): string {
  const date = modified ?? today;
  const time = `${date.getUTCHours()}:${String(date.getUTCMinutes()).padStart(2, '0')}`;
  const day = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  const fields = [asText(path || 'stdin'), ...day, time, size ?? Buffer.byteLength(text)];
  return `\\File${fields.map((field) => `{${field}}`).join('')}\n`;
}

function fileBody(source: ListedFile, grinder: Grinder, today: Date): string {
  const { lines } = grinder.grind(source.text, grinder.languageOf(source, 'c'), source);
  const { tabSize } = grinder.options;
  return (
    fileLine(source, today) + lines.map((line) => `${generatedLine(line, tabSize)}\n`).join('')
  );
}

function headLine({ options }: Grinder): string {
  return `\\Head{${asText(options.head ?? '')}}\n`;
}

/** A file for `\lgrindfile` and `\lagrind`. */
export function generateIncluded(source: ListedFile, grinder: Grinder, today: Date): string {
  const notice = '% Set this listing with the lgrind package.\n\n';
  return notice + headLine(grinder) + fileBody(source, grinder, today);
}

function endingLine(text: string): string {
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

/** A whole document that lists the files. The lgrindef may give the text around them. */
export function generateDocument(files: readonly Grist[], today: Date): string {
  const parts = files.map(({ source, grinder }, index) => {
    const { definitions } = grinder;
    const first = definitions?.text('firstpreamble') ?? FIRST_PREAMBLE;
    const preambles = [
      index === 0 ? first : '\\newpage',
      definitions?.text('filepreamble') ?? FILE_PREAMBLE,
      '\\begin{lgrind}',
      definitions?.text('configuration') ?? '',
    ];
    const opening = preambles.map(endingLine).join('');
    const named = opening.split(FILE_NAME_MARK).join(asText(source.path || 'stdin'));
    return `${named}${headLine(grinder)}${fileBody(source, grinder, today)}\\end{lgrind}\n`;
  });
  return (
    parts.join('') + endingLine(files.at(-1)?.grinder.definitions?.text('postamble') ?? POSTAMBLE)
  );
}

/** What stands for a piece of embedded code, on as many lines as it had. */
export function generateFragment(fragment: Fragment, tabSize: number | undefined): string {
  const { form, ground, opener, closer, lineEnds } = fragment;
  const flag = `\\LGinline${form === 'inline'}`;
  const [begin, end] = form === 'file' ? ['\\begingroup', '\\endgroup'] : ['\\LGbegin', '\\LGend'];
  const lines = ground.lines.map((line, index) => {
    const next = ground.lines[index + 1]?.number ?? 1;
    const restart = `\\endlgrinde\\LGend${flag}\\LGbegin\\lgrinde[${next}]`;
    // Within a line of text, the style's \L leaves a group open.
    const close = form === 'inline' && line.latex === undefined ? '\\egroup' : '';
    return line.mayBreak ? restart : generatedLine(line, tabSize) + close;
  });
  const parts = [`${flag}${opener || begin}\\lgrinde`, ...lines, `\\endlgrinde${closer || end}`];
  const isSpread = form !== 'inline' || lineEnds > lines.length;
  if (isSpread) return parts.join('\n') + (form === 'inline' ? '{}' : '');
  return `${parts[0]}${lines.join('\\ %\n')}${parts.at(-1)}{}`;
}
