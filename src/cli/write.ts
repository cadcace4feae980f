import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type BigIntStats,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { VFile } from 'vfile';
import { report } from '../messages/report.ts';
import { isWithin, realPath } from '../read/files/locate.ts';
import { causeOf } from '../read/input/bytes.ts';
import { writeStandardOutput } from './streams.ts';

export interface OutputFile {
  /** `-` is standard output. */
  path: string;
  value: string | Uint8Array;
  /**
   * Given when the user named only this folder, not the file. The output then stays inside it, and
   * replaces a link that lies in its place.
   */
  folder?: string;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const MOST_LINKS = 40;
let temporaries = 0;

function statOf(path: string, stat = statSync): BigIntStats | undefined {
  try {
    return stat(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The same for every name that a file has, through links or another letter case. */
function identityOf(path: string): string | undefined {
  const stats = statOf(path);
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

const inputIdentities = new Map<string, string | undefined>();

/** Files are replaced between the runs of `--watch`. */
export function forgetInputs(): void {
  inputIdentities.clear();
}

/** A long run asks about all its inputs before each output, so the answers are kept. */
function identityOfInput(path: string): string | undefined {
  if (!inputIdentities.has(path)) inputIdentities.set(path, identityOf(path));
  return inputIdentities.get(path);
}

function areSafe(
  outputs: readonly OutputFile[],
  inputs: Iterable<string>,
  file: VFile,
  taken: Set<string>,
): boolean {
  const guarded = new Set(Array.from(inputs, identityOfInput));
  for (const { path } of outputs) {
    if (path === '-') continue;
    const identity = identityOf(path);
    const isInput = identity !== undefined && guarded.has(identity);
    if (isInput || taken.has(resolve(path))) {
      report(file, isInput ? 'output-is-input' : 'output-twice', { name: path });
      return false;
    }
    taken.add(resolve(path));
  }
  return true;
}

/** Where a path leads, even through a link to a file that is yet to be made. */
function linkTarget(path: string): string {
  let target = path;
  for (let links = 0; statOf(target, lstatSync)?.isSymbolicLink(); links++) {
    if (links === MOST_LINKS) throw new Error('its links go round in a circle');
    target = resolve(realPath(dirname(target)) ?? dirname(target), readlinkSync(target));
  }
  return target;
}

/** Fails if a link on the way from `folder` to `path` leads elsewhere. */
function checkWay(folder: string, path: string): void {
  const root = realPath(folder);
  if (root === undefined) return;
  for (let way = dirname(resolve(path)); isWithin(folder, way); way = dirname(way)) {
    const real = realPath(way);
    if (real === undefined) continue;
    if (isWithin(root, real)) return;
    throw new Error('a link on the way to it leads out of the output folder');
  }
}

/** Writes beside each target and then renames, so that all are replaced whole or not at all. */
function replaceFiles(outputs: readonly OutputFile[], file: VFile): boolean {
  const staged: { temporary: string; target: string; path: string }[] = [];
  let name = '';
  try {
    for (const { path, value, folder } of outputs) {
      name = path;
      const isNamed = folder === undefined;
      const earlier = statOf(path, isNamed ? statSync : lstatSync);
      // A device or a pipe that the user names is written to. For a folder, this fails early.
      if (earlier && !earlier.isFile() && (isNamed || earlier.isDirectory())) {
        writeFileSync(path, value);
        continue;
      }
      if (!isNamed) checkWay(folder, path);
      const target = isNamed ? linkTarget(path) : path;
      mkdirSync(dirname(target), { recursive: true });
      const unique = `${process.pid}-${Date.now().toString(36)}-${temporaries++}`;
      const temporary = join(dirname(target), `.sidehead-${unique}.tmp`);
      staged.push({ temporary, target, path });
      const mode = earlier?.isFile() ? Number(earlier.mode) & 0o777 : undefined;
      writeFileSync(temporary, value, { flag: 'wx', mode });
      // The umask has had its say in a new file's mode.
      if (mode !== undefined) chmodSync(temporary, mode);
    }
    for (const { temporary, target, path } of staged) {
      name = path;
      renameSync(temporary, target);
    }
    return true;
  } catch (error) {
    report(file, 'output-failed', { name, cause: causeOf(error) });
    for (const { temporary } of staged) if (statOf(temporary)) rmSync(temporary);
    return false;
  }
}

/** Holds an interrupt back until the work is done. At any other time it ends the process at once. */
async function uninterrupted<Result>(work: () => Result): Promise<Result> {
  let caught: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (caught = signal);
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    return work();
  } finally {
    // Two turns of the event loop have a poll between them, which delivers a waiting signal.
    await new Promise((done) => setImmediate(() => setImmediate(done)));
    for (const signal of SIGNALS) process.off(signal, hold);
    if (caught) process.kill(process.pid, caught);
  }
}

/**
 * Writes the outputs, making their folders. None may be one of `inputs`. A failure is reported on
 * `file`, and leaves earlier files whole. `written` keeps the outputs of one run apart.
 */
export async function writeOutputs(
  outputs: readonly OutputFile[],
  inputs: Iterable<string>,
  file: VFile,
  written = new Set<string>(),
): Promise<boolean> {
  if (!areSafe(outputs, inputs, file, written)) return false;
  try {
    for (const { path, value } of outputs) if (path === '-') writeStandardOutput(value);
  } catch (error) {
    report(file, 'pipe-failed', { cause: causeOf(error) });
    return false;
  }
  const files = outputs.filter(({ path }) => path !== '-');
  return files.length === 0 || uninterrupted(() => replaceFiles(files, file));
}
