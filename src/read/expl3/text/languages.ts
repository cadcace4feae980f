// The case of letters, with the rules that some languages have for it.
import { titled } from './unicode.ts';

export type Case = 'upper' | 'lower' | 'title';

const DOT_ABOVE = '\u0307';
const DIAERESIS = '\u0308';
const IOTA_BELOW = '\u0345';

const GREEK_LETTER = /[Α-Ωα-ω]/;
const ACCENT_OR_BREATHING = /[\u0300\u0301\u0342\u0313\u0314]/g;

/** Capitals have no accents, but keep what those told: that two vowels are not one sound. */
function greekCapitals(word: string, writesIota: boolean): string {
  // The word "or" keeps its accent, which tells it from the article.
  if (/^[ηΗ][\u0313\u0314]?[\u0300\u0301]$/.test(word.normalize('NFD'))) return 'Ή';
  let isAfterAccent = false;
  return word.replace(/\p{sc=Greek}\p{M}*/gu, (written) => {
    const [base = '', ...all] = written.normalize('NFD');
    if (!GREEK_LETTER.test(base)) return written.toUpperCase().replace('΅', '¨');
    const bare = all.join('').replace(ACCENT_OR_BREATHING, '');
    const hasAccent = bare.length < all.length;
    const parts = isAfterAccent && !hasAccent && /[ιυ]/i.test(base) && !bare.includes(DIAERESIS);
    isAfterAccent = hasAccent && /[αεηου]/i.test(base) && !bare.includes(DIAERESIS);
    const capital = base.toUpperCase() + (parts ? DIAERESIS : '');
    return (capital + (writesIota ? bare.replace(IOTA_BELOW, 'Ι') : bare)).normalize('NFC');
  });
}

function capitals(text: string, tag: string, language: string): string {
  if (language === 'el') {
    return text
      .replace(/[\p{L}\p{M}]+|./gsu, (word) =>
        /\p{sc=Greek}/u.test(word) ? greekCapitals(word, tag.endsWith('-x-iota')) : word,
      )
      .replace(/\P{sc=Greek}/gu, (character) => character.toUpperCase());
  }
  if (language === 'tr' || language === 'az') return text.replaceAll('i', 'İ').toUpperCase();
  if (language === 'lt')
    return text.replace(new RegExp(`([ijį])${DOT_ABOVE}`, 'g'), '$1').toUpperCase();
  if (language === 'hy' && !tag.endsWith('-x-yiwn'))
    return text.replaceAll('և', 'եվ').toUpperCase();
  if (tag === 'de-x-eszett') return text.replaceAll('ß', 'ẞ').toUpperCase();
  return (tag === 'la-x-medieval' ? text.replaceAll('u', 'v') : text).toUpperCase();
}

/** With `title`, the text is one letter with its marks, or the Dutch "ij". */
export function inCase(wanted: Case, text: string, tag: string): string {
  const [language = ''] = tag.split('-');
  if (wanted === 'upper') return capitals(text, tag, language);
  if (wanted === 'lower') {
    if (/^(tr|az|lt)$/.test(language)) return text.toLocaleLowerCase(language);
    return (tag === 'la-x-medieval' ? text.replaceAll('V', 'U') : text).toLowerCase();
  }
  const [first = '', ...rest] = text;
  if (language === 'hy' && first === 'և' && !tag.endsWith('-x-yiwn')) return 'Եվ';
  const isSpecial = /^(tr|az|lt|nl|la)$/.test(language) && /^[a-zįı]/i.test(text);
  return isSpecial ? capitals(text, tag, language) : titled(first) + rest.join('');
}
