import type { Element, ElementContent, Properties, Text } from 'hast';

export type Content = ElementContent[];

/** Like hast's properties, with lists such as `className` already joined. */
export type Attributes = Record<string, string | number | boolean | null | undefined>;

export function text(value: string): Text {
  return { type: 'text', value };
}

export function element(tagName: string, attributes: Attributes, children: Content = []): Element {
  return { type: 'element', tagName, properties: attributes as Properties, children };
}

export function span(className: string, children: Content = []): Element {
  return element('span', { className }, children);
}

export function hasClass(node: ElementContent | undefined, name: string): node is Element {
  return node?.type === 'element' && String(node.properties.className).split(' ').includes(name);
}

type Optional = string | false | 0 | undefined;

/** A `class` attribute from the names that apply. */
export function classes(...names: Optional[]): string | undefined {
  return names.filter(Boolean).join(' ') || undefined;
}

/** A `style` attribute from the declarations that apply. */
export function style(...declarations: Optional[]): string | undefined {
  return declarations.filter(Boolean).join(';') || undefined;
}

export function append(content: Content, more: ElementContent | Content): Content {
  if (Array.isArray(more)) for (const node of more) content.push(node);
  else content.push(more);
  return content;
}

export function joined(items: readonly (ElementContent | Content)[], separator: string): Content {
  const content: Content = [];
  for (const item of items) {
    if (content.length > 0) content.push(text(separator));
    append(content, item);
  }
  return content;
}

/** Side heads cannot reach the margin from inside an inline block, so they go before it. */
export function afterItsMargin(block: Element): Content {
  const lifted: Content = [];
  const lift = (parent: Element): void => {
    parent.children = parent.children.filter((child) => {
      if (child.type !== 'element') return true;
      const inMargin = hasClass(child as ElementContent, 'in-margin');
      if (inMargin) lifted.push(child);
      else if (child.tagName === 'span' && !hasClass(child as ElementContent, 'box')) lift(child);
      return !inMargin;
    });
  };
  lift(block);
  return [...lifted, block];
}
