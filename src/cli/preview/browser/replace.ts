function copyAttributes(from: Element, to: Element): void {
  for (const { name, value } of from.attributes) to.setAttribute(name, value);
}

/** Shows a new version of the page in place of the old, at the same scroll position. */
export function replacePage(html: string): void {
  const fresh = new DOMParser().parseFromString(html, 'text/html');
  const { scrollX: left, scrollY: top } = window;
  document.title = fresh.title;
  copyAttributes(fresh.documentElement, document.documentElement);
  const style = document.head.querySelector('style');
  const css = fresh.head.querySelector('style')?.textContent ?? '';
  // Setting the same text again would load its fonts again.
  if (style && style.textContent !== css) style.textContent = css;
  document.body.replaceWith(fresh.body);
  // A parsed script is inert; one made anew runs.
  for (const inert of document.body.querySelectorAll('script')) {
    const script = document.createElement('script');
    copyAttributes(inert, script);
    script.textContent = inert.textContent;
    inert.replaceWith(script);
  }
  window.scrollTo({ left, top, behavior: 'instant' });
}
