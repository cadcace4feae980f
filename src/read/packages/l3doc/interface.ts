// What classes that extend l3doc read, set and replace. Each name is made when it is first met.
import { perDocument, words } from '../../latex/binding.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import type { Latex } from '../../latex/latex.ts';
import { plainMacro, type Meaning } from '../../tex/meanings.ts';
import { braced, cs, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { moduleHere } from './names.ts';

/** The names that have been described, and those that have been defined. */
export const catalogue = perDocument(() => ({
  described: new Set<string>(),
  defined: new Set<string>(),
}));

export const END_STYLE = '__codedoc_macro_end_style:n';

/** The steps of the class's own layout. Sidehead sets descriptions and definitions without them. */
const LAYOUT_STEPS = `detect_internals:N function_assemble: function_descr_start:w function_index:n
  function_index:e macro_index:nN function_label:nN function_label:eN function_typeset_start: macro_dump:
  macro_init: macro_typeset_one:nN print_documented: print_macroname:nN print_macroname_aux:nn
  print_macroname_aux:on special_index_module:nnnnN typeset_TF: typeset_expandability:
  typeset_function_block:nN typeset_functions: typeset_variant_list:nN`;

/** Their variables, which stay as they begin. */
const LAYOUT_VARIABLES = `l__codedoc_tmpa_tl l__codedoc_tmpb_tl l__codedoc_tmpa_int l__codedoc_tmpa_seq
  l__codedoc_macro_int l__codedoc_macro_box l__codedoc_macro_index_box l__codedoc_index_key_tl g__codedoc_syntax_box g__codedoc_variants_seq
  g__codedoc_nested_names_seq l__codedoc_macro_EXP_bool l__codedoc_macro_rEXP_bool
  l__codedoc_macro_var_bool l__codedoc_macro_TF_bool l__codedoc_detect_internals_bool`;

/** Where the class's environments and commands start, which authors build their own on. */
const ENTRY_POINTS: Readonly<Record<string, string[]>> = {
  '__codedoc_function:nnw': ['#1#2', '\\codedoc@function[{#1}]{#2}'],
  '__codedoc_function_end:': ['', '\\codedoc@endfunction'],
  '__codedoc_macro:nnw': ['#1#2', '\\codedoc@macro[{#1}]{#2}'],
  '__codedoc_macro_end:': ['', '\\codedoc@endmacro'],
  '__codedoc_cmd:nn': ['#1#2', '\\codedoc@name{#1}{#2}'],
  '__codedoc_cmd:no': ['#1#2', '\\expandafter\\codedoc@nameof\\expandafter{#2}{#1}'],
  '__codedoc_meta:n': ['#1', '\\codedoc@meta{#1}'],
  '__codedoc_target:': ['', ''],
};

const untouched = new WeakSet<Meaning>();

/** A variable whose value is Sidehead's, at the time that it is used. */
const view = (name: string, expand: () => Tokens): Meaning => ({
  kind: 'expandable',
  name,
  expand,
});

function sequenceOf(names: Iterable<string>): Tokens {
  const items = [...names].flatMap((name) => [cs('__seq_item:n'), ...braced(stringTokens(name))]);
  return [cs('s__seq'), ...items];
}

function blankVariable({ engine }: Latex, name: string): Meaning {
  if (name.endsWith('_int')) return engine.registers.named('count', name);
  if (name.endsWith('_box')) return { kind: 'constant', value: engine.registers.nextNumber() };
  if (name.endsWith('_bool')) return { kind: 'constant', value: 0 };
  return plainMacro(name.endsWith('_seq') ? sequenceOf([]) : []);
}

function meaningOf(latex: Latex, name: string): Meaning | undefined {
  const { described, defined } = catalogue(latex);
  const [, part] = /^g__codedoc_typeset_(\w+)_bool$/.exec(name) ?? [];
  if (part) return view(name, () => [cs(`c_${latex.flag(`doc@${part}`)}_bool`)]);
  if (name === 'l__codedoc_in_implementation_bool')
    return view(name, () => [cs(`c_${latex.flag('doc@inimplementation')}_bool`)]);
  if (name === 'g_doc_functions_seq') return view(name, () => sequenceOf(described));
  if (name === 'g_doc_macros_seq') return view(name, () => sequenceOf(defined));
  if (name === 'g__codedoc_module_name_tl')
    return view(name, () => stringTokens(moduleHere(latex)));
  if (name === '__codedoc_oldlist:nn') return latex.engine.meaningOf('list');
  if (Object.hasOwn(ENTRY_POINTS, name)) {
    const [parameters = '', source = ''] = ENTRY_POINTS[name] as string[];
    return { kind: 'macro', text: { parameters, source }, long: true, protected: true };
  }
  if (name === END_STYLE) {
    const source = String.raw`\nobreak\noindent{\footnotesize\itshape(#1)\par}`;
    return { kind: 'macro', text: { parameters: '#1', source }, long: true, protected: true };
  }
  if (words(LAYOUT_VARIABLES).includes(name)) return blankVariable(latex, name);
  if (!words(LAYOUT_STEPS).includes(name.replace('__codedoc_', ''))) return undefined;
  const letters = [...name.replace(/.*:w?/, '')];
  const parameters = letters.map((_, i) => `#${i + 1}`).join('');
  const step: Meaning = {
    kind: 'macro',
    text: { parameters, source: '' },
    long: true,
    protected: true,
  };
  untouched.add(step);
  return step;
}

export function installInterface(latex: Latex): void {
  for (const name of words('function endfunction macro endmacro meta'))
    latex.alias(`codedoc@${name}`, name);
  latex.defineMacros({ 'codedoc@nameof#1#2': '\\codedoc@name{#2}{#1}' });
  latex.engine.supply((name) => (/doc_/.test(name) ? meaningOf(latex, name) : undefined));
  onHook(latex, 'begindocument/end', () => {
    const isChanged = (step: string): boolean => {
      const meaning = latex.engine.meaningOf(`__codedoc_${step}`);
      return meaning !== undefined && !untouched.has(meaning);
    };
    if (words(LAYOUT_STEPS).some(isChanged)) latex.leaveOut("a change to l3doc's layout", 'look');
  });
}
