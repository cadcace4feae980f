import type { Element } from 'hast';
import { plainText } from '../../../tree/plain-text.ts';
import { quote } from '../../../tree/resolve/quote.ts';
import type { Heading, Inline } from '../../../tree/types.ts';
import { type Attributes, classes, type Content, element, span, text } from '../hast.ts';
import { fragment, type Handler, type State } from '../state.ts';

const DEEPEST_IN_SIDEBAR = 3;

export function headingElement(level: number, properties: Attributes, content: Content): Element {
  return element(`h${Math.min(level, 6)}`, properties, content);
}

/** The link beside a heading that gives its address. */
export function permalink(id: string | undefined): Content {
  if (id === undefined) return [];
  return [element('a', { className: 'permalink', href: fragment(id), ariaLabel: 'Link to here' })];
}

/** A title as it stands in the sidebar. */
export function sidebarLabel(state: State, title: readonly Inline[]): Content {
  return state.within({ inLink: true, confined: true }, () => state.all(quote(title)));
}

export function numberBefore(number: string | undefined): Content {
  return number ? [span('number', [text(number)]), text(' ')] : [];
}

function numberOf({ label, number, shownNumber, design }: Heading): Content {
  if (!label || design?.numberPlace === 'beside') return numberBefore(shownNumber ?? number);
  return [span('division', [text(shownNumber ?? `${label} ${number ?? ''}`.trim())]), text(' ')];
}

export const heading: Handler<'heading'> = (state, node) => {
  const { id, depth, children } = node;
  const level = depth + state.around.headingShift;
  const isChapter = node.division === 'chapter' || node.division === 'part';
  if (isChapter && !state.around.functions) state.chapterLevel = level;
  const isBlank = !node.number && plainText(children) === '';
  if (id !== undefined && depth <= DEEPEST_IN_SIDEBAR && !node.runIn && !isBlank) {
    const label = [
      ...numberBefore(node.number),
      element('span', {}, sidebarLabel(state, children)),
    ];
    state.outline.push({ rank: level, id, label });
  }
  const content = [...numberOf(node), ...state.all(children)];
  if (isBlank) return element('div', { id }, content);
  const className = classes(node.division, node.design?.align === 'center' && 'align-center');
  return headingElement(level, { id, className: `heading-${className}` }, [
    ...content,
    ...(node.runIn ? [] : permalink(id)),
  ]);
};

export const titleBlock: Handler<'titleBlock'> = (state, node) =>
  element('header', { className: 'title-block' }, state.all(node.children));

export const titlePart: Handler<'titlePart'> = (state, node) => {
  const content = state.all(node.children);
  if (content.length === 0) return [];
  return element(node.role === 'title' ? 'h1' : 'div', { className: node.role }, content);
};
