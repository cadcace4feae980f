// Names that expl3 has dropped, and that packages of their time still use.
import type { Module } from './framework/table.ts';
import { integerConstant } from './numbers/int.ts';

const NUMBERS = {
  minus_one: -1,
  zero: 0,
  one: 1,
  two: 2,
  three: 3,
  four: 4,
  five: 5,
  six: 6,
  seven: 7,
  eight: 8,
  nine: 9,
  ten: 10,
  eleven: 11,
  twelve: 12,
  thirteen: 13,
  fourteen: 14,
  fifteen: 15,
  sixteen: 16,
  thirty_two: 32,
  one_hundred: 100,
  two_hundred_fifty_five: 255,
  two_hundred_fifty_six: 256,
  one_thousand: 1000,
  ten_thousand: 10000,
};

export const declare: Module = (define, x) => {
  for (const [name, value] of Object.entries(NUMBERS)) {
    define.meanings({ [`c_${name}`]: () => integerConstant(x, value) });
  }
  define.primitives({ 'tl_to_lowercase:n': 'lowercase', 'tl_to_uppercase:n': 'uppercase' });
  define.aliases({
    c_job_name_tl: 'c_sys_jobname_str',
    'pdftex_if_engine:TF': 'sys_if_engine_pdftex:TF',
    'xetex_if_engine:TF': 'sys_if_engine_xetex:TF',
    'luatex_if_engine:TF': 'sys_if_engine_luatex:TF',
    'prop_get:Nn': 'prop_item:Nn',
    'int_to_binary:n': 'int_to_bin:n',
    'int_to_octal:n': 'int_to_oct:n',
    'int_to_hexadecimal:n': 'int_to_Hex:n',
    'int_from_binary:n': 'int_from_bin:n',
    'int_from_octal:n': 'int_from_oct:n',
    'int_from_hexadecimal:n': 'int_from_hex:n',
    'int_case:nnn': 'int_case:nnF',
    'tl_case:Nnn': 'tl_case:NnF',
  });
};
