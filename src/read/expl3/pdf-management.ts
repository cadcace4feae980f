// The modules of LaTeX's PDF management. Dictionaries are kept; nothing of them reaches the PDF.
import { words } from '../latex/binding.ts';
import { stringTokens, type Tokens } from '../tex/tokens.ts';
import type { Expl } from './framework/expl.ts';
import type { Module, Table } from './framework/table.ts';
import { Cell } from '../tex/scope.ts';

type Dictionary = ReadonlyMap<string, Tokens>;

const LEFT_OUT = `pdfannot_box:nnnn pdfannot_widget_box:nnn pdfannot_dict_put:nnn
  pdfannot_dict_remove:nn pdfannot_link_begin:nnw pdfannot_link_end:n pdfannot_link_goto_begin:nw
  pdfannot_link_goto_end: pdfannot_link_margin:n pdfannot_link_on: pdfannot_link_off:
  pdfxform_new:nnn pdfxform_use:n pdffile_embed_file:nnn pdffile_embed_stream:nnn
  pdffile_filespec:nnn pdfmeta_xmp_add:n pdfmeta_xmp_xmlns_new:nn pdfmeta_set_regression_data:`;

function declareDictionaries(define: Table, x: Expl): void {
  const cells = new Map<string, Cell<Dictionary>>();
  const entries = (name: Tokens): Dictionary => cells.get(x.name(name))?.value ?? new Map();
  const set = (name: Tokens, value: Dictionary): void => {
    const cell = cells.get(x.name(name));
    if (cell) x.engine.scope.set(cell, value, x.name(name).startsWith('g'));
    else x.misuse(`the dictionary ${x.name(name)} is not defined`);
  };
  define.commands({
    'pdfdict_new:n': (name) => void cells.set(x.name(name), new Cell<Dictionary>(new Map())),
    'pdfdict_put:nnn pdfdict_gput:nnn': (name, key, value) =>
      set(name, new Map(entries(name)).set(x.name(key), value)),
    'pdfdict_remove:nn pdfdict_gremove:nn': (name, key) =>
      set(name, new Map([...entries(name)].filter(([each]) => each !== x.name(key)))),
    'pdfdict_set_eq:nn pdfdict_gset_eq:nn': (name, original) => set(name, entries(original)),
  });
  define.retrievals({ 'pdfdict_get:nnN': (name, key) => entries(name).get(x.name(key)) });
  define.conditionals({
    'pdfdict_if_exist:n': (name) => cells.has(x.name(name)),
    'pdfdict_if_empty:n': (name) => entries(name).size === 0,
  });
  define.values({
    'pdfdict_use:n': (name) =>
      [...entries(name)].flatMap(([key, value]) => [...stringTokens(`/${key} `), ...value]),
  });
}

export const declare: Module = (define, x) => {
  declareDictionaries(define, x);
  for (const name of words(LEFT_OUT))
    define.commands({ [name]: () => x.latex.leaveOut(`\\${name}`, 'look') });
  define.commands({
    'pdfannot_link:nnn': (_type, _action, text) => {
      x.latex.leaveOut('\\pdfannot_link:nnn', 'look');
      return text;
    },
  });
  define.conditionals({ 'pdfxform_if_exist:n': () => false });
  define.values({ 'pdfannot_ref_last: pdfannot_box_ref_last: pdfxform_ref:n': () => '0 0 R' });
};
