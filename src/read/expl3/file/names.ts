// The names of files, and where they are looked for.
import { texFileName } from '../../latex/kernel/find-file.ts';
import { Catcode, categoryOf, cs, nameOf, stringTokens, type Tokens } from '../../tex/tokens.ts';
import type { Expl } from '../framework/expl.ts';
import { seqItems } from '../seq/store.ts';
import { itemsOf } from '../tl/items.ts';

/** A name is expanded, but for its active characters, and has no quotation marks. */
export function fileName(x: Expl, tokens: Tokens): string {
  const inert = tokens.flatMap((token) =>
    categoryOf(token) === Catcode.active ? stringTokens(nameOf(token)) : token,
  );
  return x.text(x.expand(inert)).replaceAll('"', '').trim();
}

/** A name as `\input` and `\openin` read it. */
export function quoted(name: string): Tokens {
  return stringTokens(`"${name}" `);
}

/** The name, with its folder and extension, under which a file is found. */
export function fullName(x: Expl, tokens: Tokens): string | undefined {
  const name = fileName(x, tokens);
  const legacy = x.exists(cs('input@path')) ? itemsOf(x.value(cs('input@path'))) : [];
  const folders = [...seqItems(x, cs('l_file_search_path_seq')), ...legacy].map((folder) =>
    fileName(x, folder).replace(/\/?$/, '/'),
  );
  if (name === '') return undefined;
  for (const path of ['', ...folders].map((folder) => folder + name)) {
    // The file is not read, since it may be a picture.
    const found = texFileName(x.latex, path);
    if (found !== undefined) return found;
  }
  return x.latex.registry.entryFor(name) ? name : undefined;
}

export function partsOfName(name: string): [folder: string, stem: string, extension: string] {
  const [, folder = '', stem = '', extension = ''] =
    /^(.*\/)?([^/]*?)(\.[^./]*)?$/s.exec(name) ?? [];
  return [folder.length > 1 ? folder.slice(0, -1) : folder, stem, extension];
}
