// Names in running lines. A browser would break one after a hyphen, or anywhere if it is too long.
import type { ElementContent } from 'hast';
import { type Content, element, span, text } from './hast.ts';

/** A name with more characters may not fit a phone. */
export const LONGEST_WHOLE_NAME = 32;
const JOINTS =
  /(?<=[^\W_](?:[_@./=-]|::))(?=[^\W_])|(?<=[a-z]{2})(?=[A-Z][a-z])|(?<=\w)(?=\(\w+\)$)/;

/** A name that may break between its words, where it must. */
export function jointed(name: string): Content {
  return name
    .split(JOINTS)
    .flatMap((part) => [element('wbr', {}), text(part)])
    .slice(1);
}

/** Lets each name in the content break between its words. */
export function withJoints(content: Content): Content {
  return content.flatMap((node): ElementContent | Content =>
    node.type === 'text'
      ? jointed(node.value)
      : node.type === 'element' && node.tagName !== 'math'
        ? { ...node, children: withJoints(node.children) }
        : node,
  );
}

function wholeWord(word: string): ElementContent | Content {
  if (word.length > LONGEST_WHOLE_NAME) return jointed(word);
  return /\S[-/?|]\S|.\\/.test(word) ? span('unbroken', [text(word)]) : text(word);
}

/** Keeps each name in the content on one line, unless it is too long for any. */
export function withWholeNames(content: Content): Content {
  return content.flatMap((node): ElementContent | Content => {
    if (node.type === 'element' && node.tagName !== 'math')
      return { ...node, children: withWholeNames(node.children) };
    if (node.type !== 'text') return node;
    const words = node.value.split(/( +)/).flatMap(wholeWord);
    return words.every(({ type }) => type === 'text') ? node : words;
  });
}
