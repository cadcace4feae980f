import type { Run } from './run.ts';

/** A table or formula that is too wide scrolls by itself, and then the keyboard must reach it. */
export function focusWhatScrolls(run: Run): void {
  const boxes = [...run.main.querySelectorAll<HTMLElement>('.scrolls')];
  function update(): void {
    const tooWide = boxes.map((box) => box.scrollWidth > box.clientWidth);
    boxes.forEach((box, i) => (tooWide[i] ? (box.tabIndex = 0) : box.removeAttribute('tabindex')));
  }
  run.on(window, 'resize', update);
  update();
  void document.fonts.ready.then(update);
}
