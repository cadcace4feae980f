import { pathToFileURL } from 'node:url';
import type { Root } from '../types.ts';
import { walk } from '../walk.ts';

/** Where a part came from, and where it is in the book. */
export interface Address {
  tree: Root;
  path: string;
  /** Its ids in the book, by those that it had alone. */
  renamed: ReadonlyMap<string, string>;
  start: string | undefined;
}

function follow(url: string, from: string): [file: string, fragment: string] | undefined {
  try {
    const { protocol, pathname, hash } = new URL(url, pathToFileURL(from));
    if (protocol !== 'file:') return undefined;
    return [decodeURIComponent(pathname), decodeURIComponent(hash.slice(1))];
  } catch {
    return undefined;
  }
}

/** Points each link to the file of another part at that part. */
export function linkParts(parts: readonly Address[]): void {
  const byFile = new Map(parts.map((part) => [follow('', part.path)?.[0], part]));
  for (const { tree, path } of parts) {
    walk(tree, (node) => {
      if (node.type !== 'link' || node.url.startsWith('#')) return;
      const [file = '', fragment = ''] = follow(node.url, path) ?? [];
      const part = byFile.get(file);
      const id = part?.renamed.get(fragment) ?? part?.start;
      if (id) node.url = `#${id}`;
    });
  }
}
