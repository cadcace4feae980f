// What needs a PDF driver or Lua. It is accepted, and the user is told what is not carried out.
import { passOverLua } from '../latex/engine-choice.ts';
import { words } from '../latex/binding.ts';
import { findFile } from '../latex/kernel/find-file.ts';
import { parseSettings } from '../latex/settings.ts';
import { cs, nameOf, stringTokens, type Tokens } from '../tex/tokens.ts';
import { includePicture } from '../packages/include-graphics.ts';
import type { Expl } from './framework/expl.ts';
import type { Module, Table } from './framework/table.ts';
import { seqItems, seqMeaning } from './seq/store.ts';

const PDF_OBJECTS = `pdf_object_write:nnn pdf_object_write_indexed:nnnn pdf_object_unnamed_write:nn
  pdf_object_write:nn pdfmanagement_add:nnn pdfmanagement_remove:nn`;
const OPACITY = `opacity_select:n opacity_fill:n opacity_stroke:n opacity_begin:n
  opacity_fill_begin:n opacity_stroke_begin:n`;
const TAGGING = `tag_struct_begin:n tag_struct_end: tag_struct_use:n tag_mc_begin:n tag_mc_end:
  tag_mc_use:n tag_mc_end_push: tag_mc_begin_pop:n tag_mc_artifact_group_begin:n
  tag_mc_artifact_group_end: tag_suspend:n tag_resume:n tag_stop: tag_start: tag_stop:n tag_start:n
  tag_tool:n`;
const PICTURE_EXTENSIONS = '.pdf .png .jpg .jpeg .eps';

function declarePdf(define: Table, x: Expl): void {
  const objects = new Map<string, number>();
  let version = [1, 7];
  const versionOf = (tokens: Tokens): number[] => x.name(tokens).split('.').map(Number);
  const order = ([major = 0, minor = 0]: number[]): number =>
    Math.sign((version[0] ?? 0) - major || (version[1] ?? 0) - minor);
  const create = (name: string): void => void objects.set(name, objects.size + 1);
  const reference = (name: string): string => `${objects.get(name) ?? 0} 0 R`;
  define.commands({
    'pdf_object_new:n pdf_object_new:nn': (name) => create(x.name(name)),
    'pdf_object_new_indexed:nn': (kind, index) => create(`${x.name(kind)} ${x.int(index)}`),
    'pdf_version_gset:n': (given) => void (version = versionOf(given)),
    'pdf_version_min_gset:n': (given) =>
      void (order(versionOf(given)) < 0 && (version = versionOf(given))),
    'pdf_uncompress:': () => {},
    'pdf_destination:nn pdf_destination:nnnn': (name) =>
      x.latex.tree.mark({ type: 'anchor', name: x.name(name) }),
  });
  define.macros(
    { 'pdf_pagesize_gset:nn': '\\dim_gset:Nn \\paperwidth {#1} \\dim_gset:Nn \\paperheight {#2}' },
    { protected: true },
  );
  define.values({
    'pdf_object_ref:n': (name) => reference(x.name(name)),
    'pdf_object_ref_indexed:nn': (kind, index) => reference(`${x.name(kind)} ${x.int(index)}`),
    'pdf_object_ref_last: pdf_pageobject_ref:n': () => `${objects.size} 0 R`,
    'pdf_version:': () => version.join('.'),
    'pdf_version_major:': () => version[0],
    'pdf_version_minor:': () => version[1],
  });
  define.conditionals({
    'pdf_object_if_exist:n': (name) => objects.has(x.name(name)),
    'pdf_version_compare:Nn': (relation, given) =>
      '<=>'[order(versionOf(given)) + 1] === nameOf(relation),
    'pdfmanagement_if_active:': () => false,
  });
}

function declareGraphics(define: Table, x: Expl): void {
  const listed = (name: string): string[] => [
    '',
    ...seqItems(x, cs(name)).map((item) => x.text(item)),
  ];
  const fullName = (file: Tokens): string | undefined =>
    listed('l_graphics_search_path_seq')
      .flatMap((folder) =>
        listed('l_graphics_search_ext_seq').map(
          (ending) => `${folder && `${folder}/`}${x.name(file)}${ending}`,
        ),
      )
      .find((name) => findFile(x.latex, name));
  define.meanings({
    l_graphics_search_ext_seq: () => seqMeaning(PICTURE_EXTENSIONS.split(' ').map(stringTokens)),
    l_graphics_search_path_seq: () => seqMeaning([]),
  });
  define.aliases({ l_graphics_ext_type_prop: 'c_empty_prop' });
  define.retrievals({
    'graphics_get_full_name:nN': (file) => {
      const name = fullName(file);
      return name === undefined ? undefined : stringTokens(name);
    },
  });
  define.commands({
    'graphics_include:nn': (keys, file) => {
      includePicture(x.latex, parseSettings(x.latex, keys), fullName(file) ?? x.name(file));
    },
    'graphics_get_pagecount:nN': (_file, variable) => {
      x.latex.leaveOut(x.engine.currentName, 'words');
      x.set(variable, stringTokens('1'));
    },
    'graphics_show_list: graphics_log_list:': () => {},
  });
}

/** Sidehead tags its PDF from the tree, so to packages LaTeX's own tagging is off. */
function declareTagging(define: Table): void {
  define.conditionals({ 'tag_if_active:': () => false });
  define.macros({ [words(TAGGING).join(' ')]: '' }, { protected: true });
}

export const declare: Module = (define, x) => {
  const leaveOut = (
    names: string,
    difference: 'words' | 'look',
    kind: 'commands' | 'expandables',
  ): void => {
    for (const name of words(names))
      define[kind]({ [name]: () => x.latex.leaveOut(`\\${name}`, difference) });
  };
  declarePdf(define, x);
  declareGraphics(define, x);
  declareTagging(define);
  leaveOut(`${PDF_OBJECTS} ${OPACITY}`, 'look', 'commands');
  leaveOut('lua_shipout:n lua_shipout_e:n', 'words', 'commands');
  define.commands({ 'lua_load_module:n': () => passOverLua(x.latex, true, false) });
  leaveOut('lua_now:n', 'words', 'expandables');
  define.commands({ 'opacity_end: opacity_fill_end: opacity_stroke_end:': () => {} });
  define.values({
    'lua_escape:n': (tokens) =>
      x
        .text(tokens)
        .replace(/[\\"']/g, '\\$&')
        .replaceAll('\n', '\\n')
        .replaceAll('\r', '\\r'),
  });
};
