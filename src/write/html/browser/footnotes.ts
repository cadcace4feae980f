import { closest, create, type Run, targetOf } from './run.ts';

/** The least distance from a note to its mark and to the window's edge, in pixels. */
const CLEARANCE = 8;

function place(note: HTMLElement, mark: HTMLElement): void {
  const { left, top, bottom } = mark.getBoundingClientRect();
  note.style.left = '0';
  const rightmost = document.documentElement.clientWidth - note.offsetWidth - CLEARANCE;
  const fitsBelow = bottom + CLEARANCE + note.offsetHeight < innerHeight;
  note.style.left = `${Math.max(CLEARANCE, Math.min(left - note.offsetWidth / 2, rightmost))}px`;
  note.style.top = `${scrollY + (fitsBelow ? bottom + CLEARANCE : Math.max(0, top - CLEARANCE - note.offsetHeight))}px`;
}

/** A footnote's mark opens the note beside it, instead of leading to the end of the page. */
export function showFootnotesInPlace(run: Run): void {
  const note = run.addToBar(
    create('div', { class: 'note-in-place', popover: 'auto', role: 'note', tabindex: '-1' }),
  );
  let opener: HTMLElement | undefined;
  run.on(note, 'toggle', () => {
    if (note.matches(':popover-open')) return;
    if ([document.body, note].includes(document.activeElement as HTMLElement))
      opener?.focus({ preventScroll: true });
    note.replaceChildren();
  });
  run.on(run.main, 'click', (event) => {
    const mark = closest<HTMLAnchorElement>(event, '[role=doc-noteref]');
    const body = mark && targetOf(mark.hash)?.lastElementChild;
    if (!mark || !body || note.contains(mark) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const copy = body.cloneNode(true) as Element;
    for (const target of copy.querySelectorAll('[id]')) target.removeAttribute('id');
    note.replaceChildren(copy);
    note.togglePopover(true);
    place(note, mark);
    opener = mark;
    note.focus({ preventScroll: true });
  });
}
