import { fold, wordsOf } from '../search/rank.ts';
import { create, type Run, targetOf } from './run.ts';

/** A link to a function's variant unfolds the list that names it. */
export function unfoldVariants(run: Run): void {
  const unfold = (): void => {
    const place = targetOf(location.hash);
    const variants =
      place?.previousElementSibling && place.parentElement?.querySelector('.variants');
    if (place?.matches('.function-name > *')) variants?.setAttribute('open', '');
  };
  run.on(window, 'hashchange', unfold);
  unfold();
}

/** Lets the reader narrow a site's index down to the names that hold some words. */
export function addIndexFilter(run: Run): void {
  const tools = run.main.querySelector('.index-tools');
  if (!tools) return;
  const label = 'Filter by name or page';
  const attributes = { type: 'search', placeholder: label, 'aria-label': label };
  const input = run.add(tools, create('input', { ...attributes, autocapitalize: 'off' }));
  const groups = Array.from(
    run.main.querySelectorAll<HTMLElement>('.all-names > div'),
    (group) => ({
      group,
      items: Array.from(group.querySelectorAll('li'), (item) => ({
        item,
        text: fold(item.textContent ?? ''),
      })),
    }),
  );
  run.on(input, 'input', () => {
    const words = wordsOf(input.value);
    for (const { group, items } of groups) {
      for (const { item, text } of items) item.hidden = !words.every((word) => text.includes(word));
      group.hidden = items.every(({ item }) => item.hidden);
    }
  });
}
