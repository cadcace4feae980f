import { textOf, type Meaning } from '../../tex/meanings.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, SPACE, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { watchUncalled } from '../left-out.ts';
import { missingInternal } from '../unbound/missing-internals.ts';
import { defineCounter, stepForReference } from './counters.ts';
import { openDisplay } from './paragraphs.ts';
import { expansionOf } from './programming.ts';

const usual = perDocument((): { meaning?: Meaning } => ({}));

/** The macros that say how theorems look. Each theorem keeps those in force where it is declared. */
const STYLE = {
  '@theoremheadfont': '\\bfseries',
  '@theoremnotefont': '',
  '@theorembodyfont': '\\itshape',
  '@theoremheadpunct': '',
  '@theoremheadend': '\\space',
  '@theoremheadform': '',
  '@theoremendmark': '',
};

/** Whether the document has its own `\@begintheorem`, which can work here. */
function isOwnDesign(latex: Latex): boolean {
  const meaning = latex.engine.meaningOf('@begintheorem');
  if (meaning?.kind !== 'macro' || meaning === usual(latex).meaning) return false;
  const { delimiters, body } = textOf(meaning);
  return delimiters.flat().length === 0 && delimiters.length === 3 && !missingInternal(latex, body);
}

function beginOwnDesign(
  latex: Latex,
  name: string,
  title: Tokens,
  counter: string | undefined,
  note: Tokens | undefined,
): () => void {
  if (counter) stepForReference(latex, counter);
  latex.setMacro('@currentcounter', name);
  const parts = [title, counter ? [cs(`the${name}`)] : [], ...(note ? [note] : [])];
  latex.push(
    note ? '\\@opargbegintheorem' : '\\@begintheorem',
    parts.flatMap(braced),
    '\\ignorespaces',
  );
  return () => latex.push('\\@endtheorem');
}

function defineTheorem(
  latex: Latex,
  name: string,
  title: Tokens,
  counter: string | undefined,
): void {
  const isSwapped = latex.flag('@theoremnumberfirst');
  const [
    headFont = [],
    noteFont = [],
    bodyFont = [],
    punctuation = [],
    headEnd = [],
    form = [],
    endMark = [],
  ] = Object.keys(STYLE).map((macro) => expansionOf(latex, macro));
  latex.defineEnvironment(name, ['optional'], (note) => {
    if (isOwnDesign(latex)) return beginOwnDesign(latex, name, title, counter, note);
    const close = openDisplay(latex, 'theorem');
    if (counter) stepForReference(latex, counter);
    latex.setMacro('@currentcounter', name);
    const number = cs(`the${name}`);
    const numbered = isSwapped ? [number, SPACE, ...title] : [...title, SPACE, number];
    const remark = note ? braced([...noteFont, ...tokenize(' ('), ...note, ...tokenize(')')]) : [];
    const parts = [title, counter ? [number] : [], note ?? []].flatMap(braced);
    const wording =
      form.length > 0 ? [...form, ...parts] : [...(counter ? numbered : title), ...remark];
    const head = braced([...headFont, ...wording, ...punctuation]);
    latex.push(
      '\\normalfont\\deferred@thm@head',
      braced([...head, ...headEnd]),
      bodyFont,
      '\\ignorespaces',
    );
    if (endMark.length === 0) return close;
    return () => {
      latex.run('\\ifhmode\\unskip\\nobreak\\else\\noindent\\fi\\hfill{', endMark, '}');
      close();
    };
  });
  // A theorem is often declared in a group, to give it a style of its own.
  for (const each of [name, `end${name}`])
    latex.engine.define(each, latex.engine.meaningOf(each), true);
}

export function installTheorems(latex: Latex): void {
  latex.defineMacros(STYLE);
  // amsthm's name. Packages redefine it to move the heading, as into the title of a box.
  latex.defineMacros({ 'deferred@thm@head#1': '\\noindent#1' });
  usual(latex).meaning = latex.engine.meaningOf('@begintheorem');
  watchUncalled(latex, '@begintheorem#1#2 @opargbegintheorem#1#2#3', () => isOwnDesign(latex));
  latex.defineFlags('@theoremnumberfirst @theoremunnumbered');
  const kinds = ['star', 'string', 'optionalString', 'tokens', 'optionalString'] as const;
  latex.defineCommand('newtheorem', kinds, (isStarred, name, shared, title, within) => {
    const star = isStarred || latex.flag('@theoremunnumbered');
    latex.setMacro(`@theoremtitle@${name}`, title, true);
    if (shared) latex.setMacro(`the${name}`, [cs(`the${shared}`)], true);
    else if (!star)
      defineCounter(latex, name, within, within && `\\the${within}.\\arabic{${name}}`);
    defineTheorem(latex, name, title, star ? undefined : (shared ?? name));
  });
}
