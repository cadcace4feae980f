// `\mathchar`: a symbol by its class, its family and its place in that family's font.
import type { Latex } from '../latex.ts';
import { addMath } from './formula.ts';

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
  const spelt = { '{': '\\{', '}': '\\}', '\\': '\\backslash ', _: '\\_' }[character] ?? character;
  return addMath(
    latex,
    `${atom}{${family === 0 && /[a-z]/i.test(spelt) ? `\\mathrm{${spelt}}` : spelt}}`,
  );
}
