// Pages made by hand, for testing fonts, formulas and the painter without layout.
import { VFile } from 'vfile';
import { loadFonts } from '../../../../src/layout/fonts/index.ts';
import { paint } from '../../../../src/write/pdf/paint/index.ts';

export function sheet(theme = {}) {
  const file = new VFile();
  const fonts = loadFonts({ faces: {}, fallbackFaces: [], ...theme }, file);
  const font = (choice = {}) =>
    fonts.font({ family: 'serif', weight: 'normal', shape: 'upright', size: 10, ...choice });
  return {
    file,
    fonts,
    font,
    ids: () => file.messages.map((message) => message.ruleId),
    text: (value, x, y, { choice, ...rest } = {}) => ({
      kind: 'text',
      shaped: font(choice).shape(value),
      x,
      y,
      ...rest,
    }),
    paint: (pages, { destinations = [], bookmarks = [], ...options } = {}) =>
      paint(
        {
          pages: pages.map((page, index) => ({
            width: 400,
            height: 600,
            number: index + 1,
            numberStyle: 'arabic',
            ...(Array.isArray(page) ? { items: page } : page),
          })),
          destinations: new Map(destinations),
          bookmarks,
        },
        { fonts, file, language: 'en', date: new Date(0), ...options },
      ),
  };
}
