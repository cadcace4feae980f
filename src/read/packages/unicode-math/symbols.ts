// unicode-math has a name for each of Unicode's mathematical characters. They are made when first met.
import { perDocument } from '../../latex/binding.ts';
import { pairs } from '../../latex/kernel/characters.ts';
import { findFile } from '../../latex/kernel/find-file.ts';
import type { Latex } from '../../latex/latex.ts';
import { plainMacro, type Meaning } from '../../tex/meanings.ts';
import { tokenize } from '../../tex/source.ts';

/** The start of a letter's name, and its alphabet. Of two that start alike, the longer is first. */
const ALPHABETS = new Map(
  pairs(`mbfitsans bfsfit mitsans sfit mbfsans bfsfup msans sfup mbffrak bffrak mfrak frak mbfscr bfscr
    mscr scr mbfit bfit mbf bfup mitBbb bbit Bbb bb mit it mup up mtt tt`),
);
const DIGITS = 'zero one two three four five six seven eight nine'.split(' ');
const GREEK =
  /^(?:var)?(?:alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|omicron|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega|nabla|partial)$/i;

/** The usual ones, for where the package's table is not found. */
const COMMON = {
  mathord:
    'dprime 2033 trprime 2034 qprime 2057 backdprime 2036 backtrprime 2037 increment 2206 QED 220E',
  mathbin: 'vysmblkcircle 2219 smblkcircle 2022 vysmwhtcircle 2218 divslash 2215 fracslash 2044',
  mathrel: 'coloneq 2254 eqcolon 2255 questeq 225F eqdef 225D mathratio 2236 Colon 2237',
};
const ROW =
  /\\UnicodeMathSymbol\{"(\w+)\}\{\\(\w+) *\}\{\\(math(?:ord|alpha|bin|rel|op|open|close|punct|fence))\}/g;

const table = perDocument((latex) => {
  const symbols = new Map<string, string>();
  const add = (name: string, atom: string, code: string): void =>
    void symbols.set(name, `\\${atom.replace(/alpha|fence/, 'ord')}{\\@unicodesymbol{${code}}}`);
  for (const [atom, list] of Object.entries(COMMON))
    for (const [name, code] of pairs(list)) add(name, atom, code);
  const text = findFile(latex, 'unicode-math-table.tex')?.text ?? '';
  for (const [, code, name, atom] of text.matchAll(ROW)) add(name!, atom!, code!);
  return symbols;
});

function letterNamed(name: string): string | undefined {
  for (const [start, alphabet] of ALPHABETS) {
    const rest = name.startsWith(start) ? name.slice(start.length) : '';
    const digit = DIGITS.indexOf(rest);
    const letter = digit >= 0 ? digit : GREEK.test(rest) ? `\\${rest}` : /^[a-z]$/i.exec(rest)?.[0];
    if (letter !== undefined) return `\\sym${alphabet}{${letter}}`;
  }
  return undefined;
}

/** The meaning of a name that a formula uses and nothing has defined, if it is a symbol's. */
export function symbolNamed(latex: Latex, name: string): Meaning | undefined {
  const code = letterNamed(name) ?? table(latex).get(name);
  return code === undefined ? undefined : { ...plainMacro(tokenize(code)), protected: true };
}
