import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { addMath, mathArgument } from '../latex/math/formula.ts';
import { defineMathCommands } from '../latex/math/index.ts';
import { braced, cs, sourceText } from '../tex/tokens.ts';

const BARE_SIGN =
  /^\\(?:sqrtsign|(?:wide)?(?:hat|tilde)|check|acute|grave|d?dot|breve|bar|vec|mathring)\b/;

function bindBm(latex: Latex): void {
  defineMathCommands(latex, 'boldsymbol', 1);
  latex.defineCommand('bm', ['tokens'], (symbol) => {
    // The formula's next argument is that of an accent or a radical that comes alone.
    const isBare = symbol.length === 1 && BARE_SIGN.test(sourceText(symbol));
    if (isBare && addMath(latex, `\\boldsymbol{${sourceText(symbol)}}`)) mathArgument(latex);
    else latex.push([cs('boldsymbol'), ...braced(symbol)]);
  });
  latex.alias('hm', 'bm');
  latex.defineMacros({ 'bmdefine#1#2': '\\protected\\def#1{\\bm{#2}}', hmdefine: '\\bmdefine' });
  latex.defineCommand('DeclareBoldMathCommand', ['optional'], '\\bmdefine');
}

export const bm: PackageEntry = {
  files: 'bm.sty',
  state: 'bound',
  binding: bindBm,
  leavesOut: 'Heavy symbols are bold.',
};
