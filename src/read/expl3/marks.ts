// ltmarks: expl3's names for the kernel's commands on marks.
import type { Module } from './framework/table.ts';

export const declare: Module = (define) => {
  define.macros(
    {
      'mark_new_class:n': '\\NewMarkClass {#1}',
      'mark_insert:nn': '\\InsertMark {#1} {#2}',
      'mark_use_top:nn': '\\TopMark [#1] {#2}',
      'mark_use_first:nn': '\\FirstMark [#1] {#2}',
      'mark_use_last:nn': '\\LastMark [#1] {#2}',
      'mark_if_eq:nnnnTF': '\\IfMarksEqualTF [#1] {#2} {#3} {#4} {#5} {#6}',
      'mark_debug_on: mark_debug_off:': '',
    },
    { protected: true },
  );
};
