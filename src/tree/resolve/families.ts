// What the form of a TeX name says about it.

/** What the variants of an expl3 function share: `\seq_new` for `\seq_new:N` and `\seq_new:c`. */
export function familyOf(name: string): string {
  return name.replace(/(?<=^\\.+):[A-Za-z]*$/, '');
}

/** Whether a name is its package's own affair: `\__seq_item:n`, `\l__seq_tmp_tl`, `\@tempa`. */
export function isInternalName(name: string): boolean {
  return name.startsWith('\\') && name.length > 2 && /__|@/.test(name);
}
