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
}

/** Lays a resolved tree out in pages, and paints them. */
export function writePdf(tree: Root, { theme, file, date, fontFiles }: PdfOptions): Uint8Array {
  const fonts = loadFonts(theme, file, {
    data: tree.data,
    fontFiles,
    text: () => plainText(tree.children),
  });
  const { title = file.stem, authors, language } = tree.data;
  const paged = layOut(tree, { fonts, theme, file });
  return paint(paged, { fonts, file, title, authors, language, date, ink: theme.colors.text });
}
