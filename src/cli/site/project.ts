// From the files that the user names to the documents of a site. `site` and `preview` share it.
import { basename, dirname, join, resolve } from 'node:path';
import { VFile } from 'vfile';
import type { ConvertOptions } from '../../api/convert.ts';
import { fragmentFinder } from '../../api/fragments.ts';
import { themeFor } from '../../api/theme.ts';
import type { Watcher } from '../../api/watcher.ts';
import { kindByName } from '../../read/input/kind.ts';
import { isWithin } from '../../read/files/locate.ts';
import type { SiteDocument, SiteOptions } from '../../write/html/site/types.ts';
import { type Config, CONFIG_NAME } from '../config.ts';
import { distinctStems } from '../destination.ts';
import { isFolder } from '../flags.ts';
import type { Batch, JobResult } from '../job.ts';
import type { PlainMessage } from '../print.ts';
import { arranged } from './arrangement.ts';
import { declarationsOf } from './declarations.ts';
import { looseText } from './loose-text.ts';
import { matcher, repositoryRoot } from './patterns.ts';
import { publication } from './publication.ts';
import { findSources, type Sources } from './sources.ts';

export const USUAL_OUTPUT = '_site';
/** Such a file is a document even where another binds it, as a newsletter's issues are. */
const OWN_CLASS = /^[^%\n]*\\documentclass(?![^\n]*\{(?:subfiles|standalone)\})/m;
const DECIDING = new Set(['build.lua', '.gitignore', CONFIG_NAME]);

/** A source after its conversion. It has no document if it was refused. */
export interface Converted extends JobResult {
  path: string;
  document?: SiteDocument;
}

export class Project {
  readonly sources: Sources;
  readonly siteOptions: SiteOptions;

  constructor(
    private readonly names: readonly string[],
    private readonly options: ConvertOptions,
    private readonly config: Config,
    private readonly output: string,
    log: VFile,
  ) {
    const theme = themeFor(options, log);
    const isListed = matcher(config.exclude ?? [], config.folder);
    const isOutput = (path: string): boolean => resolve(path) === resolve(output);
    this.sources = findSources(names, (path) => isListed(path) || isOutput(path), log);
    const folders = names.map((name) => (isFolder(name) ? name : dirname(name)));
    // A README in a folder of documents often links to the licence at the repository's top.
    const tops = folders.map(repositoryRoot).filter((top) => isWithin(top, '.'));
    this.siteOptions = { ...publication(config, [...folders, ...tops], log), theme };
  }

  /** Watches for documents that come and go, and for what decides which belong to the site. */
  watch(watcher: Watcher): void {
    const matters = (path: string): boolean =>
      kindByName(path) !== undefined ||
      DECIDING.has(basename(path)) ||
      (isFolder(path) && path !== resolve(this.output) && !basename(path).startsWith('.'));
    for (const folder of this.sources.folders) watcher.addFolder(resolve(folder), matters);
    watcher.add([
      ...this.sources.paths.map((path) => resolve(path)),
      ...this.siteOptions.theme.files,
      join(this.config.folder, CONFIG_NAME),
    ]);
  }

  batch(paths = this.sources.paths): Batch {
    const { includePaths, setApart } = this.sources;
    const options = {
      ...this.options,
      includePaths: [...(this.options.includePaths ?? []), ...includePaths],
      setApart,
    };
    return { jobs: paths.map((path) => ({ path })), options, keepTrees: true };
  }

  /** Takes a result for each source. One that another includes gets no page, and is left out. */
  assemble(results: readonly JobResult[]): { converted: Converted[]; documents: SiteDocument[] } {
    const all = results.map((result, i): Converted => ({
      ...result,
      path: this.sources.paths[i] as string,
    }));
    const isFragment = fragmentFinder(all);
    const converted = all.filter(
      ({ path }) => !isFragment(path) || OWN_CLASS.test(looseText(path)),
    );
    const stems = distinctStems(converted.map(({ path }) => path));
    converted.forEach((source, i) => {
      const { path, tree, outputs } = source;
      const name = stems[i] as string;
      source.document = tree && {
        name,
        tree,
        file: new VFile({ path }),
        pdf: outputs.length > 0 ? `${name}.pdf` : undefined,
        isFrontPage: path === this.sources.frontPage,
        borrowedLabels: new Set(),
        ...declarationsOf(path, tree),
      };
    });
    const documents = converted.flatMap(({ document }) => document ?? []);
    return { converted, documents: arranged(documents, this.config, !this.names.some(isFolder)) };
  }
}

/** Those of the conversion and of the pages. A fault that both the PDF and the page meet is told once. */
export function messagesOf({ messages, document }: Converted): PlainMessage[] {
  const told = new Set(messages.map(({ reason }) => reason));
  // A PDF stands alone, and still lacks a label that the site finds in another document.
  const isMended = ({ ruleId, subject = '' }: PlainMessage): boolean =>
    /^undefined-(?:reference|link)$/.test(ruleId ?? '') &&
    !document?.pdf &&
    Boolean(document?.borrowedLabels?.has(subject));
  const later = document?.file.messages.filter(({ reason }) => !told.has(reason)) ?? [];
  return [...messages.filter((message) => !isMended(message)), ...later];
}
