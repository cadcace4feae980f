import { languageNamed } from '../../../code/languages.ts';
import { defineCounter } from '../../latex/kernel/counters.ts';
import { addCaption } from '../../latex/kernel/floats.ts';
import { addLabel } from '../../latex/kernel/references.ts';
import { readShortVerbatim } from '../../latex/kernel/verbatim.ts';
import type { Latex } from '../../latex/latex.ts';
import type { Settings } from '../../latex/settings.ts';
import { readOptional } from '../../tex/arguments.ts';
import { active, Catcode, END, nameOf, type Token, type Tokens } from '../../tex/tokens.ts';
import { addListing } from './display.ts';
import { addEscapedLines, escapesIn } from './escapes.ts';

/** Our name for a language such as `[LaTeX]TeX`. A document's own language has none. */
export function highlightedAs(name: string | undefined): string | undefined {
  const bare = name?.replace(/^\[[^\]]*\]/, '').replace(/[{}]/g, '');
  const language = bare && languageNamed(bare);
  return language && language !== 'text'
    ? /^fortran$/i.test(bare)
      ? 'fortran'
      : language
    : undefined;
}

export function showLines(
  latex: Latex,
  lines: readonly string[],
  settings: Settings,
  language?: string,
): void {
  const read = escapesIn(lines, settings);
  if (read) addEscapedLines(latex, lines, settings, read);
  else addListing(latex, lines, settings, highlightedAs(language));
}

/** Declares the counter and list for listings that have captions. */
export function defineCaptionKind(latex: Latex, kind: string, nameMacro: string): void {
  defineCounter(latex, kind);
  latex.defineMacros({
    [nameMacro]: 'Listing',
    [`${kind}autorefname`]: `\\${nameMacro}`,
    [`fnum@${kind}`]: `\\${nameMacro}~\\the${kind}`,
    [`ext@${kind}`]: 'lol',
  });
}

/** The `caption`, `title` and `label` keys of the listings package. */
export function addListingCaption(latex: Latex, settings: Settings): void {
  const { engine } = latex;
  const [caption, title] = [settings.tokens('caption'), settings.tokens('title')];
  engine.grouped(() => {
    if (caption?.length) {
      const [short, text] = engine.isolated(caption, (): [Tokens | undefined, Token[]] => {
        const optional = readOptional(engine);
        const rest: Token[] = [];
        for (let token = engine.next(); token !== END; token = engine.next()) rest.push(token);
        return [optional, rest];
      });
      addCaption(latex, 'lstlisting', text, short);
    } else if (title?.length) addCaption(latex, undefined, title);
    const label = settings.string('label');
    if (label) addLabel(latex, label);
  });
}

/** Defines the commands that make a character enclose verbatim text, and undo that. */
export function defineShortCode(latex: Latex, make: string, undo: string): void {
  const { engine } = latex;
  const characterOf = (tokens: Tokens): string => nameOf(tokens.at(-1) ?? END);
  latex.defineCommand(make, ['optional', 'tokens'], (_settings, tokens) => {
    const character = characterOf(tokens);
    if (character === '') return;
    engine.setCatcode(character, Catcode.active);
    latex.defineCommand(active(character), [], () =>
      latex.tree.inline({ type: 'inlineCode', value: readShortVerbatim(latex, character) }),
    );
  });
  latex.defineCommand(undo, ['tokens'], (tokens) => {
    if (characterOf(tokens)) engine.setCatcode(characterOf(tokens), Catcode.other);
  });
}
