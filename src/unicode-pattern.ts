// V8 takes about a millisecond to compile each `\p{…}`, and a short run would meet dozens.

/** Gives the regular expression to use on a text. */
export type UnicodePattern = (text: string) => RegExp;

/** Simple text has only ASCII, the no-break space, and typographic dashes and quotation marks. */
const NOT_SIMPLE = /[^\0-\x7f\u00a0\u2010-\u2027]/;

/** The simple characters that have each property. */
const SIMPLE_MEMBERS = {
  L: 'A-Za-z',
  Ll: 'a-z',
  N: '0-9',
  M: '',
  Cc: '\\x00-\\x1f\\x7f',
  Cs: '',
  Emoji_Presentation: '',
  Variation_Selector: '',
};

function forSimpleText(source: string): string {
  let inBrackets = false;
  return source.replace(/\\p\{(\w+)\}|\\.|[[\]]/g, (piece, property?: string) => {
    if (piece === '[' || piece === ']') inBrackets = piece === '[';
    const members = SIMPLE_MEMBERS[property as keyof typeof SIMPLE_MEMBERS] as string | undefined;
    if (members === undefined) return piece;
    return inBrackets ? members : `[${members}]`;
  });
}

/** A pattern with the `u` flag. Simple text gets an equivalent without properties. */
export function unicodePattern(source: string, flags = ''): UnicodePattern {
  let full: RegExp | undefined;
  let simple: RegExp | undefined;
  return (text) =>
    NOT_SIMPLE.test(text)
      ? (full ??= new RegExp(source, `${flags}u`))
      : (simple ??= new RegExp(forSimpleText(source), `${flags}u`));
}
