import { expect, test } from 'vitest';
import { readBody } from '../../support/latex.ts';
import { testTranscripts } from '../../support/transcripts.ts';

testTranscripts(new URL('fixtures/programming.txt', import.meta.url), '');

const run = (code, options) => readBody(`\\ExplSyntaxOn ${code} \\ExplSyntaxOff`, '', options);
const withPackage = (code, options, body, files = {}) =>
  readBody(body, `\\usepackage[${options}]{own}`, { files: { 'own.sty': code, ...files } });

test('the syntax ends with its group', () => {
  const { text, ids } = readBody('{\\ExplSyntaxOn \\int_eval:n { 6 * 7 }} and two words');
  expect([text, ids]).toEqual(['42 and two words', []]);
});

test('a package keeps its syntax to itself, also from those that it loads', () => {
  const code = String.raw`\ProvidesExplPackage{own}{2026-01-01}{1.0}{Tides}
    \RequirePackage{inner}
    \NewDocumentCommand \tide { m } { \inner : ~ \clist_use:nn {#1} { ~ and ~ } }`;
  const files = { 'inner.sty': '\\def\\inner{high water}' };
  const { text, ids } = withPackage(code, '', '\\tide{six, noon} at sea', files);
  expect([text, ids]).toEqual(['high water: six and noon at sea', []]);
});

test.each(['\\ProcessKeyOptions', '\\ProcessKeysOptions { own }'])('%s sets keys', (process) => {
  const code = String.raw`\ProvidesExplPackage{own}{2026-01-01}{1.0}{Tides}
    \keys_define:nn { own } { ink .tl_set:N = \ink , loud .bool_set:N = \l_own_bool }
    ${process} \cs_new:Npn \volume { \bool_if:NTF \l_own_bool { loud } { quiet } }`;
  expect(withPackage(code, 'ink=blue,loud', '\\ink/\\volume').text).toBe('blue/loud');
});

test('a key says how its value is expanded', () => {
  const code = String.raw`\keys_define:nn { m } { a .tl_set:N = \l_a_tl }
    \tl_set:Nn \l_tmpa_tl { old } \keys_set:nn { m } { a:V = \l_tmpa_tl }
    \tl_set:Nn \l_tmpa_tl { new } \l_a_tl`;
  expect(run(code).text).toBe('old');
});

test.each([
  [String.raw`\tl_new:N \l_tmpa_tl`, '\\l_tmpa_tl is already defined'],
  [String.raw`\tl_use:N \l_none_tl`, 'the variable \\l_none_tl is not defined'],
  [String.raw`\seq_map_break:`, 'there is no such mapping to break'],
  [String.raw`\int_mod:nn 1 0`, 'it divides by zero'],
  [String.raw`\int_step_inline:nnnn 1 0 2 { }`, 'the step is zero'],
  [String.raw`\keys_set:nn { m } { a = 1 }`, 'the key m/a is not defined'],
  [String.raw`\keys_define:nn { m } { a .cod:n = 1 }`, 'does not end in a property'],
  [String.raw`\cs_generate_variant:Nn \use:n { nn }`, 'is not a variant'],
  [String.raw`\bool_if:nT { \c_true_bool x } { }`, 'is not a boolean expression'],
  [String.raw`\seq_count:N \c_space_tl`, 'is not a sequence'],
])('%s is reported with its place, and the text goes on', (code, cause) => {
  const { text, messages } = run(`${code} ~ after`);
  expect(messages.map(({ ruleId, line }) => [ruleId, line])).toEqual([['expl3-misuse', 3]]);
  expect(messages[0].reason).toContain(cause);
  expect(text).toMatch(/after$/);
});

test('an error of a package is reported, unless it is redirected', () => {
  const code = String.raw`\msg_new:nnn { tide } { dry } { No ~ water \\ at ~ #1. }
    \msg_error:nnn { tide } { dry } { noon } \msg_redirect_name:nnn { tide } { dry } { none }
    \msg_error:nnn { tide } { dry } { six } x`;
  const reasons = run(code).messages.map(({ reason }) => reason);
  expect(reasons).toEqual(['the document reports an error: tide: No water at noon.']);
});

test('a shell is not run, and the user is told', () => {
  const { text, ids } = run(String.raw`\sys_get_shell:nnNF { date } { } \l_tmpa_tl { none }`);
  expect([text, ids]).toEqual(['none', ['shell-command-ignored']]);
});

test('a file is read with its name known', () => {
  const files = { 'part.tex': '\\g_file_curr_name_str' };
  expect(run('\\file_input:n { part } / \\g_file_curr_name_str', { files }).text).toBe('part/test');
});

test.each([
  String.raw`\bool_while_do:Nn \c_true_bool { }`,
  String.raw`\tl_set:Nn \l_tmpa_tl x \bool_while_do:Nn \c_true_bool { \tl_put_right:NV \l_tmpa_tl \l_tmpa_tl }`,
  String.raw`\prg_replicate:nn { 2000000000 } { xx }`,
  String.raw`\keys_define:nn { m } { a .meta:n = a } \keys_set:nn { m } { a }`,
  String.raw`\int_step_inline:nn { \c_max_int } { }`,
])('the runaway %s is stopped', (code) => {
  expect(run(code, { workLimit: 0.005 }).ids).toContain('limit-reached');
});

test('the long form of \\exp_args:N… expands as the short one', () => {
  const code = String.raw`\tl_set:Nn \l_tmpa_tl { ab } \::n \::V_unbraced \::: \use_ii_i:nn x \l_tmpa_tl`;
  expect(run(code).text).toBe('axb');
});

test('a seed gives the numbers that LaTeX draws', () => {
  const code = String.raw`\sys_gset_rand_seed:n 5 \prg_replicate:nn 3 { \int_rand:n { 100 } / }`;
  expect(run(code).text).toBe('57/31/51/');
});

test('an old package may use dropped names, and define what expl3 has gained', () => {
  const code = String.raw`\RequirePackage{xparse}\ProvidesExplPackage{own}{2015-01-01}{1.0}{Tides}
    \cs_new:Npn \int_sign:n #1 { own } \@ifpackagelater { expl3 } { 2015/01/01 } { } { \old }
    \cs_new:Npn \tide { \pdftex_if_engine:T { \int_eval:n { \c_two + \c_ten } } \int_sign:n 1 }`;
  const { text, ids } = withPackage(code, '', '\\tide');
  expect([text, ids]).toEqual(['12own', []]);
});
