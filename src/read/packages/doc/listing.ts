// Numbered code with docstrip guards, whichever environment reads it.
import { GuardTracker, type GuardedLine, parseGuard } from '../../../docstrip/guards.ts';
import { plainText } from '../../../tree/plain-text.ts';
import type { CodeLine, Listing, Points } from '../../../tree/types.ts';
import { perDocument } from '../../latex/binding.ts';
import type { Style } from '../../latex/build/style.ts';
import { counterValue, setCounter } from '../../latex/kernel/counters.ts';
import type { Latex } from '../../latex/latex.ts';
import type { Source } from '../../tex/source.ts';
import { cs } from '../../tex/tokens.ts';

interface GuardedFile {
  lines: GuardedLine[];
  /** What `@@` stands for after each line. As in l3doc, only a guard in the code that is shown counts. */
  modules: string[];
}

const CODE_EDGE = /^%.*\\(begin|end) *\{macrocode\*?\}\s*$/;

const guardedFiles = perDocument(() => new Map<string, GuardedFile>());

/** How deep the code is in guarded blocks. As in doc, only the guards that are shown count. */
const shownDepth = perDocument(() => ({ blocks: 0 }));

const usualNumber = perDocument((latex) => ({ meaning: latex.engine.meaningOf('theCodelineNo') }));

/** A file as docstrip sees it, with the guards that `\iffalse` hides from the documentation. */
export function guardedFile(latex: Latex, { text }: Source): GuardedFile {
  let file = guardedFiles(latex).get(text);
  if (file) return file;
  guardedFiles(latex).set(text, (file = { lines: [], modules: [] }));
  const tracker = new GuardTracker();
  let [isInCode, module] = [false, ''];
  for (const line of text.split('\n')) {
    file.lines.push(tracker.read(line, file.lines.length + 1));
    const edge = CODE_EDGE.exec(line);
    if (edge) isInCode = edge[1] === 'begin';
    else if (isInCode && line.startsWith('%<@@=')) module = tracker.module;
    file.modules.push(module);
  }
  return file;
}

/** Says what language `macrocode` holds. A class for other code than TeX may replace it. */
export const recogniseCode = perDocument(() => ({
  fields: (_lines: readonly string[]): Partial<Listing> => ({ lang: 'tex' }),
}));

/** Room for a line number of two digits. */
const CODE_INDENT: Points = 10.7;

function styleOf(latex: Latex, font: string): Style {
  return latex.engine.grouped(() => {
    latex.run(font);
    return latex.style;
  });
}

/** Makes the lines of one listing, and counts them. */
export class CodeBlock {
  readonly listing: Listing;
  private readonly latex: Latex;
  private slants: boolean | undefined;
  private hasLabels: boolean;

  constructor(latex: Latex, fields: Partial<Listing>) {
    this.latex = latex;
    const { size } = styleOf(latex, '\\MacroFont');
    const indent = latex.length('MacroIndent');
    this.listing = { type: 'listing', role: 'literate', size, indent, ...fields, children: [] };
    if (latex.flag('codeline@index')) this.listing.numbering = { every: 1, side: 'left' };
    this.hasLabels =
      this.listing.numbering !== undefined &&
      latex.engine.meaningOf('theCodelineNo') !== usualNumber(latex).meaning;
  }

  /** Adds a line, which stands at `lineNumber` of `source` if it comes from a file. */
  add(value: string, source?: Source, lineNumber = source?.lineNumber ?? 0): CodeLine {
    const { latex } = this;
    const number = counterValue(latex, 'CodelineNo') + 1;
    setCounter(latex, 'CodelineNo', number);
    const line: CodeLine = { type: 'codeLine', value, number };
    this.listing.children.push(line);
    if (this.hasLabels) this.label(line);
    const seen = source && guardedFile(latex, source).lines[lineNumber - 1];
    if (seen && seen.within.length > 0) line.within = seen.within;
    const isChecked = latex.flag('check@modules') && seen?.kind !== 'verbatim';
    const guard = isChecked ? parseGuard(value) : undefined;
    if (guard) line.guard = guard;
    if (this.isSlanted(line)) line.slanted = true;
    return line;
  }

  /** Most drivers change only the type of the numbers, which the block's first line shows. */
  private label(line: CodeLine): void {
    const label = plainText(this.latex.inline([cs('theCodelineNo')])).trim();
    if (label !== String(line.number)) line.label = label;
    else if (this.listing.children.length === 1) this.hasLabels = false;
  }

  private isSlanted({ guard }: CodeLine): boolean {
    const { latex } = this;
    const depth = shownDepth(latex);
    if (guard?.modifier === '*' || guard?.modifier === '/') {
      depth.blocks += guard.modifier === '*' ? 1 : -1;
      return false;
    }
    if (depth.blocks + (guard ? 1 : 0) <= counterValue(latex, 'StandardModuleDepth')) return false;
    return (this.slants ??= styleOf(latex, '\\AltMacroFont').shape !== 'upright');
  }
}

export function installListings(latex: Latex): void {
  latex.defineFlags('codeline@index');
  latex.defineFlags('check@modules', true);
  latex.run(String.raw`\newcounter{CodelineNo}\newcounter{StandardModuleDepth}\newdimen\MacroIndent
    \newskip\MacrocodeTopsep\MacrocodeTopsep3pt\newskip\MacroTopsep\MacroTopsep7pt\relax`);
  latex.setLength('MacroIndent', CODE_INDENT);
  latex.defineMacros({
    MacroFont: '\\normalfont\\ttfamily\\small',
    AltMacroFont: '\\MacroFont\\slshape',
    'macro@font': '\\MacroFont',
    'verbatim@displayfont': '\\MacroFont',
    theCodelineNo: '\\normalfont\\scriptsize\\arabic{CodelineNo}',
    CodelineNumbered: '\\codeline@indextrue',
    CheckModules: '\\check@modulestrue',
    DontCheckModules: '\\check@modulesfalse',
  });
  usualNumber(latex);
  latex.defineCommand('Module', ['string'], (expression) => {
    const children = [{ type: 'text' as const, value: expression }];
    latex.tree.text('⟨');
    latex.tree.inline({ type: 'styled', family: 'sans', children });
    latex.tree.text('⟩');
  });
}
