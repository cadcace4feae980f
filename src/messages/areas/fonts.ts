import type { MessageArea } from '../entry.ts';

export const fonts = {
  'missing-character': {
    severity: 'warning',
    blame: 'sidehead',
    text: 'No font has the character {name}, so the PDF shows a box{others}',
    hint: 'Install a font that has it, or name one with --fallback-font FILE.',
  },
  'many-missing-characters': {
    severity: 'warning',
    blame: 'sidehead',
    text: 'More than {count} characters are in no font; the rest are shown as boxes too',
    hint: 'Install a font that has them (Noto has most scripts), or name one with --fallback-font FILE.',
  },
  'face-not-found': {
    severity: 'note',
    blame: 'document',
    text: 'The font {name} was not found, so the PDF has {other} in its place',
    hint: 'Install it as OpenType or TrueType and leave out --no-system-fonts, or name its file in a theme.',
  },
  'unshaped-script': {
    severity: 'warning',
    blame: 'sidehead',
    text: 'The PDF sets the script of "{character}" from left to right, and does not join its letters',
    hint: 'The HTML shows it rightly, and a browser can print that.',
  },
  'unreadable-font': {
    severity: 'warning',
    blame: 'document',
    text: 'Cannot use the font {path}: {cause}',
    hint: 'Give a TrueType or OpenType file (.ttf, .otf or .ttc).',
  },
  'unusable-picture': {
    severity: 'warning',
    blame: 'document',
    text: 'The PDF shows a frame for the picture {name}: {cause}',
    hint: 'Save the picture again as PNG, JPEG or SVG, at a smaller size if it is very large.',
  },
  'picture-not-whole': {
    severity: 'warning',
    blame: 'document',
    text: 'The PDF shows the picture {name} without {what}',
    hint: 'PDF has no filters, and an SVG picture may not read other files. Embed that part as PNG data.',
  },
  'link-not-in-pdf': {
    severity: 'warning',
    blame: 'document',
    text: 'The PDF does not link to {url}; the text is kept',
    hint: 'Name a place that the PDF has, or give the whole address: beside a PDF, a leading slash names a file or a network share.',
  },
  'misspelt-in-formula': {
    severity: 'warning',
    blame: 'document',
    text: '\\{name} is not defined, so it is shown as its source',
    hint: 'Did you mean \\{suggestion}?',
  },
  'unset-formula': {
    severity: 'warning',
    blame: 'sidehead',
    text: 'a formula, or a piece of it, is shown as its source: {cause}',
    hint: 'Check its syntax, or write it with the commands of LaTeX and amsmath.',
  },
} as const satisfies MessageArea;
