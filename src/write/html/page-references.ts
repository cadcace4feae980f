// A web page has no page numbers. A reference to one gives the section, and its sentence follows suit.
import { plainText } from '../../tree/plain-text.ts';
import type { Node, Reference, Styled } from '../../tree/types.ts';

const SECTION_NUMBER = /^(?:\d+|[A-Z])(?:\.\d+)*$/;
/** The words before a page's number, and those before a section's number and before its title. */
const PHRASES: [page: RegExp, numbered: string, titled: string][] = [
  [/\b(?:on|at)\s+(?:pages?|pp?\.)\s*$/i, 'in section\u00a0', 'in '],
  [/\b(?:pages?|pp?\.)\s*$/i, 'section\u00a0', ''],
  [/\bauf\s+(?:Seite|S\.)\s*$/i, 'in Abschnitt\u00a0', 'in '],
  [/\b(?:Seite|S\.)\s*$/, 'Abschnitt\u00a0', ''],
];
/** The phrases are no longer. */
const LONGEST_PHRASE = 20;

function isPageReference(node: Node | undefined): node is Reference {
  return node?.type === 'reference' && node.form === 'page' && node.target !== undefined;
}

const isPagePhrase = (node: Node): node is Styled =>
  node.type === 'styled' && node.nearby !== undefined;

export function refersToPage(node: Node): boolean {
  return isPageReference(node) || isPagePhrase(node);
}

export function namesSectionByNumber(reference: Reference): boolean {
  return SECTION_NUMBER.test(plainText(reference));
}

/** The node with the phrase at its end changed, if it ends in one. */
function reworded(node: Node | undefined, isNumbered: boolean): Node | undefined {
  if (node?.type === 'styled' || node?.type === 'emphasis' || node?.type === 'strong') {
    const last = reworded(node.children.at(-1), isNumbered);
    return last && ({ ...node, children: [...node.children.slice(0, -1), last] } as Node);
  }
  if (node?.type !== 'text') return undefined;
  for (const [page, numbered, titled] of PHRASES) {
    const [old] = page.exec(node.value.slice(-LONGEST_PHRASE)) ?? [];
    if (old === undefined) continue;
    const words = isNumbered ? numbered : titled;
    const cased = /^[A-Z]/.test(old) ? words.charAt(0).toUpperCase() + words.slice(1) : words;
    return { ...node, value: node.value.slice(0, -old.length) + cased };
  }
  return undefined;
}

/** Turns "on page 5" into "in section 5", and leaves it out after a reference to that section. */
export function withoutPageNumbers(nodes: readonly Node[]): Node[] {
  const result: Node[] = [];
  for (const node of nodes.flatMap((one): Node[] => (isPagePhrase(one) ? one.children : [one]))) {
    const words = isPageReference(node) && reworded(result.at(-1), namesSectionByNumber(node));
    if (!words || !isPageReference(node)) {
      result.push(node);
      continue;
    }
    result.pop();
    const before = result.at(-1);
    const repeats =
      before?.type === 'reference' &&
      plainText(before) === plainText(node) &&
      /^,? ?(?:in )?(?:section|Abschnitt)?$/.test(plainText(words));
    if (!repeats) result.push(words, { ...node, form: 'number' });
  }
  return result;
}
