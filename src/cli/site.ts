import { join } from 'node:path';
import { VFile } from 'vfile';
import { reportFailure } from '../api/failure.ts';
import { fragmentFinder } from '../api/fragments.ts';
import { themeFor } from '../api/theme.ts';
import { report } from '../messages/report.ts';
import { filesRead } from '../read/files/index.ts';
import type { Theme } from '../theme/types.ts';
import { writeSite } from '../write/html/site/index.ts';
import { parseArguments, UsageError } from './arguments.ts';
import { forEachResult } from './batch.ts';
import { distinctStems } from './destination.ts';
import { chosenFormats, DOCUMENT_FLAGS, documentOptions, isFolder } from './flags.ts';
import { scanFolder } from './folder.ts';
import type { JobResult } from './job.ts';
import { counted, harmless, printMessages, type PlainMessage } from './print.ts';
import { writeStandardError } from './streams.ts';
import { writeOutputs, type OutputFile } from './write.ts';

export { SITE_HELP as HELP } from './help.ts';

const FLAGS = {
  ...DOCUMENT_FLAGS,
  output: { type: 'string', short: 'o' },
  to: { type: 'string', multiple: true },
  title: { type: 'string' },
} as const;

interface Source extends JobResult {
  path: string;
  /** Takes the messages that writing its pages gives. */
  file: VFile;
}

/** A folder stands for its documents, or for its programs if it has no document. */
function findSources(names: string[], output: string, log: VFile): string[] {
  const paths = names.flatMap((name) => {
    if (!isFolder(name)) return [name];
    const { documents, programs } = scanFolder(name, output);
    if (documents.length + programs.length === 0) report(log, 'no-documents', { name });
    return documents.length > 0 ? documents : programs;
  });
  return [...new Set(paths)];
}

function siteFiles(sources: Source[], theme: Theme, title?: string): OutputFile[] {
  const stems = distinctStems(sources.map(({ path }) => path));
  const pdfs: OutputFile[] = [];
  const documents = sources.flatMap(({ tree, outputs: [output], file }, i) => {
    const name = stems[i] as string;
    const pdf = output && `${name}.pdf`;
    if (pdf) pdfs.push({ path: pdf, value: output.value });
    return tree ? [{ name, tree, file, pdf }] : [];
  });
  if (documents.length === 0) return [];
  const pages = writeSite(documents, { theme, title });
  return Array.from(pages, ([path, value]): OutputFile => ({ path, value })).concat(pdfs);
}

/** A fault that both the PDF and the page meet is told once. */
function messagesOf({ messages, file }: Source): PlainMessage[] {
  const told = new Set(messages.map(({ reason }) => reason));
  return messages.concat(file.messages.filter(({ reason }) => !told.has(reason)));
}

function summary(sources: Source[], files: OutputFile[], messages: PlainMessage[]): string {
  const failed = sources.filter(({ tree }) => !tree);
  const count = (extension: string): number =>
    files.filter(({ path }) => path.endsWith(extension)).length;
  const made = [counted(count('.html'), 'page')];
  if (count('.pdf') > 0) made.push(counted(count('.pdf'), 'PDF'));
  const errors = counted(messages.filter(({ fatal }) => fatal).length, 'error');
  const warnings = counted(messages.filter(({ fatal }) => fatal === false).length, 'warning');
  const read = counted(sources.length - failed.length, 'document');
  const left = failed.length > 0 ? `; left out: ${failed.map(({ path }) => path).join(', ')}` : '';
  return `${made.join(' and ')} from ${read}, ${errors}, ${warnings}${left}`;
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  const { output } = values;
  if (positionals.length === 0 || positionals.includes('-')) {
    throw new UsageError('name the files or folders that the site is made of');
  }
  if (!output || output === '-') throw new UsageError("name the site's folder with -o");
  const to = chosenFormats(values.to, ['html', 'pdf'])?.filter((format) => format === 'pdf') ?? [];
  const options = { ...documentOptions(values), to };
  const log = new VFile();
  let sources: Source[] = [];
  let written: OutputFile[] = [];
  try {
    const theme = themeFor(options, log);
    const paths = findSources(positionals, output, log);
    const batch = { jobs: paths.map((path) => ({ path })), options, keepTrees: true };
    await forEachResult(batch, values, (result, index) => {
      const path = paths[index] as string;
      sources.push({ ...result, path, file: new VFile({ path }) });
    });
    const inputs = sources.flatMap(({ dependencies }) => dependencies).concat([...filesRead(log)]);
    const isFragment = fragmentFinder(sources);
    sources = sources.filter(({ path }) => !isFragment(path));
    const files = siteFiles(sources, theme, values.title);
    const placed = files.map(({ path, value }) => ({
      path: join(output, path),
      value,
      folder: output,
    }));
    if (await writeOutputs(placed, inputs, log)) written = placed;
  } catch (error) {
    reportFailure(error, log);
  }
  const lists = sources.map(messagesOf);
  lists.push(log.messages);
  const status = lists.reduce((worst, list) => worst | printMessages(list, values), 0);
  if (!values.quiet && sources.length > 0) {
    writeStandardError(`${harmless(`${output}: ${summary(sources, written, lists.flat())}`)}\n`);
  }
  return status;
}
