// The block that documents a function: its names, their variants, its dates, and then its text.
import type { Element } from 'hast';
import { familyOf } from '../../../tree/resolve/families.ts';
import type { Description, Group } from '../../../tree/types.ts';
import { isMark, walk } from '../../../tree/walk.ts';
import { type Content, element, joined, span, text } from '../hast.ts';
import { withWholeNames } from '../names.ts';
import type { Handler, State } from '../state.ts';
import { codeLink, describing, repositoryLink } from './definitions.ts';
import { blocks, group as plainGroup } from './flow.ts';

type Family = [first: Description, ...variants: Description[]];

const EXPANSIONS = {
  full: ['★', 'expandable', 'Fully expandable'],
  restricted: ['☆', 'restricted', 'Expandable, but not in an f-type argument'],
} as const;

function familiesIn({ children: [head] }: Group): Family[] {
  const families = new Map<string, Family>();
  if (head?.type !== 'sideHead') return [];
  walk(head, (node) => {
    if (node.type !== 'description') return;
    const key = familyOf(node.name);
    if (!families.get(key)?.push(node)) families.set(key, [node]);
  });
  return [...families.values()];
}

function nameLink(state: State, { id, name }: Description): Content {
  return state.linkTo(id, () => [element('code', {}, withWholeNames([text(name)]))]);
}

function variantList(state: State, variants: Description[]): Content {
  if (variants.length === 0) return [];
  const count = `${variants.length} variant${variants.length > 1 ? 's' : ''}`;
  const names = variants.map((variant) => nameLink(state, variant));
  const list = element('div', {}, joined(names, ' '));
  return [
    element('details', { className: 'variants' }, [element('summary', {}, [text(count)]), list]),
  ];
}

function nameRow(state: State, family: Family): Element {
  const [first, ...variants] = family;
  const kind = first.kind === 'macro' && first.name.includes(':') ? 'function' : first.kind;
  state.listName(first.id, first.name);
  // The ids stand outside what is folded, so that a link to a variant arrives in any browser.
  const places = family.map((node) =>
    element('span', describing(node, node === first ? kind : 'variant')),
  );
  return element('div', { className: 'function-name' }, [
    ...places,
    ...nameLink(state, first),
    ...variantList(state, variants),
    ...codeLink(state, family.find(({ target }) => target) ?? first),
  ]);
}

function facts(state: State, node: Group, name: string): Content {
  const { added, updated, expandable } = node;
  const items: Content = [];
  if (expandable && Object.hasOwn(EXPANSIONS, expandable)) {
    const [sign, word, title] = EXPANSIONS[expandable];
    items.push(element('span', { title }, [text(`${sign}\u00a0${word}`)]));
  }
  if (added) items.push(span('unbroken', [text(`New: ${added}`)]));
  if (updated) items.push(span('unbroken', [text(`Updated: ${updated}`)]));
  items.push(...repositoryLink(state, node, name));
  return items.length > 0
    ? [element('p', { className: 'function-facts' }, joined(items, ' '))]
    : [];
}

function linkIn(node: Group): string {
  let url = '';
  walk(node, (inner) => void (inner.type === 'link' && (url = inner.url)));
  return url;
}

export const group: Handler<'group'> = (state, node) => {
  const line = node.role === 'source' && state.context.pageLine?.(linkIn(node));
  if (line) return line;
  const families = node.role === 'function' ? familiesIn(node) : [];
  const name = families[0]?.[0].name;
  if (name === undefined) return plainGroup(state, node);
  const body = node.children.slice(1);
  const start = Math.max(
    body.findIndex((child) => !isMark(child)),
    0,
  );
  // Links to the marks that follow the head must show the names too.
  const marks = state.all(body.slice(0, start));
  const rows = families.map((family) => nameRow(state, family));
  return element('div', { className: 'function-block' }, [
    element('div', { className: 'function-head' }, [
      ...marks,
      ...rows,
      ...facts(state, node, name),
    ]),
    ...blocks(state, body.slice(start)),
  ]);
};
