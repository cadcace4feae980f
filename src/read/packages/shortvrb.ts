import { perDocument, type PackageEntry } from '../latex/binding.ts';
import { readShortVerbatim } from '../latex/kernel/verbatim.ts';
import type { Latex } from '../latex/latex.ts';
import type { Meaning } from '../tex/meanings.ts';
import { active, braced, Catcode, cs, nameOf } from '../tex/tokens.ts';

/** What each short verb character was before. */
const displaced = perDocument(() => new Map<string, { catcode: number; meaning?: Meaning }>());

/** The character in `{\|}` or `{|}`. */
export function readCharacter(latex: Latex): string | undefined {
  const [[token]] = latex.read(['tokens']);
  return token === undefined ? undefined : Array.from(nameOf(token))[0];
}

/** Makes a character call `read`, for the rest of the document or until `\DeleteShortVerb`. */
export function makeShortVerb(latex: Latex, character: string, read: () => void): void {
  const { engine } = latex;
  const token = active(character);
  if (displaced(latex).has(character)) return;
  displaced(latex).set(character, {
    catcode: engine.catcode(character),
    meaning: engine.meaningOf(token),
  });
  engine.define(token, { kind: 'command', name: character, run: read, bound: true }, true);
  engine.setCatcode(character, Catcode.active, true);
  latex.run('\\g@addto@macro\\dospecials', braced([cs('do'), cs(character)]));
}

function deleteShortVerb(latex: Latex, character: string): void {
  const before = displaced(latex).get(character);
  if (!before) return;
  displaced(latex).delete(character);
  latex.engine.setCatcode(character, before.catcode, true);
  // Macros that were defined meanwhile may still hold the active character.
  if (before.catcode === Catcode.active)
    latex.engine.define(active(character), before.meaning, true);
}

function bindShortvrb(latex: Latex): void {
  latex.defineCommand('MakeShortVerb', ['star'], (showSpaces) => {
    const character = readCharacter(latex);
    if (character === undefined) return;
    makeShortVerb(latex, character, () => {
      const value = readShortVerbatim(latex, character);
      latex.tree.inline({ type: 'inlineCode', value, ...(showSpaces && { showSpaces }) });
    });
  });
  latex.defineCommand('DeleteShortVerb', [], () =>
    deleteShortVerb(latex, readCharacter(latex) ?? ''),
  );
}

export const shortvrb: PackageEntry = {
  files: 'shortvrb.sty',
  state: 'bound',
  binding: bindShortvrb,
  signs: { names: 'MakeShortVerb' },
};
