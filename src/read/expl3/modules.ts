// expl3's modules, each read when first used. A module is listed under the words that its functions
// begin with, and under those that its variables have second or last: `\c_sys_year_int` is asked of
// sys and of int.
import * as expan from './expan.ts';
import * as basics from './basics/index.ts';
import * as control from './basics/control.ts';
import * as prg from './prg/index.ts';
import * as booleans from './prg/booleans.ts';
import * as quark from './quark.ts';
import * as flag from './flag.ts';
import * as legacy from './legacy.ts';
import * as tl from './tl/index.ts';
import * as seq from './seq/index.ts';
import * as clist from './clist/index.ts';
import * as prop from './prop/index.ts';
import * as int from './numbers/int.ts';
import * as lengths from './numbers/lengths.ts';
import * as keyval from './keys/keyval.ts';
import * as keys from './keys/index.ts';
import * as msg from './msg.ts';
import * as file from './file/index.ts';
import * as streams from './file/streams.ts';
import * as sys from './sys.ts';
import * as kernel from './kernel-functions.ts';
import * as hook from './hook.ts';
import * as marks from './marks.ts';
import * as pdfManagement from './pdf-management.ts';
import * as benchmark from './benchmark.ts';
import * as removed from './removed.ts';
import type { Modules } from './framework/lookup.ts';
import * as names from './names.ts';
import * as str from './str/index.ts';
import * as convert from './str/convert.ts';
import * as format from './str/format.ts';
import * as token from './token/index.ts';
import * as char from './token/char.ts';
import * as peek from './token/peek.ts';
import * as analysis from './token/analysis.ts';
import * as fp from './fp/index.ts';
import * as regex from './regex/index.ts';
import * as text from './text/index.ts';
import * as sort from './sort.ts';
import * as arrays from './arrays.ts';
import * as bitset from './bitset.ts';
import * as cctab from './cctab.ts';
import * as box from './box/index.ts';
import * as coffins from './box/coffins.ts';
import * as color from './color/index.ts';
import * as draw from './draw-backend.ts';
import * as drivers from './drivers.ts';
import * as sockets from './kernel/sockets.ts';
import * as properties from './kernel/properties.ts';
import * as templates from './kernel/templates.ts';

export const MODULES: Modules = [
  ['tex', () => names],
  ['exp cs', () => expan],
  ['c pdftex xetex luatex prop int tl', () => removed],
  ['benchmark', () => benchmark],
  ['hook', () => hook],
  ['mark', () => marks],
  ['pdfdict pdfannot pdfxform pdffile pdfmeta', () => pdfManagement],
  ['kernel', () => kernel],
  ['keys', () => keys],
  ['msg', () => msg],
  ['file', () => file],
  ['ior iow', () => streams],
  ['sys', () => sys],
  ['cs', () => basics],
  ['use if else fi or reverse scan group mode para debug', () => control],
  ['prg', () => prg],
  ['bool', () => booleans],
  ['quark scan q s kernel', () => quark],
  ['flag', () => flag],
  ['legacy', () => legacy],
  ['tl', () => tl],
  ['seq', () => seq],
  ['clist', () => clist],
  ['prop', () => prop],
  ['int', () => int],
  ['dim skip muskip', () => lengths],
  ['keyval', () => keyval],
  ['str', () => str],
  ['str_convert', () => convert],
  ['tl_format seq_format int_format fp_format', () => format],
  ['token', () => token],
  ['char codepoint catcode', () => char],
  ['peek', () => peek],
  ['tl_analysis peek_analysis', () => analysis],
  ['fp dim_fp fpeval', () => fp],
  ['regex tl_regex seq_regex int_regex peek_regex', () => regex],
  [
    'text tl_upper tl_lower tl_mixed CaseSwitch CaseChange DeclareLowercase DeclareUppercase DeclareTitlecase',
    () => text,
  ],
  ['sort tl_sort tl_gsort seq_sort seq_gsort clist_sort clist_gsort', () => sort],
  ['intarray fparray', () => arrays],
  ['bitset', () => bitset],
  ['cctab', () => cctab],
  ['box hbox vbox if_box if_hbox if_vbox', () => box],
  ['coffin hcoffin vcoffin', () => coffins],
  ['color', () => color],
  ['draw', () => draw],
  ['pdf pdfmanagement opacity graphics lua tag', () => drivers],
  ['socket tag_socket Socket', () => sockets],
  ['property Propert IfLabelExists RefUndefinedWarn new@label@record', () => properties],
  ['template Template Instance DeclareObjectType', () => templates],
];
