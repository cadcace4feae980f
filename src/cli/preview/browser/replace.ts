// Styling and laying out a long page anew takes far longer than typesetting it, so only what has
// changed is replaced. Versions are compared as the server sent them. The page's script only ever
// appends to an element, so a node has the same index in the live page as in the version it shows.

let shown: Document | undefined;

function copyAttributes(from: Element, to: Element): void {
  for (const { name, value } of from.attributes) {
    // Setting `lang` restyles the whole page, even to the value that it has.
    if (to.getAttribute(name) !== value) to.setAttribute(name, value);
  }
}

/** An element is kept where it can be: replacing one restyles all its siblings, and what they hold. */
function patch(live: ChildNode, old: Node, fresh: Node): void {
  if (old.isEqualNode(fresh)) return;
  if (
    !(live instanceof Element && old instanceof Element && fresh instanceof Element) ||
    old.nodeName !== fresh.nodeName
  )
    return live.replaceWith(document.importNode(fresh, true));
  if (!old.cloneNode().isEqualNode(fresh.cloneNode())) {
    // One of another class is another thing, to which the page's script may add other controls.
    if (old.getAttribute('class') !== fresh.getAttribute('class'))
      return live.replaceWith(document.importNode(fresh, true));
    for (const { name } of old.attributes)
      if (!fresh.hasAttribute(name)) live.removeAttribute(name);
    copyAttributes(fresh, live);
  }
  patchChildren(live, old, fresh);
}

function patchChildren(live: ChildNode, old: Node, fresh: Node): void {
  const lives = [...live.childNodes];
  const olds = [...old.childNodes];
  const freshes = [...fresh.childNodes];
  // A browser extension may have rearranged them.
  if (olds.some((node, i) => node.nodeName !== lives[i]?.nodeName)) {
    return live.replaceWith(document.importNode(fresh, true));
  }
  if (olds.length === freshes.length) {
    return olds.forEach((node, i) => patch(lives[i] as ChildNode, node, freshes[i] as Node));
  }
  const shorter = Math.min(olds.length, freshes.length);
  const agree = (i: number): boolean => (olds.at(i) as Node).isEqualNode(freshes.at(i) as Node);
  let head = 0;
  let tail = 0;
  while (head < shorter && agree(head)) head++;
  while (head + tail < shorter && agree(-1 - tail)) tail++;
  for (const node of lives.slice(head, olds.length - tail)) node.remove();
  const next = lives[olds.length - tail] ?? null;
  for (const node of freshes.slice(head, freshes.length - tail)) {
    live.insertBefore(document.importNode(node, true), next);
  }
}

/** Takes note of the version that the browser loaded by itself. */
export function rememberPage(html: string): Document {
  return (shown = new DOMParser().parseFromString(html, 'text/html'));
}

/** Shows a new version of the page in place of the old, at the same scroll position. */
export function replacePage(html: string): void {
  const old = shown;
  const fresh = rememberPage(html);
  const { scrollX: left, scrollY: top } = window;
  document.title = fresh.title;
  copyAttributes(fresh.documentElement, document.documentElement);
  const style = document.head.querySelector('style');
  const css = fresh.head.querySelector('style')?.textContent ?? '';
  // Setting the same text again would load its fonts again.
  if (style && style.textContent !== css) style.textContent = css;
  if (old) patch(document.body, old.body, fresh.body);
  else document.body.replaceWith(document.importNode(fresh.body, true));
  // The script marks the reader's place in the sidebar, and must find it unmarked.
  const outline = fresh.querySelector('body > .sidebar')?.children ?? [];
  const copies = Array.from(outline, (part) => document.importNode(part, true));
  document.querySelector('body > .sidebar')?.replaceChildren(...copies);
  // A parsed script is inert; one made anew runs. Among the body's children it would restyle them all.
  for (const inert of fresh.body.querySelectorAll('script')) {
    const script = document.createElement('script');
    copyAttributes(inert, script);
    script.textContent = inert.textContent;
    document.head.appendChild(script).remove();
  }
  window.scrollTo({ left, top, behavior: 'instant' });
}
