// A file with no preamble, such as a chapter or one manual page, gets the one that it needs.
import type { Latex } from '../latex.ts';
import { beginDocument } from '../kernel/document.ts';
import { onHook } from '../kernel/hooks.ts';
import { beginClass, loadPackage, nearestClass } from '../kernel/packages.ts';

const NAMES_CLASS = /^[^%\n]*\\document(?:class|style)\b/m;
const READS_FILE = /^[^%\n]*\\(?:input|include|InputIfFileExists)\b/m;
const HAS_TEXT = /\\(?:begin ?\{|(?:sub)*section\b|chapter\b)/;
const BEGINS_DOCUMENT = /^[^%\n]*\\begin ?\{document\}/m;

const BEGINS_PAGE = /\\begin ?\{manpage\}/;
const PART_OF_PAGE =
  /\\function\*? ?\{[^{}()]{1,200}\(|\\subtitle\*? ?\{(?:Name|NAME|Synopsis|SYNOPSIS|Description|DESCRIPTION)\}/;

const BEGINS_LISTING = /\\begin ?\{lgrind\}|\\(?:lgrindfile|lagrind|LGbegin)\b/;
const GROUND_LINE = /\\L\{\\LB\{/;

const SIGNS_OF_PACKAGE = {
  manpage: new RegExp(`${BEGINS_PAGE.source}|${PART_OF_PAGE.source}`),
  latex2man: /\\begin\{Name\}/,
  lgrind: new RegExp(`${BEGINS_LISTING.source}|${GROUND_LINE.source}`),
  amsmath: /\\begin\{(?:align|gather|multline|cases|[pbv]matrix)\*?\}|\\eqref\b/,
  booktabs: /\\toprule\b/,
  graphicx: /\\includegraphics\b/,
  hyperref: /\\(?:href|url|autoref)\b/,
  listings: /\\begin\{lstlisting\}|\\lstinline\b/,
  longtable: /\\begin\{longtable\}/,
  tabularx: /\\begin\{tabularx\}/,
  xcolor: /\\(?:textcolor|colorbox|color)\b/,
};

/** Puts the whole text in the environment that it was written for. */
function enclose(latex: Latex, name: string, argument: string): void {
  latex.run(`\\begin{${name}}${argument}`);
  onHook(latex, 'enddocument', () => latex.run(`\\end{${name}}`));
}

/** Loads a class and packages for a document that names none, and reads no file that might. */
export function supplyPreamble(latex: Latex): void {
  const { text } = latex.document;
  if (latex.phase !== 'start' || NAMES_CLASS.test(text)) return;
  const reads = text.search(READS_FILE);
  if (reads >= 0 && !HAS_TEXT.test(text.slice(0, reads))) return;
  const name = nearestClass(latex, '');
  const packages = Object.entries(SIGNS_OF_PACKAGE)
    .filter(([, sign]) => sign.test(text))
    .map(([each]) => each);
  const assumed = packages.length > 0 ? `${name} with ${packages.join(', ')}` : name;
  latex.report('fragment', { assumed }, { line: 1, column: 1 });
  beginClass(latex, name, []);
  for (const each of packages) loadPackage(latex, each);
  if (BEGINS_DOCUMENT.test(text)) return;
  beginDocument(latex);
  latex.needsEnd = false;
  if (packages.includes('manpage') && !BEGINS_PAGE.test(text)) {
    enclose(latex, 'manpage', '{}{\\jobname}{}');
  } else if (GROUND_LINE.test(text) && !BEGINS_LISTING.test(text))
    enclose(latex, 'lgrind', '\\relax');
}
