import type { MessageArea } from '../entry.ts';

export const docstrip = {
  'guard-unterminated': {
    severity: 'error',
    blame: 'document',
    text: 'the guard on line {line} has no closing >',
    hint: 'A line that starts with %< is a guard. For a comment, put a space after the %.',
  },
  'guard-malformed': {
    severity: 'error',
    blame: 'document',
    text: 'the guard <{expression}> is malformed: {cause}',
    hint: 'Join names with | or , (or), & (and), ! (not) and parentheses.',
  },
  'guard-mismatched': {
    severity: 'error',
    blame: 'document',
    text: '%</{expression}> does not match %<*{open}> on line {opened}',
    hint: 'Blocks close in reverse order, each with exactly the expression that opened it.',
  },
  'guard-spurious-end': {
    severity: 'error',
    blame: 'document',
    text: '%</{expression}> closes no block',
    hint: 'Remove it, or open the block with %<*{expression}>.',
  },
  'guard-unclosed': {
    severity: 'warning',
    blame: 'document',
    text: '%<*{expression}> is never closed',
    hint: 'The block runs to the end of the file. Close it with %</{expression}>.',
  },
  'guard-verbatim-unclosed': {
    severity: 'error',
    blame: 'document',
    text: 'the verbatim block %<<{tag} is never closed',
    hint: 'End it with a line that holds only %{tag}.',
  },
  'guard-too-deep': {
    severity: 'error',
    blame: 'document',
    text: 'guarded blocks nest too deeply',
    hint: 'Look for blocks that are opened with %<*…> and never closed.',
  },
  'guard-unknown': {
    severity: 'warning',
    blame: 'document',
    text: 'no guard mentions "{name}"',
    hint: '`sidehead guards` lists the names that the file uses.',
  },
  'extract-empty': {
    severity: 'error',
    blame: 'document',
    text: 'no code is selected',
    hint: 'Choose guards with --guards. The names in this file: {names}.',
  },
  'generated-outside': {
    severity: 'error',
    blame: 'document',
    text: '{name} is not written: it is hidden, or outside the output folder',
    hint: 'A generated file needs a relative name that leads through no link out of the folder, and no part of it may start with a dot.',
  },
  'generated-over-source': {
    severity: 'error',
    blame: 'document',
    text: '{name} is not written: it is one of the sources',
    hint: 'Give the file another name, or choose another folder with -o.',
  },
  'generated-over-other': {
    severity: 'error',
    blame: 'document',
    text: '{name} is not written: a file of that name exists, and docstrip did not generate it',
    hint: 'Use --force to replace it, or choose another folder with -o.',
  },
  'patch-unreadable': {
    severity: 'error',
    blame: 'document',
    text: 'this is not a unified diff of one file: {cause}',
    hint: 'Make it with `diff -u EXTRACTED EDITED`.',
  },
  'hunk-misfit': {
    severity: 'error',
    blame: 'document',
    text: 'hunk {number} (at line {start} of the extracted file) {cause}',
    hint: 'Nothing was changed. Give the --guards and --metaprefix that the file was extracted with, and check that the source has not changed since.',
  },
  'catalogue-empty': {
    severity: 'error',
    blame: 'document',
    text: 'the file has no catalogue of Tcl packages',
    hint: 'Add a line such as %<docstrip.tcl::catalogue>pkgProvide NAME VERSION GUARDS.',
  },
  'catalogue-malformed': {
    severity: 'error',
    blame: 'document',
    text: 'the catalogue is malformed: {cause}',
    hint: 'Its commands are pkgProvide NAME VERSION GUARDS, pkgIndex GUARD… and fileoptions OPTION VALUE….',
  },
  'catalogue-needs-tcl': {
    severity: 'warning',
    blame: 'sidehead',
    text: 'the catalogue command "{command}" is skipped',
    hint: 'No Tcl is run. Only pkgProvide, pkgIndex and fileoptions are read, without $ or [ ] substitution.',
  },
  'catalogue-no-package': {
    severity: 'error',
    blame: 'document',
    text: 'the code for "{guards}" has no `package provide` with a literal name and version',
    hint: 'Name the package in the catalogue: pkgProvide NAME VERSION GUARDS.',
  },
} as const satisfies MessageArea;
