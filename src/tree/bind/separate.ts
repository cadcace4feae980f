import { type Ids, nameId } from '../resolve/ids.ts';
import type { Position, Root } from '../types.ts';

type Fields = Record<string, unknown>;

/** Every object below a value, once: marks hold nodes outside `children`, and may share them. */
function gather(value: unknown, found: Set<Fields>): Set<Fields> {
  if (typeof value !== 'object' || value === null) return found;
  if (Array.isArray(value)) for (const item of value) gather(item, found);
  else if (!found.has(value as Fields)) {
    found.add(value as Fields);
    for (const [key, field] of Object.entries(value)) if (key !== 'position') gather(field, found);
  }
  return found;
}

/**
 * Renames the ids, labels and footnotes of a resolved tree so that they differ from those of the
 * book's other parts, and makes its positions name their file. Gives the new ids by the old.
 */
export function separate(tree: Root, prefix: string, path: string, ids: Ids): Map<string, string> {
  const objects = gather(tree.children, new Set());
  const renamed = new Map<string, string>();
  for (const { type, id, module } of objects) {
    if (typeof id !== 'string') continue;
    renamed.set(id, ids.claim(type === 'manpage' ? nameId(String(module)) : `${prefix}-${id}`));
  }
  const rename = (id: string): string => renamed.get(id) ?? id;
  for (const fields of objects) {
    const { type, id, target, describedAt, url, identifier, position } = fields;
    if (typeof id === 'string') fields.id = rename(id);
    if (typeof target === 'string') fields.target = rename(target);
    if (Array.isArray(describedAt)) fields.describedAt = describedAt.map(rename);
    if (typeof url === 'string' && url.startsWith('#')) fields.url = `#${rename(url.slice(1))}`;
    if (typeof identifier === 'string') fields.identifier = `${prefix}-${identifier}`;
    if (type === 'anchor' || type === 'reference') fields.name = `${prefix}:${String(fields.name)}`;
    if (position) (position as Position).file ??= path;
  }
  return renamed;
}
