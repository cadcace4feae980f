export interface GeneratedFile {
  /** Relative to the output folder, with `/` between its parts. */
  name: string;
  text: string;
}

/** Long enough for the lines that an installer may put around the heading or the last line. */
const AMBLE_WINDOW = 2000;

/** The lines that head a generated file, each to go after the comment sign. */
export function headingLines(name: string): string[] {
  return ['', ` This is file \`${name}',`, ' generated with the docstrip utility.'];
}

/** Whether a file bears the heading or the last line that TeX's or Tcl's docstrip writes. */
export function looksGenerated(text: string): boolean {
  return (
    /This is (?:file )?`.*\r?\n.*(?:with|by) the docstrip(?: utility|::util)/.test(
      text.slice(0, AMBLE_WINDOW),
    ) || / End of file `[^'\n]*'\.\s*$/.test(text.slice(-AMBLE_WINDOW))
  );
}
