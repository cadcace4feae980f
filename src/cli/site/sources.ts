// Which files of a repository its site is made of.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { VFile } from 'vfile';
import { report } from '../../messages/report.ts';
import { isWithin } from '../../read/files/locate.ts';
import { isFolder } from '../flags.ts';
import { scanFolder } from '../folder.ts';
import { collectedSources } from './collections.ts';
import { looseText } from './loose-text.ts';
import { luaAssignments } from './lua-data.ts';
import { gitIgnores, matcher } from './patterns.ts';

export interface Sources {
  paths: string[];
  /** Folders that the documents read from, as l3build would put their files beside them. */
  includePaths: string[];
  /** The absolute paths of the sources that have pages of their own, though a collection reads them. */
  setApart: string[];
  frontPage?: string;
  /** Those that were looked through. */
  folders: string[];
}

const NOT_SOURCES = /^(?:build|_site|tests?|testing|testsuite|testfiles.*|__tests__)$/i;
const FRONT_PAGES = [/^index\.(?:md|markdown)$/i, /^readme\.(?:md|markdown)$/i];
const BUILD_SCRIPT = 'build.lua';

/** Of the documents below a build.lua, those that it has typeset, and its texts. */
function l3buildDocuments(
  folder: string,
  documents: string[],
  sources: Sources,
  log: VFile,
): string[] {
  const script = join(folder, BUILD_SCRIPT);
  const values = luaAssignments(looseText(script));
  const strings = (name: string, usual: string[]): string[] =>
    [values.get(name) ?? usual].flat().filter((value) => typeof value === 'string');
  if (values.has('typesetfiles') && values.get('typesetfiles') === undefined)
    report(log, 'build-script-unread', { name: script });
  const folders = ['.', ...strings('sourcefiledir', []), ...strings('docfiledir', [])]
    .map((name) => join(folder, name))
    .filter((path) => isWithin(folder, path) && isFolder(path));
  const matching = (patterns: string[]): string[] => {
    const anchored = patterns.map((pattern) => `/${pattern.replace(/^\.\//, '')}`);
    const matchers = folders.map((one) => matcher(anchored, one));
    return documents.filter((path) => matchers.some((matches) => matches(path)));
  };
  sources.includePaths.push(...folders);
  const typeset = matching(strings('typesetfiles', ['*.dtx']));
  // A bundle's own script only calls those of its modules.
  const isBundle = values.get('module') === '' || !values.has('module');
  if (typeset.length === 0 && !(isBundle && values.has('bundle'))) return documents;
  return [...typeset, ...matching(['*.md'])];
}

/** Each document is judged by the nearest build.lua above it, if there is one within `root`. */
function chosenDocuments(
  root: string,
  documents: string[],
  sources: Sources,
  log: VFile,
): string[] {
  const governed = new Map<string | undefined, string[]>();
  for (const path of documents) {
    let folder: string | undefined = dirname(path);
    while (folder && !existsSync(join(folder, BUILD_SCRIPT)))
      folder = resolve(folder) === resolve(root) ? undefined : dirname(folder);
    if (!governed.get(folder)?.push(path)) governed.set(folder, [path]);
  }
  const chosen = new Set(
    [...governed].flatMap(([folder, paths]) =>
      folder === undefined ? paths : l3buildDocuments(folder, paths, sources, log),
    ),
  );
  const parts = [...chosen].flatMap((path) => collectedSources(path, documents));
  sources.setApart.push(...new Set(parts.map((path) => resolve(path))));
  for (const part of parts) chosen.add(part);
  return documents.filter((path) => chosen.has(path));
}

/** A folder stands for its documents, or for its programs if it has no document. */
export function findSources(
  names: readonly string[],
  isExcluded: (path: string) => boolean,
  log: VFile,
): Sources {
  const sources: Sources = { paths: [], includePaths: [], setApart: [], folders: [] };
  for (const name of names) {
    if (!isFolder(name)) {
      sources.paths.push(name);
      continue;
    }
    const isIgnored = gitIgnores(name);
    sources.folders.push(name);
    const { documents, programs } = scanFolder(name, (path, isInner) => {
      const isLeft =
        (isInner && NOT_SOURCES.test(basename(path))) ||
        isExcluded(path) ||
        isIgnored(path, isInner);
      if (isInner && !isLeft) sources.folders.push(path);
      return isLeft;
    });
    if (documents.length + programs.length === 0) report(log, 'no-documents', { name });
    sources.includePaths.push(name);
    sources.paths = sources.paths.concat(
      documents.length > 0 ? chosenDocuments(name, documents, sources, log) : programs,
    );
  }
  sources.paths = [...new Set(sources.paths)];
  const tops = new Set(names.map((name) => resolve(isFolder(name) ? name : dirname(name))));
  const candidates = sources.paths.filter((path) => tops.has(dirname(resolve(path))));
  sources.frontPage = FRONT_PAGES.map((name) =>
    candidates.find((path) => name.test(basename(path))),
  ).find(Boolean);
  return sources;
}
