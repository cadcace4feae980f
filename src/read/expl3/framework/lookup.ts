import type { Module } from './table.ts';

type Loader = () => { declare: Module };

export type Modules = readonly (readonly [words: string, load: Loader])[];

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
    const words = isVariable ? [second, parts.at(-1) ?? '', first] : [first || second];
    return words.flatMap((word) => byWord.get(word) ?? []).map((load) => load().declare);
  };
}
