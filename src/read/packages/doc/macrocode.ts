// As in doc, `\macro@code` begins code and another macro finds its end, so that a driver can
// build environments of its own from the two.
import { expandModule } from '../../../docstrip/guards.ts';
import type { Place } from '../../../messages/report.ts';
import { perDocument } from '../../latex/binding.ts';
import { endTokens } from '../../latex/kernel/open-environments.ts';
import { findTexFile } from '../../latex/kernel/find-file.ts';
import { readVerbatimLines } from '../../latex/kernel/verbatim.ts';
import type { Latex } from '../../latex/latex.ts';
import type { Source } from '../../tex/source.ts';
import { Catcode, categoryOf, cs, END, nameOf } from '../../tex/tokens.ts';
import { countBackslashes } from './checks.ts';
import { indexUses } from './cross-references.ts';
import { CodeBlock, guardedFile, recogniseCode } from './listing.ts';

const OTHER_IN_CODE = ' {}$&#^_%~\t';
const ACTIVE_IN_CODE = "\\\r`<>,'-";
/** What may follow `\begin{macrocode}` on its line without being code. */
const NO_CODE = /^\s*(?:%\s*$|\^\^A|$)/;

const reading = perDocument((): { text?: string } => ({}));

/** For each file, whether it ends any code with the four spaces that LaTeX asks for. */
const strictFiles = perDocument(() => new Map<string, boolean>());

function endingIn(latex: Latex, source: Source, name: string): RegExp {
  const files = strictFiles(latex);
  if (!files.has(source.text)) files.set(source.text, source.text.includes('%    \\end{macrocode'));
  const end = String.raw`\\end\{${name.replace('*', '\\*')}\}`;
  return new RegExp(files.get(source.text) ? `% {4}${end}` : `^%[ \\t]*${end}`);
}

/** The code as typed, from here to the line that ends it. */
function readSource(latex: Latex, source: Source, name: string): string {
  const opened = latex.engine.input.place;
  const ending = endingIn(latex, source, name);
  const lines = [source.restOfLine()];
  while (source.advanceLine()) {
    const line = source.wholeLine();
    const end = ending.exec(line);
    // LaTeX would show the commentary between two pieces of code as code, and say nothing.
    if (line === `%    \\begin{${name}}`) {
      latex.report('code-runs-on', { line: source.lineNumber }, opened);
    }
    lines.push(end ? line.slice(0, end.index) : line);
    if (!end) continue;
    source.skip(end.index + end[0].length);
    if (!strictFiles(latex).get(source.text)) {
      latex.report('short-code-end', {}, { ...source.place, column: 1 });
    }
    return lines.join('\n');
  }
  latex.report('unclosed-code', { ending: `%    \\end{${name}}` }, opened);
  return lines.join('\n');
}

function readToEnd(latex: Latex, name: string): void {
  const source = latex.engine.input.directSource;
  const text = source
    ? readSource(latex, source, name)
    : `\n${readVerbatimLines(latex).join('\n')}`;
  if (reading(latex).text !== undefined) reading(latex).text += text;
  if (source) latex.push(endTokens(name));
}

/** Runs commands and gathers characters, until `\endmacrocode` or the end of the group. */
function gather(latex: Latex): string {
  const { engine } = latex;
  const { depth } = engine.scope;
  const state = reading(latex);
  state.text = '';
  while (engine.scope.depth >= depth && !engine.finished) {
    const token = engine.next();
    const category = categoryOf(token);
    if (token === END || token === cs('endmacrocode')) {
      engine.back(token);
      break;
    }
    if (token === cs('@vobeyspaces')) engine.setCatcode(' ', Catcode.active);
    else if (category === Catcode.escape || category <= Catcode.endGroup) {
      if (token !== cs('frenchspacing') && !engine.expandOnce(token)) engine.execute(token);
    } else state.text += nameOf(token).replace('\r', '\n');
  }
  const text = state.text ?? '';
  state.text = undefined;
  return text;
}

/** Sets code. Its first and last lines are what shared a line with the commands around it. */
function addCode(
  latex: Latex,
  text: string,
  showSpaces: boolean,
  source?: Source,
  start?: Place,
): void {
  const lines = text.split('\n');
  const block = new CodeBlock(latex, {
    ...recogniseCode(latex).fields(lines),
    ...(showSpaces && { showSpaces }),
  });
  const modules =
    source && latex.flag('doc@privatemodules') ? guardedFile(latex, source).modules : [];
  for (const [i, value] of lines.entries()) {
    if (i === 0 ? NO_CODE.test(value) : i === lines.length - 1 && value.trim() === '') continue;
    const lineNumber = (start?.line ?? 0) + i;
    const module = value.startsWith('%<@@=') ? '' : (modules[lineNumber - 1] ?? '');
    const line = block.add(expandModule(value, module), source, lineNumber);
    if (block.listing.lang === 'tcl') line.fresh = true;
  }
  const { listing } = block;
  if (listing.children.length === 0) return;
  countBackslashes(latex, text);
  if (listing.lang === 'tex') indexUses(latex, listing);
  latex.tree.place(listing);
  if (listing.position && start && start.file === listing.position.file) {
    listing.position.start = { line: start.line, column: 1 };
  }
  latex.tree.block(listing);
  latex.tree.afterDisplay();
}

function readCode(latex: Latex): void {
  const { engine } = latex;
  const source = engine.input.realSource;
  const start = source?.place;
  const { depth } = engine.scope;
  latex.tree.endParagraph();
  for (const character of OTHER_IN_CODE) engine.setCatcode(character, Catcode.other);
  for (const character of ACTIVE_IN_CODE) engine.setCatcode(character, Catcode.active);
  latex.run('\\MakePrivateLetters');
  const text = engine.nested(() => gather(latex));
  const showSpaces = engine.scope.depth >= depth && engine.catcode(' ') !== Catcode.active;
  addCode(latex, text, showSpaces, source, start);
}

function inputCode(latex: Latex, name: string): void {
  const file = findTexFile(latex, name);
  if (!file) return latex.report('missing-file', { name });
  latex.tree.endParagraph();
  addCode(latex, `\n${file.text}`, false);
}

export function installMacrocode(latex: Latex): void {
  latex.defineFlags('doc@privatemodules');
  latex.defineCommand('macro@code', [], () => readCode(latex));
  latex.defineCommand('xmacro@code', [], () => readToEnd(latex, 'macrocode'));
  latex.defineCommand('sxmacro@code', [], () => readToEnd(latex, 'macrocode*'));
  latex.defineMacros({
    macrocode: '\\macro@code\\@vobeyspaces\\xmacro@code',
    'macrocode*': '\\macro@code\\sxmacro@code',
    endmacrocode: '',
    'endmacrocode*': '\\endmacrocode',
    MakePrivateLetters: '\\makeatletter',
  });
  latex.defineCommand('IndexInput', ['string'], (name) => inputCode(latex, name));
}
