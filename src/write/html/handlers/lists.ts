import type { Element } from 'hast';
import { plainText } from '../../../tree/plain-text.ts';
import type { Block, ItemLabel, List, ListItem } from '../../../tree/types.ts';
import { afterItsMargin, classes, type Content, element, hasClass, span, text } from '../hast.ts';
import { indentOf } from '../measures.ts';
import type { Handler, State } from '../state.ts';
import { blocks } from './flow.ts';

function labelOf(item: ListItem): ItemLabel | undefined {
  return item.children.find((child) => child.type === 'itemLabel');
}

function bodyOf(state: State, item: ListItem): Content {
  return blocks(
    state,
    item.children.filter((child): child is Block => child.type !== 'itemLabel'),
  );
}

function isParagraph(node: Element): boolean {
  return node.tagName === 'p' || hasClass(node, 'paragraph');
}

/** The label starts the item's first line, so that the two share a baseline whatever their size. */
function withLabel(label: Content, body: Content): Content {
  const first = body.find((node) => node.type === 'element' && node.children.length > 0);
  if (first?.type !== 'element' || !isParagraph(first)) {
    return [element('div', { className: 'lone-label' }, label), ...body];
  }
  first.children = [...label, ...first.children];
  return body;
}

function isFlushLeft({ children }: ItemLabel): boolean {
  const [first, last] = [children[0], children.at(-1)].map(
    (node) => node?.type === 'space' && Boolean(node.fill),
  );
  return Boolean(last) && !first;
}

export const itemLabel: Handler<'itemLabel'> = (state, node) =>
  afterItsMargin(
    span(isFlushLeft(node) ? 'label flush' : 'label', [...state.all(node.children), text(' ')]),
  );

function checkbox(checked: boolean): Content {
  const ariaLabel = checked ? 'Done' : 'To do';
  return [
    span('label', [element('input', { type: 'checkbox', disabled: true, checked, ariaLabel })]),
  ];
}

function item(state: State, node: ListItem, isBulleted: boolean): Element {
  const label = labelOf(node);
  const hasOwnLabel = label && !(isBulleted && label.automatic && plainText(label) === '•');
  const mark =
    typeof node.checked === 'boolean' ? checkbox(node.checked) : hasOwnLabel && state.all([label]);
  const body = bodyOf(state, node);
  return mark
    ? element('li', { className: 'labelled' }, withLabel(mark, body))
    : element('li', {}, body);
}

export const listItem: Handler<'listItem'> = (state, node) => item(state, node, false);

function descriptionList(state: State, node: List): Element {
  const items = node.children.map((child) => {
    const term = element('dt', {}, state.all(labelOf(child)?.children ?? []));
    return element('div', {}, [term, element('dd', {}, bodyOf(state, child))]);
  });
  return element('dl', {}, items);
}

export const list: Handler<'list'> = (state, node) => {
  if (node.children.length === 0) return [];
  if (node.kind === 'description') return descriptionList(state, node);
  const ordered = node.ordered || node.kind === 'enumerate' || node.kind === 'bibliography';
  const isCustom = node.kind === 'custom' || node.kind === 'bibliography';
  const margin = isCustom ? node.metrics?.leftMargin : undefined;
  const properties = {
    className: classes(isCustom && node.kind, node.spread === false && 'tight'),
    start: ordered && node.start !== 1 ? node.start : undefined,
    style: margin === undefined ? undefined : `--hang:${indentOf(state, margin * 1.1)}`,
  };
  const items = node.children.map((child) => item(state, child, !ordered && !isCustom));
  return element(ordered ? 'ol' : 'ul', properties, items);
};
