// Long loops say that they go on. Every so often that is the moment to show progress, and to stop
// the work with a message before V8 runs out of memory, which would end the process.
import { createRequire } from 'node:module';

/** Calls of `advance` between two pauses: a few milliseconds of work, and a few megabytes. */
const STRIDE = 10_000;
/** The rest of the heap is for what the work in hand still needs. */
const USABLE_SHARE = 0.75;
/** V8 counts the space for young objects in its limit, but lasting ones cannot use it. */
const YOUNG_BYTES = 48 * 2 ** 20;

export class OutOfMemory extends Error {
  readonly megabytes: number;

  constructor(limit: number) {
    super('out of memory');
    this.megabytes = Math.round(limit / 2 ** 20);
  }
}

/** Told what is being done. `isExpanding` if that is TeX's expansion of macros, and much of it. */
export type ProgressListener = (activity: string, isExpanding: boolean) => void;

export const progressListeners = new Set<ProgressListener>();
/** The prototypes of the objects that expansion works on, for the command to have their code tuned. */
export const hotPrototypes = new Set<object>();
let left = STRIDE;
let current = '';
let v8: typeof import('node:v8') | undefined;

/** Throws `OutOfMemory` unless the heap has room for this many more bytes. */
export function ensureRoom(bytes: number): void {
  v8 ??= createRequire(import.meta.url)('node:v8') as typeof import('node:v8');
  const { used_heap_size: used, heap_size_limit: whole } = v8.getHeapStatistics();
  const limit = Math.max(whole - YOUNG_BYTES, whole / 2);
  if (used + bytes > limit * USABLE_SHARE) throw new OutOfMemory(limit);
}

/** Says what is being done from here on, such as `laying out pages`. */
export function setActivity(activity: string): void {
  current = activity;
}

export function pause(isExpanding = false): void {
  left = STRIDE;
  ensureRoom(0);
  for (const listener of progressListeners) listener(current, isExpanding);
}

/** Counts small pieces of work, each about that of one node, token or word. */
export function advance(pieces = 1): void {
  if ((left -= pieces) < 0) pause();
}
