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
import * as framework from './framework/expl.ts';
import type { Modules } from './framework/lookup.ts';
import * as names from './names.ts';

export const loadFramework = (): typeof framework => framework;

export const MODULES: Modules = [
  ['tex', () => names],
  ['exp cs', () => expan],
  ['hook', () => hook],
  ['kernel', () => kernel],
  ['keys', () => keys],
  ['msg', () => msg],
  ['file', () => file],
  ['ior iow', () => streams],
  ['sys', () => sys],
  ['cs', () => basics],
  ['use if else fi or reverse scan group mode debug', () => control],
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
];
