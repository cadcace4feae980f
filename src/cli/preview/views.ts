import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { convertFiles, type ConvertOptions } from '../../api/convert.ts';
import { formatMessage, type PlainMessage, severityOf } from '../../messages/format.ts';
import { filesMissed } from '../../read/files/dependencies.ts';
import { BUILT_IN_THEMES } from '../../theme/load.ts';
import type { Listing, Root } from '../../tree/types.ts';
import { walk } from '../../tree/walk.ts';
import type { Config } from '../config.ts';
import { currentFolderKeeper } from '../current-folder.ts';
import { WIDEST_NUMBERING, WIDEST_TAB } from '../flags.ts';
import { LiveSite } from './live-site.ts';
import type { Setting, Update } from './protocol.ts';
import { ReadAhead } from './read-ahead.ts';
import { Watcher } from '../../api/watcher.ts';

/** A document with one choice of the controls. */
export interface View {
  /** A document's path; or, with `inSite`, the name of a page of the folder's site. */
  path: string;
  inSite?: boolean;
  format: 'html' | 'pdf';
  theme: string;
  procedures?: boolean;
  numbers?: number;
  tab?: number;
}

export interface Rendering extends Omit<Update, 'html'> {
  value?: string | Uint8Array;
}

interface Typeset {
  ok: boolean;
  value?: string | Uint8Array;
  messages: PlainMessage[];
  hasListings: boolean;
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
  readonly site: LiveSite;
  private readonly options: ConvertOptions;
  private readonly themes: string[];
  private readonly watcher: Watcher;
  private readonly current = new Map<string, Promise<Rendering>>();
  private readonly lastGood = new Map<string, Rendering>();
  /** For the document that was typeset last. */
  private ahead: { key: string; reader: ReadAhead } | undefined;

  constructor(
    root: string,
    options: ConvertOptions,
    readConfig: () => Config,
    changed: () => void,
  ) {
    const returnHome = currentFolderKeeper();
    this.options = options;
    this.themes = [...new Set([options.theme ?? 'default', ...BUILT_IN_THEMES])];
    this.watcher = new Watcher(() => {
      returnHome();
      this.current.clear();
      this.site.forget();
      changed();
    });
    this.site = new LiveSite(root, { ...options, theme: this.themes[0] }, readConfig, this.watcher);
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

  private async sitePage(view: View): Promise<Typeset> {
    const { content, source, messages } = await this.site.file(view.path, view.theme);
    // The PDF and the controls of listings concern one document, which is then shown alone.
    const { procedures, numbers, tab } = view;
    const isAlone = view.format === 'pdf' || (procedures ?? numbers ?? tab) !== undefined;
    if (source && isAlone) return this.document({ ...view, path: source.path });
    let hasListings = false;
    if (source?.tree) walk(source.tree, ({ type }) => !(hasListings ||= type === 'listing'));
    const value = view.format === 'html' && typeof content === 'string' ? content : undefined;
    const ok = value !== undefined && !source?.messages.some(({ fatal }) => fatal);
    return { ok, value, messages, hasListings };
  }

  private async document(view: View): Promise<Typeset> {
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
    const key = `${view.format} ${view.path}`;
    const ahead =
      this.ahead?.key === key
        ? this.ahead
        : { key, reader: new ReadAhead(view.path, this.options, view.format) };
    this.ahead = ahead;
    const file = ahead.reader.nextFile();
    const options = { ...this.options, to: view.format, theme: view.theme, plugins: [controls] };
    const result = await convertFiles([file], options);
    ahead.reader.prepare(result.outputs.length > 0);
    this.watcher.add(result.dependencies.concat([...filesMissed(file)]));
    return {
      ok: result.ok,
      value: result.outputs[0]?.value,
      messages: result.messages,
      hasListings,
    };
  }

  private async typeset(view: View, key: string): Promise<Rendering> {
    const result = await (view.inSite ? this.sitePage(view) : this.document(view));
    const { value, hasListings } = result;
    const messages = result.messages
      .toSorted((one, other) => Number(other.fatal ?? -1) - Number(one.fatal ?? -1))
      .slice(0, MOST_MESSAGES)
      .map((message) => ({ severity: severityOf(message), text: formatMessage(message) }));
    const earlier = result.ok ? undefined : this.lastGood.get(key);
    if (earlier) return { ...earlier, messages, stale: true };
    const version = value ? createHash('sha1').update(value).digest('base64url') : '';
    const rendering = { value, version, messages, stale: false, hasListings, themes: this.themes };
    if (result.ok) keep(this.lastGood, key, rendering);
    return rendering;
  }
}
