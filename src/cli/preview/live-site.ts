// The site of a folder, made in memory and again after each change.
import { VFile } from 'vfile';
import type { ConvertOptions } from '../../api/convert.ts';
import { reportFailure } from '../../api/failure.ts';
import type { Watcher } from '../../api/watcher.ts';
import { Site } from '../../write/html/site/index.ts';
import { FRONT_PAGE } from '../../write/html/site/plan.ts';
import type { FileContent } from '../../write/html/site/types.ts';
import type { Config } from '../config.ts';
import type { PlainMessage } from '../print.ts';
import { type Converted, messagesOf, Project, USUAL_OUTPUT } from '../site/project.ts';
import { KeptResults, pathsOf } from '../site/results.ts';
import { UsageError } from '../usage-error.ts';

interface Build {
  site?: Site;
  sources: Converted[];
  faults: PlainMessage[];
}

export interface SiteFile {
  content?: FileContent;
  /** The document that the page is made from. */
  source?: Converted;
  messages: PlainMessage[];
}

export class LiveSite {
  private readonly kept = new KeptResults();
  private readonly builds = new Map<string | undefined, Promise<Build>>();

  constructor(
    private readonly root: string,
    private readonly options: ConvertOptions,
    private readonly readConfig: () => Config,
    private readonly watcher: Watcher,
  ) {}

  forget(): void {
    this.builds.clear();
  }

  /** A name is only looked up among the site's files, and is never made into a path. */
  async file(name: string, theme = this.options.theme): Promise<SiteFile> {
    const build = this.builds.get(theme) ?? this.build(theme);
    this.builds.set(theme, build);
    const { site, sources, faults } = await build;
    const content = site?.files.get(name)?.();
    const page = site?.pages.find(
      ({ path, document }) => path === name || (name === FRONT_PAGE && document.isFrontPage),
    );
    const source = page && sources.find(({ path }) => path === page.document.file.path);
    // A document that is refused has no page of its own on which to say why.
    const refused = source && name !== FRONT_PAGE ? [] : sources.filter(({ tree }) => !tree);
    return {
      content,
      source,
      messages: [...faults, ...[...(source ? [source] : []), ...refused].flatMap(messagesOf)],
    };
  }

  private async build(theme: string | undefined): Promise<Build> {
    const log = new VFile();
    try {
      const config = this.readConfig();
      const options = { ...this.options, to: [], theme };
      const project = new Project([this.root], options, config, config.output ?? USUAL_OUTPUT, log);
      project.watch(this.watcher);
      const results = await this.kept.of(project, { quiet: true });
      this.watcher.add(results.flatMap(pathsOf));
      const { converted, documents } = project.assemble(results);
      const site = new Site(documents, { ...project.siteOptions, selfContained: true });
      return { site, sources: converted, faults: log.messages };
    } catch (error) {
      if (error instanceof UsageError) log.message(error.message).fatal = true;
      else reportFailure(error, log);
      return { sources: [], faults: log.messages };
    }
  }
}
