import type { IndexMark, LocatorRole } from '../../../tree/types.ts';
import type { PackageEntry } from '../../latex/binding.ts';
import { expandProtected, expansionOf } from '../../latex/kernel/programming.ts';
import { addTopHeading } from '../../latex/kernel/sections.ts';
import type { Latex } from '../../latex/latex.ts';
import { showTokens } from '../../tex/tokens.ts';
import { addIndexMark, entryLists, entryText } from './entries.ts';
import { isIndexing, printEntries, settleEntries } from './entries.ts';
import { parseEntry, STANDARD_SYNTAX, syntaxOf, type IndexSyntax } from './syntax.ts';

const POINTER = /^(see|seealso) ?\{(.*)\}$/s;

/** What the command that formats a page number says about the place. */
export function roleOf(format: string): LocatorRole {
  if (/\b(main|textbf|bf|bfseries|underline|hyperbf)\b/.test(format)) return 'definition';
  if (/\b(usage|textit|it|emph|textsl|hyperit)\b/.test(format)) return 'description';
  return /\bcode\b/.test(format) ? 'use' : 'plain';
}

/** doc names its special characters in macros, which a document may change. */
export function indexSyntax(latex: Latex): IndexSyntax {
  if (!latex.isDefined('actualchar')) return STANDARD_SYNTAX;
  const [level = '', actual = '', quote = '', encap = ''] = Object.entries(STANDARD_SYNTAX).map(
    // For one entry, hypdoc and its imitators make the macro stand for the format too.
    ([name, standard]) =>
      name === 'encap' && expansionOf(latex, 'encapchar').length > 3
        ? standard
        : latex.string(`\\${name}char`),
  );
  return { level, actual, quote, encap };
}

/** makeindex would file `\textsf{name}` under its backslash. */
function sortKey(source: string): string {
  if (!source.includes('\\')) return source;
  return (
    source.replace(/\\(?:protect\b ?|[a-zA-Z@]+ ?(?=[{\\ ])|["'`^~])|[\\{}]/g, '').trim() || source
  );
}

/** Adds an entry written for makeindex. `where` may point it at a code line. */
export function addEntry(latex: Latex, source: string, where: Partial<IndexMark> = {}): void {
  const { levels, range, format } = parseEntry(source, syntaxOf(source, indexSyntax(latex)));
  if (levels.length === 0) return;
  const keys = levels.map(({ sort, shown }) => ({
    sort: sortKey(sort),
    shown: entryText(latex, 'index', shown),
  }));
  const [, pointer, other] = POINTER.exec(format) ?? [];
  const see = pointer ? entryText(latex, 'index', `\\${pointer}{${other}}{}`) : undefined;
  const role = see ? 'plain' : roleOf(format);
  addIndexMark(latex, { keys, role, ...(range && { range }), ...(see && { see }), ...where });
}

/** Typed in a file, an entry is taken as it stands; from a macro, it is expanded first. */
export function readEntry(latex: Latex): string | undefined {
  if (latex.engine.input.directSource) {
    const [source] = latex.read(['verbatim']);
    return isIndexing(latex)
      ? source.replace(/\\(?:actual|level|quote|encap)char\b ?/g, (name) => latex.string(name))
      : undefined;
  }
  const [tokens] = latex.read(['tokens']);
  return isIndexing(latex) ? showTokens(expandProtected(latex, tokens)) : undefined;
}

export function addIndexHeading(latex: Latex): void {
  latex.run('\\clearpage');
  addTopHeading(latex, 'indexname');
  if (latex.isDefined('@indexprologue')) latex.run('\\@indexprologue');
}

/** What LaTeX's kernel and standard classes have for an index. */
export function installIndexing(latex: Latex): void {
  latex.defineCommand('makeindex', [], () => void (entryLists(latex).index.recording = true));
  latex.defineCommand('makeglossary', [], () => void (entryLists(latex).changes.recording = true));
  latex.defineCommand('index', [], () => {
    if (latex.engine.input.directSource?.restOfLine().startsWith('[')) latex.read(['optional']);
    const source = readEntry(latex);
    if (source !== undefined) addEntry(latex, source);
  });
  latex.defineMacros({
    seename: 'see',
    alsoname: 'see also',
    'see#1#2': '\\emph{\\seename} #1',
    'seealso#1#2': '\\emph{\\alsoname} #1',
    '@idxitem': '\\par\\hangindent40pt\\relax',
    subitem: '\\@idxitem\\hspace*{20pt}',
    subsubitem: '\\@idxitem\\hspace*{30pt}',
    indexspace: '\\par\\vspace{10pt}',
  });
  latex.defineCommand('@printindex', [], () => {
    if (latex.isDefined('PrintIndex')) return latex.push('\\PrintIndex');
    printEntries(latex, 'index', 2, [latex.action(() => addIndexHeading(latex))]);
  });
  // An index that its author has written out.
  latex.defineEnvironment('theindex', [], () => {
    addIndexHeading(latex);
    latex.run('\\parindent\\z@\\parskip\\z@\\let\\item\\@idxitem');
    const frame = latex.tree.open({ type: 'columns', count: 2, children: [] });
    return () => latex.tree.close(frame);
  });
}

export function bindMakeidx(latex: Latex): void {
  latex.defineCommand('printindex', ['optionalOnLine'], () => latex.push('\\@printindex'));
}

export const makeidx: PackageEntry = {
  files: 'makeidx.sty',
  state: 'bound',
  binding: bindMakeidx,
  start: installIndexing,
  finish: settleEntries,
};
