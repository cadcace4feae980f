// What minted has Pygments do to the code, before fancyvrb sets it.
import { runInNewContext } from 'node:vm';
import type { Latex } from '../../latex/latex.ts';
import type { Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, sourceText, stringTokens } from '../../tex/tokens.ts';
import type { Colouring } from '../fancyvrb/show.ts';
import { charactersOf, highlightedAs, MATH_ESCAPE, Painting } from '../listings/painting.ts';
import { withoutCommonIndent } from '../listings/sources.ts';

/** In milliseconds. */
const PATTERN_TIME = 1000;

/** A key's text, in which a backslash quotes the sign after it. */
function stringOf(settings: Settings, key: string): string | undefined {
  const value = settings.tokens(key);
  return value?.length ? sourceText(value).replace(/\\([^a-zA-Z])/g, '$1') : undefined;
}

/** The part that the `range…string…` keys choose. */
function betweenStrings(latex: Latex, whole: string, settings: Settings): string {
  let text = whole;
  for (const key of settings.values.keys()) {
    const [, edge, skips, byLine] =
      /^range(start|stop)(after|before)?string(line)?$/.exec(key) ?? [];
    const wanted = edge && stringOf(settings, key);
    if (!wanted) continue;
    const at = text.indexOf(wanted);
    if (at < 0) latex.report('code-range-missing', { key, text: wanted });
    if (at < 0) continue;
    const start = byLine ? text.lastIndexOf('\n', at) + 1 : at;
    const end = byLine ? `${text}\n`.indexOf('\n', at + wanted.length) + 1 : at + wanted.length;
    text = edge === 'start' ? text.slice(skips ? end : start) : text.slice(0, skips ? start : end);
  }
  return text;
}

function matched(latex: Latex, text: string, settings: Settings): string {
  const pattern = stringOf(settings, 'rangeregex');
  if (!pattern) return text;
  const flags = `g${settings.isOn('rangeregexdotall') ? 's' : ''}${settings.isOn('rangeregexmultiline') ? 'm' : ''}`;
  const wanted = settings.number('rangeregexmatchnumber') ?? 1;
  const match = findMatch(text, pattern, flags, wanted);
  if (match === undefined) latex.report('code-range-missing', { key: 'rangeregex', text: pattern });
  return match ?? text;
}

/** A document's pattern may backtrack for ever, so it gets a second. */
function findMatch(
  text: string,
  pattern: string,
  flags: string,
  wanted: number,
): string | undefined {
  const script = '[...text.matchAll(new RegExp(pattern, flags))].at(index)?.[0]';
  const values = {
    text,
    pattern: pattern.replaceAll('(?P<', '(?<'),
    flags,
    index: wanted > 0 ? wanted - 1 : wanted,
  };
  try {
    return runInNewContext(script, values, { timeout: PATTERN_TIME }) as string | undefined;
  } catch {
    return undefined;
  }
}

/** The lines that are left by the keys that cut the code. */
export function cutLines(latex: Latex, given: readonly string[], settings: Settings): string[] {
  let text = given.join('\n');
  const sign = stringOf(settings, 'literatecomment');
  const filled = given.filter((line) => line.trim() !== '');
  if (sign && filled.every((line) => line.startsWith(sign)))
    text = given.map((line) => line.slice(sign.length)).join('\n');
  const cut = matched(latex, betweenStrings(latex, text, settings), settings);
  text = cut === text ? text : cut.replace(/\n$/, '');
  if (settings.isOn('stripall')) text = text.trim();
  else if (settings.isOn('stripnl')) text = text.replace(/^\n+|\n+$/g, '');
  const lines = given.length > 0 ? text.split('\n') : [];
  return settings.isOn('autogobble') ? withoutCommonIndent(lines) : lines;
}

function changeKeywords(painting: Painting, choice: string): void {
  for (const { 0: word, index } of painting.text.matchAll(/\w+/g)) {
    if (painting.at(index)?.kind !== 'keyword' || painting.at(index)?.tex) continue;
    const lower = word.toLowerCase();
    const changed = {
      upper: word.toUpperCase(),
      capitalize: word.charAt(0).toUpperCase() + lower.slice(1),
    }[choice];
    painting.replace(index, index + word.length, stringTokens(changed ?? lower));
  }
}

export function colouringOf(latex: Latex, name: string, settings: Settings): Colouring {
  const language = highlightedAs(
    name.replace(/^(?:pycon|python3)$/, 'python').replace(/^console$/, 'shellsession'),
  );
  const [open = '', close = ''] = charactersOf(settings.tokens('escapeinside'));
  const hasTex = settings.isOn('texcomments') || settings.isOn('texcl');
  const keywordCase = settings.string('keywordcase')?.replace('none', '');
  const paint = (lines: readonly string[]): Painting | undefined => {
    const painting = new Painting(lines);
    const uses = (sign: string): boolean => sign !== '' && painting.text.includes(sign);
    const hasMath = settings.isOn('mathescape') && uses('$');
    if (!uses(open) && !hasMath && !hasTex && !keywordCase) return undefined;
    const escape = { open, close, read: (inside: string) => braced(tokenize(inside)) };
    // Escapes are not seen in strings and comments, and once found must not upset the lexer.
    const plain = new Painting(lines);
    if (uses(open)) plain.highlight(latex, language);
    painting.escape([escape], (at) => !plain.isCommentOrString(at));
    painting.highlight(latex, language);
    if (hasTex) painting.typesetComments();
    if (hasMath) painting.escape([MATH_ESCAPE], (at) => painting.at(at)?.kind === 'comment');
    if (keywordCase) changeKeywords(painting, keywordCase);
    return painting;
  };
  return { owner: 'minted', language, paint };
}
