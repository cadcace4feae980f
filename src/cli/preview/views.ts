import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { VFile } from 'vfile';
import { convertFiles, type ConvertOptions } from '../../api/convert.ts';
import { filesMissed } from '../../read/files/dependencies.ts';
import { BUILT_IN_THEMES } from '../../theme/load.ts';
import type { Listing, Root } from '../../tree/types.ts';
import { walk } from '../../tree/walk.ts';
import { WIDEST_NUMBERING, WIDEST_TAB } from '../flags.ts';
import { formatMessage, severityOf } from '../print.ts';
import type { Setting, Update } from './protocol.ts';
import { Watcher } from './watcher.ts';

/** A document with one choice of the controls. */
export interface View {
  path: string;
  format: 'html' | 'pdf';
  theme: string;
  procedures?: boolean;
  numbers?: number;
  tab?: number;
}

export interface Rendering extends Omit<Update, 'html'> {
  value?: string | Uint8Array;
}

/** Bounds the memory of a preview that runs for days. */
const MOST_KEPT = 24;
const MOST_MESSAGES = 200;

function numberIn(text: string | null, least: number, most: number): number | undefined {
  const value = /^\d+$/.test(text ?? '') ? Number(text) : NaN;
  return value >= least && value <= most ? value : undefined;
}

function applyControls(listing: Listing, { procedures, numbers, tab }: View): void {
  if (procedures === false) delete listing.procedureSide;
  if (procedures && listing.role === 'program') listing.procedureSide ??= 'right';
  if (numbers === 0) delete listing.numbering;
  if (numbers) listing.numbering = { every: numbers, side: listing.numbering?.side ?? 'left' };
  if (tab) listing.tabSize = tab;
}

function keep<Value>(map: Map<string, Value>, key: string, value: Value): void {
  map.delete(key);
  map.set(key, value);
  if (map.size > MOST_KEPT) map.delete(map.keys().next().value as string);
}

/** Typesets views when they are asked for, and forgets them when a file that they read changes. */
export class Views {
  private readonly options: ConvertOptions;
  private readonly themes: string[];
  private readonly watcher: Watcher;
  private readonly current = new Map<string, Promise<Rendering>>();
  private readonly lastGood = new Map<string, Rendering>();

  constructor(options: ConvertOptions, changed: () => void) {
    this.options = options;
    this.themes = [...new Set([options.theme ?? 'default', ...BUILT_IN_THEMES])];
    this.watcher = new Watcher(() => {
      this.current.clear();
      changed();
    });
  }

  /** A query can only pick among the known themes, so it cannot make the server read a folder. */
  viewOf(path: string, query: URLSearchParams): View {
    const setting = (name: Setting): string | null => query.get(name);
    return {
      path,
      format: setting('view') === 'pdf' ? 'pdf' : 'html',
      theme: this.themes.find((name) => name === setting('theme')) ?? (this.themes[0] as string),
      procedures: setting('procedures') ? setting('procedures') === 'on' : undefined,
      numbers: numberIn(setting('numbers'), 0, WIDEST_NUMBERING),
      tab: numberIn(setting('tab'), 1, WIDEST_TAB),
    };
  }

  render(view: View): Promise<Rendering> {
    const key = JSON.stringify(view);
    const rendering = this.current.get(key) ?? this.typeset(view, key);
    keep(this.current, key, rendering);
    return rendering;
  }

  close(): void {
    this.watcher.close();
  }

  private async typeset(view: View, key: string): Promise<Rendering> {
    // Watched first, so that a save during the work is not missed.
    this.watcher.add([resolve(view.path)]);
    let hasListings = false;
    const controls = () => (tree: Root) =>
      walk(tree, (node) => {
        if (node.type !== 'listing') return true;
        hasListings = true;
        applyControls(node, view);
        return false;
      });
    const file = new VFile({ path: view.path });
    const options = { ...this.options, to: view.format, theme: view.theme, plugins: [controls] };
    const result = await convertFiles([file], options);
    this.watcher.add(result.dependencies.concat([...filesMissed(file)]));
    const messages = result.messages
      .toSorted((one, other) => Number(other.fatal ?? -1) - Number(one.fatal ?? -1))
      .slice(0, MOST_MESSAGES)
      .map((message) => ({ severity: severityOf(message), text: formatMessage(message) }));
    const earlier = result.ok ? undefined : this.lastGood.get(key);
    if (earlier) return { ...earlier, messages, stale: true };
    const value = result.outputs[0]?.value;
    const version = value ? createHash('sha1').update(value).digest('base64url') : '';
    const rendering = { value, version, messages, stale: false, hasListings, themes: this.themes };
    if (result.ok) keep(this.lastGood, key, rendering);
    return rendering;
  }
}
