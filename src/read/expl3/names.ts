// l3names: each primitive is also \tex_…:D.
import type { Module } from './framework/table.ts';

/** Primitives whose own names would not do. */
const RENAMED: Readonly<Record<string, string>> = {
  space: ' ',
  italiccorrection: '/',
  hyphen: '-',
  end: '@@end',
  input: '@@input',
  par: '@@par',
  underline: '@@underline',
};

export const declare: Module = (define, x) => {
  define.rule((name) => {
    const primitive = /^tex_(\w+):D$/.exec(name)?.[1];
    if (primitive === undefined) return undefined;
    // pdfTeX's primitives that have nothing to do with PDF lose their prefix.
    const candidates = [RENAMED[primitive], primitive, `pdf${primitive}`, `XeTeX${primitive}`];
    return candidates.map((each) => each && x.primitive(each)).find(Boolean) || undefined;
  });
};
