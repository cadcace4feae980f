import { tokenize } from '../../tex/source.ts';
import { braced, cs, SPACE, type Tokens } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';
import { watchUncalled } from '../left-out.ts';
import { defineCounter, stepForReference } from './counters.ts';
import { openDisplay } from './paragraphs.ts';
import { expansionOf } from './programming.ts';

/** The macros that say how theorems look. Each theorem keeps those in force where it is declared. */
const STYLE = {
  '@theoremheadfont': '\\bfseries',
  '@theoremnotefont': '',
  '@theorembodyfont': '\\itshape',
  '@theoremheadpunct': '',
  '@theoremheadend': '\\space',
  '@theoremheadform': '',
};

function defineTheorem(
  latex: Latex,
  name: string,
  title: Tokens,
  counter: string | undefined,
): void {
  const isSwapped = latex.flag('@theoremnumberfirst');
  const [headFont = [], noteFont = [], bodyFont = [], punctuation = [], headEnd = [], form = []] =
    Object.keys(STYLE).map((macro) => expansionOf(latex, macro));
  latex.defineEnvironment(name, ['optional'], (note) => {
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
    return close;
  });
  // A theorem is often declared in a group, to give it a style of its own.
  for (const each of [name, `end${name}`])
    latex.engine.define(each, latex.engine.meaningOf(each), true);
}

export function installTheorems(latex: Latex): void {
  latex.defineMacros(STYLE);
  // amsthm's name. Packages redefine it to move the heading, as into the title of a box.
  latex.defineMacros({ 'deferred@thm@head#1': '\\noindent#1' });
  watchUncalled(latex, '@begintheorem#1#2 @opargbegintheorem#1#2#3');
  latex.defineFlags('@theoremnumberfirst');
  const kinds = ['star', 'string', 'optionalString', 'tokens', 'optionalString'] as const;
  latex.defineCommand('newtheorem', kinds, (star, name, shared, title, within) => {
    if (shared) latex.setMacro(`the${name}`, [cs(`the${shared}`)], true);
    else if (!star)
      defineCounter(latex, name, within, within && `\\the${within}.\\arabic{${name}}`);
    defineTheorem(latex, name, title, star ? undefined : (shared ?? name));
  });
}
