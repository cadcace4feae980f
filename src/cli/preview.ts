import { existsSync } from 'node:fs';
import { VFile } from 'vfile';
import { reportFailure } from '../api/failure.ts';
import { openInBrowser } from '../api/open.ts';
import { themeFor } from '../api/theme.ts';
import { refuse } from '../messages/report.ts';
import { expectLongRun } from '../progress.ts';
import { causeOf } from '../read/input/bytes.ts';
import { parseArguments, UsageError, wholeNumber } from './arguments.ts';
import { DOCUMENT_FLAGS, documentOptions } from './flags.ts';
import { PreviewServer } from './preview/server.ts';
import { harmless, printMessages } from './print.ts';
import { writeStandardOutput } from './streams.ts';

export { PREVIEW_HELP as HELP } from './help.ts';

export const FLAGS = {
  ...DOCUMENT_FLAGS,
  port: { type: 'string' },
  open: { type: 'boolean' },
} as const;
const HIGHEST_PORT = 65_535;

/** Returns once the server listens. It then runs until the process is interrupted. */
export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  const [root] = positionals;
  if (!root || root === '-' || positionals.length > 1) {
    throw new UsageError('name one file or one folder to preview');
  }
  const port = wholeNumber('--port', values.port ?? '0', 0, HIGHEST_PORT);
  const options = documentOptions(values);
  const file = new VFile({ path: root });
  expectLongRun();
  try {
    if (!existsSync(root)) refuse(file, 'input-missing', {});
    themeFor(options, file);
    const address = await new PreviewServer(root, options, () => parseArguments(args, FLAGS).config)
      .listen(port)
      .catch((error) => refuse(file, 'port-unavailable', { port, cause: causeOf(error) }));
    writeStandardOutput(`Previewing ${harmless(root)} at ${address}\nPress Ctrl-C to stop.\n`);
    if (values.open) await openInBrowser(new URL(address), file);
  } catch (error) {
    reportFailure(error, file);
  }
  return printMessages(file.messages, values);
}
