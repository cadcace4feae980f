// `\mathchar`: a symbol by its class, its family and its place in that family's font.
import { readInteger } from '../../tex/numbers.ts';
import { definePrimitive } from '../../tex/primitives/declare.ts';
import type { Latex } from '../latex.ts';
import { addMath, mathArgument } from './formula.ts';

const CLASSES = [
  '',
  '\\mathop',
  '\\mathbin',
  '\\mathrel',
  '\\mathopen',
  '\\mathclose',
  '\\mathpunct',
  '',
];
/** The fonts of the families 1 and 2, from their first place. `?` is a place that has no character. */
const LETTERS =
  'ΓΔΘΛΞΠΣΥΦΨΩαβγδϵζηθικλμνξπρστυϕχψωεϑϖϱςφ↼↽⇀⇁??▹◃0123456789.,</>⋆∂ABCDEFGHIJKLMNOPQRSTUVWXYZ♭♮♯⌣⌢ℓabcdefghijklmnopqrstuvwxyzıȷ℘??';
const SYMBOLS =
  '−⋅×∗÷⋄±∓⊕⊖⊗⊘⊙◯∘∙≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝′∞∈∋△▽??∀∃¬∅ℜℑ⊤⊥ℵABCDEFGHIJKLMNOPQRSTUVWXYZ∪∩⊎∧∨⊢⊣⌊⌋⌈⌉{}⟨⟩∣∥↕⇕\\≀√⨿∇∫⊔⊓⊑⊒§†‡¶♣♢♡♠';
/** Family 3 has the large operators from this place on. */
const FIRST_OPERATOR = 0x50;
const OPERATORS = '∑∏∫⋃⋂⨄⋀⋁';

function characterOf(family: number, place: number): string | undefined {
  if (family === 1) return LETTERS[place];
  if (family === 3) return OPERATORS[place - FIRST_OPERATOR];
  if (family === 0) return place > 32 && place < 127 ? String.fromCharCode(place) : undefined;
  const symbol = family === 2 ? SYMBOLS[place] : undefined;
  return symbol && /[A-Z]/.test(symbol) ? `\\mathcal{${symbol}}` : symbol;
}

function spelling(character: string): string {
  return { '{': '\\{', '}': '\\}', '\\': '\\backslash ', _: '\\_' }[character] ?? character;
}

/** False, with nothing done, outside a formula or for a character of a text font. */
export function addMathCode(latex: Latex, code: number): boolean {
  const [atom, family] = [CLASSES[code >> 12] ?? '', (code >> 8) & 0xf];
  const character = characterOf(family, code & 0xff);
  if (latex.tree.top.kind !== 'math' || (family === 0 && !/^[\w+=()[\]:;!]$/.test(character ?? '')))
    return false;
  if (!character || character === '?') {
    latex.leaveOut(`\\mathchar"${code.toString(16).toUpperCase()}`, 'words');
    return true;
  }
  const spelt = spelling(character);
  return addMath(
    latex,
    `${atom}{${family === 0 && /[a-z]/i.test(spelt) ? `\\mathrm{${spelt}}` : spelt}}`,
  );
}

/** By the family and the place, in hexadecimal. */
const ACCENTS = new Map(
  Object.entries({
    '012': 'grave',
    '013': 'acute',
    '014': 'check',
    '015': 'breve',
    '016': 'bar',
    '017': 'mathring',
    '05e': 'hat',
    '05f': 'dot',
    '07e': 'tilde',
    '07f': 'ddot',
    '17e': 'vec',
    '362': 'widehat',
    '365': 'widetilde',
  }),
);
const RADICAL_SIGN = 0x270;

/** The primitives that name an accent, a delimiter or a radical by its code. */
export function installMathCodes(latex: Latex): void {
  const { engine } = latex;
  const leaveOut = (name: string, code: number): void =>
    latex.leaveOut(`\\${name}"${code.toString(16).toUpperCase()}`, 'words');
  definePrimitive(engine, 'mathaccent', () => {
    const code = readInteger(engine);
    const accent = ACCENTS.get((code & 0xfff).toString(16).padStart(3, '0'));
    if (accent && addMath(latex, `\\${accent}`)) mathArgument(latex);
    else leaveOut('mathaccent', code);
  });
  definePrimitive(engine, 'radical', () => {
    const code = readInteger(engine);
    if (code >> 12 === RADICAL_SIGN && addMath(latex, '\\sqrt')) mathArgument(latex);
    else leaveOut('radical', code);
  });
  definePrimitive(engine, 'delimiter', () => {
    const code = readInteger(engine);
    const small = code >> 12;
    const { top } = latex.tree;
    // After `\left` and its kin, the sign must stand bare.
    const isSized =
      top.kind === 'math' && /\\(?:left|right|middle|[bB]igg?[lrm]?)\s*$/.test(top.source);
    const sign = characterOf((small >> 8) & 0xf, small & 0xff);
    if (isSized && sign && sign !== '?') addMath(latex, spelling(sign));
    else if (!addMathCode(latex, small)) leaveOut('delimiter', code);
  });
}
