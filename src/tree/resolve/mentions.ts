import { unicodePattern, type UnicodePattern } from '../../unicode-pattern.ts';
import type { CodeLine, Listing, Span } from '../types.ts';
import type { Named, Names } from './names.ts';

/** A stretch of a line that names something the document defines or describes. */
export interface Mention {
  start: number;
  end: number;
  named: Named;
}

type Scanner = (line: CodeLine) => Mention[];

const ENVIRONMENT_ARGUMENT = /\{([^{}]{1,80})\}/y;
const TCL_WORD = unicodePattern(String.raw`(?:[\p{L}\p{N}_]|::)(?:[\p{L}\p{N}_.-]|::)*`, 'g');
const TCL_VARIABLE = unicodePattern(String.raw`^(?:[\p{L}\p{N}_]|::)+`);
const TCL_DECLARATION = /^\s*(?:global|variable)\s/;
const TCL_PROCEDURE = /^\s*proc\s/;
const IDENTIFIER = unicodePattern(String.raw`[\p{L}_][\p{L}\p{N}_]*`, 'g');

function texScanner(names: Names): Scanner {
  return ({ value, spans = [] }) => {
    const mentions: Mention[] = [];
    for (const { start, end, kind } of spans) {
      if (kind === 'comment' || value[start] !== '\\') continue;
      const name = value.slice(start, end);
      const named = names.find('command', name);
      if (named) mentions.push({ start, end, named });
      if (name !== '\\begin') continue;
      ENVIRONMENT_ARGUMENT.lastIndex = end;
      const argument = ENVIRONMENT_ARGUMENT.exec(value)?.[1] ?? '';
      const environment = names.find('environment', argument);
      if (environment) {
        mentions.push({ start: end + 1, end: end + 1 + argument.length, named: environment });
      }
    }
    return mentions;
  };
}

/** Calls `look` for each word outside the line's comments and guard, with the span it starts in. */
function scanWords(
  { value, spans = [], guard }: CodeLine,
  pattern: UnicodePattern,
  look: (word: string, start: number, span: Span | undefined) => Mention | undefined,
): Mention[] {
  const mentions: Mention[] = [];
  let next = 0;
  for (const { 0: word, index } of value.matchAll(pattern(value))) {
    while ((spans[next]?.end ?? Infinity) <= index) next++;
    const span = (spans[next]?.start ?? Infinity) <= index ? spans[next] : undefined;
    if (span?.kind === 'comment' || span?.content || index < (guard?.length ?? 0)) continue;
    const mention = look(word, index, span);
    if (mention) mentions.push(mention);
  }
  return mentions;
}

function mentionAt(start: number, word: string, named: Named | undefined): Mention | undefined {
  return named && { start, end: start + word.length, named };
}

/** A bare variable name is local, unless the procedure has declared it. */
function tclScanner(names: Names, namespace: string | undefined, declared: Set<string>): Scanner {
  return (line) => {
    if (TCL_PROCEDURE.test(line.value)) declared.clear();
    const declares = TCL_DECLARATION.test(line.value);
    let last = { word: '', end: 0 };
    return scanWords(line, TCL_WORD, (word, start, span) => {
      const before = start === last.end + 1 && line.value[last.end] === ' ' ? last.word : '';
      last = { word, end: start + word.length };
      const subcommand = before && names.find('subcommand', `${before} ${word}`, namespace);
      if (subcommand) return mentionAt(start, word, subcommand);
      const substituted = line.value[start - 1] === '$' || line.value.endsWith('${', start);
      if (declares) declared.add(word);
      if (substituted || declares) {
        const name = TCL_VARIABLE(word).exec(word)?.[0] ?? word;
        if (!declared.has(name) && !name.includes('::')) return undefined;
        return mentionAt(start, name, names.find('variable', name, namespace));
      }
      const qualified = word.includes('::');
      // The lexer gives a span of one of these kinds to each word in command position.
      const isCall =
        qualified || before === 'my' || span?.kind === 'plain' || span?.kind === 'keyword';
      const command = isCall ? names.find('command', word, namespace) : undefined;
      const isShared = qualified || (declared.has(word) && span?.kind !== 'string');
      const named = command ?? (isShared ? names.find('variable', word, namespace) : undefined);
      return mentionAt(start, word, named);
    });
  };
}

function identifierScanner(names: Names): Scanner {
  return (line) =>
    scanWords(line, IDENTIFIER, (word, start, span) => {
      if (span?.kind === 'string') return undefined;
      return mentionAt(start, word, names.find('command', word) ?? names.find('variable', word));
    });
}

/** Makes scanners for a document's listings, which must be read in order. */
export function scannersFor(names: Names): (listing: Listing) => Scanner {
  const declared = new Set<string>();
  return ({ lang, namespace }) => {
    if (lang === 'tcl') return tclScanner(names, namespace, declared);
    return lang === 'tex' || lang === 'latex' ? texScanner(names) : identifierScanner(names);
  };
}
