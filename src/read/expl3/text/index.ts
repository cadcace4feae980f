// l3text: expanding text, changing its case, purifying it, and mapping over its parts.
import { readArgument } from '../../tex/arguments.ts';
import { braced, cs, isDefinable, nameOf, stringTokens } from '../../tex/tokens.ts';
import type { Token, Tokens } from '../../tex/tokens.ts';
import { clistItems } from '../clist/items.ts';
import { call, code } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { declareBreaks, mapInline, mapTokens, type Row } from '../framework/mappings.ts';
import type { Module, Table } from '../framework/table.ts';
import { changeCase, customs } from './case.ts';
import { equivalents, piecesOf, tokensOfPieces, type Piece } from './expand.ts';
import type { Case } from './languages.ts';
import { purify } from './purify.ts';

const LANGUAGE_TAG =
  /^([a-z]{2,3})((?:-[a-z]{3}){0,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*)((?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*)(?:-x((?:-[a-z\d]{1,8})+))?$/;

/** The seven parts of a BCP 47 tag, each in braces. */
function parseTag(x: Expl, tag: string): Tokens {
  const parts = LANGUAGE_TAG.exec(tag.toLowerCase());
  if (!parts) return (x.misuse(`“${tag}” is not a language tag`), []);
  const [, language = '', extended, script = '', region = '', variants, extensions = '', own] =
    parts;
  const listed = (subtags = ''): Tokens =>
    call([], ...subtags.split('-').slice(1).map(stringTokens));
  const extension = [...extensions.matchAll(/-(.)((?:-\w{2,})+)/g)].flatMap(
    ([, key = '', subtags]) => call(stringTokens(key), listed(subtags)),
  );
  const [first, third, fourth] = [
    stringTokens(language),
    stringTokens(script),
    stringTokens(region),
  ];
  return [first, listed(extended), third, fourth, listed(variants), extension, listed(own)].flatMap(
    braced,
  );
}

const SEGMENT_WORK = 100;
const segmenters: Record<string, Intl.Segmenter | undefined> = {};

/** The graphemes or words of text. A command, a group and a formula are each one. */
function segments(x: Expl, text: Tokens, granularity: 'grapheme' | 'word'): Row[] {
  const segmenter = (segmenters[granularity] ??= new Intl.Segmenter('und', { granularity }));
  const rows: Row[] = [];
  let run: Token[] = [];
  const endRun = (): void => {
    let start = 0;
    for (const { segment } of segmenter.segment(run.map(nameOf).join(''))) {
      // Each segment that Node gives holds a copy of the whole text.
      x.engine.spend(SEGMENT_WORK + run.length / 16);
      const tokens = run.slice(start, (start += [...segment].length));
      if (granularity === 'grapheme' || segment.trim()) rows.push([tokens]);
    }
    run = [];
  };
  const add = (piece: Piece): void => {
    if (piece.kind === 'token' && !isDefinable(piece.token)) return void run.push(piece.token);
    endRun();
    rows.push([tokensOfPieces([piece])]);
  };
  piecesOf(x, text).forEach(add);
  endRun();
  return rows;
}

function declareCases(define: Table, x: Expl): void {
  const functions: [name: string, Case, everyWord: boolean][] = [
    ['lowercase', 'lower', true],
    ['uppercase', 'upper', true],
    ['titlecase_all', 'title', true],
    ['titlecase_first', 'title', false],
  ];
  for (const [name, wanted, everyWord] of functions) {
    define.forType(name, () =>
      define.values({
        'text_*:n': (text) => changeCase(x, wanted, '', text, everyWord),
        'text_*:nn': (tag, text) => changeCase(x, wanted, x.name(tag), text, everyWord),
      }),
    );
  }
  const sentence = (tag: string, text: Tokens): Tokens =>
    changeCase(x, 'title', tag, changeCase(x, 'lower', tag, text), false);
  define.values({
    'text_titlecase:n tl_mixed_case:n': (text) => sentence('', text),
    'text_titlecase:nn tl_mixed_case:nn': (tag, text) => sentence(x.name(tag), text),
  });
  // \MakeUppercase looks for this name before it takes its short cut.
  const noteRules = (): void => x.set(cs('@caserules'), [], true);
  for (const wanted of ['lower', 'upper', 'title']) {
    const { mappings, exclusions } = customs(x.latex);
    const map = (tag: Tokens, point: Tokens, by: Tokens): void => {
      const character = x.text(x.expand(call(cs('codepoint_str_generate:n'), point)));
      noteRules();
      mappings.set(`${wanted} ${character} ${x.name(tag).toLowerCase()}`, by);
    };
    const exclude = (words: readonly Tokens[]): void => {
      noteRules();
      for (const word of words) exclusions.add(`${wanted} ${x.text(word)}`);
    };
    define.forType(wanted.charAt(0).toUpperCase() + wanted.slice(1), () =>
      define.commands({
        'Declare*caseMapping': () => {
          const [tag = [], point, by] = x.latex.read(['optional', 'tokens', 'tokens']);
          map(tag, point, by);
        },
        'Declare*caseExclusions': () => exclude(clistItems(readArgument(x.engine))),
      }),
    );
    define.forType(wanted, () =>
      define.commands({
        'text_declare_*case_mapping:nnn': map,
        'text_declare_*case_mapping:nn': (point, by) => map([], point, by),
        'text_declare_*case_exclusion:n': (word) => exclude([word]),
      }),
    );
  }
  define.macros({ 'text_case_switch:nnnn': '#1' });
  define.macros(
    { 'AddToNoCaseChangeList|': '\\tl_gput_right:Nn \\l_text_case_exclude_arg_tl' },
    { protected: true },
  );
  define.aliases({
    CaseSwitch: 'text_case_switch:nnnn',
    DeclareCaseChangeEquivalent: 'text_declare_case_equivalent:Nn',
    'tl_lower_case:n': 'text_lowercase:n',
    'tl_lower_case:nn': 'text_lowercase:nn',
    'tl_upper_case:n': 'text_uppercase:n',
    'tl_upper_case:nn': 'text_uppercase:nn',
  });
}

export const declare: Module = (define, x) => {
  const declared = equivalents(x.latex);
  declareCases(define, x);
  declareBreaks(define, 'text');
  define.variables({
    l_text_math_arg_tl: code('\\ensuremath'),
    l_text_math_delims_tl: code('$ $ \\( \\)'),
    l_text_case_exclude_arg_tl: code(
      '\\begin \\end \\cite \\label \\ref \\pageref \\eqref \\index \\NoCaseChange',
    ),
    l_text_expand_exclude_tl: code('\\begin \\end \\cite \\label \\ref'),
    'l_text_accents_tl l_text_letterlike_tl': [],
  });
  define.aliases({ l_text_titlecase_check_letter_bool: 'c_true_bool' });
  define.values({
    'text_expand:n': (text) => tokensOfPieces(piecesOf(x, text)),
    'text_purify:n': (text) => purify(x, text),
    'text_bcp_parse:n': (tag) => parseTag(x, x.text(tag)),
  });
  define.commands({
    'text_declare_expand_equivalent:Nn': (name, by) => void declared.expand.set(name, by),
    'text_declare_case_equivalent:Nn': (name, by) => void declared.case.set(name, by),
    'text_declare_purify_equivalent:Nn': (name, by) => void declared.purify.set(name, by),
    'text_map_inline:nn': (text, body) => mapInline(x, 'text', segments(x, text, 'grapheme'), body),
    'text_words_map_inline:nn': (text, body) =>
      mapInline(x, 'text', segments(x, text, 'word'), body),
  });
  define.expandables({
    'text_map_function:nN': (text, head) =>
      mapTokens(x, 'text', segments(x, text, 'grapheme'), [head]),
    'text_map_tokens:nn': (text, head) => mapTokens(x, 'text', segments(x, text, 'grapheme'), head),
    'text_words_map_function:nN': (text, head) =>
      mapTokens(x, 'text', segments(x, text, 'word'), [head]),
    'text_words_map_tokens:nn': (text, head) =>
      mapTokens(x, 'text', segments(x, text, 'word'), head),
  });
};
