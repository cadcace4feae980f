import type { Module } from './table.ts';

type Loader = () => { declare: Module };

export type Modules = readonly (readonly [words: string, load: Loader])[];

/** The parts of LaTeX's kernel that stand on expl3 have these words in their commands' names. */
export const DOCUMENT_WORDS =
  /Template|Instance|Socket|Propert|^Declare\w+case(?=Mapping|Exclusions)|CaseSwitch|CaseChange(?=Equivalent|List)|^(?:fpeval$|DeclareObjectType|IfLabelExists|RefUndefinedWarn|new@label@record)/;

/** Gives what finds the modules that may know a name, and loads them. */
export function moduleFinder(modules: Modules): (name: string) => Module[] {
  const byWord = new Map<string, Loader[]>();
  for (const [words, load] of modules) {
    for (const word of words.split(' ')) byWord.set(word, [...(byWord.get(word) ?? []), load]);
  }
  return (name) => {
    const parts = name.split(/[_:]+/);
    const [first = '', second = ''] = parts;
    const isVariable = /^[lgcqs]$/.test(first) && !name.includes(':');
    // A family within another module's names is listed with two words: `tl_regex`.
    const families = parts.slice(1).map((part) => `${first}_${part}`);
    // \::n and its like belong with \exp_args:N….
    if (name.startsWith('::')) return (byWord.get('exp') ?? []).map((load) => load().declare);
    const words = isVariable
      ? [second, parts.at(-1) ?? '', first]
      : [first || second, ...families, ...(DOCUMENT_WORDS.exec(name) ?? [])];
    return words.flatMap((word) => byWord.get(word) ?? []).map((load) => load().declare);
  };
}
