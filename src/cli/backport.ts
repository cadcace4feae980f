import type { VFile } from 'vfile';
import { backport } from '../docstrip/backport/index.ts';
import { MATCHINGS } from '../docstrip/backport/locate.ts';
import { scan } from '../docstrip/scan.ts';
import { rememberSource } from '../messages/report.ts';
import { wideEncoding } from '../read/input/binary.ts';
import { loadBytes } from '../read/input/bytes.ts';
import { encodeAs } from '../read/input/encodings.ts';
import {
  exactBytes,
  exactText,
  readExactly,
  withUnixLineEnds,
} from '../read/installer/exact-text.ts';
import { oneOf, parseArguments, UsageError } from './arguments.ts';
import {
  guardNames,
  namedFile,
  reporting,
  SELECTION_FLAGS,
  VERBOSITY_FLAGS,
  warnOfUnknownGuards,
} from './docstrip/source.ts';
import { writeOutputs } from './write.ts';

export const HELP = `Usage: sidehead backport FILE.dtx --guards A,B PATCH [--write]

Takes a unified diff made against extracted code, and prints the matching diff for
the source. PATCH may be - for standard input. If a hunk does not fit, nothing is
printed or changed.

  --guards A,B        the guards that the code was extracted with
  --metaprefix TEXT   the metaprefix that it was extracted with
  --no-trimlines      it was extracted with the spaces at the end of each line
  --matching MODE     how alike lines must be: exact (default), anyspace, nonspace, none
  --write             changes the source instead of printing a diff
  --strict            a warning makes the exit status 1
  -q, --quiet         prints only errors
`;

export const FLAGS = {
  ...SELECTION_FLAGS,
  ...VERBOSITY_FLAGS,
  matching: { type: 'string' },
  write: { type: 'boolean' },
} as const;

/** The source's bytes with a new text, in its encoding and with its byte-order mark and Ctrl-Z. */
function withText(file: VFile, before: string, after: string): Buffer {
  const bytes = Buffer.from(file.value);
  const wide = wideEncoding(bytes);
  const encode = (text: string): Buffer => (wide ? encodeAs(text, wide) : exactBytes(text));
  const old = encode(before);
  const start = Math.max(bytes.indexOf(old), 0);
  return Buffer.concat([
    bytes.subarray(0, start),
    encode(after),
    bytes.subarray(start + old.length),
  ]);
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  const [name, patchName, extra] = positionals;
  if (name === undefined || patchName === undefined || extra !== undefined) {
    throw new UsageError('name one source and one patch');
  }
  if (name === '-') throw new UsageError('the source must be a file; only the patch may be -');
  const matching = oneOf('--matching', values.matching ?? 'exact', MATCHINGS);
  const options = { metaprefix: values.metaprefix, trimLines: !values['no-trimlines'], matching };
  const file = await namedFile(name);
  const patchFile = await namedFile(patchName);
  const unread = await reporting(patchFile, values, async () => {
    patchFile.value ??= loadBytes(patchName, patchFile);
  });
  if (unread) return unread;
  return reporting(file, values, async () => {
    const source = readExactly(file);
    const patch = {
      path: patchFile.path ?? '<stdin>',
      text: exactText(Buffer.from(patchFile.value)),
    };
    rememberSource(file, withUnixLineEnds(patch.text), patch.path);
    const guards = guardNames(values.guards);
    warnOfUnknownGuards(guards, scan(source).lines, file);
    const patched = backport(source, patch, { ...options, guards }, file);
    if (!patched.isChanged) return;
    const output = values.write
      ? { path: name, value: withText(file, source, String(patched)) }
      : { path: '-', value: exactBytes(patched.unifiedDiff(name)) };
    await writeOutputs([output], [], file);
  });
}
