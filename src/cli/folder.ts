import { readdirSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { languageOf } from '../code/languages.ts';
import { isWithin, realPath } from '../read/files/locate.ts';
import { kindByName } from '../read/input/kind.ts';

export interface FolderContents {
  documents: string[];
  programs: string[];
}

/** What is built from other files, or only configures them, is no program to be listed. */
const NOT_PROGRAMS = /\.(html?|json|svg|xml|css|ya?ml|toml|lock|log|txt|map|\d\w*)$/i;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** The files under a folder that can be typeset. Hidden ones, and links that lead out, are left. */
export function scanFolder(
  root: string,
  isLeftOut?: (path: string, isFolder: boolean) => boolean,
): FolderContents {
  const contents: FolderContents = { documents: [], programs: [] };
  const realRoot = realPath(root) ?? root;
  const isLinkToOwnFile = (path: string): boolean => {
    const real = realPath(path);
    return real !== undefined && isWithin(realRoot, real) && statSync(real).isFile();
  };
  const scan = (folder: string): void => {
    for (const entry of entriesOf(folder)) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const path = join(folder, entry.name);
      if (isLeftOut?.(path, entry.isDirectory())) continue;
      if (entry.isDirectory()) scan(path);
      else if (entry.isFile() || isLinkToOwnFile(path)) {
        if (kindByName(path)) contents.documents.push(path);
        else if (!NOT_PROGRAMS.test(path) && languageOf(path, '')) contents.programs.push(path);
      }
    }
  };
  scan(root);
  return contents;
}
