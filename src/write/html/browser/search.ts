import {
  collectEntries,
  isDescription,
  isPage,
  type SearchEntry,
  type TreeView,
} from '../search/entries.ts';
import { CODE_TEXTS, ENTRIES, type PackedEntries, unpack } from '../search/packed.ts';
import { fold, type Hit, searcher, wordsOf } from '../search/rank.ts';
import { excerpt, marked, reveal } from './found.ts';
import { button, closest, create, type Run } from './run.ts';

const MOST_RESULTS = 50;
const TYPING_PAUSE_MS = 300;
const RESULTS_ID = 'search~results';
/** The query parameter that carries the words to another page of a site. */
const FIND = 'find';

const DOM: TreeView<Node> = {
  tagName: (node) => (node instanceof Element ? node.localName : undefined),
  text: (node) => node.nodeValue ?? '',
  attribute: (node, name) =>
    (node as Element).getAttribute(name === 'id' || name === 'class' ? name : `data-${name}`) ??
    undefined,
  children: (node) => node.childNodes,
};

type Finder = (query: string) => Hit[];

async function loadData<Data>(run: Run, src: string, name: string): Promise<Data | undefined> {
  await new Promise((resolve) => {
    const script = run.addToBar(create('script', { src }));
    run.on(script, 'load', resolve);
    run.on(script, 'error', resolve);
  });
  return Reflect.get(window, name) as Data | undefined;
}

interface Index {
  find: Finder;
  /** In a large site, loads the text of the code, which few searches need. */
  widen?: () => Promise<Finder>;
}

async function loadIndex(run: Run, source: string | undefined): Promise<Index> {
  const packed = source && (await loadData<PackedEntries>(run, source, ENTRIES));
  if (!packed) return { find: searcher(collectEntries(run.main, DOM, document.title)) };
  const entries = unpack(packed);
  const { more } = packed;
  let widened: Promise<Finder> | undefined;
  const widen = async (src: string): Promise<Finder> => {
    const texts = (await loadData<Record<number, string>>(run, src, CODE_TEXTS)) ?? {};
    return searcher(entries.map((entry, i) => ({ ...entry, text: texts[i] ?? entry.text })));
  };
  return { find: searcher(entries), widen: more ? () => (widened ??= widen(more)) : undefined };
}

function kindOf(entry: SearchEntry): string {
  const { url } = entry;
  // l3doc's environment for an option has this name.
  const kind = entry.kind?.replace('optionenv', 'option');
  if (kind === undefined) return url.includes('#') ? 'section' : 'page';
  if (isDescription(entry)) return kind.replace('about ', '');
  return isPage(entry) || !entry.title.startsWith('\\') ? kind : `${kind} source`;
}

function resultLink({ entry, words }: Hit, index: number): HTMLAnchorElement {
  const inTitle = words.every((word) => fold(entry.title).includes(word));
  const [page = '', id = ''] = entry.url.split('#');
  const isElsewhere = page !== '' && new URL(page, document.baseURI).pathname !== location.pathname;
  const find = inTitle ? '' : words.join(' ');
  const query = find && `?${new URLSearchParams({ [FIND]: find })}`;
  const href = `${isElsewhere ? page + query : ''}#${id}`;
  const context = [kindOf(entry), entry.page !== entry.title && entry.page]
    .filter(Boolean)
    .join(' · ');
  const isCode = entry.kind !== undefined && entry.kind !== 'document';
  return create(
    'a',
    { href, role: 'option', id: `${RESULTS_ID}-${index}`, tabindex: '-1', 'data-find': find },
    [
      create(isCode ? 'code' : 'strong', {}, marked(entry.title, words)),
      create('span', { class: 'kind' }, [context]),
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
  private readonly index: Promise<Index>;
  private selected = 0;

  constructor(
    private readonly run: Run,
    source: string | undefined,
  ) {
    this.index = loadIndex(run, source);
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
    const { find, widen } = await this.index;
    const query = this.input.value;
    const hits = find(query);
    this.show(hits);
    if (!widen || query.trim() === '' || hits.length > 0) return;
    this.status.textContent = 'Searching the code…';
    // A reader who is still typing must not wait for it.
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
    const findInCode = this.input.value === query && (await widen());
    if (findInCode && this.input.value === query) this.show(findInCode(query));
  }

  private show(hits: readonly Hit[]): void {
    this.results.replaceChildren(...hits.slice(0, MOST_RESULTS).map(resultLink));
    this.results.hidden = hits.length === 0;
    this.input.setAttribute('aria-expanded', String(hits.length > 0));
    const count = hits.length === 1 ? '1 result' : `${hits.length || 'No'} results`;
    const [best] = hits;
    const answer = best?.isNear ? `${count} for “${best.words.join(' ')}”` : count;
    const help = 'Arrow keys choose, Enter goes there, Esc closes';
    this.status.textContent = this.input.value.trim() ? answer : help;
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
    await this.index;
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
  const prepare = (): SearchDialog => (dialog ??= new SearchDialog(run, source));
  const open = (): void => prepare().open();
  const opener = button('open-search', 'Search', [
    create('span', {}, ['Search']),
    create('kbd', { 'aria-hidden': 'true' }, ['/']),
  ]);
  run.on(run.addToBar(opener), 'click', open);
  run.on(opener, 'pointerenter', prepare);
  // A site's entries take a moment to load, which is best spent while the page is being read.
  if (document.currentScript?.hasAttribute('src'))
    run.on(window, 'load', () => (window.requestIdleCallback ?? setTimeout)(prepare));
  run.on(document, 'keydown', (event) => {
    const isTyping = closest(event, 'input:not([type=checkbox]), textarea, select, dialog');
    if (event.key !== '/' || event.ctrlKey || event.metaKey || event.altKey || isTyping) return;
    event.preventDefault();
    open();
  });
  const carried = new URLSearchParams(location.search).get(FIND);
  if (carried) run.on(window, 'load', () => setTimeout(() => reveal(run.main, wordsOf(carried))));
}
