import type { MessageArea } from '../entry.ts';

export const theme = {
  'theme-not-found': {
    severity: 'error',
    blame: 'document',
    text: 'There is no theme "{name}"',
    hint: 'Name a built-in theme ({choices}) or a folder that holds a theme.json.',
  },
  'theme-not-json': {
    severity: 'error',
    blame: 'document',
    text: '{path} is not valid JSON: {cause}',
    hint: 'JSON allows no comments and no comma after the last item.',
  },
  'theme-version': {
    severity: 'error',
    blame: 'document',
    text: '{path} must have "version": {version}',
    hint: 'This release of Sidehead reads version {version} of the theme format.',
  },
  'theme-unknown-key': {
    severity: 'error',
    blame: 'document',
    text: '{path} has the unknown key "{key}"',
    hint: 'The keys allowed there are {choices}.',
  },
  'theme-wrong-value': {
    severity: 'error',
    blame: 'document',
    text: 'In {path}, "{key}" must be {expected}',
    hint: 'docs/themes.md describes every key.',
  },
  'theme-extends-itself': {
    severity: 'error',
    blame: 'document',
    text: '{path} extends itself',
    hint: 'Follow "extends" from theme to theme, and break the circle.',
  },
  'theme-bad-font': {
    severity: 'error',
    blame: 'document',
    text: 'In {path}, "{key}" names {font}, which is not a readable TrueType font',
    hint: "Give a .ttf file, by a path that starts at the theme's folder.",
  },
  'theme-outside-resource': {
    severity: 'warning',
    blame: 'document',
    text: '{path} refers to {url}, which cannot be put in the page and is left out',
    hint: "Pages load nothing. Use url() with a picture or font in the theme's folder, and no @import.",
  },
} as const satisfies MessageArea;
