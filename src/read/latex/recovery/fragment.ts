// A file with no preamble, such as a chapter or one manual page, gets the one that it needs.
import type { Latex } from '../latex.ts';
import { beginDocument } from '../kernel/document.ts';
import { onHook } from '../kernel/hooks.ts';
import { beginClass, loadPackage } from '../kernel/packages.ts';
import { nearestClass, packagesForFragment } from './signs.ts';
import { askOfText } from '../watched-text.ts';

const NAMES_CLASS = /^[^%\n]*\\document(?:class|style)\b/m;
const READS_FILE = /^[^%\n]*\\(?:input|include|InputIfFileExists)\b/m;
const HAS_TEXT = /\\(?:begin ?\{|(?:sub)*section\b|chapter\b)/;
const BEGINS_DOCUMENT = /^[^%\n]*\\begin ?\{document\}/m;

/** Puts the whole text in the environment that it was written for. */
function enclose(latex: Latex, name: string, argument: string): void {
  latex.run(`\\begin{${name}}${argument}`);
  onHook(latex, 'enddocument', () => latex.run(`\\end{${name}}`));
}

/** Loads a class and packages for a document that names none, and reads no file that might. */
export function supplyPreamble(latex: Latex): void {
  if (latex.phase !== 'start' || askOfText(latex, (text) => NAMES_CLASS.test(text))) return;
  const { text } = latex.document;
  const reads = text.search(READS_FILE);
  if (reads >= 0 && !HAS_TEXT.test(text.slice(0, reads))) return;
  const name = nearestClass(latex);
  const needed = packagesForFragment(latex);
  const packages = needed.map((each) => each.name);
  const assumed = packages.length > 0 ? `${name} with ${packages.join(', ')}` : name;
  latex.report('fragment', { assumed }, { line: 1, column: 1 });
  beginClass(latex, name, []);
  for (const each of packages) loadPackage(latex, each);
  if (BEGINS_DOCUMENT.test(text)) return;
  beginDocument(latex);
  latex.needsEnd = false;
  const part = needed.find((each) => !each.text?.test(text))?.part;
  if (part) enclose(latex, part.environment, part.operands);
}
