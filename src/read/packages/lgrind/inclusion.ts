import { extname } from 'node:path';
import type { SourceFile } from '../../context.ts';
import { perDocument, words } from '../../latex/binding.ts';
import { inputFile } from '../../latex/kernel/files.ts';
import { findFile, findTexFile } from '../../latex/kernel/find-file.ts';
import { addCaption, beginFloat } from '../../latex/kernel/floats.ts';
import type { Latex } from '../../latex/latex.ts';
import { Grinder } from '../../lgrind/grinder.ts';
import { braced, type Tokens } from '../../tex/tokens.ts';
import { isGenerated } from './generated.ts';
import { openWriter } from './writer.ts';

const GENERATED_EXTENSIONS = new Set(['', '.lg', '.tex']);
const SOURCE_EXTENSIONS = 'c cc cpp C h java py tcl pas p f f90 adb pl sh scm lisp m R asm s y l';
const RULE_THICKNESS = 0.4;

export const grinderOf = perDocument(
  ({ context }) => new Grinder({ ...context.listing, commentEscapes: true }, context.file),
);

/** What a character of a program costs, in the engine's steps. */
const GRINDING_WORK = 20;

/** The named file; or, where a Makefile would have generated that, the program itself. */
function findListing(latex: Latex, name: string): SourceFile | undefined {
  const found = findTexFile(latex, name);
  if (found) return found;
  const extension = extname(name);
  const stem = name.slice(0, name.length - extension.length);
  const candidates = [stem, ...words(SOURCE_EXTENSIONS).map((suffix) => `${stem}.${suffix}`)];
  const source = GENERATED_EXTENSIONS.has(extension)
    ? candidates.find((candidate) => latex.context.files.exists(candidate))
    : undefined;
  if (source) latex.report('listing-from-source', { name, source });
  else latex.report('listing-not-found', { name });
  return source ? findFile(latex, source) : undefined;
}

function addFile(latex: Latex, file: SourceFile): void {
  if (isGenerated(file.text)) return inputFile(latex, file);
  latex.engine.spendAtOnce(file.text.length * GRINDING_WORK);
  const grinder = grinderOf(latex);
  const ground = grinder.grind(file.text, grinder.languageOf(file, 'c'));
  openWriter(latex).writer?.addGround(ground, { file: file.path, line: 1, column: 1 });
}

/** Has a file read next as a listing between rules, in the size that `sizeMacro` sets. */
function pushListing(latex: Latex, name: string, sizeMacro: string, after?: () => void): void {
  const file = findListing(latex, name);
  const rule = (): Tokens => [
    latex.action(() => {
      if (file && !latex.flag('LGnorules')) {
        latex.tree.block({ type: 'thematicBreak', thickness: RULE_THICKNESS });
      }
    }),
  ];
  latex.push(
    rule(),
    `\\begingroup\\LGinlinefalse\\LG@includedtrue\\${sizeMacro}\\LGindent=0pt\\begin{lgrind}\\relax`,
    [latex.action(() => file && addFile(latex, file))],
    '\\end{lgrind}\\endgroup',
    rule(),
    after ? [latex.action(after)] : [],
  );
}

export function installInclusion(latex: Latex): void {
  const { engine } = latex;
  latex.defineCommand('LG@file', ['string'], (name) => pushListing(latex, name, 'LGfsize'));
  latex.defineMacros({ 'lgrindfile#1': '\\par\\addvspace{.1in}\\LG@file{#1}\\addvspace{.1in}' });
  latex.defineCommand(
    'lagrind',
    ['star', 'optionalString', 'string', 'tokens', 'tokens'],
    (isWide, placement, name, caption, label) => {
      engine.beginGroup('inner');
      const endFloat = beginFloat(latex, 'figure', placement ?? 't', isWide);
      pushListing(latex, name, 'LGsize', () => {
        // Without a label, the figure goes on from the one before, and keeps its number.
        if (label.length === 0) latex.run('\\ifnum\\c@figure>0 \\addtocounter{figure}{-1}\\fi');
        if (caption.length + label.length > 0) addCaption(latex, 'figure', caption);
        else latex.run('\\stepcounter{figure}');
        if (label.length > 0) latex.run('\\label', braced(label));
        endFloat();
        engine.endGroup();
      });
    },
  );
}
