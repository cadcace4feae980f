import type { MessageArea } from '../entry.ts';

export const typesetting = {
  'unknown-color': {
    severity: 'warning',
    blame: 'document',
    text: 'the colour {name} is not known',
    hint: 'The colour stays as it was. Define it with \\definecolor.',
  },
  'drawing-left-out': {
    severity: 'warning',
    blame: 'sidehead',
    text: 'a {kind} drawing cannot be drawn: {cause}',
    hint: 'A labelled frame stands in its place. {remedy}',
  },
  'drawing-across-page': {
    severity: 'warning',
    blame: 'sidehead',
    text: 'this drawing refers to a place whose position is not known, and is left out',
    hint: 'Its words are kept. A drawing may refer to places in the text near it, or to heights on `current page`, but not to both.',
  },
  'drawing-only-in-pdf': {
    severity: 'note',
    blame: 'sidehead',
    text: 'this drawing joins places in text that reflows, so a web page has only its words',
    hint: 'The PDF has all of it. Places within one formula or one drawn box are joined in HTML too.',
  },
  'drawing-incomplete': {
    severity: 'warning',
    blame: 'sidehead',
    text: 'part of this picture uses drawing commands that Sidehead does not know, and is left out',
    hint: 'The shapes of LaTeX, pict2e, epic and eepic are drawn.',
  },
  'unsaved-verbatim': {
    severity: 'warning',
    blame: 'document',
    text: 'no verbatim text has been saved as {name}',
    hint: 'Save it first, with \\SaveVerb or the SaveVerbatim environment.',
  },
  'page-too-small': {
    severity: 'warning',
    blame: 'document',
    text: 'these margins leave no room for text',
    hint: 'The page stays as it was. Check the lengths given to geometry.',
  },
  'unknown-natural-language': {
    severity: 'warning',
    blame: 'sidehead',
    text: 'the language {name} is not known',
    hint: 'Its text is hyphenated like the text around it.',
  },
  'damaged-bibliography': {
    severity: 'warning',
    blame: 'document',
    text: 'this entry of the bibliography is damaged: {cause}',
    hint: 'The fields before the fault are kept. Check the commas, quotes and braces.',
  },
  'bibliography-string': {
    severity: 'warning',
    blame: 'document',
    text: 'the bibliography uses the string `{name}`, which is not defined, and is left empty',
    hint: 'Define it with @string before its use, or put the text in braces.',
  },
  'bibliography-repeat': {
    severity: 'warning',
    blame: 'document',
    text: '{what} is given twice; the first is used',
    hint: 'Remove one of them.',
  },
} as const satisfies MessageArea;
