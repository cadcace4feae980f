// "Did you mean…?" for the files, packages and themes that a conversion did not find.
import { readdirSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import type { VFile } from 'vfile';
import { type Message, suggest } from '../messages/report.ts';
import { TexTree } from '../read/files/tex-tree.ts';
import { BUILT_IN_THEMES } from '../theme/load.ts';
import type { ReadOptions } from './options.ts';

/** After this many, files are absent rather than misspelt. */
const MOST_SUGGESTIONS = 20;
const EXTENSIONS = new Map([
  ['unknown-package', '.sty'],
  ['unknown-class', '.cls'],
]);

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => !name.startsWith('.'));
  } catch {
    return [];
  }
}

function stemOf(name: string): string {
  return basename(name, extname(name));
}

/** The names that would have been found in place of `name`, spelt as it is: with its folder, and perhaps no extension. */
function filesLike(name: string, folders: readonly string[]): string[] {
  const way = name.slice(0, name.length - basename(name).length);
  const spelt = (one: string): string => way + (extname(name) ? one : stemOf(one));
  return folders.flatMap((folder) => namesIn(resolve(folder, way)).map(spelt));
}

/** Those of the folders, Sidehead's own, and then the TeX tree's. */
async function packagesLike(
  extension: string,
  folders: readonly string[],
  options: ReadOptions,
): Promise<string[]> {
  const registry = await import('../read/packages/registry.ts');
  const bound = Object.values(registry)
    .flat()
    .flatMap(({ files }) => files.split(/\s+/));
  const installed = new TexTree(options.texmf).pathsMatching(new RegExp(`\\${extension}$`), 'tex');
  const files = [...folders.flatMap(namesIn), ...bound, ...installed];
  return files.filter((name) => name.endsWith(extension)).map(stemOf);
}

export async function suggestNames(
  file: VFile,
  messages: readonly Message[],
  options: ReadOptions,
): Promise<void> {
  const folders = [dirname(file.path ?? '.'), '.', ...(options.includePaths ?? [])];
  const packages = new Map<string, string[]>();
  for (const message of messages.slice(0, MOST_SUGGESTIONS)) {
    const { ruleId = '', subject = '' } = message;
    const extension = EXTENSIONS.get(ruleId);
    if (ruleId === 'input-missing') suggest(message, filesLike(file.path, ['.']), file.path);
    else if (ruleId === 'theme-not-found') suggest(message, BUILT_IN_THEMES);
    else if (extension) {
      if (!packages.has(extension))
        packages.set(extension, await packagesLike(extension, folders, options));
      suggest(message, packages.get(extension) ?? []);
    }
    // The document may not learn what lies outside its folders.
    else if (!/^[/\\]|\.\.|:/.test(subject)) suggest(message, filesLike(subject, folders));
  }
}
