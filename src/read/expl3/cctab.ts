// l3cctab: tables of the category codes of the first 256 characters, with \endlinechar.
import type { Meaning } from '../tex/meanings.ts';
import { standardCatcode } from '../tex/source.ts';
import { Catcode, type Token, type Tokens } from '../tex/tokens.ts';
import { EXPL_CATCODES } from './framework/code.ts';
import type { Module } from './framework/table.ts';

interface CatcodeTable {
  catcodes: readonly number[];
  endLineChar: number;
}

const SIZE = 256;
const [RETURN, SPACE_CODE, DELETE] = [13, 32, 127];

const tableOf = (endLineChar: number, catcode: (code: number) => number): CatcodeTable => ({
  catcodes: Array.from({ length: SIZE }, (_, code) => catcode(code)),
  endLineChar,
});

function initexCatcode(code: number): number {
  if (code === DELETE) return Catcode.invalid;
  return /[\0\r %\\a-zA-Z]/.test(String.fromCharCode(code)) ? standardCatcode(code) : Catcode.other;
}

const STANDARD_TABLES: Readonly<Record<string, () => CatcodeTable>> = {
  'c_initex_cctab g_tmpa_cctab g_tmpb_cctab': () => tableOf(RETURN, initexCatcode),
  c_document_cctab: () => tableOf(RETURN, standardCatcode),
  c_code_cctab: () =>
    tableOf(
      SPACE_CODE,
      (code) => EXPL_CATCODES[String.fromCharCode(code)] ?? standardCatcode(code),
    ),
  c_other_cctab: () => tableOf(-1, () => Catcode.other),
  c_str_cctab: () => tableOf(-1, (code) => (code === SPACE_CODE ? Catcode.space : Catcode.other)),
};

export const declare: Module = (define, x) => {
  const { engine } = x;
  const { syntax, scope } = engine;
  const tables = new WeakMap<Meaning, CatcodeTable>();
  const suspended: CatcodeTable[] = [];

  const meaningOf = (table: CatcodeTable): Meaning => {
    const meaning: Meaning = { kind: 'command', name: 'cctab', run() {} };
    tables.set(meaning, table);
    return meaning;
  };
  const current = (): CatcodeTable =>
    tableOf(syntax.endLineChar.value, (code) => syntax.catcodes.at(code).value);
  const named = (name: Token): CatcodeTable => {
    const meaning = engine.meaningOf(name);
    const table = meaning && tables.get(meaning);
    if (!table) x.misuse(`${x.spelling(name)} is not a table of category codes`);
    return table ?? current();
  };
  const select = ({ catcodes, endLineChar }: CatcodeTable): void => {
    engine.spend(SIZE);
    catcodes.forEach((category, code) => {
      const cell = syntax.catcodes.at(code);
      if (cell.value !== category) scope.set(cell, category);
    });
    scope.set(syntax.endLineChar, endLineChar);
  };
  const madeBy = (setup: Tokens): Meaning =>
    engine.grouped(() => {
      select(tableOf(RETURN, initexCatcode));
      engine.run(setup);
      return meaningOf(current());
    });

  for (const [names, make] of Object.entries(STANDARD_TABLES)) {
    define.meanings({ [names]: () => meaningOf(make()) });
  }
  define.conditionals({ 'cctab_if_exist:N': (name) => x.exists(name) });
  define.values({
    'cctab_item:Nn': (name, expression) => {
      const code = x.int(expression);
      return named(name).catcodes[code] ?? Catcode.other;
    },
  });
  define.commands({
    'cctab_new:N': (name) => x.create(name, madeBy([])),
    'cctab_const:Nn': (name, setup) => x.create(name, madeBy(setup)),
    'cctab_gset:Nn': (name, setup) => x.assign(name, madeBy(setup), true),
    'cctab_gsave_current:N': (name) => x.assign(name, meaningOf(current()), true),
    'cctab_select:N': (name) => select(named(name)),
    'cctab_begin:N': (name) => {
      suspended.push(current());
      select(named(name));
    },
    'cctab_end:': () => {
      const table = suspended.pop();
      if (table) select(table);
      else x.misuse('no table has been begun');
    },
  });
};
