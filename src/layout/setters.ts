import type { Inline } from '../tree/types.ts';
import { setBlock } from './blocks/index.ts';
import { describedName, marginNote } from './blocks/margin-notes.ts';
import { panelBox } from './blocks/panel.ts';
import { canvasBox } from './canvas.ts';
import type { Setters } from './nested.ts';
import type { Scope } from './scope.ts';
import { tableBox } from './table/index.ts';
import { drawingBox } from './text/drawing.ts';
import { boxItems, imageBox, ruleBox } from './text/insets.ts';
import { inset, type Item } from './text/items.ts';

function insetItems(node: Inline, scope: Scope): Item[] | undefined {
  switch (node.type) {
    case 'rule':
      return [{ ...inset(ruleBox(node, scope), scope.style), runs: node.runs }];
    case 'box':
      return boxItems(node, scope);
    case 'image':
      return [inset(imageBox(node, scope), scope.style)];
    case 'drawing':
      return [inset(drawingBox(node, scope), scope.style)];
    case 'canvas':
      return [inset(canvasBox(node, scope), scope.style)];
    case 'panel':
      return [inset(panelBox(node, scope), scope.style)];
    case 'table':
      return [inset(tableBox(node, scope), scope.style)];
    case 'marginNote':
      return marginNote(node, scope);
    case 'description':
      return describedName(node, scope);
    default:
      return undefined;
  }
}

export const SETTERS: Setters = { block: setBlock, inset: insetItems };
