// Long loops say that they go on. Every so often that is the moment to show progress, and to stop
// the work with a message before V8 runs out of memory, which would end the process.
import { createRequire } from 'node:module';

/** Calls of `advance` between two pauses: a few milliseconds of work, and a few megabytes. */
const STRIDE = 10_000;
/** When this share of the heap is taken, garbage is collected to see how much of it is in use. */
const FULL_SHARE = 0.8;
/** Work goes on only if no more is in use. The rest is for what the work in hand still needs. */
const USABLE_SHARE = 0.7;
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

function collectGarbage(flags: typeof import('node:v8')): void {
  const { runInNewContext } = createRequire(import.meta.url)('node:vm') as typeof import('node:vm');
  // Node offers no other way to it. The flag is taken back at once.
  flags.setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  flags.setFlagsFromString('--no-expose-gc');
  collect();
}

/** Throws `OutOfMemory` unless the heap has room for this many more bytes. */
export function ensureRoom(bytes: number): void {
  v8 ??= createRequire(import.meta.url)('node:v8') as typeof import('node:v8');
  const { used_heap_size: taken, heap_size_limit: whole } = v8.getHeapStatistics();
  const limit = Math.max(whole - YOUNG_BYTES, whole / 2);
  if (taken + bytes <= limit * FULL_SHARE) return;
  collectGarbage(v8);
  if (v8.getHeapStatistics().used_heap_size + bytes > limit * USABLE_SHARE)
    throw new OutOfMemory(limit);
}

/** A shorter text cannot fill the memory in one go. */
const LONG_TEXT = 200_000;

/** Throws `OutOfMemory` unless a text can be copied, with an object made for each of these characters in it. */
export function ensureRoomForText(text: string, characters: string): void {
  const OBJECT_BYTES = 150;
  if (text.length < LONG_TEXT) return;
  let objects = 0;
  for (const character of characters) {
    for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) objects++;
  }
  ensureRoom(2 * text.length + OBJECT_BYTES * objects);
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

/** Says that the process will run for long enough to repay all that V8's optimizer can do. */
export function expectLongRun(): void {
  pause(true);
}

/** Counts small pieces of work, each about that of one node, token or word. */
export function advance(pieces = 1): void {
  if ((left -= pieces) < 0) pause();
}
