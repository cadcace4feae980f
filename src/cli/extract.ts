import type { VFile } from 'vfile';
import { countGuards } from '../docstrip/census.ts';
import { joinLines, selectLines } from '../docstrip/extract.ts';
import { reportFaults, scan } from '../docstrip/scan.ts';
import { toDoctools } from '../docstrip/tcl/doctools.ts';
import { refuse } from '../messages/report.ts';
import { installerIn, isInstallerName } from '../read/installer/detect.ts';
import { exactBytes, readExactly, withUnixLineEnds } from '../read/installer/exact-text.ts';
import { parseArguments, UsageError } from './arguments.ts';
import {
  guardNames,
  namedFile,
  reporting,
  SELECTION_FLAGS,
  VERBOSITY_FLAGS,
  warnOfUnknownGuards,
} from './docstrip/source.ts';
import { DOCUMENT_FLAGS, documentOptions } from './flags.ts';
import { writeOutputs } from './write.ts';

export const HELP = `Usage: sidehead extract FILE.dtx --guards A,B [-o FILE]
       sidehead extract FILE.ins|FILE.dtx... [-o DIR] [--force]
       sidehead extract FILE.dtx... --catalogue [--pkg-index] [-o DIR]
       sidehead extract FILE.ddt --doctools [-o FILE]

Takes the code out of a literate source, as docstrip does. With --guards it goes to
standard output. An installer or a self-extracting .dtx names the files to write.

  --guards A,B        the guard names that are true
  --metaprefix TEXT   replaces the %% of metacomments
  --no-trimlines      keeps the spaces at the end of each line
  --annotate          starts each line with the file and line that it came from
  --catalogue         writes the Tcl modules that the file's catalogue lists
  --pkg-index         writes a pkgIndex.tcl for them instead
  --preamble TEXT     a comment for the start of each module; --postamble for the end
  --doctools          turns a .ddt file into doctools source
  -o, --output PATH   the output file, or the folder for generated files
  --force             replaces files that docstrip did not generate
  -I, --include DIR   another folder in which an installer finds sources
  --encoding NAME     converts the sources from this encoding to UTF-8
  --strict            a warning makes the exit status 1
  -q, --quiet         prints only errors
`;

export const FLAGS = {
  ...SELECTION_FLAGS,
  ...VERBOSITY_FLAGS,
  encoding: DOCUMENT_FLAGS.encoding,
  include: DOCUMENT_FLAGS.include,
  annotate: { type: 'boolean' },
  catalogue: { type: 'boolean' },
  'pkg-index': { type: 'boolean' },
  preamble: { type: 'string' },
  postamble: { type: 'string' },
  doctools: { type: 'boolean' },
  output: { type: 'string', short: 'o' },
  force: { type: 'boolean' },
} as const;

type Values = ReturnType<typeof parseArguments<typeof FLAGS>>['values'];

const CODE_FLAGS = ['guards', 'metaprefix', 'no-trimlines', 'annotate'] as const;

function forbid(values: Values, flags: readonly (keyof Values)[], beside: string): void {
  const flag = flags.find((name) => values[name] !== undefined);
  if (flag) throw new UsageError(`--${flag} does not go with ${beside}`);
}

function selectedCode(text: string, values: Values, file: VFile): string | undefined {
  const { lines, faults } = scan(text, undefined, !values['no-trimlines']);
  if (!reportFaults(faults, file)) return undefined;
  const options = { ...values, guards: guardNames(values.guards), path: file.path };
  warnOfUnknownGuards(options.guards, lines, file);
  const selected = selectLines(lines, options);
  if (values.guards === undefined && selected.every(({ origin }) => /^(%%|$)/.test(origin.text))) {
    const names = [...countGuards(lines).names.keys()].join(', ') || 'none';
    refuse(file, 'extract-empty', { names });
  }
  return joinLines(selected, options);
}

function outputFolder({ output = '.' }: Values): string {
  if (output === '-') throw new UsageError('generated files need a folder, not standard output');
  return output;
}

async function extractFile(file: VFile, values: Values, alone: boolean): Promise<void> {
  const text = readExactly(file, values.encoding);
  const wantsCode = values.doctools || CODE_FLAGS.some((flag) => values[flag] !== undefined);
  if (isInstallerName(file.path)) forbid(values, [...CODE_FLAGS, 'doctools'], 'an installer');
  const installer = wantsCode ? undefined : installerIn(withUnixLineEnds(text), file.path);
  if (installer !== undefined) {
    const { install } = await import('./docstrip/install.ts');
    return install(installer, file, { ...values, folder: outputFolder(values) });
  }
  if (!alone && (values.output ?? '-') !== '-') throw new UsageError('-o FILE takes one source');
  const code = values.doctools ? toDoctools(text) : selectedCode(text, values, file);
  if (code === undefined) return;
  const output = { path: values.output ?? '-', value: exactBytes(code) };
  await writeOutputs([output], file.history, file);
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  // Checks --encoding and -I.
  documentOptions(values);
  if (positionals.length === 0) throw new UsageError('name a .dtx or an .ins file');
  if (values.catalogue || values['pkg-index']) {
    forbid(values, ['metaprefix', 'no-trimlines', 'annotate', 'doctools'], '--catalogue');
    const { extractCatalogues } = await import('./docstrip/catalogue.ts');
    const guards = guardNames(values.guards);
    const folder = outputFolder(values);
    return extractCatalogues(positionals, {
      ...values,
      guards,
      folder,
      index: values['pkg-index'],
    });
  }
  if ((values.preamble ?? values.postamble) !== undefined)
    throw new UsageError('--preamble and --postamble go with --catalogue');
  if (values.doctools) forbid(values, CODE_FLAGS, '--doctools');
  let status = 0;
  for (const name of positionals) {
    const file = await namedFile(name);
    status |= await reporting(file, values, () =>
      extractFile(file, values, positionals.length === 1),
    );
  }
  return status;
}
