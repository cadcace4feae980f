import type { Inline } from '../../../tree/types.ts';

/** Symbols that authors borrow from math mode for running text. */
const SYMBOLS = new Map(
  Object.entries({
    '\\ast': '∗',
    '*': '∗',
    '-': '−',
    '\\langle': '⟨',
    '\\rangle': '⟩',
    '\\backslash': '\\',
    '\\{': '{',
    '\\}': '}',
    '\\lbrace': '{',
    '\\rbrace': '}',
    '\\mid': '|',
    '\\vert': '|',
    '\\sim': '∼',
    '\\bullet': '•',
    '\\circ': '∘',
    '\\cdot': '·',
    '\\times': '×',
    '\\pm': '±',
    '\\ldots': '…',
    '\\dots': '…',
    '\\rightarrow': '→',
    '\\to': '→',
    '\\leftarrow': '←',
    '\\dagger': '†',
  }),
);

/**
 * A lone number or symbol as text. It reads and copies better so, and a document that has no other
 * formulas does not load KaTeX.
 */
export function simpleMath(source: string): Inline[] | undefined {
  const isPlain = /^([-+]?\d[\d.]*|\.+|[<>=+|()[\]/])$/.test(source);
  const value = isPlain ? source.replace('-', '−') : SYMBOLS.get(source);
  if (value === undefined) return undefined;
  const typed = source === '\\ast' ? '*' : source;
  const isRespelt = typed !== value && /^[-*]/.test(typed);
  return [isRespelt ? { type: 'symbol', value: typed, shown: value } : { type: 'text', value }];
}
