import { createHighlighterCore, type Grammar, type HighlighterCore } from 'shiki/core';
import { createOnigurumaEngine } from 'shiki/engine/oniguruma';
import { type BundledLanguage, bundledLanguages } from 'shiki/langs';
import type { Span, SpanKind } from '../tree/types.ts';
import type { Lexer } from './analysis.ts';

/** Grammars take quadratic time on long lines, which are therefore left plain. */
const LONGEST_LINE = 2000;
const NO_TIME_LIMIT = 0;

/** TextMate's scopes, the more particular first. */
const KINDS: readonly (readonly [RegExp, SpanKind | undefined])[] = [
  [/^comment\b/, 'comment'],
  [
    /^(?:meta\.embedded|meta\.interpolation|meta\.template\.expression|string\.unquoted\.plain)/,
    undefined,
  ],
  [/^(?:string|constant\.character|markup\.inserted)\b/, 'string'],
  [/^constant\.numeric\b/, 'number'],
  [/^keyword\.operator\b(?!\.(?:word|expression|new))/, undefined],
  [/^keyword\.(?:control\.directive|preprocessor)\b|^markup\.deleted\b/, 'directive'],
  [/^(?:keyword|storage|constant\.language|entity\.name\.tag|markup\.heading)\b/, 'keyword'],
  [/^(?:entity\.name\.function|entity\.name\.section)\b/, 'function'],
  [/^(?:entity\.name\.(?:type|class)|support\.(?:type|class))\b/, 'type'],
  [/^entity\.other\.attribute-name\b/, 'variable'],
];

let highlighter: Promise<HighlighterCore> | undefined;

function kindOf(scopes: readonly string[]): SpanKind | undefined {
  for (const scope of scopes.toReversed()) {
    const found = KINDS.find(([pattern]) => pattern.test(scope));
    if (found) return found[1];
  }
  return undefined;
}

function spansOf(grammar: Grammar, text: string): Span[] {
  const spans: Span[] = [];
  let state: Parameters<Grammar['tokenizeLine']>[1] = null;
  let offset = 0;
  for (const line of text.split('\n')) {
    if (line.length <= LONGEST_LINE) {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state, NO_TIME_LIMIT);
      state = ruleStack;
      for (const { scopes, startIndex, endIndex } of tokens) {
        const kind = kindOf(scopes);
        const [start, end] = [offset + startIndex, offset + Math.min(endIndex, line.length)];
        const last = spans.at(-1);
        if (last && last.kind === kind && last.end === start) last.end = end;
        else if (kind && start < end) spans.push({ start, end, kind });
      }
    }
    offset += line.length + 1;
  }
  return spans;
}

/** Loads the grammar of one of shiki's languages. It finds no procedures. */
export async function loadShikiLexer(language: string): Promise<Lexer> {
  // Some grammars are only parts of others.
  if (!Object.hasOwn(bundledLanguages, language)) return () => ({ spans: [], procedures: [] });
  highlighter ??= createHighlighterCore({ engine: createOnigurumaEngine(import('shiki/wasm')) });
  const shiki = await highlighter;
  await shiki.loadLanguage(bundledLanguages[language as BundledLanguage]);
  const grammar = shiki.getLanguage(language);
  return (text) => ({ spans: spansOf(grammar, text), procedures: [] });
}
