// What the form of a TeX name says about it.

/** What the variants of an expl3 function or key property share: `\seq_new` for `\seq_new:N` and `\seq_new:c`. */
export function familyOf(name: string): string {
  const colon = name[0] === '\\' || name[0] === '.' ? name.lastIndexOf(':') : -1;
  return colon > 1 && /^[A-Za-z]*$/.test(name.slice(colon + 1)) ? name.slice(0, colon) : name;
}

/** Whether a name is its package's own affair: `\__seq_item:n`, `\l__seq_tmp_tl`, `\@tempa`. */
export function isInternalName(name: string): boolean {
  return name.startsWith('\\') && name.length > 2 && /__|@/.test(name);
}
