import { isUtf8 } from 'node:buffer';
import type { VFile } from 'vfile';
import { fileOf } from '../api/convert.ts';
import { reportFailure } from '../api/failure.ts';
import { openInput } from '../api/parser.ts';
import { resolveTree, WRITERS } from '../api/stages.ts';
import { knownLanguages } from '../code/languages.ts';
import { loadLexer } from '../code/lexers.ts';
import { Definitions } from '../code/lgrindef/definitions.ts';
import type { ReadContext } from '../read/context.ts';
import { filesRead } from '../read/files/index.ts';
import { loadBytes } from '../read/input/bytes.ts';
import { asBuffer, cleanText } from '../read/input/decode.ts';
import { readInput } from '../read/input/index.ts';
import { Embedder } from '../read/lgrind/embedded.ts';
import { generateDocument, generateFragment, generateIncluded } from '../read/lgrind/generate.ts';
import { Grinder } from '../read/lgrind/grinder.ts';
import type { ListedFile } from '../read/source/options.ts';
import type { Root } from '../tree/types.ts';
import { UsageError } from './arguments.ts';
import { formatOfName } from './destination.ts';
import { type Job, parseRequest } from './lgrind/jobs.ts';
import { printMessages } from './print.ts';
import { readStandardInput, writeStandardOutput } from './streams.ts';
import { type OutputFile, writeOutputs } from './write.ts';

export const HELP = `Does what lgrind does. Each file is processed with the flags before it.

Usage: sidehead lgrind [FLAG]... FILE [[FLAG]... FILE]...

  -i                  make a file for \\lgrindfile, not a whole document
  -e                  expand the code that is embedded in a LaTeX file
  -o FILE             write there; FILE.pdf or FILE.html is the finished listing
  -lLANGUAGE          the language (default: by the file's name, else C)
  -n                  do not set keywords in bold
  -a                  leave @ alone in LaTeX
  -c                  leave @, %%, %$ and %| alone in comments
  -t WIDTH            the distance between tab stops (default: 8)
  -h TEXT             text for the running head
  -v FILE             variable substitutions, as name=LaTeX
  -d FILE             language definitions (default: $LGRINDEF)
  -s                  list the languages
  -I DIR              let %< read from this folder too
      --shell-escape  let %! run commands
      --theme NAME, --paper NAME   for a finished listing

FILE may be - for standard input. Without -o, LaTeX goes to standard output.
`;

/** The page of lgrind's own stand-alone listings. */
const LGRIND_DESIGN = { look: 'proportional', numberEvery: 10, numberSide: 'right' } as const;

interface OpenedJob {
  job: Job;
  source: ListedFile;
  context: ReadContext;
  grinder: Grinder;
}

/** A file in a code page, if the lgrindef says what its bytes stand for. */
function asBytes(file: VFile, grinder: Grinder): Partial<ListedFile> {
  const characters = grinder.definitions?.characters();
  if (!characters?.size) return {};
  const bytes = asBuffer((file.value as Uint8Array | undefined) ?? loadBytes(file.path, file));
  const isMapped = (byte: number): boolean =>
    byte > 127 && characters.has(String.fromCharCode(byte));
  if (isUtf8(bytes) || !bytes.some(isMapped)) return {};
  return { text: cleanText(bytes.toString('latin1')), isBytes: true };
}

async function openJob(job: Job, file: VFile): Promise<OpenedJob> {
  const { input, lang, includePaths, paper, shellEscape, mode, ...flags } = job;
  const { tabSize, head, lgrindef, substitutions, commentEscapes } = flags;
  const listing = { tabSize, head, lgrindef, substitutions, commentEscapes };
  const embedded = mode === 'embedded';
  const options = {
    from: 'source',
    lang,
    includePaths,
    paper,
    shellEscape,
    embedded,
    listing,
  } as const;
  const { text, size, modified, context } = openInput(file, options);
  const { plainKeywords, plainAtSigns } = flags;
  context.listing = { ...LGRIND_DESIGN, ...context.listing, plainKeywords, plainAtSigns };
  const grinder = new Grinder(context.listing, file);
  const path = input === '-' ? 'stdin' : input;
  const source = { path, text, size, modified, ...asBytes(file, grinder) };
  const switches = embedded ? [lang, ...(text.match(/(?<=^%#).+/gm) ?? [])] : [];
  const languages = embedded
    ? Array.from(new Set(switches), (name) => grinder.languageNamed(name?.trim() || 'c', ''))
    : [grinder.languageOf(source, 'c')];
  for (const { id, definition } of languages) {
    if (id && !definition) grinder.loadedLexers.set(id, await loadLexer(id));
  }
  return { job, source, context, grinder };
}

function latexOf(opened: readonly OpenedJob[]): string {
  const documents = opened.filter(({ job }) => job.mode === 'document');
  const parts = opened.map((one) => {
    const { job, source, context, grinder } = one;
    if (job.mode === 'include') return generateIncluded(source, grinder, context.today);
    if (job.mode === 'embedded') {
      const embedder = new Embedder(grinder, context, (code) =>
        generateFragment(code, job.tabSize),
      );
      return embedder.expand(source.text);
    }
    // The files that go to one place make one document.
    return one === documents[0] ? generateDocument(documents, context.today) : '';
  });
  return parts.join('');
}

async function treeOf(opened: readonly OpenedJob[]): Promise<Root> {
  const { job, source, context } = opened[0] as OpenedJob;
  if (job.mode === 'embedded') {
    return (await import('../read/latex/index.ts')).readLatex(source.text, context);
  }
  return (await import('../read/source/typeset.ts')).typesetSources(opened, context, 'c');
}

async function outputOf(path: string, opened: readonly OpenedJob[]): Promise<OutputFile> {
  const format = formatOfName(path);
  if (format !== 'pdf' && format !== 'html' && format !== 'json') {
    return { path, value: latexOf(opened) };
  }
  if (opened.length > 1 && opened.some(({ job }) => job.mode === 'embedded')) {
    throw new UsageError(`${path} can take only one file under -e; give each its own -o`);
  }
  const { job, context } = opened[0] as OpenedJob;
  const tree = await treeOf(opened);
  await resolveTree(tree, context.file);
  const [output] = (await WRITERS[format]())(tree, context.file, { theme: job.theme });
  return { path, value: output?.value ?? '' };
}

async function languageList(lgrindef: string | undefined, file: VFile): Promise<string> {
  const text = lgrindef === undefined ? '' : readInput(file, { kind: 'source' }).text;
  const defined = lgrindef === undefined ? [] : new Definitions(text, lgrindef, file).languages();
  const builtIn = Array.from(await knownLanguages(), ([id, names]) => [id, ...names]).sort();
  return defined
    .concat(builtIn)
    .map(([name, ...others]) => `${name}${others.length > 0 ? ` (${others.join(', ')})` : ''}\n`)
    .join('');
}

export async function run(args: string[]): Promise<number> {
  const { jobs, listsLanguages } = parseRequest(args);
  const files: VFile[] = [];
  const byOutput = new Map<string, OpenedJob[]>();
  let file = fileOf({ path: listsLanguages?.lgrindef });
  files.push(file);
  try {
    if (listsLanguages) writeStandardOutput(await languageList(listsLanguages.lgrindef, file));
    for (const job of jobs) {
      const input = job.input === '-' ? { value: await readStandardInput() } : { path: job.input };
      files.push((file = fileOf(input)));
      const opened = await openJob(job, file);
      const path = job.output ?? '-';
      if (!byOutput.get(path)?.push(opened)) byOutput.set(path, [opened]);
    }
    const outputs: OutputFile[] = [];
    for (const [path, opened] of byOutput) outputs.push(await outputOf(path, opened));
    await writeOutputs(
      outputs,
      files.flatMap((one) => [...filesRead(one)]),
      file,
    );
  } catch (error) {
    if (error instanceof UsageError) throw error;
    reportFailure(error, file);
  }
  return printMessages(files.flatMap(({ messages }) => messages));
}
