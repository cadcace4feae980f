import type { FootnoteDefinition } from '../../../tree/types.ts';
import { type Content, element, text } from '../hast.ts';
import { fragment, type Handler, type State } from '../state.ts';
import { blocks } from './flow.ts';

function noteId(identifier: string): string {
  return `note~${identifier.replace(/\s/g, '-')}`;
}

export const footnoteReference: Handler<'footnoteReference'> = (state, node) => {
  const { identifier } = node;
  const label = [text(node.label ?? identifier)];
  if (!state.defined.has(identifier) || state.around.inLink) return element('sup', {}, label);
  const id = state.cited.has(identifier) ? undefined : `from~${noteId(identifier)}`;
  state.cited.add(identifier);
  const href = fragment(noteId(identifier));
  const ariaLabel = node.label === '' ? 'Footnote' : undefined;
  return element('sup', {}, [element('a', { id, href, role: 'doc-noteref', ariaLabel }, label)]);
};

export const footnoteDefinition: Handler<'footnoteDefinition'> = (state, node) => {
  state.footnotes.push(node);
  return [];
};

function markOf(state: State, { identifier, label }: FootnoteDefinition): Content {
  const mark = [text(label ?? identifier)];
  if (!state.cited.has(identifier) || label === '') return [element('span', {}, mark)];
  const href = fragment(`from~${noteId(identifier)}`);
  return [element('a', { href, role: 'doc-backlink' }, mark)];
}

/** The page's footnotes, for its end. */
export function footnoteList(state: State): Content {
  const items: Content = [];
  // A note may define further notes, which this loop then meets.
  for (const note of state.footnotes) {
    const body = state.within({ confined: true }, () => blocks(state, note.children));
    const content = [...markOf(state, note), element('div', {}, body)];
    items.push(element('li', { id: noteId(note.identifier) }, content));
  }
  if (items.length === 0) return [];
  const properties = { className: 'footnotes', role: 'doc-endnotes', ariaLabel: 'Footnotes' };
  return [element('section', properties, [element('ol', {}, items)])];
}
