import { createHighlighterCore, type Grammar, type HighlighterCore } from 'shiki/core';
import { createOnigurumaEngine } from 'shiki/engine/oniguruma';
import { type BundledLanguage, bundledLanguages } from 'shiki/langs';
import { advance } from '../progress.ts';
import type { Span, SpanKind } from '../tree/types.ts';
import type { Analysis, Lexer } from './analysis.ts';
import { findDefinitions, type Marked } from './grammar/definitions.ts';
import { fullName } from './short-names.ts';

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

const FUNCTION_NAME = /^entity\.name\.function\b|^support\.function\.(?:constructor|magic)\b/;
const CALL = /call\b|^(?:meta\.)?support\.function\.(?!constructor|magic)|^meta\.expression|export/;
const DEFINITION = /\.(?:definition|declaration|clause|top_level)\./;
/** The scope of a definition's first line, as opposed to that of its body. */
const HEADER =
  /^meta\.(?:function|definition\.(?:function|method)|method|at-rule\.(?:mixin|function)|return-type)\.(?!.*(?:body|block))/;

let highlighter: Promise<HighlighterCore> | undefined;

function kindOf(scopes: readonly string[]): SpanKind | undefined {
  for (const scope of scopes.toReversed()) {
    const found = KINDS.find(([pattern]) => pattern.test(scope));
    if (found) return found[1];
  }
  return undefined;
}

/** What a grammar says of a token that is a function's name, or a part of one. */
function roleOf(scopes: readonly string[]): Marked['role'] | undefined {
  const at = scopes.findLastIndex((scope) => FUNCTION_NAME.test(scope));
  if (at < 0) return undefined;
  const [own = '', around = ''] = [scopes[at], scopes[at - 1]];
  if (CALL.test(own) || CALL.test(around)) return 'call';
  if (DEFINITION.test(own) || HEADER.test(around)) return 'definition';
  return own.startsWith('entity') ? 'unsure' : undefined;
}

function analyse(grammar: Grammar, text: string, language: string): Analysis {
  const spans: Span[] = [];
  const names: Marked[] = [];
  let state: Parameters<Grammar['tokenizeLine']>[1] = null;
  let offset = 0;
  let isInString = false;
  const hasShortStrings = /^(?:kotlin|swift|scala)$/.test(language);
  for (const line of text.split('\n')) {
    if (line.length <= LONGEST_LINE) {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state, NO_TIME_LIMIT);
      const wasInString = isInString;
      isInString = tokens.at(-1)?.scopes.some((scope) => scope.startsWith('string.')) ?? false;
      // A string that cannot go on has misled the grammar, which would colour all the rest as one.
      const isMisled =
        hasShortStrings &&
        isInString &&
        !wasInString &&
        !/"""/.test(line) &&
        ruleStack.depth > (state?.depth ?? 1);
      if (isMisled) isInString = false;
      else state = ruleStack;
      for (const { scopes, startIndex, endIndex } of tokens) {
        advance(5);
        const kind = kindOf(scopes);
        const [start, end] = [offset + startIndex, offset + Math.min(endIndex, line.length)];
        const last = spans.at(-1);
        if (last && last.kind === kind && last.end === start) last.end = end;
        else if (kind && start < end) spans.push({ start, end, kind });
        const role = roleOf(scopes);
        const name = names.at(-1);
        if (name && name.role === role && name.end === start) name.end = end;
        else if (role && start < end) names.push({ start, end, role });
      }
    }
    offset += line.length + 1;
  }
  return { spans, procedures: findDefinitions(text, spans, names, language) };
}

/** Loads the grammar of one of shiki's languages. */
export async function loadShikiLexer(language: string): Promise<Lexer> {
  // Some grammars are only parts of others.
  if (!Object.hasOwn(bundledLanguages, language)) return () => ({ spans: [], procedures: [] });
  highlighter ??= createHighlighterCore({ engine: createOnigurumaEngine(import('shiki/wasm')) });
  const shiki = await highlighter;
  await shiki.loadLanguage(bundledLanguages[language as BundledLanguage]);
  const grammar = shiki.getLanguage(language);
  return (text) => analyse(grammar, text, fullName(language));
}
