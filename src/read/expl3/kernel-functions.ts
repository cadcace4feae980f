// The functions that expl3's modules share among themselves, as far as packages borrow them.
import { cs, other, stringTokens, type Tokens } from '../tex/tokens.ts';
import { fileName } from './file/names.ts';
import { call } from './framework/code.ts';
import type { Module } from './framework/table.ts';
import { allocate } from './numbers/registers.ts';
import { booleanMeaning } from './prg/booleans.ts';
import { EXPL3_DATE, isExplSyntaxOn } from './bootstrap.ts';

export const declare: Module = (define, x) => {
  define.variables({ c__kernel_expl_date_tl: EXPL3_DATE });
  define.meanings({
    g__kernel_prg_map_int: () => allocate(x, 'int'),
    l__kernel_expl_bool: () => booleanMeaning(isExplSyntaxOn(x.latex)),
  });
  define.primitives({ '__kernel_tl_to_str:w': 'detokenize', '__kernel_exp_not:w': 'unexpanded' });
  define.macros(
    { '__kernel_kern:n': '\\tex_kern:D \\tex_dimexpr:D #1 \\scan_stop:' },
    { protected: true },
  );
  define.aliases({
    '__kernel_tl_[g]set:Nn': 'tl_[g]set:Nn',
    '__kernel_ior_open:Nn': 'ior_open:Nn',
    '__kernel_iow_open:Nn': 'iow_open:Nn',
    '__kernel_register_show:N __kernel_register_log:N': 'int_log:N',
    '__kernel_randint:n': 'int_rand:n',
    '__kernel_randint:nn': 'int_rand:nn',
  });
  // Before 2021 the kernel's messages had functions of their own.
  define.rule((name) =>
    name.startsWith('__kernel_msg_') ? x.original(name.slice('__kernel_'.length)) : undefined,
  );
  define.values({
    '__kernel_str_to_other:n __kernel_str_to_other_fast:n': (tokens) =>
      [...x.text(tokens)].map(other),
  });
  define.expandables({ '__kernel_file_name_sanitize:n': (name) => fileName(x, name) });
  define.commands({
    '__kernel_chk_if_free_cs:N': (name) => x.checkFree(name),
    '__kernel_chk_defined:NT': (name, then): Tokens | void =>
      x.exists(name) ? then : x.misuse(`the variable ${x.spelling(name)} is not defined`),
    '__kernel_dependency_version_check:nn __kernel_dependency_version_check:Nn': (date, file) => {
      if (x.name([date].flat()).replaceAll('/', '-') > EXPL3_DATE)
        x.misuse(`${x.text(file)} needs a later expl3`);
    },
    '__kernel_iow_with:Nnn': (variable, value, body) => {
      const old = stringTokens(String(x.int([variable])));
      return [
        ...call(cs('int_set:Nn'), variable, value),
        ...body,
        ...call(cs('int_set:Nn'), variable, old),
      ];
    },
    '__kernel_file_missing:n': (name) =>
      x.latex.report('missing-file', { name: fileName(x, name) }),
  });
};
