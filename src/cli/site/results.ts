import { statSync } from 'node:fs';
import { forEachResult } from '../batch.ts';
import type { JobResult } from '../job.ts';
import type { Verbosity } from '../print.ts';
import type { Project } from './project.ts';

/** A file system's clock lags a little behind the process's. */
const CLOCK_SLACK_MS = 5;

export function pathsOf({ dependencies, missed = [] }: JobResult): string[] {
  return [...dependencies, ...missed];
}

export async function convertSources(
  project: Project,
  verbosity: Verbosity,
  paths?: string[],
): Promise<JobResult[]> {
  const results: JobResult[] = [];
  await forEachResult(project.batch(paths), verbosity, (result) => void results.push(result));
  return results;
}

/** Changes whenever one of the files does. One that changed after `start` never matches again. */
function stampOf(result: JobResult, start = Infinity): string {
  const stamps = pathsOf(result).map((path) => {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      return (
        stats && (stats.ctimeMs >= start ? 'late' : `${stats.ino} ${stats.ctimeMs} ${stats.size}`)
      );
    } catch {
      return undefined;
    }
  });
  return stamps.join();
}

/** Keeps each source's conversion for as long as the files that it read stay as they are. */
export class KeptResults {
  private kept = new Map<string, { result: JobResult; stamp: string }>();
  private options = '';

  /** The trees are copies, since making a site changes them. */
  async of(project: Project, verbosity: Verbosity): Promise<JobResult[]> {
    const { paths } = project.sources;
    const options = JSON.stringify(project.batch([]).options);
    const isFresh = ([path, { result, stamp }]: [
      string,
      { result: JobResult; stamp: string },
    ]): boolean => options === this.options && paths.includes(path) && stampOf(result) === stamp;
    const kept = new Map([...this.kept].filter(isFresh));
    const stale = paths.filter((path) => !kept.has(path));
    const start = Date.now() - CLOCK_SLACK_MS;
    (await convertSources(project, verbosity, stale)).forEach((result, i) =>
      kept.set(stale[i] as string, { result, stamp: stampOf(result, start) }),
    );
    [this.kept, this.options] = [kept, options];
    return paths.map((path) => {
      const result = kept.get(path)?.result as JobResult;
      return { ...result, tree: structuredClone(result.tree) };
    });
  }
}
