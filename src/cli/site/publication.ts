// What a site may show of the folders that it is made from, and where they are on the web.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { VFile } from 'vfile';
import { refuse } from '../../messages/report.ts';
import { isWithin, realPath } from '../../read/files/locate.ts';
import { SIZE_LIMIT_BYTES } from '../../read/input/bytes.ts';
import { addressOf } from '../../write/html/site/relative-links.ts';
import type { LinkedFile, SiteOptions } from '../../write/html/site/types.ts';
import type { Config } from '../config.ts';
import { pathFrom, repositoryRoot } from './patterns.ts';

/** Regular files under the folders. Hidden ones, such as .git/config and .env, are not for the web. */
function publishable(path: string, folders: readonly string[]): LinkedFile | undefined {
  const real = realPath(path);
  const root =
    real &&
    folders.map((folder) => realPath(folder) ?? folder).find((folder) => isWithin(folder, real));
  if (!root) return undefined;
  const way = pathFrom(root, real);
  const stats = statSync(real);
  if (!stats.isFile() || stats.size > SIZE_LIMIT_BYTES || /(?:^|\/)\./.test(way)) return undefined;
  return { path: way, read: () => readFileSync(real) };
}

/** GitHub and GitLab take `blob`; Codeberg and Bitbucket have `src`. */
function usualSourceUrl(repository: string, branch = 'HEAD'): string {
  const base = repository.replace(/(?:\.git)?\/*$/, '');
  if (base.startsWith('https://bitbucket.org/')) return `${base}/src/${branch}/{path}#lines-{line}`;
  const view = base.startsWith('https://codeberg.org/') ? 'src' : 'blob';
  return `${base}/${view}/${branch}/{path}#L{line}`;
}

function sourceLinks({ repository, branch, sourceUrl, folder }: Config): SiteOptions['sourceUrl'] {
  const template = sourceUrl ?? (repository && usualSourceUrl(repository, branch));
  if (!template) return undefined;
  const top = repositoryRoot(folder);
  const addresses = new Map<string, string | undefined>();
  return (path, line) => {
    if (!addresses.has(path)) {
      const isThere = isWithin(top, path) && existsSync(path);
      addresses.set(path, isThere ? addressOf(pathFrom(top, path)) : undefined);
    }
    const address = addresses.get(path);
    const wanted = line === undefined ? template.replace(/[#?][^#?]*\{line\}.*/, '') : template;
    return address && wanted.replace('{path}', () => address).replace('{line}', String(line));
  };
}

export function publication(
  config: Config,
  folders: readonly string[],
  log: VFile,
): Omit<SiteOptions, 'theme'> {
  const { title, description, repository, baseUrl, folder } = config;
  const logo =
    config.logo === undefined ? undefined : publishable(resolve(folder, config.logo), [folder]);
  if (config.logo !== undefined && !logo) {
    const cause = 'it is no file in the folder of sidehead.json';
    refuse(log, 'option-unreadable', { role: 'logo', name: config.logo, cause });
  }
  return {
    title,
    description,
    logo,
    repository,
    baseUrl: baseUrl?.replace(/\/*$/, '/'),
    sourceUrl: sourceLinks(config),
    linkedFile: (path) => publishable(path, folders),
  };
}
