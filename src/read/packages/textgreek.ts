import { words, type PackageEntry } from '../latex/binding.ts';
import { defineText } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';

const NAMES = `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omikron pi rho
  sigma tau upsilon phi chi psi omega`;
const LETTERS = 'αβγδεζηθικλμνξοπρστυφχψω';

function bindTextgreek(latex: Latex): void {
  words(NAMES).forEach((name, i) => {
    defineText(latex, `text${name}`, LETTERS.charAt(i));
    const capital = name.charAt(0).toUpperCase() + name.slice(1);
    defineText(latex, `text${capital}`, LETTERS.charAt(i).toUpperCase());
  });
  latex.alias('textomicron', 'textomikron');
  latex.alias('textOmicron', 'textOmikron');
  latex.alias('textmugreek', 'textmu');
  for (const [name, letter] of Object.entries({
    textvarsigma: 'ς',
    straightphi: 'ϕ',
    scripttheta: 'ϑ',
    straighttheta: 'θ',
    straightepsilon: 'ϵ',
  }))
    defineText(latex, name, letter);
}

export const textgreek: PackageEntry = {
  files: 'textgreek.sty textalpha.sty',
  state: 'bound',
  binding: bindTextgreek,
};
