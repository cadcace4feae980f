import { plainText } from '../../../tree/plain-text.ts';
import type { Block, FootnoteDefinition } from '../../../tree/types.ts';
import { tokenize } from '../../tex/source.ts';
import { cs } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { defineUncalled } from '../left-out.ts';
import { typesetGroup } from './typeset-group.ts';
import {
  counterValue,
  defineCounter,
  setCounter,
  stepCounter,
  stepForReference,
} from './counters.ts';
import { restoreParagraphs } from './paragraphs.ts';

export const footnotesOf = perDocument((): FootnoteDefinition[] => []);

/** Notes whose mark is set and whose text is still to come. */
const awaited = perDocument((): FootnoteDefinition[] => []);

/** The mark for this number, or for the counter's. */
function markText(latex: Latex, number: string | undefined): string {
  // `\footnotemark[\thefootnote]` gives the mark itself, which may be no number.
  const register = number?.startsWith('\\') ? latex.engine.meaningOf(number.slice(1)) : undefined;
  if (register?.kind === 'register') return markText(latex, String(register.cell.value));
  if (number && Number.isNaN(Number(number))) return plainText(latex.inline(number));
  const actual = counterValue(latex, 'footnote');
  if (number !== undefined) setCounter(latex, 'footnote', Number(number) || 0);
  const label = plainText(latex.inline([cs('thefootnote')]));
  setCounter(latex, 'footnote', actual);
  return label;
}

function addMark(latex: Latex, label: string): FootnoteDefinition {
  const identifier = String(footnotesOf(latex).length + 1);
  const note: FootnoteDefinition = { type: 'footnoteDefinition', identifier, label, children: [] };
  latex.tree.place(note);
  footnotesOf(latex).push(note);
  const latest = latex.tree.run?.pieces.at(-1);
  if (
    latex.isDefined('@footnoteseparator') &&
    latest &&
    'node' in latest &&
    latest.node.type === 'footnoteReference'
  )
    latex.run('\\@footnoteseparator');
  latex.tree.inline({ type: 'footnoteReference', identifier, label });
  return note;
}

/** The text is read as it is typeset, so that `\verb` works in it. */
function readText(latex: Latex, note: FootnoteDefinition): void {
  typesetGroup(latex, () => {
    restoreParagraphs(latex);
    latex.setStyle(latex.normalStyle);
    latex.run('\\footnotesize\\@footnotefont\\parindent1em\\def\\@currentcounter{footnote}');
    latex.setMacro('@currentlabel', note.label ?? '');
    const frame = latex.tree.openBlocks(note.children);
    latex.tree.afterHeading();
    return frame;
  });
}

/** Unless its number was given, a mark repeats one only if the counter was just set back. */
function markAlone(latex: Latex, label: string, isGiven: boolean): void {
  const candidates = isGiven ? footnotesOf(latex) : footnotesOf(latex).slice(-1);
  const earlier = candidates.findLast((note) => note.label === label);
  if (earlier)
    latex.tree.inline({ type: 'footnoteReference', identifier: earlier.identifier, label });
  else awaited(latex).push(addMark(latex, label));
}

function textAlone(latex: Latex, label: string): void {
  const waiting = awaited(latex);
  const [note] = waiting.splice(
    Math.max(
      0,
      waiting.findIndex((each) => each.label === label),
    ),
    1,
  );
  readText(latex, note ?? addMark(latex, ''));
}

/** Takes the next group for the text of the latest mark that has none. False if there is no such mark. */
export function readAwaitedText(latex: Latex): boolean {
  const note = awaited(latex).pop();
  if (note) readText(latex, note);
  return note !== undefined;
}

/** Letters the footnotes of a minipage. Returns what sets them at its foot. */
export function keepFootnotesLocal(latex: Latex): () => void {
  const { tree } = latex;
  const notes: Block[] = [];
  setCounter(latex, 'mpfootnote', 0);
  latex.defineCommand('footnote', ['optional', 'tokens'], (_number, text) => {
    const mark = '\\textsuperscript{\\itshape\\thempfootnote}';
    stepForReference(latex, 'mpfootnote');
    latex.run(mark);
    const prepare = (): void => {
      restoreParagraphs(latex, latex.length('textwidth'));
      latex.run('\\normalfont\\footnotesize');
    };
    notes.push(...latex.blocks([...tokenize(mark), ...text], prepare));
  });
  return () => {
    if (notes.length === 0) return;
    latex.run('\\par\\smallskip\\noindent\\rule{.4\\textwidth}{.4pt}\\par');
    for (const note of notes) tree.block(note);
  };
}

export function installFootnotes(latex: Latex): void {
  defineCounter(latex, 'footnote');
  defineCounter(latex, 'mpfootnote', undefined, '\\@alph\\c@mpfootnote');
  const nextLabel = (number: string | undefined): string => {
    if (number === undefined) stepCounter(latex, 'footnote');
    latex.setMacro('@thefnmark', [cs('thefootnote')], true);
    return markText(latex, number);
  };
  latex.defineCommand('footnote', ['optionalString'], (number) =>
    readText(latex, addMark(latex, nextLabel(number))),
  );
  latex.defineCommand('footnotemark', ['optionalString'], (number) =>
    markAlone(latex, nextLabel(number), number !== undefined),
  );
  latex.defineCommand('footnotetext', ['optionalString'], (number) =>
    textAlone(latex, markText(latex, number)),
  );
  const givenLabel = (): string => plainText(latex.inline([cs('@thefnmark')]));
  latex.defineCommand('@footnotemark', [], () => markAlone(latex, givenLabel(), true));
  latex.defineCommand('@footnotetext', [], () => textAlone(latex, givenLabel()));
  latex.defineMacros({
    '@thefnmark': '\\thefootnote',
    '@footnotefont': '',
    '@mpfn': 'footnote',
    thempfn: '\\thefootnote',
    'footref#1': '\\textsuperscript{\\ref{#1}}',
  });
  defineUncalled(
    latex,
    { '@makefnmark': '\\textsuperscript{\\@thefnmark}', '@makefntext#1': '#1', footnoterule: '' },
    'look',
  );
  latex.defineCommand('marginpar', ['optional', 'tokens'], (_left, text) => {
    const children = latex.blocks(text, () => {
      restoreParagraphs(latex, latex.length('marginparwidth'));
      latex.setStyle(latex.normalStyle);
    });
    latex.tree.inline({ type: 'marginNote', children });
  });
}
