// A label that a document lacks may be another document's, as with the xr package.
import { wording } from '../../../tree/resolve/references.ts';
import type { Sighting } from '../../../tree/resolve/survey.ts';
import type { Anchor } from '../../../tree/types.ts';
import { walk } from '../../../tree/walk.ts';
import { plainText } from '../../../tree/plain-text.ts';
import { fragment } from '../state.ts';
import type { SurveyedPage } from './cross-links.ts';
import type { SiteDocument } from './types.ts';

interface Label {
  page: SurveyedPage;
  anchor: Sighting<Anchor>;
}

/** One in a document that is named as external; or else the only one that has the name. */
function findLabel(
  labels: ReadonlyMap<string, Label[]>,
  name: string,
  { externals = [] }: SiteDocument,
): Label | undefined {
  for (const external of externals.filter(({ prefix }) => name.startsWith(prefix))) {
    const candidates = labels.get(name.slice(external.prefix.length));
    const label = candidates?.find(({ page }) => page.document.file.stem === external.name);
    if (label) return label;
  }
  const [only, ...others] = labels.get(name) ?? [];
  return others.every(({ page }) => page.document === only?.page.document) ? only : undefined;
}

export function linkLabels(pages: readonly SurveyedPage[]): void {
  const labels = new Map<string, Label[]>();
  for (const page of pages) {
    for (const anchor of page.found.anchors) {
      const { name } = anchor.node;
      if (name.startsWith('cite:')) continue;
      if (!labels.get(name)?.push({ page, anchor })) labels.set(name, [{ page, anchor }]);
    }
  }
  for (const { tree, document } of pages) {
    walk(tree, (node) => {
      const isLost = node.type === 'reference' && node.target === undefined;
      const name = isLost ? node.name : node.type === 'styled' ? node.lostLink : undefined;
      const label = name === undefined ? undefined : findLabel(labels, name, document);
      if (name === undefined || !label) return node.type !== 'listing';
      const url = label.page.path + fragment(label.anchor.host.id ?? '');
      document.borrowedLabels?.add(name);
      if (node.type !== 'reference') return void Object.assign(node, { type: 'link', url });
      node.target = url;
      if (plainText(node) === '??') node.children = wording(node.form, label.anchor);
      return false;
    });
  }
}
