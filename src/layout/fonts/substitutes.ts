// What is left to do for a character that no font has.

/** The signs of Creative Commons, and mathematical signs that differ from another only in size. */
const PLAINER = `🅭(cc) 🅯(by) 🄎(sa) 🄏(nc) 🄍(0) 🅮(pd) ⧸/ ⟋/ ⧹\\ ⧵\\ ⟍\\ ⦁• ⨯× ⟂⊥ ⦂: ⨾; ⬝▪ ⬞▫`;

const SCRIPTS = `Arabic Armenian Bengali Devanagari Ethiopic Georgian Gujarati Gurmukhi Han Hangul Hebrew
  Hiragana Kannada Katakana Khmer Lao Malayalam Mongolian Myanmar Oriya Sinhala Syriac Tamil Telugu Thaana
  Thai Tibetan`;

/** Other characters that say the same. */
export function substituteFor(character: string): string | undefined {
  return PLAINER.split(' ')
    .find((entry) => entry.startsWith(character))
    ?.slice(character.length);
}

/** The script that a character is a letter of, if that takes a font of its own. */
export function scriptOf(character: string): string | undefined {
  return SCRIPTS.split(/\s+/).find((name) =>
    new RegExp(`\\p{Script=${name}}`, 'u').test(character),
  );
}
