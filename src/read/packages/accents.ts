import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { addMath } from '../latex/math/formula.ts';
import { defineMathCommands } from '../latex/math/index.ts';
import { braced, nameOf } from '../tex/tokens.ts';

/** What stands below a symbol for each of the accents that stand above one. */
const BELOW: Readonly<Record<string, string>> = {
  bar: '\\underline ',
  tilde: '\\utilde ',
  vec: '\\underrightarrow ',
  dot: '\\underset{\\cdot}',
  hat: '\\underset{\\wedge}',
};

function bindAccents(latex: Latex): void {
  defineMathCommands(latex, 'overset underset', 2);
  defineMathCommands(latex, 'utilde dddot ddddot', 1);
  latex.alias('undertilde', 'utilde');
  latex.defineMacros({
    'accentset#1#2': '\\overset{\\scriptscriptstyle#1}{#2}',
    ring: '\\mathring',
  });
  latex.defineCommand('underaccent', ['tokens', 'tokens'], (accent, symbol) => {
    const below = accent.length === 1 && BELOW[nameOf(accent[0] as number)];
    if (below && addMath(latex, below)) latex.push(braced(symbol));
    else latex.push('\\underset{\\scriptscriptstyle', accent, '}', braced(symbol));
  });
}

export const accents: PackageEntry = { files: 'accents.sty', state: 'bound', binding: bindAccents };
