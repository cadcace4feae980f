// The font files of the machine. Nothing is looked at until they are asked for.
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { searchFolders } from './folder-index.ts';
import { TexTree, type TreeChoice } from './tex-tree.ts';

const FONT_FILE = /\.(?:otf|ttf|ttc|otc)$/i;
const LIMITS = { folders: 5000, files: 100_000, depth: 6 };

/** `SIDEHEAD_FONTS` names folders in place of the system's, or is `none`. */
function systemFolders(): string[] {
  const { SIDEHEAD_FONTS: named, XDG_DATA_HOME, XDG_DATA_DIRS, WINDIR, LOCALAPPDATA } = process.env;
  const home = homedir();
  if (named) return named === 'none' ? [] : named.split(delimiter);
  if (process.platform === 'darwin')
    return [home, '/', '/System'].map((root) => join(root, 'Library/Fonts'));
  if (process.platform === 'win32')
    return [
      join(LOCALAPPDATA ?? home, 'Microsoft/Windows/Fonts'),
      join(WINDIR ?? 'C:/Windows', 'Fonts'),
    ];
  const shared = [
    XDG_DATA_HOME || join(home, '.local/share'),
    ...(XDG_DATA_DIRS?.split(':') ?? []),
    '/usr/local/share',
    '/usr/share',
  ];
  return [join(home, '.fonts'), ...shared.filter(Boolean).map((root) => join(root, 'fonts'))];
}

/** Lists the system's fonts and then the TeX tree's; or none, if the user has turned the search off. */
export function fontFiles(options: { texmf?: TreeChoice; systemFonts?: boolean }): () => string[] {
  let paths: string[] | undefined = options.systemFonts === false ? [] : undefined;
  return () =>
    (paths ??= [
      ...searchFolders(systemFolders(), LIMITS).pathsMatching(FONT_FILE),
      ...new TexTree(options.texmf).pathsMatching(FONT_FILE, 'fonts'),
    ]);
}
