// The names of outputs that a document chooses: manual pages, a site's pages, an installer's files.

/** What some file system forbids or takes for a path, and what turns a terminal's line around. */
const FORBIDDEN = /[\0-\x1f\x7f-\x9f"*/:<>?\\|\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu;
/** Windows takes these for devices, whatever extension follows. */
const DEVICE = /^(con|conin\$|conout\$|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?=\.|$)/i;
/** Well within the 255 that file systems allow, so that a number can be added. */
const LONGEST_STEM_BYTES = 180;
const LONGEST_EXTENSION = 20;

function splitExtension(name: string): [stem: string, extension: string] {
  const dot = name.lastIndexOf('.');
  const hasExtension = dot >= 0 && name.length - dot <= LONGEST_EXTENSION;
  return hasExtension ? [name.slice(0, dot), name.slice(dot)] : [name, ''];
}

/** A name that is one visible file in the folder that it is joined to, on every system. */
export function plainFileName(wanted: string): string {
  const [stem, extension] = splitExtension(wanted.replace(FORBIDDEN, '_'));
  const { read } = new TextEncoder().encodeInto(stem, new Uint8Array(LONGEST_STEM_BYTES));
  const name = stem.slice(0, read) + extension;
  return name.replace(/^[. ]|[. ]$/g, '_').replace(DEVICE, '$1_') || '_';
}

/** The same for names that are one file on Windows or on a Mac. */
export function foldedName(name: string): string {
  return name.normalize('NFC').toUpperCase().toLowerCase();
}

/** Hands out plain names, no two of them one file. A repeat gets `mark` and a number. */
export function fileNamer(mark = '~', reserved: readonly string[] = []): (name: string) => string {
  const uses = new Map(reserved.map((name) => [foldedName(name), 1]));
  return (wanted) => {
    const plain = plainFileName(wanted);
    const [stem, extension] = splitExtension(plain);
    let use = uses.get(foldedName(plain)) ?? 0;
    let name = plain;
    while (uses.has(foldedName(name))) name = `${stem}${mark}${++use}${extension}`;
    uses.set(foldedName(name), 1).set(foldedName(plain), Math.max(use, 1));
    return name;
  };
}

/** Whether this is a manual's section, such as `1`, `3tcl` or `n`, and not some other extension. */
export function isManualSection(section: string): boolean {
  return /^(?:\d[a-z\d+_-]{0,15}|[ln])$/i.test(section);
}
