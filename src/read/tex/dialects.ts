/** The TeX engines that Sidehead can answer as. */
export const ENGINE_NAMES = ['pdftex', 'xetex', 'luatex'] as const;
export type EngineName = (typeof ENGINE_NAMES)[number];

function carets(byte: number): string {
  return `^^${byte < 128 ? String.fromCharCode(byte ^ 64) : byte.toString(16)}`;
}

/** A line as the engine shows it. pdfTeX knows only bytes, and writes `é` as `^^c3^^a9`. */
export function printable(line: string, dialect: EngineName): string {
  const unprintable = dialect === 'pdftex' ? /[^\n -~]+/g : /[\0-\b\v-\x1f\x7f]+/g;
  return line.replace(unprintable, (text) => Array.from(Buffer.from(text), carets).join(''));
}
