import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { defineMathCommands } from '../latex/math/index.ts';
import { braced, cs, sourceText } from '../tex/tokens.ts';

const BARE_ACCENT =
  /^\\(?:sqrtsign|(?:wide)?(?:hat|tilde)|check|acute|grave|d?dot|breve|bar|vec|mathring)\b/;

function bindBm(latex: Latex): void {
  defineMathCommands(latex, 'boldsymbol', 1);
  // An accent or a radical may come without its argument. KaTeX has no bold ones.
  latex.defineCommand('bm', ['tokens'], (symbol) => {
    const isBare = symbol.length === 1 && BARE_ACCENT.test(sourceText(symbol));
    if (isBare) latex.leaveOut('a bold accent or radical', 'look');
    latex.push(isBare ? symbol : [cs('boldsymbol'), ...braced(symbol)]);
  });
  latex.alias('hm', 'bm');
  latex.defineMacros({ 'bmdefine#1#2': '\\protected\\def#1{\\bm{#2}}', hmdefine: '\\bmdefine' });
  latex.defineCommand('DeclareBoldMathCommand', ['optional'], '\\bmdefine');
}

export const bm: PackageEntry = {
  files: 'bm.sty',
  state: 'bound',
  binding: bindBm,
  leavesOut: 'bold accents and radicals; heavy symbols are bold',
};
