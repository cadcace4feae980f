// expl3's modules, each read when first used. A module is listed under the words that its functions
// begin with, and under those that its variables have second or last: `\c_sys_year_int` is asked of
// sys and of int.
import * as expan from './expan.ts';
import * as framework from './framework/expl.ts';
import type { Modules } from './framework/lookup.ts';
import * as names from './names.ts';

export const loadFramework = (): typeof framework => framework;

export const MODULES: Modules = [
  ['tex', () => names],
  ['exp cs', () => expan],
];
