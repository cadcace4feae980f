import { closest, type Run, targetOf } from './run.ts';

/** A longer outline shows only the branch that the reader is in. */
const LONGEST_UNFOLDED = 45;
/** A part is being read once its top is within this many pixels of the window's. */
const READING_LINE = 110;

interface Stop {
  link: HTMLAnchorElement;
  target: HTMLElement;
}

function currentStop(stops: readonly Stop[]): Stop | undefined {
  const topOf = (stop: Stop | undefined): number => stop?.target.getBoundingClientRect().top ?? 0;
  // A part near the end cannot reach the reading line, and stacked names share one place.
  const chosen = stops.find(({ link }) => link.hash === location.hash);
  const atEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  if (chosen && topOf(chosen) >= 0 && topOf(chosen) < (atEnd ? innerHeight : READING_LINE))
    return chosen;
  let [low, high] = [0, stops.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (topOf(stops[middle]) <= READING_LINE) low = middle + 1;
    else high = middle;
  }
  return stops[low - 1];
}

function keepInView(link: HTMLElement | null | undefined): void {
  const sidebar = link?.closest('nav');
  if (!link || !sidebar) return;
  const offset = link.offsetTop - sidebar.scrollTop;
  if (offset < 2 * link.offsetHeight || offset > sidebar.clientHeight - 2 * link.offsetHeight) {
    sidebar.scrollTop = link.offsetTop - sidebar.clientHeight / 3;
  }
}

/** Names fold away first; headings too if they alone are too many. */
function markFolds(sidebar: HTMLElement, stops: readonly Stop[]): void {
  if (stops.length <= LONGEST_UNFOLDED) return;
  const headings = stops.filter(({ link }) => !link.matches('.name'));
  for (const list of sidebar.querySelectorAll('.outline ol')) {
    if (headings.length > LONGEST_UNFOLDED) list.parentElement?.classList.add('folds');
    else if (list.querySelector(':scope > li > .name'))
      list.parentElement?.classList.add('folds', 'only-names');
  }
}

export function followReader(run: Run): void {
  const sidebar = document.querySelector<HTMLElement>('.sidebar');
  if (!sidebar) return;
  const stops = [...sidebar.querySelectorAll<HTMLAnchorElement>('.outline a')].flatMap((link) => {
    const target = targetOf(link.hash);
    return target ? [{ link, target }] : [];
  });
  markFolds(sidebar, stops);
  let shown: HTMLElement | undefined;
  const ownPage = sidebar.querySelector<HTMLElement>('[aria-current=page]');
  let hasScrolled = false;
  run.on(sidebar, 'pointerenter', () => (hasScrolled = true));
  keepInView(ownPage);

  const update = (): void => {
    const link = currentStop(stops)?.link;
    if (link === shown) return;
    shown?.removeAttribute('aria-current');
    for (const item of sidebar.querySelectorAll('.open')) item.classList.remove('open');
    shown = link;
    if (!link) return;
    link.setAttribute('aria-current', 'location');
    for (let item = link.closest('li'); item; item = item.parentElement?.closest('li') ?? null)
      item.classList.add('open');
    keepInView(link);
    if (!hasScrolled) keepInView(ownPage);
  };

  run.on(window, 'scroll', update);
  run.on(window, 'hashchange', update);
  run.on(sidebar, 'toggle', () => [shown, ownPage].forEach(keepInView));
  run.on(sidebar, 'click', (event) => {
    if (closest(event, 'a') && sidebar.matches(':popover-open')) sidebar.hidePopover();
  });
  update();
}
