import { plainText } from '../tree/plain-text.ts';
import type { Inline, ManReference, Text } from '../tree/types.ts';
import { unicodePattern } from '../unicode-pattern.ts';

/** `1`, `3p`, `3libunwind`, or Tcl's `n`; but not the `0` of `exit(0)`. */
const SECTION = unicodePattern(
  String.raw`\(([1-9][a-z]{0,12}|[1-9][A-Z]{1,4}|n)\)(?![\p{L}\p{N}])`,
  'g',
);
const NAME_CHARACTER = /[\w.:+@-]/;
const NAME = /^[A-Za-z_\d][\w.:+@-]*$/;
/** Mathematics, not pages: `O(1)`, `f(2)`, `log(n)`. Tcl's pages are recognised only when marked up. */
const LEAST_BARE_NAME = 2;

const WRAPPERS: ReadonlySet<string> = new Set(['strong', 'emphasis', 'styled', 'inlineCode']);

function isName(name: string): boolean {
  return NAME.test(name) && /[A-Za-z]/.test(name) && !/[.:-]$/.test(name);
}

function text(value: string): Text {
  return { type: 'text', value };
}

export function manReference(name: string, section: string, children: Inline[]): ManReference {
  return { type: 'manReference', name, section, children };
}

function nameBefore(value: string, from: number, end: number): string {
  let start = end;
  while (start > from && NAME_CHARACTER.test(value.charAt(start - 1))) start--;
  return value.slice(start, end).replace(/^[.:+@-]+/, '');
}

function splitText(node: Text, found: Inline[]): void {
  const { value } = node;
  let done = 0;
  for (const { 0: suffix, 1: section = '', index } of value.matchAll(SECTION(value))) {
    const previous = index === 0 ? found.at(-1) : undefined;
    const marked = previous && WRAPPERS.has(previous.type) ? previous : undefined;
    const name = marked ? plainText(marked) : nameBefore(value, done, index);
    if (!isName(name)) continue;
    if (marked) {
      found[found.length - 1] = manReference(name, section, [marked, text(suffix)]);
    } else {
      if (name.length < LEAST_BARE_NAME || section === 'n') continue;
      if (index - name.length > done) found.push(text(value.slice(done, index - name.length)));
      found.push(manReference(name, section, [text(name + suffix)]));
    }
    done = index + suffix.length;
  }
  if (done === 0) found.push(node);
  else if (done < value.length) found.push(text(value.slice(done)));
}

function wholeReference(node: Inline): Inline {
  const value = node.type === 'inlineCode' ? node.value : '';
  const [match] = value.matchAll(SECTION(value));
  if (!match?.[1] || match[1] === 'n' || match.index + match[0].length < value.length) return node;
  const name = value.slice(0, match.index);
  return isName(name) ? manReference(name, match[1], [node]) : node;
}

/** Makes a `manReference` of each `name(3)`, whether the name is plain, marked up or in code. */
export function findManReferences(nodes: readonly Inline[]): Inline[] {
  const found: Inline[] = [];
  for (const node of nodes) {
    if (node.type === 'text') splitText(node, found);
    else if (node.type === 'strong' || node.type === 'emphasis' || node.type === 'styled') {
      found.push({ ...node, children: findManReferences(node.children) });
    } else found.push(wholeReference(node));
  }
  return found;
}
