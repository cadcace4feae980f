// The words in a drawing that is not run.
import { sourceText, type Tokens } from '../../tex/tokens.ts';

const NODE_TEXT =
  /(?:node|label)\b(?:\s|at|\[[^\]]*\]|\([^()]*\))*\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/g;
const LONGEST_CODE = 20_000;

function wordsOf(text: string): string {
  return text
    .replace(/\\(?:begin|end|color|textcolor)\s*\{[^{}]*\}|\\[a-z@]+|\\\\|[~&]/gi, ' ')
    .replace(/[{}$\\]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The texts of a drawing's nodes, or of its cells or branches if it is a diagram or a tree. */
export function labelsOf(environment: string, tokens: Tokens): string[] {
  const code = sourceText(tokens.slice(0, LONGEST_CODE));
  let texts: string[];
  if (environment === 'forest')
    texts = [...code.matchAll(/\[([^[\],]*)/g)].map(([, text = '']) => text);
  else if (environment === 'tikzcd')
    texts = code
      .replace(/\[([^\]]*)\]/g, (_, keys: string) => ` ${/"([^"]*)"/.exec(keys)?.[1] ?? ''} `)
      .split(/&|\\\\/);
  else texts = [...code.matchAll(NODE_TEXT)].map(([, text = '']) => text);
  return texts.map(wordsOf).filter(Boolean);
}
