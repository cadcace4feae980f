// expl3's modules, each read when first used. A module is listed under the words that its functions
// begin with, and under those that its variables have second or last: `\c_sys_year_int` is asked of
// sys and of int.
import * as expan from './expan.ts';
import type { Module } from './framework/table.ts';
import * as names from './names.ts';

export const MODULES: readonly (readonly [words: string, load: () => Module])[] = [
  ['tex', () => names.names],
  ['exp cs', () => expan.expan],
];
