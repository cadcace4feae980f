// The `tcl` environment. Its lines that start with `%` hold commands, so the engine reads those,
// and the end of each such line calls back here for the code that follows.
import type { Listing } from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';
import { perDocument } from '../../latex/binding.ts';
import { findFile } from '../../latex/kernel/find-file.ts';
import { readShortVerbatim, readVerb } from '../../latex/kernel/verbatim.ts';
import type { Latex } from '../../latex/latex.ts';
import { Cell } from '../../tex/scope.ts';
import type { Source } from '../../tex/source.ts';
import { active, Catcode } from '../../tex/tokens.ts';
import { COMMENT_CHARACTERS } from '../doc/index.ts';
import { CodeBlock, recogniseCode } from '../doc/listing.ts';
import { makeShortVerb, readCharacter } from '../shortvrb.ts';
import { codeNamespace } from './namespaces.ts';

const STANDARD_TAB_SIZE = 8;
const WIDEST_TAB = 255;
const COMMAND_LINE = /^%(?![<%])/;
const TEX_LINE = /^[\s{}]*\\[a-z@]|%$/i;
const TCL_LINE =
  /^\s*(?:#\s|(?:proc|set|namespace|package|variable|global|upvar|foreach|lappend|append|incr|puts|dict|array|switch|catch|source)\s+[^\s=(]|(?:if|while|for)\s+\{|return\s+[$[-])|\[\w+ \$/;

const currentCode = perDocument(() => new Cell<TclCode | undefined>(undefined));

function tabSize(latex: Latex): number {
  return Math.min(Math.max(latex.register('TD@tab@size').cell.value as number, 1), WIDEST_TAB);
}

function tclFields(
  latex: Latex,
  showSpaces: boolean,
): Pick<Listing, 'lang' | 'namespace' | 'showSpaces'> {
  const namespace = codeNamespace(latex);
  return { lang: 'tcl', ...(namespace && { namespace }), ...(showSpaces && { showSpaces }) };
}

class TclCode {
  private readonly latex: Latex;
  private readonly showSpaces: boolean;
  private readonly source: Source | undefined;
  private block: CodeBlock | undefined;

  constructor(latex: Latex, showSpaces: boolean) {
    this.latex = latex;
    this.showSpaces = showSpaces;
    this.source = latex.engine.input.source;
  }

  /** Takes the lines of code up to the next command line. */
  readLines(): void {
    const { source } = this;
    if (!source || source !== this.latex.engine.input.directSource) return;
    for (let fresh = true; source.advanceLine(); fresh = false) {
      const line = source.wholeLine();
      if (COMMAND_LINE.test(line)) return;
      this.add(line, fresh, source);
    }
  }

  /** `fresh` says that a command line came before, which may have set something or changed a setting. */
  add(value: string, fresh: boolean, source?: Source): void {
    const block = fresh || !this.block ? this.blockToContinue() : this.block;
    const line = block.add(value, source);
    if (fresh && block.listing.children.length > 1) line.fresh = true;
    this.latex.tree.extend(block.listing);
  }

  private blockToContinue(): CodeBlock {
    const { latex, block } = this;
    const { tree } = latex;
    tree.endParagraph();
    const last =
      tree.top.kind === 'blocks' ? tree.top.children.findLast((node) => !isMark(node)) : undefined;
    const size = tabSize(latex);
    if (block && block.listing === last && block.listing.tabSize === size) return block;
    this.block = new CodeBlock(latex, {
      ...tclFields(latex, this.showSpaces),
      ...(this.showSpaces && { showTabs: true }),
      tabSize: size,
    });
    tree.block(this.block.listing);
    return this.block;
  }
}

function beginCode(latex: Latex, showSpaces: boolean): () => void {
  const { engine, tree } = latex;
  const code = new TclCode(latex, showSpaces);
  tree.endParagraph();
  engine.scope.set(currentCode(latex), code);
  engine.setCatcode('%', Catcode.ignored);
  for (const lineEnd of `\r${COMMENT_CHARACTERS}`) {
    engine.setCatcode(lineEnd, Catcode.active);
    latex.defineCommand(active(lineEnd), [], () => code.readLines());
  }
  return () => {
    tree.endParagraph();
    tree.afterDisplay();
  };
}

function inputCode(latex: Latex, name: string): void {
  const code = currentCode(latex).value;
  if (!code)
    return latex.report('misplaced-tcl-command', { command: '\\TclInput', environment: 'tcl' });
  const file = findFile(latex, name);
  if (!file) return latex.report('missing-file', { name });
  file.text
    .replace(/\n$/, '')
    .split('\n')
    .forEach((line, i) => code.add(line, i === 0));
}

/** Takes the lines of a short piece of code that end in a backslash, each as if it ended in a space. */
function readContinuedLines(source: Source | undefined, delimiter: string): string {
  let value = '';
  for (let line; source && (line = source.restOfLine()) && !line.includes(delimiter);) {
    const backslashes = line.length - line.split('').findLastIndex((each) => each !== '\\') - 1;
    if (backslashes % 2 === 0 || !source.advanceLine()) break;
    value += `${line.slice(0, -1).trimEnd()} `;
    source.skip(/^%?\s*/.exec(source.restOfLine())?.[0].length ?? 0);
  }
  return value;
}

function addShortCode(latex: Latex, value: string, showSpaces: boolean): void {
  latex.tree.inline({ type: 'inlineCode', value, ...tclFields(latex, showSpaces) });
}

function readShortCode(latex: Latex, delimiter: string, showSpaces: boolean): void {
  const start = readContinuedLines(latex.engine.input.directSource, delimiter);
  addShortCode(latex, start + readShortVerbatim(latex, delimiter), showSpaces);
}

/** `macrocode` is for any language here: TeX, Tcl, or another that gets no colours. */
function macrocodeFields(latex: Latex, lines: readonly string[]): Partial<Listing> {
  const count = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length;
  const [texLines, tclLines] = [count(TEX_LINE), count(TCL_LINE)];
  if (tclLines > texLines) return tclFields(latex, false);
  return texLines > 0 || count(/\\[a-z@]{2}/i) > 0 ? { lang: 'tex' } : {};
}

export function installCode(latex: Latex): void {
  const { engine } = latex;
  latex.defineEnvironment('tcl', [], () => beginCode(latex, false));
  latex.defineEnvironment('tcl*', [], () => beginCode(latex, true));
  latex.defineCommand('TclInput', ['string'], (name) => inputCode(latex, name));
  latex.run(`\\newcount\\TD@tab@size\\TD@tab@size${STANDARD_TAB_SIZE}\\relax`);
  latex.defineCommand('settabsize', ['number'], (size) => latex.run(`\\TD@tab@size${size}\\relax`));
  recogniseCode(latex).fields = (lines) => macrocodeFields(latex, lines);
  latex.defineCommand('tclverb', [], () => {
    const source = engine.input.directSource;
    const [opening, star, delimiter] = /^ *(\*?)(.)/u.exec(source?.restOfLine() ?? '') ?? [];
    if (opening && delimiter) {
      source?.skip(opening.length);
      return readShortCode(latex, delimiter, star === '*');
    }
    const { value, starred } = readVerb(latex);
    addShortCode(latex, value, starred);
  });
  latex.defineCommand('MakeShortTclverb', [], () => {
    const character = readCharacter(latex);
    if (character) makeShortVerb(latex, character, () => readShortCode(latex, character, false));
  });
}
