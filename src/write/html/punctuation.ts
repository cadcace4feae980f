import { span, text, type Content } from './hast.ts';

const CLOSING = /^[.,;:!?)\]’”]{1,4}/;

/** Browsers break a line after any formula, even before the comma that follows it. */
export function tiePunctuation(content: Content): Content {
  const tied: Content = [];
  for (const node of content) {
    const last = tied.at(-1);
    const followsFormula = last?.type === 'element' && last.tagName === 'math';
    const mark = followsFormula && node.type === 'text' && CLOSING.exec(node.value)?.[0];
    if (!mark) tied.push(node);
    else
      tied.splice(-1, 1, span('unbroken', [last, text(mark)]), text(node.value.slice(mark.length)));
  }
  return tied;
}
