// Compares the words of an output with those of TeX's PDF.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** A bitmap font in the T1 encoding gives its ligatures as control characters. */
const LIGATURES = { '\x1b': 'ff', '\x1c': 'fi', '\x1d': 'fl', '\x1e': 'ffi', '\x1f': 'ffl' };
const IN_LINE =
  /<\/?(?:a|abbr|b|cite|code|dfn|em|i|kbd|mark|mi|mrow|s|samp|small|span|strong|su[bp]|u|var|wbr)\b[^>]*>/g;

/** A first or last line that recurs on other pages, but for its numbers, is a running head. */
function textOfPdf(path) {
  const text = execFileSync('pdftotext', ['-raw', path, '-'], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const pages = text.split('\f').map((page) => page.trim().split('\n'));
  const lettersOf = (line) => line.replace(/[^a-z]/gi, '');
  const edges = tally(
    pages.flatMap((lines) => [...new Set([lines[0], lines.at(-1)])].map(lettersOf)),
  );
  const isText = (line, i, lines) =>
    (i > 0 && i < lines.length - 1) || edges.get(lettersOf(line)) < 2;
  return pages.flatMap((lines) => lines.filter(isText)).join('\n');
}

function textOfHtml(path) {
  return readFileSync(path, 'utf8')
    .replace(/<(head|script|style|annotation|button|template)\b[^]*?<\/\1>/g, '')
    .replace(IN_LINE, '')
    .replace(/<[^>]*>|&\w+;|\n/g, ' ');
}

function tally(items) {
  const counts = new Map();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** Words of three letters or more. pdftotext takes TeX's logos apart, so they do not count. */
export function wordsOf(path, source) {
  const text = (path.endsWith('.pdf') ? textOfPdf(path) : textOfHtml(path))
    .replace(/[\x1b-\x1f]/g, (code) => LIGATURES[code])
    .replace(/[¨´ˆ˜¸ˇ\u00ad]/g, '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase();
  const known = new Set(`${source.toLowerCase()} ${text}`.match(/[a-z]+/g));
  const joined = text.replace(/([a-z]+)-\n([a-z]+)/g, (whole, a, b) =>
    known.has(a + b) ? a + b : whole,
  );
  return (joined.match(/[a-z]{3,}/g) ?? []).filter((word) => !word.endsWith('tex'));
}

/** How many of `wanted` are not matched by one of `found`. */
function lacking(wanted, found) {
  const available = tally(found);
  return [...tally(wanted)].reduce(
    (sum, [item, count]) => sum + Math.max(count - (available.get(item) ?? 0), 0),
    0,
  );
}

const pairsOf = (words) => words.slice(1).map((word, i) => `${words[i]} ${word}`);
/** A class's own sentences are worded afresh, which would fail a short document. */
const SPARE_WORDS = 8;

/** A word that the source has is no stray: the index and the change history print some. */
export function compareWords(wanted, found, source) {
  const allowed = new Set([...wanted, ...(source.toLowerCase().match(/[a-z]+/g) ?? [])]);
  const [lost, lostPairs] = [lacking(wanted, found), lacking(pairsOf(wanted), pairsOf(found))];
  const stray = found.filter((word) => !allowed.has(word)).length;
  const isWithin = (count, share, spare) => count <= Math.max(share * wanted.length, spare);
  return {
    kept: 1 - lost / wanted.length,
    passes:
      isWithin(lost, 0.01, SPARE_WORDS) &&
      isWithin(lostPairs, 0.05, 2 * SPARE_WORDS) &&
      isWithin(stray, 0.02, SPARE_WORDS),
  };
}
