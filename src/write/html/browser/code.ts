import { button, closest, create, type Run } from './run.ts';

const CONFIRMATION_MS = 1500;

/** The text of code, without what is typeset in place of its comments. */
function sourceOf(code: Node): string {
  const copy = code.cloneNode(true) as Element | DocumentFragment;
  for (const typeset of copy.querySelectorAll('.typeset')) typeset.remove();
  return copy.textContent ?? '';
}

async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page served over plain HTTP has no clipboard object.
    const supply = (event: ClipboardEvent): void => putOnClipboard(event, text);
    document.addEventListener('copy', supply, { once: true });
    return document.execCommand('copy');
  }
}

function putOnClipboard(event: ClipboardEvent, text: string): void {
  event.clipboardData?.setData('text/plain', text);
  event.preventDefault();
}

/** Browsers differ in what they make of line ends and hidden text, so a selection is copied here. */
function copySelection(event: ClipboardEvent): void {
  const selection = getSelection();
  if (selection?.rangeCount !== 1 || selection.isCollapsed) return;
  const range = selection.getRangeAt(0);
  const around = range.commonAncestorContainer;
  if (around instanceof Element && around.closest('.listing'))
    putOnClipboard(event, sourceOf(range.cloneContents()));
}

export function addCopyButtons(run: Run): void {
  const announcer = run.addToBar(create('div', { class: 'announcer', role: 'status' }));
  // They outlive the run, so that a live preview leaves the listings that have not changed alone.
  for (const listing of run.main.querySelectorAll('.listing'))
    if (!listing.lastElementChild?.matches('.copy')) listing.append(button('copy', 'Copy code'));
  run.on(document, 'copy', copySelection);
  run.on(run.main, 'click', async (event) => {
    const pressed = closest(event, '.copy');
    const code = pressed?.parentElement?.querySelector('pre');
    if (!pressed || !code) return;
    const isDone = await copyText(sourceOf(code));
    announcer.textContent = isDone ? 'Copied' : 'Could not copy';
    pressed.classList.toggle('done', isDone);
    setTimeout(() => {
      pressed.classList.remove('done');
      announcer.textContent = '';
    }, CONFIRMATION_MS);
  });
}

/** A click on a line's number puts the line's address in the address bar. */
export function linkLineNumbers(run: Run): void {
  run.on(run.main, 'click', (event) => {
    const row = closest(event, '.listing code > span[id]');
    if (!row || row !== event.target) return;
    const { paddingLeft, paddingRight } = getComputedStyle(row);
    const inNumbers = row.closest('.numbered-right')
      ? event.offsetX > row.offsetWidth - parseFloat(paddingRight)
      : event.offsetX < parseFloat(paddingLeft);
    if (!inNumbers) return;
    const top = scrollY;
    location.hash = row.id;
    scrollTo({ top });
  });
}
