// Shows the reader the words that a search found.
import { fold } from '../search/rank.ts';
import { create, targetOf } from './run.ts';

const HIGHLIGHT = 'found';
const EXCERPT_BEFORE = 40;
const EXCERPT_LENGTH = 150;

/** The text with each of the words marked. */
export function marked(text: string, words: readonly string[]): (Node | string)[] {
  const pattern = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|');
  const parts: (Node | string)[] = [];
  let done = 0;
  for (const { 0: word, index } of fold(text).matchAll(new RegExp(pattern, 'g'))) {
    parts.push(
      text.slice(done, index),
      create('mark', {}, [text.slice(index, (done = index + word.length))]),
    );
  }
  return [...parts, text.slice(done)];
}

/** The part of a text around the words. */
export function excerpt(text: string, words: readonly string[]): string {
  const folded = fold(text);
  const at =
    [words.join(' '), ...words].map((word) => folded.indexOf(word)).find((index) => index >= 0) ??
    0;
  const start = at > EXCERPT_BEFORE ? text.lastIndexOf(' ', at - EXCERPT_BEFORE) + 1 : 0;
  const from = Math.max(start, at - 2 * EXCERPT_BEFORE);
  return `${from > 0 ? '…' : ''}${text.slice(from, from + EXCERPT_LENGTH)}${from + EXCERPT_LENGTH < text.length ? '…' : ''}`;
}

function findAfter(main: HTMLElement, start: Node, wanted: string): Range | undefined {
  const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
  walker.currentNode = start;
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const at = fold(node.nodeValue ?? '')
      .replace(/\s/g, ' ')
      .indexOf(wanted);
    if (at < 0 || node.parentElement?.closest('nav, annotation')) continue;
    const range = new Range();
    range.setStart(node, at);
    range.setEnd(node, at + wanted.length);
    return range;
  }
  return undefined;
}

/** Highlights the words where they first stand after the page's target, and scrolls to them. */
export function reveal(main: HTMLElement, words: readonly string[]): void {
  CSS.highlights?.delete(HIGHLIGHT);
  if (words.length === 0) return;
  const start = targetOf(location.hash) ?? main;
  const longest = words.reduce((best, word) => (word.length > best.length ? word : best));
  const range = findAfter(main, start, words.join(' ')) ?? findAfter(main, start, longest);
  if (!range) return;
  CSS.highlights?.set(HIGHLIGHT, new Highlight(range));
  const { top } = range.getBoundingClientRect();
  if (top > innerHeight * 0.8) scrollBy({ top: top - innerHeight / 3 });
}
