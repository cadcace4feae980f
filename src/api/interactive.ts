// The options of `convert` that do what the command does around a conversion.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { VFile } from 'vfile';
import { formatAs, MESSAGE_FORMATS } from '../messages/format.ts';
import type { Message } from '../messages/report.ts';
import { filesMissed } from '../read/files/dependencies.ts';
import type { Conversion, ConvertOptions } from './convert.ts';
import { openInBrowser } from './open.ts';
import { repeatOnChange } from './watcher.ts';

export async function convertInteractively(
  makeFiles: () => VFile[],
  convert: (files: VFile[]) => Promise<Conversion>,
  { messageFormat, open, watch, signal }: ConvertOptions,
): Promise<Conversion> {
  if (messageFormat && !MESSAGE_FORMATS.includes(messageFormat))
    throw new TypeError(
      `\`messageFormat\` takes ${MESSAGE_FORMATS.join(', ')}; not ${messageFormat}`,
    );
  let shown: string | undefined;

  async function show({ outputs: [output], messages }: Conversion): Promise<void> {
    if (!output) return;
    const isFirst = shown === undefined;
    shown ??= join(mkdtempSync(join(tmpdir(), 'sidehead-')), output.name);
    writeFileSync(shown, output.value);
    const log = new VFile();
    if (isFirst) await openInBrowser(shown, log);
    messages.push(...(log.messages as Message[]));
  }

  async function once(files: VFile[]): Promise<Conversion> {
    const conversion = await convert(files);
    if (open) await show(conversion);
    if (messageFormat)
      conversion.report = conversion.messages.map((one) => formatAs(messageFormat, one)).join('');
    return conversion;
  }

  if (!watch) return once(makeFiles());
  return repeatOnChange(async (watcher, isFirst) => {
    const files = makeFiles();
    watcher.add(files.flatMap(({ path }) => (path ? resolve(path) : [])));
    const conversion = await once(files);
    watcher.add([...conversion.dependencies, ...files.flatMap((file) => [...filesMissed(file)])]);
    if (!isFirst && !signal?.aborted) watch(conversion);
    return conversion;
  }, signal);
}
