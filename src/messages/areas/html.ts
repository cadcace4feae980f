import type { MessageArea } from '../entry.ts';

export const html = {
  'unsafe-link': {
    severity: 'warning',
    blame: 'document',
    text: 'A "{scheme}:" address is not made into a link; its text is kept',
    hint: 'A page links only to relative addresses and to these schemes: {schemes}.',
  },
  'dead-link': {
    severity: 'warning',
    blame: 'document',
    text: 'the link to `{name}` leads nowhere; its text is kept',
    hint: 'A site links to its own documents, and copies the other visible files of its folder that they link to.',
  },
  'dead-anchor': {
    severity: 'warning',
    blame: 'document',
    text: '{page} has no heading or anchor `{name}`; the link leads to the top of its page',
    hint: 'Check the part of the address after the #.',
  },
  'build-script-unread': {
    severity: 'note',
    blame: 'document',
    text: '`typesetfiles` in {name} is worked out by code, which is not run; the .dtx files are taken',
    hint: 'Write it as a plain list, or name the documents on the command line.',
  },
  'open-failed': {
    severity: 'warning',
    blame: 'document',
    text: '`{name}` cannot be opened: {cause}',
    hint: 'Name a program that can open it in the variable BROWSER.',
  },
  'implementation-guessed': {
    severity: 'note',
    blame: 'document',
    text: 'the source does not mark where its implementation starts, so its code and the sections that hold it were left out',
    hint: 'Mark the place with \\MaybeStop, or with an implementation environment.',
  },
  'implementation-label': {
    severity: 'note',
    blame: 'document',
    text: 'the label `{name}` lies in the implementation, which is left out',
    hint: '',
  },
  'read-from-template': {
    severity: 'note',
    blame: 'document',
    text: '{name} has not been made, so {template} is read in its place, with its @NAME@ values left empty',
    hint: 'Run configure first to have them filled in.',
  },
  'implementation-stored': {
    severity: 'warning',
    blame: 'document',
    text: 'the implementation cannot be taken out of a stored tree, and is kept',
    hint: 'Give --no-implementation when the tree is written.',
  },
} as const satisfies MessageArea;
