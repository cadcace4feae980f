import type { Signature, SignaturePart } from '../../tree/types.ts';
import type { Galley } from '../pages/galley.ts';
import { NO_SPACE, tagged, type Scope } from '../scope.ts';
import { collect } from '../text/collect.ts';
import { fixedWord, gap, kern, naturalWidth, type Item } from '../text/items.ts';
import { setLines, trimmed } from '../text/lines.ts';
import { bookmark, BOOKMARK_LEVELS, SECTION_PENALTY } from './heading.ts';
import { addLines } from './paragraph.ts';

const ABOVE_DESCRIPTION = { size: 6, stretch: 2, shrink: 2 };
/** In ems: the indent of further lines where they cannot align after the parenthesis. */
const FALLBACK_INDENT = 2;
const INSIDE_PART_PENALTY = 2000;

/** A part stays on one line unless it is wider than the line. */
function partItems(part: SignaturePart, scope: Scope): Item[] {
  return collect(part.children, scope).map((item) =>
    (item.kind === 'glue' || item.kind === 'penalty') && item.cost >= 0
      ? { ...item, cost: Math.max(item.cost, INSIDE_PART_PENALTY) }
      : item.kind === 'word' && item.width < scope.width / 2
        ? { ...item, nature: 'fixed' }
        : item,
  );
}

export function setSignature(node: Signature, outer: Scope, galley: Galley): void {
  const scope = tagged(outer, 'P');
  const { style, width } = scope;
  const { space, quad } = style.font;
  const parts = (role: SignaturePart['role']): Item[][] =>
    node.children.filter((part) => part.role === role).map((part) => partItems(part, scope));
  const firstIndent = Math.min(node.indent ?? 0, width / 2);
  let items = trimmed(parts('head').flat());
  const parameters = parts('parameter').map(trimmed);
  const tail = parts('tail').flat();
  let indent = firstIndent + FALLBACK_INDENT * quad;
  if (node.kind === 'function') {
    items.push(kern(space), fixedWord('(', style));
    const closing = [kern(space), fixedWord(')', style), ...tail];
    const aligned = firstIndent + naturalWidth(items) + space;
    const fits = parameters.every(
      (parameter, i) =>
        aligned +
          naturalWidth(parameter) +
          (i === parameters.length - 1 ? naturalWidth(closing) : space) <=
        width,
    );
    if (node.parameterIndent !== undefined && node.parameterIndent >= 0)
      indent = Math.min(node.parameterIndent, width / 2);
    else if (fits) indent = aligned;
    parameters.forEach((parameter, i) => {
      if (i > 0) items.push(fixedWord(',', style));
      items.push(i === 0 && fits ? kern(space) : gap(space));
      for (const item of parameter) items.push(item);
    });
    items = items.concat(closing);
  } else items = items.concat(parameters.flat(), tail);
  galley.breakCost(SECTION_PENALTY / 2);
  galley.paragraphSpace(scope.parSkip);
  bookmark(node.name, BOOKMARK_LEVELS.name, node.id, scope, galley);
  addLines(setLines(scope, items, { firstIndent, indent, align: 'left' }), scope, galley, true);
  galley.keepWithNext();
  galley.paragraphSpace(node.compact ? NO_SPACE : ABOVE_DESCRIPTION);
  galley.afterSignature = true;
}
