import {
  moduleOf,
  namesIn,
  parseExpression,
  parseGuard,
  selector,
} from '../../../docstrip/guards.ts';
import type { Guard } from '../../../tree/types.ts';
import { button, create, type Run } from './run.ts';

interface Row {
  element: HTMLElement;
  guard?: Guard;
  within: string[];
}

/** A row states the guarded blocks around it only where they change. */
function readRows(main: HTMLElement): Row[] {
  const rows: Row[] = [];
  for (const code of main.querySelectorAll('.listing.literate pre > code')) {
    let within: string[] = [];
    for (const element of code.children as Iterable<HTMLElement>) {
      if (element.dataset.within) within = JSON.parse(element.dataset.within) as string[];
      const sign = element.querySelector('.guard')?.textContent;
      rows.push({ element, within, guard: sign ? parseGuard(sign) : undefined });
    }
  }
  return rows;
}

function guardNames(rows: readonly Row[]): string[] {
  const expressions = new Set<string>();
  for (const { guard, within } of rows) {
    for (const expression of within) expressions.add(expression);
    if (guard && moduleOf(guard) === undefined) expressions.add(guard.expression);
  }
  return [...new Set([...expressions].flatMap((text) => namesIn(parseExpression(text))))].sort();
}

function isCode({ guard }: Row): boolean {
  return (
    !guard || (guard.modifier !== '*' && guard.modifier !== '/' && moduleOf(guard) === undefined)
  );
}

/** Marks every row, or none when `picked` is absent, and says how many lines are extracted. */
function markRows(rows: readonly Row[], picked: Set<string> | undefined): string {
  const isExtracted = selector(picked ?? []);
  let extracted = 0;
  let all = 0;
  for (const row of rows) {
    const isIn = isExtracted(row);
    const lines = isCode(row) ? 1 + row.element.querySelectorAll('.joint').length : 0;
    row.element.classList.toggle('extracted', picked !== undefined && isIn && lines > 0);
    row.element.classList.toggle('left-out', picked !== undefined && !isIn);
    all += lines;
    if (isIn) extracted += lines;
  }
  return `${extracted} of ${all} lines are extracted`;
}

export function addGuardPicker(run: Run): void {
  if (!run.main.querySelector('.literate :is(.guard, [data-within])')) return;
  const rows = readRows(run.main);
  const names = guardNames(rows);
  if (names.length === 0) return;
  const { picked } = run;
  for (const name of picked) if (!names.includes(name)) picked.delete(name);
  const choices = names.map((name) => {
    const box = create('input', { type: 'checkbox', value: name });
    box.checked = picked.has(name);
    return create('label', {}, [box, name]);
  });
  const count = create('p', { role: 'status' });
  const legend = create('legend', {}, ['Extract with these guards']);
  const panel = create('div', { class: 'guard-picker', popover: 'auto' }, [
    create('fieldset', {}, [legend, ...choices]),
    count,
  ]);
  const opener = run.addToBar(button('open-guards', 'Guards', ['Guards']));
  opener.popoverTargetElement = run.addToBar(panel);

  function update(): void {
    const isActive = picked.size > 0 || panel.matches(':popover-open');
    count.textContent = markRows(rows, isActive ? picked : undefined);
    opener.classList.toggle('picking', picked.size > 0);
  }

  run.on(panel, 'toggle', update);
  run.on(panel, 'change', (event) => {
    const { value, checked } = event.target as HTMLInputElement;
    if (checked) picked.add(value);
    else picked.delete(value);
    update();
  });
  if (picked.size > 0) update();
}
