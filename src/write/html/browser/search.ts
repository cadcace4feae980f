import { collectEntries, type SearchEntry, type TreeView } from '../search/entries.ts';
import { fold, searcher, wordsOf } from '../search/rank.ts';
import { excerpt, marked, reveal } from './found.ts';
import { button, closest, create, type Run } from './run.ts';

const MOST_RESULTS = 50;
const RESULTS_ID = 'search~results';
/** The query parameter that carries the words to another page of a site. */
const FIND = 'find';

const DOM: TreeView<Node> = {
  tagName: (node) => (node instanceof Element ? node.localName : undefined),
  text: (node) => node.nodeValue ?? '',
  attribute: (node, name) =>
    (node as Element).getAttribute(name === 'id' ? name : `data-${name}`) ?? undefined,
  children: (node) => node.childNodes,
};

/** A site's entries come as a script, because a page opened from a file may not fetch. */
async function loadEntries(run: Run, source: string | undefined): Promise<SearchEntry[]> {
  if (source !== undefined) {
    await new Promise((resolve) => {
      const script = run.addToBar(create('script', { src: source }));
      run.on(script, 'load', resolve);
      run.on(script, 'error', resolve);
    });
    const entries: unknown = Reflect.get(window, 'sideheadSearch');
    if (Array.isArray(entries)) return entries as SearchEntry[];
  }
  return collectEntries(run.main, DOM, document.title);
}

function resultLink(
  entry: SearchEntry,
  words: readonly string[],
  index: number,
): HTMLAnchorElement {
  const inTitle = words.every((word) => fold(entry.title).includes(word));
  const [page = '', id = ''] = entry.url.split('#');
  const isElsewhere = page !== '' && new URL(page, location.href).pathname !== location.pathname;
  const find = inTitle ? '' : words.join(' ');
  const query = find && `?${new URLSearchParams({ [FIND]: find })}`;
  const href = `${isElsewhere ? page + query : ''}#${id}`;
  const context = [entry.kind, entry.page !== entry.title && entry.page]
    .filter(Boolean)
    .join(' · ');
  return create(
    'a',
    { href, role: 'option', id: `${RESULTS_ID}-${index}`, tabindex: '-1', 'data-find': find },
    [
      create('span', { class: 'kind' }, [context]),
      create(entry.kind ? 'code' : 'strong', {}, marked(entry.title, words)),
      create('small', {}, marked(excerpt(entry.text, inTitle ? [] : words), words)),
    ],
  );
}

class SearchDialog {
  private readonly input = create('input', {
    type: 'text',
    role: 'combobox',
    placeholder: 'Search names, headings and text',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    'aria-label': 'Search',
    'aria-controls': RESULTS_ID,
    'aria-expanded': 'false',
  });
  private readonly results = create('div', {
    id: RESULTS_ID,
    role: 'listbox',
    'aria-label': 'Results',
    tabindex: '0',
    hidden: '',
  });
  private readonly status = create('p', { role: 'status' });
  private readonly dialog = create('dialog', { class: 'search', 'aria-label': 'Search' }, [
    this.input,
    this.results,
    this.status,
  ]);
  private readonly find: Promise<(query: string) => SearchEntry[]>;
  private selected = 0;

  constructor(
    private readonly run: Run,
    source: string | undefined,
  ) {
    this.find = loadEntries(run, source).then(searcher);
    run.addToBar(this.dialog);
    run.on(this.input, 'input', () => void this.update());
    run.on(this.dialog, 'keydown', (event) => void this.press(event));
    run.on(this.dialog, 'click', (event) => this.click(event));
  }

  open(): void {
    this.dialog.showModal();
    this.input.select();
    void this.update();
  }

  private async update(): Promise<void> {
    const found = (await this.find)(this.input.value);
    const words = wordsOf(this.input.value);
    this.results.replaceChildren(
      ...found.slice(0, MOST_RESULTS).map((entry, index) => resultLink(entry, words, index)),
    );
    this.results.hidden = found.length === 0;
    this.input.setAttribute('aria-expanded', String(found.length > 0));
    const count = found.length === 1 ? '1 result' : `${found.length || 'No'} results`;
    this.status.textContent =
      words.length > 0 ? count : 'Arrow keys choose, Enter goes there, Esc closes';
    this.select(0);
  }

  private select(index: number): void {
    const options = this.results.children;
    options[this.selected]?.removeAttribute('aria-selected');
    this.selected = (index + options.length) % (options.length || 1);
    const option = options[this.selected];
    option?.setAttribute('aria-selected', 'true');
    option?.scrollIntoView({ block: 'nearest' });
    this.input.setAttribute('aria-activedescendant', option?.id ?? '');
  }

  private async press(event: KeyboardEvent): Promise<void> {
    if (event.isComposing || !['ArrowDown', 'ArrowUp', 'Enter'].includes(event.key)) return;
    event.preventDefault();
    await this.find;
    if (event.key === 'Enter')
      (this.results.children[this.selected] as HTMLElement | undefined)?.click();
    else this.select(this.selected + (event.key === 'ArrowDown' ? 1 : -1));
  }

  private click(event: MouseEvent): void {
    const link = closest(event, 'a');
    if (link || event.target === this.dialog) this.dialog.close();
    if (!link?.getAttribute('href')?.startsWith('#')) return;
    // The browser follows the link after this event.
    setTimeout(() => reveal(this.run.main, wordsOf(link.dataset.find ?? '')));
  }
}

export function addSearch(run: Run): void {
  const source = document.currentScript?.dataset.search;
  let dialog: SearchDialog | undefined;
  const open = (): void => (dialog ??= new SearchDialog(run, source)).open();
  const opener = button('open-search', 'Search', [
    create('span', {}, ['Search']),
    create('kbd', { 'aria-hidden': 'true' }, ['/']),
  ]);
  run.on(run.addToBar(opener), 'click', open);
  run.on(document, 'keydown', (event) => {
    const isTyping = closest(event, 'input:not([type=checkbox]), textarea, select, dialog');
    if (event.key !== '/' || event.ctrlKey || event.metaKey || event.altKey || isTyping) return;
    event.preventDefault();
    open();
  });
  const carried = new URLSearchParams(location.search).get(FIND);
  if (carried) run.on(window, 'load', () => setTimeout(() => reveal(run.main, wordsOf(carried))));
}
