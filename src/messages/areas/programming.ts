import type { MessageArea } from '../entry.ts';

export const programming = {
  'package-command-failed': {
    severity: 'warning',
    blame: 'sidehead',
    text: '{command}, from {name}, could not be run in full: {cause}',
    hint: 'What it prints may be incomplete. The document can define it again in simpler terms.',
  },
  'stand-in-used': {
    severity: 'note',
    blame: 'sidehead',
    text: "{name} could not be run, so Sidehead's substitute is used: {cause}",
    hint: 'The substitute keeps the text. The list of packages says what it leaves out.',
  },
  'patch-ignored': {
    severity: 'note',
    blame: 'sidehead',
    text: 'the patch of {command} is not made, though its code is told that it was',
    hint: 'Sidehead has its own code for this command. Define the command again to change it.',
  },
  'follows-failure': {
    severity: 'warning',
    blame: 'sidehead',
    text: '{cause}, perhaps only because {name} could not be run in full',
    hint: 'If LaTeX sets the document without an error, the text around this place needs no change.',
  },
  'misread-text': {
    severity: 'warning',
    blame: 'sidehead',
    text: '{cause}, perhaps only because {name} is not known',
    hint: 'Put the package that defines it beside the document, or name its folder with -I.',
  },
  'redefinition-ignored': {
    severity: 'note',
    blame: 'sidehead',
    text: 'the new definition of {command} is ignored, as it needs {internal}',
    hint: 'The command keeps its usual meaning. Define it without the internals of LaTeX to change it.',
  },
  'unknown-argument-type': {
    severity: 'warning',
    blame: 'document',
    text: '{letter} is not a type of argument',
    hint: 'A mandatory argument, m, was assumed.',
  },
  'unknown-key': {
    severity: 'note',
    blame: 'document',
    text: 'the key {key} is not defined, and is ignored',
    hint: 'Check its spelling against the keys that the package declares.',
  },
  'bad-expression': {
    severity: 'warning',
    blame: 'document',
    text: 'cannot work out the value of “{expression}”: {cause}',
    hint: 'What is not a number is written as zero, and infinity as the largest number.',
  },
} as const satisfies MessageArea;
