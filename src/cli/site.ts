import { join } from 'node:path';
import { VFile } from 'vfile';
import { reportFailure } from '../api/failure.ts';
import { suggestNames } from '../api/suggestions.ts';
import type { Watcher } from '../api/watcher.ts';
import { isAboutUnfound, type Message } from '../messages/report.ts';
import { filesRead } from '../read/files/index.ts';
import { writeSite } from '../write/html/site/index.ts';
import { FRONT_PAGE } from '../write/html/site/plan.ts';
import { parseArguments, UsageError } from './arguments.ts';
import {
  chosenFormats,
  DOCUMENT_FLAGS,
  documentOptions,
  isFolder,
  VIEWING_FLAGS,
} from './flags.ts';
import { counted, harmless, isTalkative, printMessages, type PlainMessage } from './print.ts';
import { type Converted, messagesOf, Project, USUAL_OUTPUT } from './site/project.ts';
import { convertSources, KeptResults, pathsOf } from './site/results.ts';
import { writeStandardError } from './streams.ts';
import { type Outcome, runViewed } from './watch.ts';
import { writeOutputs, type OutputFile } from './write.ts';

export { SITE_HELP as HELP } from './help.ts';

export const FLAGS = {
  ...DOCUMENT_FLAGS,
  ...VIEWING_FLAGS,
  output: { type: 'string', short: 'o' },
  to: { type: 'string', multiple: true },
  title: { type: 'string' },
} as const;

function summary(sources: Converted[], files: OutputFile[], messages: PlainMessage[]): string {
  const failed = sources.filter(({ tree }) => !tree);
  const pages = files.filter(
    ({ path, value }) => path.endsWith('.html') && typeof value === 'string',
  );
  const pdfs = files.length > 0 ? sources.filter(({ document }) => document?.pdf).length : 0;
  const made = [counted(pages.length, 'page'), ...(pdfs > 0 ? [counted(pdfs, 'PDF')] : [])];
  const errors = counted(messages.filter(({ fatal }) => fatal).length, 'error');
  const warnings = counted(messages.filter(({ fatal }) => fatal === false).length, 'warning');
  const read = counted(sources.length - failed.length, 'document');
  const left = failed.length > 0 ? `; left out: ${failed.map(({ path }) => path).join(', ')}` : '';
  return `${made.join(' and ')} from ${read}, ${errors}, ${warnings}${left}`;
}

async function build(args: string[], kept: KeptResults, watcher?: Watcher): Promise<Outcome> {
  const { values, positionals, config } = parseArguments(args, FLAGS);
  const { output = config.output ?? (positionals.some(isFolder) ? USUAL_OUTPUT : '') } = values;
  if (positionals.length === 0 || positionals.includes('-')) {
    throw new UsageError('name the files or folders that the site is made of; `.` is this one');
  }
  if (output === '' || output === '-') throw new UsageError("name the site's folder with -o");
  // sidehead.json may list formats that only converting has.
  const formats = chosenFormats(
    values.to,
    values.to === config.options?.to ? undefined : ['html', 'pdf'],
  );
  const options = { ...documentOptions(values), to: formats?.filter((one) => one === 'pdf') ?? [] };
  const log = new VFile();
  let sources: Converted[] = [];
  let written: OutputFile[] = [];
  try {
    const settings = { ...config, title: values.title ?? config.title };
    const project = new Project(positionals, options, settings, output, log);
    if (watcher) project.watch(watcher);
    const results = await (watcher ? kept.of(project, values) : convertSources(project, values));
    watcher?.add(results.flatMap(pathsOf));
    const { converted, documents } = project.assemble(results);
    sources = converted;
    const files = documents.length > 0 ? writeSite(documents, project.siteOptions) : new Map();
    for (const { document, outputs } of converted)
      if (document?.pdf) files.set(document.pdf, outputs[0]?.value);
    const placed = Array.from(files, ([path, value]) => ({
      path: join(output, path),
      value,
      folder: output,
    }));
    const inputs = [...results.flatMap(({ dependencies }) => dependencies), ...filesRead(log)];
    if (await writeOutputs(placed, inputs, log)) written = placed;
  } catch (error) {
    reportFailure(error, log);
  }
  await suggestNames(log, (log.messages as Message[]).filter(isAboutUnfound), options);
  const lists = [...sources.map(messagesOf), log.messages];
  const status = lists.reduce((worst, list) => worst | printMessages(list, values), 0);
  if (isTalkative(values) && sources.length > 0) {
    writeStandardError(`${harmless(`${output}: ${summary(sources, written, lists.flat())}`)}\n`);
  }
  return { status, shown: written.length > 0 ? join(output, FRONT_PAGE) : undefined };
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  const kept = new KeptResults();
  return runViewed(values, positionals, (watcher) => build(args, kept, watcher));
}
