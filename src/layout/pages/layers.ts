import type { PageLayer } from '../../tree/types.ts';
import { reprint, type PageEvent } from '../box.ts';
import type { Drawn } from '../frames.ts';
import { unbounded, type Scope } from '../scope.ts';
import { collect } from '../text/collect.ts';
import { setNatural } from '../text/set-line.ts';

type Side = PageLayer['side'];

/** What is printed behind and over the text, from page to page. */
export class PageLayers {
  private readonly standing: Partial<Record<Side, PageLayer>> = {};

  /** What the page with these events has on one side of its text, placed from the paper's corner. */
  set(side: Side, events: readonly PageEvent[], scope: Scope): Drawn[] {
    const own: PageLayer[] = [];
    for (const event of events) {
      if (event.type !== 'pageLayer' || event.side !== side) continue;
      if (event.scope === 'page') own.push(event);
      else this.standing[side] = event;
    }
    return [this.standing[side], ...own].flatMap((layer) => {
      if (!layer) return [];
      const isEven = (scope.page?.number ?? 1) % 2 === 0;
      const content =
        (events.includes(layer) && layer.first) || (isEven && layer.even) || layer.content;
      const line = setNatural(scope.job, collect(content, unbounded(scope)));
      return reprint(line).items as Drawn[];
    });
  }
}
