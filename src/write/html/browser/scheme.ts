import { button, type Run } from './run.ts';

const STORED_AS = 'sidehead-scheme';

/** Storage may be forbidden, and then the choice lasts for this page alone. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** A button for light and dark, in a theme that has both. */
export function addSchemeSwitch(run: Run): void {
  const root = document.documentElement;
  root.style.colorScheme = '';
  if (getComputedStyle(root).colorScheme !== 'light dark') return;
  root.style.colorScheme = withStorage((storage) => storage.getItem(STORED_AS)) ?? '';
  run.on(run.addToBar(button('scheme', 'Switch between light and dark')), 'click', () => {
    const opposite = matchMedia('(prefers-color-scheme: dark)').matches ? 'light' : 'dark';
    // The second press goes back to following the system.
    const chosen = root.style.colorScheme === opposite ? '' : opposite;
    root.style.colorScheme = chosen;
    withStorage((storage) => storage.setItem(STORED_AS, chosen));
  });
}
