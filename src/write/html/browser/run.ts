const CURRENT = Symbol.for('sidehead.run');

type Child = Node | string;

/** One run of the page's script. A live preview runs it again, and the new run undoes the last. */
export class Run {
  /** The guards that the reader has picked, which outlive the run. */
  readonly picked: Set<string>;
  private readonly stop = new AbortController();

  constructor(readonly main: HTMLElement) {
    const holder = window as { [CURRENT]?: Run };
    const last = holder[CURRENT];
    last?.stop.abort();
    this.picked = last?.picked ?? new Set();
    holder[CURRENT] = this;
  }

  on<Type extends keyof WindowEventMap | 'toggle' | 'close' | 'copy'>(
    target: EventTarget,
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void {
    target.addEventListener(type, listener as EventListener, { signal: this.stop.signal });
  }

  /** Puts an element in the page for as long as this run lasts. */
  add<Added extends Element>(parent: Element | null, added: Added): Added {
    parent?.append(added);
    this.stop.signal.addEventListener('abort', () => added.remove());
    return added;
  }

  /** Overlays go here too: a change among the body's children would restyle the whole page. */
  addToBar<Added extends Element>(added: Added): Added {
    return this.add(document.querySelector('.bar'), added);
  }
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  children: readonly Child[] = [],
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  for (const child of children) made.append(child);
  return made;
}

export function button(
  className: string,
  label: string,
  children: Child[] = [],
): HTMLButtonElement {
  return create(
    'button',
    { type: 'button', class: className, 'aria-label': label, title: label },
    children,
  );
}

/** The element that a `#fragment` names. */
export function targetOf(hash: string): HTMLElement | null {
  const id = hash.slice(1);
  try {
    return document.getElementById(id) ?? document.getElementById(decodeURIComponent(id));
  } catch {
    return null;
  }
}

export function closest<Found extends HTMLElement>(event: Event, selector: string): Found | null {
  return event.target instanceof Element ? event.target.closest<Found>(selector) : null;
}
