// l3basics: groups, TeX's conditionals, picking among arguments, and the debugging switches.
import { ARGUMENT_SLOT, cs } from '../../tex/tokens.ts';
import type { Meaning } from '../../tex/meanings.ts';
import type { Module } from '../framework/table.ts';

const ORDINALS = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];

/** `\use:nn`, `\use_none:nnn`, `\use_ii:nnn`, `\use_i_ii:nnn` and their like. */
function picker(name: string): Meaning | undefined {
  const [, picks, signature] = /^use((?:_[a-z]+)*):(n{1,9})$/.exec(name) ?? [];
  if (picks === undefined || signature === undefined) return undefined;
  const all = ORDINALS.slice(0, signature.length);
  const wanted = picks === '_none' ? [] : picks ? picks.slice(1).split('_') : all;
  const isListed =
    wanted.length < 2 ||
    (picks ? /^use_(i_ii:nnn|ii_iii:nnn|ii_i:nn)$/.test(name) : all.length < 5);
  if (!isListed || wanted.some((each) => !all.includes(each))) return undefined;
  if (picks === '_i' && all.length === 1) return undefined;
  const body = wanted.map((each) => ((all.indexOf(each) + 1) << 4) | ARGUMENT_SLOT);
  return { kind: 'macro', text: { delimiters: [[], ...all.map(() => [])], body }, long: true };
}

export const declare: Module = (define, x) => {
  define.rule(picker);
  define.primitives({
    'scan_stop:': 'relax',
    'group_begin:': 'begingroup',
    'group_end:': 'endgroup',
    'group_insert_after:N': 'aftergroup',
    'if_true:': 'iftrue',
    'if_false:': 'iffalse',
    'para_end: para_raw_end:': 'par',
    'para_raw_indent:': 'indent',
    'para_raw_noindent: para_omit_indent:': 'noindent',
    'or:': 'or',
    'else:': 'else',
    'fi:': 'fi',
    'reverse_if:N': 'unless',
    'if:w if_charcode:w': 'if',
    'if_catcode:w': 'ifcat',
    'if_meaning:w': 'ifx',
    'if_cs_exist:N': 'ifdefined',
    'if_cs_exist:w': 'ifcsname',
    'if_mode_horizontal:': 'ifhmode',
    'if_mode_vertical:': 'ifvmode',
    'if_mode_math:': 'ifmmode',
    'if_mode_inner:': 'ifinner',
    'if_int_compare:w': 'ifnum',
    'if_int_odd:w if_bool:N if_predicate:w': 'ifodd',
    'if_case:w': 'ifcase',
    'if_dim:w': 'ifdim',
    'if_eof:w': 'ifeof',
  });
  for (const end of ['q_nil', 'q_stop', 'q_recursion_stop', 's_stop']) {
    define.macros({
      [`use_none_delimit_by_${end}:w|#1 \\${end}`]: '',
      [`use_i_delimit_by_${end}:nw|#1#2 \\${end}`]: '#1',
    });
  }
  define.macros({
    'use:c': '\\cs:w #1 \\cs_end:',
    'use:e': '\\tex_expanded:D {#1}',
    // They hide a brace from nothing here, but code may count on their leaving no token.
    'group_align_safe_begin: group_align_safe_end:': '',
    'debug_assert:nN debug_assert:nn debug_assert:nNn debug_assert:nnn': '',
  });
  for (const mode of ['horizontal', 'vertical', 'math', 'inner']) {
    define.forType(mode, () =>
      define.conditionals({ 'mode_if_*:': () => x.holds(cs(`if_mode_${mode}:`)) }),
    );
  }
  define.commands({
    'use:x': (tokens) => tokens,
    'mode_leave_vertical:': () => [x.freeze('leavevmode', x.primitive('leavevmode') as Meaning)],
    'group_show_list: group_log_list:': () => {
      for (const { kind, opened } of x.engine.scope.groups.toReversed()) {
        x.log(`### ${kind} group${opened ? ` entered at line ${opened.line}` : ''}`);
      }
    },
    // These only add checks for a package's author, and change no result.
    'debug_on:n debug_off:n': () => {},
    'debug_suspend: debug_resume:': () => {},
  });
};
