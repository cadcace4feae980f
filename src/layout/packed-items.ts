// Positioned words are most of a long document's memory. While they wait for their page, and then for
// the painter, they are kept in two lists, at a quarter of the size.
import type { Color, Points } from '../tree/types.ts';
import type { Box, BoxItem } from './box.ts';
import type { Shaped } from './fonts/types.ts';
import type { Page, PlacedText, Tag } from './frames.ts';

/** What follows in the lists. A word repeats the rest from the word before it. */
enum Has {
  wholeItem = 1,
  spaceAfter = 2,
  y = 4,
  tag = 8,
  color = 16,
}

/** The items of a box or a page. They are unpacked, for good, when they are first asked for. */
class PackedItems<Item extends BoxItem> {
  private numbers: number[];
  private objects: unknown[];
  private unpacked: Item[] | undefined;

  /** `held` are items that something else is going to change. */
  constructor(items: readonly Item[], held: ReadonlySet<BoxItem>) {
    const numbers: number[] = [];
    const objects: unknown[] = [];
    let last: PlacedText | undefined;
    for (const item of items) {
      if (item.kind !== 'text' || held.has(item)) {
        numbers.push(Has.wholeItem);
        objects.push(item);
        continue;
      }
      const has =
        (item.spaceAfter ? Has.spaceAfter : 0) |
        (item.y === last?.y ? 0 : Has.y) |
        (item.tag === last?.tag ? 0 : Has.tag) |
        (item.color === last?.color ? 0 : Has.color);
      numbers.push(has, item.x);
      objects.push(item.shaped);
      if (has & Has.y) numbers.push(item.y);
      if (has & Has.tag) objects.push(item.tag);
      if (has & Has.color) objects.push(item.color);
      last = item;
    }
    // The copies have no room to grow.
    this.numbers = numbers.slice();
    this.objects = objects.slice();
  }

  get items(): Item[] {
    return (this.unpacked ??= this.unpack());
  }

  set items(items: Item[]) {
    this.unpacked = items;
    this.numbers = this.objects = [];
  }

  private unpack(): Item[] {
    const { numbers, objects } = this;
    const items: Item[] = [];
    let y: Points = 0;
    let tag: Tag | undefined;
    let color: Color | undefined;
    for (let number = 0, object = 0; number < numbers.length;) {
      const has = numbers[number++] as number;
      if (has & Has.wholeItem) {
        items.push(objects[object++] as Item);
        continue;
      }
      const x = numbers[number++] as Points;
      const shaped = objects[object++] as Shaped;
      if (has & Has.y) y = numbers[number++] as Points;
      if (has & Has.tag) tag = objects[object++] as Tag | undefined;
      if (has & Has.color) color = objects[object++] as Color | undefined;
      const spaceAfter = (has & Has.spaceAfter) !== 0;
      const text = { kind: 'text', x, y, shaped, color, tag, spaceAfter } as const;
      items.push(text satisfies Record<keyof PlacedText, unknown> as Item);
    }
    this.numbers = this.objects = [];
    return items;
  }
}

class PackedBox extends PackedItems<BoxItem> implements Box {
  width: Points;
  height: Points;
  depth: Points;

  constructor(box: Box, held: ReadonlySet<BoxItem>) {
    super(box.items, held);
    this.width = box.width;
    this.height = box.height;
    this.depth = box.depth;
  }
}

export function packedBox(box: Box, held: ReadonlySet<BoxItem>): Box {
  return new PackedBox(box, held);
}

export function packedPage({ items, ...rest }: Page, held: ReadonlySet<BoxItem>): Page {
  return Object.assign(new PackedItems(items, held), rest);
}
