import type * as Hast from 'hast';
import { find, html, svg } from 'property-information';

/** The writer's elements share parts, and join their lists. Other programs expect hast to the letter. */
export function strictHast(node: Hast.ElementContent, schema = html): Hast.ElementContent {
  if (node.type !== 'element') return { ...node };
  const own = node.tagName === 'svg' ? svg : schema;
  const properties: Hast.Properties = {};
  for (const [name, value] of Object.entries(node.properties)) {
    if (value === undefined || value === null || value === false) continue;
    const { property, spaceSeparated } = find(own, name);
    const isJoined = spaceSeparated && typeof value === 'string';
    properties[property] = isJoined ? value.split(' ') : structuredClone(value);
  }
  const children = node.children.map((child) => strictHast(child, own));
  return { type: 'element', tagName: node.tagName, properties, children };
}
