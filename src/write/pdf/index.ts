import type { VFile } from 'vfile';
import type { Theme } from '../../theme/types.ts';
import { plainText } from '../../tree/plain-text.ts';
import type { Root } from '../../tree/types.ts';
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
  /** Nobody needs the tree afterwards, so it is emptied to make room for painting. */
  isLastUse?: boolean;
}

/** Lays a resolved tree out in pages, and paints them. */
export function writePdf(tree: Root, options: PdfOptions): Uint8Array {
  const { theme, file, date, fontFiles } = options;
  const fonts = loadFonts(theme, file, {
    data: tree.data,
    fontFiles,
    text: () => plainText(tree.children),
  });
  const { title = file.stem, authors, language } = tree.data;
  const paged = layOut(tree, { fonts, theme, file });
  if (options.isLastUse) tree.children.length = 0;
  return paint(paged, { fonts, file, title, authors, language, date, ink: theme.colors.text });
}
