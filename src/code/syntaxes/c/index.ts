import { opened, past, pattern, quoted, type Rule, SLASH_COMMENTS } from '../../lexer/rules.ts';
import type { Syntax } from '../../lexer/tokenize.ts';
import { findFunctions } from './functions.ts';
import { withoutDirectives } from './preprocessor.ts';

const KEYWORDS = `auto break case const continue default do else enum extern for goto if inline
  register restrict return sizeof static struct switch typedef union volatile while _Alignas
  _Alignof _Atomic _Generic _Noreturn _Static_assert _Thread_local`;
const TYPES = 'bool char double float int long short signed unsigned void _Bool _Complex';

const RULES: readonly Rule[] = [
  ...SLASH_COMMENTS,
  quoted('"'),
  pattern("'", 'string', /'(?:[^'\\\n]|\\.){1,12}'/y),
  pattern('#', 'directive', /(?<=(?:^|\n)[ \t\f]{0,80})#[ \t]*\w*/y),
  pattern('<', 'string', /(?<=#[ \t]{0,20}(?:include|import)[ \t]{0,20})<[^>\n]{1,200}>/y),
];

export const c: Syntax = {
  keywords: KEYWORDS,
  types: TYPES,
  rules: RULES,
  preprocess: withoutDirectives,
  findProcedures: findFunctions,
};

export const cpp: Syntax = {
  ...c,
  keywords: `${KEYWORDS} alignas alignof catch class co_await co_return co_yield concept const_cast
    consteval constexpr constinit decltype delete dynamic_cast explicit export false final friend
    mutable namespace new noexcept nullptr operator override private protected public
    reinterpret_cast requires static_assert static_cast template this thread_local throw true try
    typeid typename using virtual`,
  types: `${TYPES} char8_t char16_t char32_t wchar_t`,
  rules: [
    ...RULES,
    opened('RLuU', 'string', /(?:u8|[LuU])?R"([^\s()\\]{0,16})\(/y, (text, at, [, mark]) =>
      past(`)${mark}"`, text, at),
    ),
    pattern('0123456789', 'number', /\d\w*(?:'\w+)+/y),
  ],
};

/** Yacc and lex: C with rules between, where a rule's name is its procedure. */
export const yacc: Syntax = {
  ...c,
  rules: [...RULES, pattern('%', 'keyword', /(?<=^|\n)%(?:[%{}]|[a-z][\w-]*)/y)],
  findProcedures(tokens) {
    const procedures = findFunctions(tokens);
    let section = 0;
    for (let at = 0; at < tokens.length; at = tokens.after(at)) {
      if (tokens.text(at) === '%%') section++;
      if (section !== 1 || !tokens.isWord(at) || tokens.text(at + 1) !== ':') continue;
      const end = tokens.find(at + 2, (text, i) => text === '%%' || tokens.text(i + 1) === ':');
      const last = tokens.at((end < 0 ? tokens.length : end) - 1);
      procedures.push({ name: tokens.text(at), start: tokens.at(at).start, end: last.end });
    }
    return procedures;
  },
};
