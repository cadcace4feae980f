import { plainText } from '../../../tree/plain-text.ts';
import { plainMacro } from '../../tex/meanings.ts';
import { readInteger } from '../../tex/numbers.ts';
import { definePrimitive } from '../../tex/primitives/declare.ts';
import { active, braced, Catcode } from '../../tex/tokens.ts';
import { END, nesting, type Token, type Tokens } from '../../tex/tokens.ts';
import { words } from '../binding.ts';
import { correctItalic } from '../boxes/lists.ts';
import { calculateInteger } from '../calc.ts';
import type { Latex } from '../latex.ts';
import { addMath } from '../math/formula.ts';
import { setGlyph } from './glyphs.ts';

/** Each accent's combining character, and how it looks over nothing. */
export const ACCENTS: Record<string, readonly [string, string]> = {
  '`': ['\u0300', '`'],
  "'": ['\u0301', '´'],
  '^': ['\u0302', '^'],
  '~': ['\u0303', '~'],
  '=': ['\u0304', '¯'],
  u: ['\u0306', '˘'],
  '.': ['\u0307', '˙'],
  '"': ['\u0308', '¨'],
  r: ['\u030a', '˚'],
  H: ['\u030b', '˝'],
  v: ['\u030c', 'ˇ'],
  d: ['\u0323', '.'],
  c: ['\u0327', '¸'],
  k: ['\u0328', '˛'],
  b: ['\u0331', '_'],
  t: ['\u0361', '⁀'],
};

/** Pairs of a command and its text. */
export const LETTERS = `aa å AA Å ae æ AE Æ oe œ OE Œ o ø O Ø l ł L Ł ss ß SS SS i ı j ȷ dh ð DH Ð th þ TH Þ
  ng ŋ NG Ŋ dj đ DJ Đ ij ij IJ IJ`;
export const SYMBOLS = `S § P ¶ dag † ddag ‡ copyright © pounds £ lq ‘ rq ’
  guillemotleft « guillemotright » guillemetleft « guillemetright » guilsinglleft ‹ guilsinglright ›
  quotedblbase „ quotesinglbase ‚ textasciitilde ~ textasciicircum ^ textbackslash \\ textbar |
  textless < textgreater > textunderscore _ textbraceleft { textbraceright } textdollar $
  textemdash — textendash – textellipsis … textquoteleft ‘ textquoteright ’ textquotedblleft “
  textquotedblright ” textquotedbl " textquotesingle ' textasciigrave \` textasciiacute ´
  textbullet • textperiodcentered · textasteriskcentered ∗ textdagger † textdaggerdbl ‡
  textsection § textparagraph ¶ textpilcrow ¶ textcopyright © textregistered ® texttrademark ™
  textsterling £ texteuro € euro € textyen ¥ textcent ¢ textcurrency ¤ textdegree ° textmu µ
  textvisiblespace ␣ textexclamdown ¡ textquestiondown ¿ textordfeminine ª textordmasculine º
  textlangle ⟨ textrangle ⟩ textleftarrow ← textrightarrow → textuparrow ↑ textdownarrow ↓
  texttimes × textdiv ÷ textpm ± textminus − textonehalf ½ textonequarter ¼ textthreequarters ¾
  textperthousand ‰ textnumero № textbardbl ‖ textbrokenbar ¦ textlnot ¬ textopenbullet ◦
  textcelsius ℃ textohm Ω textonesuperior ¹ texttwosuperior ² textthreesuperior ³ textsurd √
  textasciidieresis ¨ textasciimacron ¯ textasciibreve ˘ textasciicaron ˇ textflorin ƒ
  textfractionsolidus ⁄ textbigcircle ◯ textcompwordmark \u200c textlbrackdbl ⟦ textrbrackdbl ⟧`;

export const LOGOS = { TeX: 'TeX', LaTeX: 'LaTeX', LaTeXe: 'LaTeX2ε' };

export function pairs(list: string): [string, string][] {
  const items = words(list);
  return items.flatMap((name, i): [string, string][] =>
    i % 2 ? [] : [[name, items[i + 1] as string]],
  );
}

export function defineText(latex: Latex, name: Token | string, text: string): void {
  latex.defineCommand(name, [], () => latex.tree.text(text));
}

/** Defines commands that print a text, from a list of pairs. */
export function defineSymbols(latex: Latex, list: string): void {
  for (const [name, text] of pairs(list)) defineText(latex, name, text);
}

export function defineLogo(latex: Latex, name: string, value: string): void {
  latex.defineCommand(name, [], () => latex.tree.inline({ type: 'logo', value }));
}

export function accented(accent: string, base: string): string {
  const [combining, alone] = (Object.hasOwn(ACCENTS, accent) && ACCENTS[accent]) || ['', ''];
  const [first, ...rest] = base;
  if (first === undefined) return alone;
  const dotted = first === 'ı' ? 'i' : first === 'ȷ' ? 'j' : first;
  return (dotted + combining + rest.join('')).normalize('NFC');
}

export function setAccent(latex: Latex, accent: string, base: Tokens): void {
  latex.tree.text(accented(accent, plainText(latex.inline(base))));
}

/** A place in the encoding TU is a Unicode character. Other encodings' commands stay unknown. */
function installDeclarations(latex: Latex): void {
  const declare = (kind: string, define: (name: Token, character: string) => void): void => {
    latex.defineCommand(`DeclareText${kind}`, ['name', 'string', 'tokens'], (name, font, slot) => {
      if (font !== 'TU' || latex.isDefined(name)) return;
      const code = calculateInteger(latex, slot);
      if (code >= 0 && code <= 0x10ffff) define(name, String.fromCodePoint(code));
    });
  };
  declare('Symbol', (name, character) => defineText(latex, name, character));
  declare('Accent', (name, mark) =>
    latex.defineCommand(name, ['inline'], (base) =>
      latex.tree.text(((plainText(base) || '\u00a0') + mark).normalize('NFC')),
    ),
  );
}

export function installCharacters(latex: Latex): void {
  const { engine, tree } = latex;
  for (const accent of Object.keys(ACCENTS)) {
    latex.defineCommand(accent, [], () => {
      const isAlone = engine.peek() === END || nesting(engine.peek()) < 0;
      setAccent(latex, accent, isAlone ? [] : latex.read(['tokens'])[0]);
    });
  }
  latex.defineCommand('a', ['string', 'tokens'], (accent, base) => setAccent(latex, accent, base));
  latex.alias('@tabacckludge', 'a');
  for (const [name, text] of pairs(`${LETTERS} ${SYMBOLS}`)) defineText(latex, name, text);
  for (const character of '#$%&_{}') {
    latex.defineCommand(
      character,
      [],
      () => addMath(latex, `\\${character}`) || tree.text(character),
    );
  }
  latex.defineMacros({ lbrack: '[', rbrack: ']' });
  for (const name of ['dots', 'ldots']) {
    latex.defineCommand(
      name,
      [],
      () => addMath(latex, `\\${name} `) || tree.text(latex.style.family === 'mono' ? '...' : '…'),
    );
  }
  for (const [name, value] of Object.entries(LOGOS)) defineLogo(latex, name, value);
  latex.defineCommand('nobreakspace', [], () => addMath(latex, '~') || tree.text('\u00a0'));
  engine.define(active('~'), engine.meaningOf('nobreakspace'));
  definePrimitive(engine, 'char', () => setGlyph(latex, readInteger(engine)));
  definePrimitive(engine, 'mathchar', () => setGlyph(latex, readInteger(engine), true));
  definePrimitive(engine, 'accent', () => void readInteger(engine));
  latex.defineCommand('symbol', ['number'], (code) => setGlyph(latex, code));
  latex.defineCommand('-', [], () => tree.run?.text('\u00ad', latex.style));
  latex.defineCommand(
    'discretionary',
    ['tokens', 'tokens', 'tokens'],
    (before, _after, unbroken) => {
      if (unbroken.length > 0) latex.run(unbroken);
      else if (before.length > 0) tree.run?.text('\u00ad', latex.style);
      else if (tree.run) tree.inline({ type: 'penalty', cost: 50 });
    },
  );
  latex.defineCommand('@', [], () => tree.run?.evenSpaceFactor(latex.style, true));
  latex.defineCommand('noboundary', [], () => tree.run?.endLigature());
  latex.defineCommand('/', [], () => correctItalic(latex));
  latex.defineCommand('textcircled', ['tokens'], (text) => {
    latex.leaveOut('the circle of \\textcircled', 'look');
    latex.push('(', braced(text), ')');
  });
  latex.defineMacros({ 'UseTextSymbol#1#2': '#2', 'UseTextAccent#1#2#3': '#2{#3}' });
  installDeclarations(latex);
  latex.ignore('showhyphens', ['tokens']);
  latex.defineLeftOut('hyphenation patterns', ['tokens'], 'look');
  latex.defineCommand('DeclareUnicodeCharacter', ['string', 'tokens'], (hex, text) => {
    const code = Number.parseInt(hex, 16);
    if (!(code > 127 && code <= 0x10ffff)) return;
    const character = String.fromCodePoint(code);
    engine.setCatcode(character, Catcode.active, true);
    engine.define(active(character), { ...plainMacro(text), protected: true }, true);
  });
}
