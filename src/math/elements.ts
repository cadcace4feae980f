import type { Element, ElementContent, Properties } from 'hast';

export function element(
  tagName: string,
  properties: Properties,
  children: ElementContent[],
): Element {
  return { type: 'element', tagName, properties, children };
}

export const text = (value: string): ElementContent => ({ type: 'text', value });

export function addStyle(node: Element, declarations: (string | false | undefined)[]): void {
  node.properties.style =
    [node.properties.style, ...declarations].filter(Boolean).join(';') || undefined;
}

export const wordsOf = (node: Element, name: string): string[] =>
  String(node.properties[name] ?? '').split(' ');
export const elementsOf = (node: Element): Element[] => node.children as Element[];
