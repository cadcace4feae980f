import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Matcher } from '../../../src/read/expl3/regex/matcher.ts';
import { parseRegex } from '../../../src/read/expl3/regex/parser.ts';
import { compile } from '../../../src/read/expl3/regex/program.ts';
import { stringTokens } from '../../../src/read/tex/tokens.ts';
import { readBody } from '../../support/latex.ts';
import { testTranscripts } from '../../support/transcripts.ts';

testTranscripts(new URL('fixtures/strings.txt', import.meta.url));
testTranscripts(new URL('fixtures/numbers.txt', import.meta.url));

const run = (code, options) => readBody(`\\ExplSyntaxOn ${code} \\ExplSyntaxOff`, '', options);

function firstMatch(source, subject, spend = () => {}) {
  const around = { mistake: expect.fail, nested: (read) => read(), spend };
  const tokens = stringTokens(subject);
  const program = compile([parseRegex(source, around)], spend);
  return new Matcher(program, (index) => tokens[index], spend).find(0)?.bounds.slice(0, 2);
}

test('a regular expression matches where JavaScript’s does', () => {
  const times = fc.constantFrom('', '*', '+', '?', '*?', '+?', '{2}', '{1,2}');
  const { choice } = fc.letrec((tie) => ({
    // Each branch takes a character, as the two differ about loops that take none.
    branch: fc
      .tuple(fc.constantFrom('a', 'b', '.', '[^a]'), tie('item'))
      .map((all) => all.join('')),
    item: fc.oneof(
      { maxDepth: 2 },
      fc.tuple(fc.constantFrom('a', 'c', '\\w'), times).map((all) => all.join('')),
      fc.tuple(tie('choice'), times).map(([inner, count]) => `(${inner})${count}`),
    ),
    choice: fc.array(tie('branch'), { minLength: 1, maxLength: 2 }).map((all) => all.join('|')),
  }));
  const subjects = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 10 });
  fc.assert(
    fc.property(choice, subjects, (source, subject) => {
      const found = new RegExp(source).exec(subject);
      const bounds = found ? [found.index, found.index + found[0].length] : undefined;
      expect(firstMatch(source, subject)).toEqual(bounds);
    }),
    { seed: 17, numRuns: 300 },
  );
});

test('the work of a match grows with the text, and no faster', () => {
  const work = (length) => {
    let steps = 0;
    firstMatch('((a*)*|a+)*b', 'a'.repeat(length), (more) => (steps += more));
    return steps;
  };
  expect(work(2000)).toBeLessThan(2.1 * work(1000));
});

test.each([
  [
    String.raw`\fp_format:nn { 1234.5 } { *>+12.2f } | \int_format:nn { 255 } { 0=4X }`,
    '****+1234.50|00FF',
  ],
  [
    String.raw`\fp_new_function:n { f } \fp_set_function:nnn { f } { a , b } { a^b } \fp_eval:n { f(2,5) }`,
    '32',
  ],
  [
    String.raw`\fp_new_variable:n { v } \fp_set:Nn \l_tmpa_fp { 2v } \fp_set_variable:nn { v } 4 \fp_use:N \l_tmpa_fp`,
    '8',
  ],
  [
    String.raw`\fp_trap:nn { invalid_operation } { flag } \fp_to_tl:n { 0/0 } \flag_height:N \l_fp_invalid_operation_flag`,
    'nan1',
  ],
  [
    String.raw`\bitset_new:Nn \bits { top = 40 } \bitset_set_true:Nn \bits { top } \bitset_to_arabic:N \bits`,
    '549755813888',
  ],
  [
    String.raw`\text_uppercase:nn { tr } { iı } \text_uppercase:nn { el } { άυλος } \text_lowercase:n { ΟΣ }`,
    'İIΑΫΛΟΣος',
  ],
  [String.raw`\text_titlecase_all:n { (straße) ~ élan } \text_purify:n { \"u }`, '(Straße) Élanü'],
  [String.raw`\text_words_map_inline:nn { it's ~ 3.5 ~ m } { [#1] }`, '[it’s][3.5][m]'],
  [String.raw`\codepoint_to_category:n { "E9 } \codepoint_str_generate:n { "2014 }`, 'Ll—'],
])('%s', (code, wanted) => {
  const { text, ids } = run(code);
  expect([text, ids]).toEqual([wanted, []]);
});

test('LaTeX’s commands for case take a language, and obey what is declared', () => {
  const body = String.raw`\MakeUppercase{a \ss\ $x$} \MakeUppercase[locale=tr]{i} \MakeTitlecase[words=all]{low water}
    \DeclareUppercaseExclusions{pH}\MakeUppercase{the pH} \MakeLowercase{A\NoCaseChange{B}\CaseSwitch{n}{U}{l}{T}}`;
  expect(readBody(body).text).toBe('A SS x İ Low Water THE pH aBl');
});

test('a selected colour is the colour of the text', () => {
  const { nodes } = run(String.raw`{ \color_select:n { red!50!blue } mauve } plain`);
  expect(nodes('styled')).toMatchObject([{ color: '#800080', children: [{ value: 'mauve' }] }]);
});

test.each([
  [String.raw`\fp_eval:n { 2 * sine(1) }`, 'bad-expression', '"sine" is not a known word'],
  [String.raw`\fp_eval:n { ( 1 + 2 }`, 'bad-expression', 'a ")" is missing'],
  [String.raw`\fp_eval:n { ln(-1) }`, 'bad-expression', 'invalid operation'],
  [String.raw`\fp_step_inline:nnnn { 1 } { 1e-20 } { 2 } { }`, 'expl3-misuse', 'does not change'],
  [String.raw`\regex_count:nnN { (a } { a } \l_tmpa_int`, 'expl3-misuse', 'a ")" is missing'],
  [String.raw`\regex_extract_once:nnN { \cB. } { { } } \l_tmpa_seq`, 'expl3-misuse', 'unbalanced'],
  [String.raw`\intarray_new:Nn \row 2 \intarray_item:Nn \row 3`, 'expl3-misuse', 'none at 3'],
  [String.raw`\char_generate:nn { 65 } { 5 }`, 'expl3-misuse', 'no token has'],
  [String.raw`\color_select:n { puce }`, 'unknown-color', 'puce'],
  [String.raw`\lua_now:n { tex.print(1) }`, 'words-left-out', '\\lua_now:n'],
  [String.raw`\opacity_select:n { 0.5 }`, 'look-left-out', '\\opacity_select:n'],
])('%s is reported, and the text goes on', (code, id, cause) => {
  const { text, messages } = run(`${code} ~ after`);
  expect(messages[0]).toMatchObject({ ruleId: id, line: 3 });
  expect(messages[0].reason).toContain(cause);
  expect(text).toMatch(/after$/);
});

test.each([
  String.raw`\regex_set:Nn \l_tmpa_regex { ((a{999}){999}){999} } \regex_count:NnN \l_tmpa_regex a \l_tmpa_int`,
  String.raw`\fp_step_inline:nnnn { 1 } { 1 } { 1e15 } { }`,
  String.raw`\exp_args:Ne \fp_eval:n { \prg_replicate:nn { 9000 } ( }`,
  String.raw`\text_declare_purify_equivalent:Nn \a { \a } \text_purify:n { \a }`,
  String.raw`\tl_format:nn { } { 1999999999 }`,
])('the runaway %s is stopped', (code) => {
  expect(run(code, { workLimit: 0.002 }).ids).toContain('limit-reached');
});
