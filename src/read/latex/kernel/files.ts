import { basename, extname } from 'node:path';
import { rememberSource } from '../../../messages/report.ts';
import type { SourceFile } from '../../context.ts';
import { readFileName } from '../../tex/arguments.ts';
import { withSlots } from '../../tex/meanings.ts';
import { nesting, showTokens, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { AUXILIARY, findTexFile, isInstalled, texFileName } from './find-file.ts';
import { fileHooks } from './file-hooks.ts';
import { isRunningFile, runForeignFile } from '../unbound/run-file.ts';
import { withoutRunaways } from '../recovery/runaways.ts';
import { readVerbatimLines } from './verbatim.ts';

const PACKAGE_FILE = /\.(sty|cls|clo|def)$/;

const missedFiles = perDocument(() => new Set<string>());
const includeOnly = perDocument((): { names?: string[] } => ({}));

export function jobName(latex: Latex): string {
  return basename(latex.document.path, extname(latex.document.path));
}

export function filtered(latex: Latex, file: SourceFile): string {
  let { text } = file;
  for (const filter of latex.registry.stage('filter'))
    text = filter({ path: file.path, text }, latex.context);
  return withoutRunaways(latex, file.path, text);
}

/** Has a file read next. `after` runs when it ends. */
export function inputFile(latex: Latex, file: SourceFile, after?: () => void): void {
  const { engine } = latex;
  const isDocument = file === latex.document;
  if (!isDocument) rememberSource(latex.context.file, file.text, file.path, engine.input.place);
  if (after) engine.back(latex.action(after));
  engine.input.open(engine.sourceOf(filtered(latex, file), file.path, isDocument));
}

/** A fresh clone has only the template from which `configure` would make the file. */
function fromTemplate(latex: Latex, name: string): SourceFile | undefined {
  const template = [`${name}.in`, `${name}.tex.in`].find((one) => latex.context.files.exists(one));
  const file = template && latex.context.files.readText(template);
  if (!file) return undefined;
  latex.report('read-from-template', { name, template });
  return { ...file, text: file.text.replace(/(?<![\\\w])@[A-Z][A-Z\d_]*@/g, '') };
}

/** A document's own `\@starttoc` reads the contents from a file, which stands for Sidehead's list. */
function listIn(latex: Latex, name: string): string | undefined {
  const list = /\.(toc|lof|lot)$/.exec(name)?.[1];
  return latex.phase === 'document' && name === `${jobName(latex)}.${list}` ? list : undefined;
}

/** The primitive may stand where only expansion is possible, and runs no hooks. */
function input(latex: Latex, name: string, isPrimitive = false): void {
  const list = listIn(latex, name);
  if (list) return latex.push(`\\@plainstarttoc{${list}}`);
  const entry = latex.registry.entryFor(name) ?? latex.registry.entryFor(`${name}.tex`);
  if (entry) return entry.binding?.(latex, []);
  const file = findTexFile(latex, name) ?? fromTemplate(latex, name);
  if (file && isPrimitive) return inputFile(latex, file);
  if (file && latex.phase === 'preamble' && !isRunningFile(latex) && isInstalled(latex, file))
    return void runForeignFile(latex, file);
  if (file) {
    const hooks = fileHooks(latex, name.endsWith(basename(file.path)) ? name : `${name}.tex`);
    latex.push(hooks.after);
    inputFile(latex, file);
    return latex.push(hooks.before);
  }
  if (name.endsWith('.ind') && latex.isDefined('@printindex')) return latex.push('\\@printindex');
  if (AUXILIARY.test(name)) return;
  if ([name, `${name}.tex`].some((each) => latex.context.files.wasRefused?.(each))) return;
  // Before the text begins, the file is most likely one of TeX's own that holds only macros.
  latex.report(latex.phase === 'document' ? 'missing-file' : 'missing-macro-file', { name });
}

function exists(latex: Latex, name: string): boolean {
  const { files } = latex.context;
  const names = [name, `${name}.tex`];
  const isFound =
    listIn(latex, name) !== undefined ||
    names.some((each) => latex.registry.entryFor(each)) ||
    texFileName(latex, name) !== undefined;
  if (!isFound) for (const each of names) missedFiles(latex).add(each);
  const folder = isFound
    ? undefined
    : names.map((each) => files.outsideFolder?.(each)).find(Boolean);
  if (folder) latex.report('test-outside', { name, folder });
  return isFound;
}

/** Notes a file that is missing, in case the document writes it later. */
export function noteMissed(latex: Latex, name: string): void {
  missedFiles(latex).add(name);
}

/** The files that a document looked for and only then wrote, for LaTeX's next run to find. */
export function filesForNextRun(latex: Latex): [name: string, text: string][] {
  return [...latex.memoryFiles].filter(
    ([name, text]) =>
      missedFiles(latex).has(name) &&
      text !== '' &&
      !AUXILIARY.test(name) &&
      !PACKAGE_FILE.test(name),
  );
}

const keptFiles = perDocument(() => new Set<string>());

/** Starts a run with the files that the earlier ones left for it. */
export function keepFilesOf(latex: Latex, earlier: Latex): void {
  for (const name of [...keptFiles(earlier), ...filesForNextRun(earlier).map(([each]) => each)]) {
    keptFiles(latex).add(name);
    latex.memoryFiles.set(name, earlier.memoryFiles.get(name) ?? '');
  }
}

/** Before 2020 these branches passed through a definition, so older documents double each `#`. */
function withSingleHashes(code: Tokens): Tokens {
  const isOld = !/(?<!#)#\d/.test(showTokens(code));
  return isOld ? withSlots(code, 0) : code;
}

export function installFiles(latex: Latex): void {
  const { engine } = latex;
  latex.defineExpandable('jobname', [], () => stringTokens(jobName(latex)));
  latex.defineCommand('input', [], () => {
    const isPrimitive = nesting(engine.peek()) <= 0 && latex.filters.isDiverted;
    input(latex, readFileName(engine), isPrimitive);
  });
  engine.define('@@input', {
    kind: 'expandable',
    name: 'input',
    expand: () => input(latex, readFileName(engine), true),
  });
  latex.defineCommand('IfFileExists', ['string', 'tokens', 'tokens'], (name, yes, no) => {
    latex.setMacro('@filef@und', stringTokens(`${name} `));
    latex.push(withSingleHashes(exists(latex, name) ? yes : no));
  });
  latex.defineMacros({
    'InputIfFileExists#1#2': '\\IfFileExists{#1}{#2\\input{#1}}',
    '@input#1': '\\InputIfFileExists{#1}{}{}',
    '@input@#1': '\\InputIfFileExists{#1}{}{}',
    '@currdir': './',
  });
  latex.defineCommand('includeonly', ['string'], (names) => {
    includeOnly(latex).names = names.split(',').map((name) => name.trim());
  });
  latex.defineCommand('include', ['string'], (name) => {
    if (includeOnly(latex).names?.includes(name) === false) return;
    latex.push('\\clearpage', [latex.action(() => input(latex, name))], '\\clearpage');
  });
  for (const environment of ['filecontents', 'filecontents*']) {
    latex.defineEnvironment(environment, ['optionalOnLine', 'string'], (_options, name) => {
      const text = `${readVerbatimLines(latex).join('\n')}\n`;
      latex.memoryFiles.set(name.includes('.') ? name : `${name}.tex`, text);
    });
  }
}
