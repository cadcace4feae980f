// Contents and indexes.
import type { Element } from 'hast';
import type { ContentsEntry, IndexGroup, Locator } from '../../../tree/types.ts';
import { type Content, element, joined, text } from '../hast.ts';
import { fragment, type Handler, type State } from '../state.ts';
import { numberBefore } from './headings.ts';

/** An index with fewer groups needs no row of letters. */
const MANY_GROUPS = 6;
const LIST_NAMES = new Map([
  ['lof', 'List of figures'],
  ['lot', 'List of tables'],
]);

function contentsLine(state: State, node: ContentsEntry, depth: number): Element {
  return element(
    'li',
    { className: `level-${Math.min(depth, 3)}` },
    state.linkTo(node.target, () => [...numberBefore(node.number), ...state.all(node.children)]),
  );
}

export const contentsEntry: Handler<'contentsEntry'> = (state, node) =>
  contentsLine(state, node, 0);

export const contents: Handler<'contents'> = (state, node) => {
  // The chapter that holds the contents does not hold the manual pages that follow.
  state.chapterLevel = 0;
  if (node.children.length === 0) return [];
  const levels = [...new Set(node.children.map(({ level }) => level))].sort((a, b) => a - b);
  const entries = node.children.map((entry) =>
    contentsLine(state, entry, levels.indexOf(entry.level)),
  );
  const ariaLabel = LIST_NAMES.get(node.list) ?? 'Table of contents';
  return element('nav', { className: 'contents', ariaLabel }, [element('ol', {}, entries)]);
};

function locator(state: State, { target, label, role, until }: Locator): Content {
  const to = (id: string, shown: string): Element =>
    element(
      'a',
      {
        href: state.href(id),
        className: role === 'definition' || role === 'description' ? `at-${role}` : undefined,
      },
      [text(shown || '§')],
    );
  return until
    ? [to(target, label), text('–'), to(until.target, until.label)]
    : [to(target, label)];
}

/** Marks in one section all show its number, which is then given once for each role. */
function distinct(locators: readonly Locator[]): Locator[] {
  return locators.filter(({ label, role, until }, i) => {
    const before = locators[i - 1];
    return until || label !== before?.label || role !== before.role;
  });
}

export const indexEntry: Handler<'indexEntry'> = (state, node) => {
  const content = state.all(node.children);
  if (node.locators.length > 0) {
    const locators = joined(
      distinct(node.locators).map((one) => locator(state, one)),
      ', ',
    );
    content.push(text(' '), element('span', { className: 'locators' }, locators));
  }
  return element(
    'li',
    { className: node.level > 0 ? `level-${Math.min(node.level, 3)}` : undefined },
    content,
  );
};

function group(state: State, node: IndexGroup, id?: string): Element {
  const title = node.title
    ? [element('p', { className: 'index-title', id }, [text(node.title)])]
    : [];
  return element('div', {}, [...title, element('ul', {}, state.all(node.children))]);
}

export const indexGroup: Handler<'indexGroup'> = (state, node) => group(state, node);

export const index: Handler<'index'> = (state, node) => {
  const hasLetters = node.kind !== 'changes' && node.children.length >= MANY_GROUPS;
  const letters: Content = [];
  const groups = state.within({ confined: true }, () =>
    node.children.map((child) => {
      const id = hasLetters && child.title ? state.ownId('letter') : undefined;
      if (id) letters.push(element('a', { href: fragment(id) }, [text(child.title)]));
      return group(state, child, id);
    }),
  );
  return [
    ...(hasLetters ? [element('p', { className: 'index-letters' }, joined(letters, ' '))] : []),
    element(
      'nav',
      {
        className: `index index-of-${node.kind}`,
        ariaLabel: node.kind === 'changes' ? 'Change history' : 'Index',
      },
      groups,
    ),
  ];
};
