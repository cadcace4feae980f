import type { VFile } from 'vfile';
import type { Theme } from '../../theme/types.ts';
import { plainText } from '../../tree/plain-text.ts';
import type { Root } from '../../tree/types.ts';
import { walk } from '../../tree/walk.ts';
import { WIDE } from '../../tree/wide-characters.ts';
import { loadFonts } from '../../layout/fonts/index.ts';
import { layOut } from '../../layout/index.ts';
import { paint } from './paint/index.ts';

export interface PdfOptions {
  theme: Theme;
  file: VFile;
  /** The date of creation that the file records. */
  date: Date;
  /** The paths of the machine's fonts. */
  fontFiles?: () => string[];
  /** Nobody needs the tree afterwards, so a long one is emptied to make room for its pages. */
  isLastUse?: boolean;
}

function hasWideText(tree: Root): boolean {
  let isFound = false;
  walk(tree, (node) => !(isFound ||= 'value' in node && WIDE.test(String(node.value))));
  return isFound;
}

/** Lays a resolved tree out in pages, and paints them. */
export function writePdf(tree: Root, options: PdfOptions): Uint8Array {
  const { theme, file, date, fontFiles } = options;
  let keptText: string | undefined;
  const release = (): void => {
    // The fonts may yet want to know which language its wide characters are in.
    keptText = hasWideText(tree) ? plainText(tree.children) : '';
    tree.children.length = 0;
  };
  const fonts = loadFonts(theme, file, {
    data: tree.data,
    fontFiles,
    text: () => keptText ?? plainText(tree.children),
  });
  const { title = file.stem, authors, language } = tree.data;
  const paged = layOut(tree, { fonts, theme, file }, options.isLastUse ? release : undefined);
  return paint(paged, { fonts, file, title, authors, language, date, ink: theme.colors.text });
}
