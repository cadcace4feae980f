// Cuts a page into the places that a search can lead to. The page's script does this to its own
// document, and a site to its pages as they are written, so the elements are read through a view.

export interface SearchEntry {
  title: string;
  /** `macro` for a macro's code, `about macro` for its description. A heading has none. */
  kind?: string;
  url: string;
  /** The title of the page, in a site. */
  page?: string;
  /** What follows the title, up to the next entry. */
  text: string;
}

export interface TreeView<Node> {
  /** Absent for text. */
  tagName(node: Node): string | undefined;
  text(node: Node): string;
  attribute(node: Node, name: 'id' | 'name' | 'kind' | 'class'): string | undefined;
  children(node: Node): Iterable<Node>;
}

/** Enough characters for a result's excerpt. */
const SHARED_TEXT = 200;
const SKIPPED = new Set(['nav', 'button', 'annotation', 'summary']);
const PHRASING = new Set('a code em s samp span strong sub sup u var wbr'.split(' '));

export function isDescription({ kind }: SearchEntry): boolean {
  return kind?.startsWith('about ') ?? false;
}

/** A form of the function that the entry before it names. */
export function isVariant({ kind }: SearchEntry): boolean {
  return kind === 'about variant';
}

export function isPage({ kind }: SearchEntry): boolean {
  return kind === 'page' || kind === 'package' || kind === 'document';
}

function tidy(text: string): string {
  return text
    .replace(/[\u00ad\u200c]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A name's text starts by repeating it. One that has no more is stacked, and shares the next's. */
function tidied(entries: readonly SearchEntry[]): SearchEntry[] {
  let next: SearchEntry | undefined;
  const fromLast = entries.toReversed().map((entry) => {
    const title = tidy(entry.title);
    const text = tidy(entry.text);
    const rest =
      entry.kind && `${text} `.startsWith(`${title} `) ? text.slice(title.length + 1) : text;
    const shared =
      entry.kind && next?.kind && isDescription(next) === isDescription(entry)
        ? next.text.slice(0, SHARED_TEXT)
        : '';
    return (next = { ...entry, title, text: rest || shared });
  });
  return fromLast.reverse();
}

export function collectEntries<Node>(
  main: Node,
  view: TreeView<Node>,
  pageTitle: string,
): SearchEntry[] {
  let current: SearchEntry = { title: pageTitle, url: '', text: '' };
  const entries = [current];
  let muted = 0;
  let field: 'title' | 'text' = 'text';

  function start(id: string, title: string, kind?: string): void {
    entries.push((current = { title, kind, url: `#${encodeURI(id)}`, text: '' }));
  }

  function visit(node: Node, parentId: string | undefined): void {
    const tagName = view.tagName(node);
    if (tagName === undefined && muted === 0) current[field] += view.text(node);
    if (tagName === undefined || SKIPPED.has(tagName)) return;
    const className = view.attribute(node, 'class');
    const id = view.attribute(node, 'id');
    // A function's head only repeats its names, which would crowd its text out of a result.
    const isMuted = className === 'function-head' || className === 'page-facts';
    muted += Number(isMuted);
    const name = view.attribute(node, 'name');
    const isHeading = /^h\d$/.test(tagName) && (id ?? parentId) !== undefined && field === 'text';
    if (isHeading) {
      start(id ?? parentId ?? '', '');
      field = 'title';
    } else if (name && id !== undefined && field === 'text')
      start(id, name, view.attribute(node, 'kind'));
    for (const child of view.children(node)) visit(child, tagName === 'section' ? id : undefined);
    muted -= Number(isMuted);
    if (isHeading) field = 'text';
    if (!PHRASING.has(tagName)) current[field] += ' ';
  }

  visit(main, undefined);
  return tidied(entries);
}
