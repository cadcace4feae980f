import type { MessageArea } from '../entry.ts';

export const markdown = {
  'front-matter-invalid': {
    severity: 'warning',
    blame: 'document',
    text: 'the front matter is not valid YAML: {cause}',
    hint: 'It is shown as it was written. Put quotes around a value that holds a colon.',
  },
  'markdown-unclosed': {
    severity: 'warning',
    blame: 'document',
    text: 'this {construct} is never closed',
    hint: 'End it with {closer}. What follows it is shown as plain text.',
  },
  'markdown-too-deep': {
    severity: 'error',
    blame: 'document',
    text: 'quotations, lists or emphasis nest more than {limit} deep',
    hint: 'Put text that is not Markdown in a code block.',
  },
  'markdown-too-long': {
    severity: 'error',
    blame: 'sidehead',
    text: 'the document has more than {limit} words, lines and marks',
    hint: 'Split it into several files; given together, they are bound into one book.',
  },
  'markdown-unused-footnote': {
    severity: 'warning',
    blame: 'document',
    text: 'nothing refers to the footnote [^{name}], so it is left out',
    hint: 'Write [^{name}] in the text where the note belongs.',
  },
  'picture-missing': {
    fileFault: 'missing',
    severity: 'warning',
    blame: 'document',
    text: 'cannot read the picture {name}',
    hint: 'A labelled frame stands in its place. Put the file beside the document, or use -I.',
  },
  'picture-remote': {
    severity: 'warning',
    blame: 'sidehead',
    text: 'the picture {name} is not a local file',
    hint: 'Sidehead fetches nothing. Save the picture beside the document and name that file.',
  },
  'picture-format': {
    severity: 'warning',
    blame: 'sidehead',
    text: 'the picture {name} is {format}, which cannot be shown',
    hint: 'A labelled frame stands in its place. Convert it to PDF, SVG, PNG or JPEG, under the same name.',
  },
  'picture-unreadable': {
    severity: 'warning',
    blame: 'document',
    text: 'the picture {name} cannot be shown: {cause}',
    hint: 'A labelled frame stands in its place. Check the file in a PDF viewer, and save it again.',
  },
  'picture-too-large': {
    severity: 'warning',
    blame: 'document',
    text: 'the picture {name} is over the limit of {limit}',
    hint: 'A labelled frame stands in its place. Scale the picture down.',
  },
  'man-no-page': {
    severity: 'warning',
    blame: 'document',
    text: 'the document has no manual page, so all of it is written as {name}',
    hint: 'Start a Markdown file with "% name(1)", or put LaTeX in a manpage environment.',
  },
  'latex2man-translation': {
    severity: 'warning',
    blame: 'sidehead',
    text: 'this statement of a translation file is skipped',
    hint: 'No Perl is run. Only assignments of strings to $manMacro and $htmlMacro entries are read.',
  },
  'latex2man-conditional': {
    severity: 'error',
    blame: 'document',
    text: 'this conditional is malformed: {cause}',
    hint: 'The lines are "%@% IF condition %@%", "%@% ELSE %@%" and "%@% END-IF %@%".',
  },
} as const satisfies MessageArea;
