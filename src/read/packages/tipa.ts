// Phonetic symbols, as their Unicode characters.
import type { PackageEntry } from '../latex/binding.ts';
import { defineSymbols, pairs } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';
import { readEnvironmentBody } from '../latex/kernel/open-environments.ts';
import { isDefinable, nameOf, other, type Tokens } from '../tex/tokens.ts';

/** What each character stands for in phonetic text. */
const SHORTCUTS = `" ˈ : ː ; ˑ @ ə 0 ʉ 1 ɨ 2 ʌ 3 ɜ 4 ɥ 5 ɐ 6 ɒ 7 ɤ 8 ɵ 9 ɘ A ɑ B β C ɕ D ð E ɛ F ɸ G ɣ H ɦ
  I ɪ J ʝ K ʁ L ʎ M ɱ N ŋ O ɔ P ʔ Q ʕ R ɾ S ʃ T θ U ʊ V ʋ W ɯ X χ Y ʏ Z ʒ g ɡ`;
const SYMBOLS = `textschwa ə textesh ʃ textyogh ʒ textepsilon ɛ textopeno ɔ textturnv ʌ textturna ɐ
  textscripta ɑ textturnscripta ɒ textrevepsilon ɜ textbari ɨ textbaru ʉ textsci ɪ textscy ʏ
  textupsilon ʊ textglotstop ʔ textrevglotstop ʕ textgamma ɣ texttheta θ textbeta β textchi χ
  textphi ɸ textturnr ɹ textfishhookr ɾ textscr ʀ textinvscr ʁ textturnm ɯ textturny ʎ textturnh ɥ
  textturnw ʍ textltailn ɲ textltailm ɱ textrtailt ʈ textrtaild ɖ textrtailn ɳ textrtails ʂ
  textrtailz ʐ textrtaill ɭ textrtailr ɽ textbeltl ɬ textlyoghlig ɮ textteshlig ʧ textdyoghlig ʤ
  textctc ɕ textctz ʑ texthth ɦ textscriptv ʋ textscriptg ɡ textramshorns ɤ textbaro ɵ textreve ɘ
  textrhookschwa ɚ textprimstress ˈ textsecstress ˌ textlengthmark ː texthalflength ˑ`;

function bindTipa(latex: Latex): void {
  const shortcuts = new Map(pairs(SHORTCUTS));
  const add = (text: Tokens): void => {
    const phonetic = text.map((token) => {
      const symbol = isDefinable(token) ? undefined : shortcuts.get(nameOf(token));
      return symbol ? other(symbol) : token;
    });
    latex.push('{', phonetic, '}');
  };
  defineSymbols(latex, SYMBOLS);
  latex.defineCommand('textipa', ['tokens'], add);
  latex.defineEnvironment('IPA', [], () => add(readEnvironmentBody(latex)));
  latex.defineMacros({ super: '\\textsuperscript' });
}

export const tipa: PackageEntry = {
  files: 'tipa.sty',
  state: 'bound',
  binding: bindTipa,
  leavesOut: 'Only the usual symbols are there, without the phonetic accents.',
};
