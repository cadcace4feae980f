import type { Inline, Points, Tab, Tabbing, TabbingLine } from '../../tree/types.ts';
import type { Galley } from '../pages/galley.ts';
import { sized, tagged, type Scope } from '../scope.ts';
import { collect } from '../text/collect.ts';
import { kern, naturalWidth, type Item } from '../text/items.ts';
import { setLines } from '../text/lines.ts';
import { setOff } from './list.ts';
import { addLines } from './paragraph.ts';

const MOST_STOPS_SAVED = 100;

/** The text before each tab, and after the last. */
function fieldsOf(line: TabbingLine): { nodes: Inline[]; tab?: Tab }[] {
  const fields: { nodes: Inline[]; tab?: Tab }[] = [];
  let nodes: Inline[] = [];
  for (const node of line.children) {
    if (node.type !== 'tab') nodes.push(node);
    else {
      fields.push({ nodes, tab: node });
      nodes = [];
    }
  }
  return [...fields, { nodes }];
}

/** The items of a line. `stops` gets the stops that it sets. */
function lineItems(line: TabbingLine, stops: Points[], scope: Scope): Item[] {
  const items: Item[] = [];
  const { quad, space } = scope.style.font;
  let x = 0;
  let column = 0;
  for (const { nodes, tab } of fieldsOf(line)) {
    const field = collect(nodes, scope);
    for (const item of field) items.push(item);
    x += naturalWidth(field);
    if (tab?.action === 'right') items.push({ ...kern(0), fill: 2 });
    else if (tab?.action === 'set') {
      stops[column++] = x;
      items.push(kern(0));
    } else if (tab) {
      // Text that has passed its stop pushes the next field on, where TeX would overprint.
      const stop = stops[column++] ?? x + quad;
      const step = stop >= x - 0.01 ? stop - x : space;
      items.push(kern(step));
      x += step;
    }
  }
  return items;
}

export function setTabbing(node: Tabbing, outer: Scope, galley: Galley): void {
  const scope = sized(outer, node.size);
  let stops: Points[] = [];
  const saved: Points[][] = [];
  setOff(outer, galley, () => {
    for (const line of node.children) {
      if (line.stops === 'save') saved.push(stops.slice(0, MOST_STOPS_SAVED));
      else if (line.stops === 'restore') stops = saved.pop() ?? stops;
      const items = lineItems(line, stops, tagged(scope, 'P'));
      if (line.hidden) continue;
      const indent = Math.min(stops[0] ?? scope.style.font.quad, scope.width / 2);
      addLines(setLines(scope, items, { firstIndent: 0, indent, align: 'left' }), scope, galley);
      if (line.skip) galley.skip({ size: line.skip });
    }
  });
}
