// l3box: TeX's boxes under expl3's names.
import { code } from '../framework/code.ts';
import type { Module, Table } from '../framework/table.ts';
import { declareScratch } from '../framework/variables.ts';
import { newBox } from './registers.ts';
import { declareTransformations } from './transformations.ts';

const size = (parameter: number): string => `\\tex_dimexpr:D #${parameter} \\scan_stop:`;
const SET = '[g] \\tex_setbox:D #1';
const OPEN = '\\c_group_begin_token';
const CLOSE = '\\c_group_end_token';

function declareVertical(define: Table): void {
  const centred = `\\dim_set:Nn \\l__box_offset_dim { \\l__box_offset_dim +
    ( \\box_dp:N \\l__box_made_box - \\box_ht:N \\l__box_made_box ) / 2 }`;
  for (const [suffix, primitive] of Object.entries({ '': 'vbox', _top: 'vtop', _center: 'vbox' })) {
    const start = `\\tex_${primitive}:D`;
    // A box that is to be moved is set aside first, and placed when it has ended.
    const aside = (offset: string, specification: string): string =>
      `\\group_begin: \\dim_set:Nn \\l__box_offset_dim {${offset}}
      \\tex_setbox:D \\l__box_made_box ${start} ${specification} ${OPEN}
      \\group_insert_after:N \\__box_place${suffix}:`;
    const open = (specification: string): string =>
      suffix === '_center' ? aside('0pt', specification) : `${start} ${specification} ${OPEN}`;
    define.macros(
      {
        [`__box_place${suffix}:`]: `${suffix === '_center' ? centred : ''} \\mode_leave_vertical:
          \\tex_raise:D \\l__box_offset_dim \\tex_box:D \\l__box_made_box \\group_end:`,
        [`vbox${suffix}:w|`]: open(''),
        [`vbox${suffix}:n`]: `${open('')} #1 \\vbox_end:`,
        [`vbox${suffix}:nw|#1`]: aside('#1', ''),
        [`vbox${suffix}:nn`]: `${aside('#1', '')} #2 \\vbox_end:`,
        [`vbox${suffix}_to_ht:nw|#1`]: open(`to ${size(1)}`),
        [`vbox${suffix}_to_ht:nn`]: `${open(`to ${size(1)}`)} #2 \\vbox_end:`,
      },
      { protected: true },
    );
  }
  define.macros(
    {
      'vbox_end: vbox_[g]set_end:': `\\par ${CLOSE}`,
      'vbox_to_zero:n': '\\vbox_to_ht:nn { 0pt } {#1}',
      'vbox_[g]set:Nn': `${SET} \\tex_vbox:D { #2 \\par }`,
      'vbox_[g]set_top:Nn': `${SET} \\tex_vtop:D { #2 \\par }`,
      'vbox_[g]set_to_ht:Nnn': `${SET} \\tex_vbox:D to ${size(2)} { #3 \\par }`,
      'vbox_[g]set:Nw|#1': `${SET} \\tex_vbox:D ${OPEN}`,
      'vbox_[g]set_to_ht:Nnw|#1#2': `${SET} \\tex_vbox:D to ${size(2)} ${OPEN}`,
      'vbox_[g]set_split_to_ht:NNn': `${SET} \\tex_vsplit:D #2 to ${size(3)}`,
    },
    { protected: true },
  );
}

export const declare: Module = (define, x) => {
  declareScratch(define, 'box', () => newBox(x));
  declareVertical(define);
  declareTransformations(define, x);
  define.meanings({
    'c_empty_box l__box_made_box': () => newBox(x),
    l__box_offset_dim: (name) => x.engine.registers.named('dimen', name),
  });
  define.primitives({
    'box_use:N': 'copy',
    'box_use_drop:N box_use_clear:N': 'box',
    'box_wd:N': 'wd',
    'box_ht:N': 'ht',
    'box_dp:N': 'dp',
    'hbox_unpack:N': 'unhcopy',
    'hbox_unpack_drop:N hbox_unpack_clear:N': 'unhbox',
    'vbox_unpack:N': 'unvcopy',
    'vbox_unpack_drop:N vbox_unpack_clear:N': 'unvbox',
    'if_hbox:N': 'ifhbox',
    'if_vbox:N': 'ifvbox',
    'if_box_empty:N': 'ifvoid',
  });
  for (const [name, primitive] of Object.entries({
    empty: 'void',
    horizontal: 'hbox',
    vertical: 'vbox',
  })) {
    define.forType(name, () =>
      define.conditionals({
        'box_if_*:N': (box) =>
          x.int([...code(`\\tex_if${primitive}:D`), box, ...code('1 \\else: 0 \\fi:')]) === 1,
      }),
    );
  }
  define.commands({ 'box_new:N': (name) => x.create(name, newBox(x)) });
  define.macros({
    'box_ht_plus_dp:N': '\\tex_dimexpr:D \\box_ht:N #1 + \\box_dp:N #1 \\scan_stop:',
  });
  define.macros(
    {
      'box_[g]clear:N': `${SET} \\tex_copy:D \\c_empty_box`,
      'box_[g]clear_new:N': `\\box_if_exist:NF #1 { \\box_new:N #1 } ${SET} \\tex_copy:D \\c_empty_box`,
      'box_[g]set_eq:NN': `${SET} \\tex_copy:D #2`,
      'box_[g]set_eq_drop:NN box_[g]set_eq_clear:NN': `${SET} \\tex_box:D #2`,
      'box_[g]set_to_last:N': `${SET} \\tex_lastbox:D`,
      // A local change is made to a copy, as TeX would change the box at every level.
      'box_[g]set_wd:Nn': `${SET} \\tex_copy:D #1 \\tex_wd:D #1 ${size(2)}`,
      'box_[g]set_ht:Nn': `${SET} \\tex_copy:D #1 \\tex_ht:D #1 ${size(2)}`,
      'box_[g]set_dp:Nn': `${SET} \\tex_copy:D #1 \\tex_dp:D #1 ${size(2)}`,
      'box_move_left:nn': `\\tex_moveleft:D ${size(1)} #2`,
      'box_move_right:nn': `\\tex_moveright:D ${size(1)} #2`,
      'box_move_up:nn': `\\tex_raise:D ${size(1)} #2`,
      'box_move_down:nn': `\\tex_lower:D ${size(1)} #2`,
      'box_show:N box_log:N box_show:Nnn box_log:Nnn': '\\tex_showbox:D #1',
      'hbox:n': '\\tex_hbox:D {#1}',
      'hbox_to_wd:nn': `\\tex_hbox:D to ${size(1)} {#2}`,
      'hbox_to_zero:n': '\\tex_hbox:D to \\c_zero_dim {#1}',
      'hbox_overlap_center:n': '\\hbox_to_zero:n { \\tex_hss:D #1 \\tex_hss:D }',
      'hbox_overlap_left:n': '\\hbox_to_zero:n { \\tex_hss:D #1 }',
      'hbox_overlap_right:n': '\\hbox_to_zero:n { #1 \\tex_hss:D }',
      'hbox_[g]set:Nn': `${SET} \\tex_hbox:D {#2}`,
      'hbox_[g]set_to_wd:Nnn': `${SET} \\tex_hbox:D to ${size(2)} {#3}`,
      'hbox_[g]set:Nw|#1': `${SET} \\tex_hbox:D ${OPEN}`,
      'hbox_[g]set_to_wd:Nnw|#1#2': `${SET} \\tex_hbox:D to ${size(2)} ${OPEN}`,
      'hbox_[g]set_end:': CLOSE,
    },
    { protected: true },
  );
};
