// ctex's commands for patching macros, and for code that waits for a package.
import type { PackageEntry } from '../../latex/binding.ts';
import { extendCommand, patchCommand } from '../../latex/kernel/patching.ts';
import type { Latex } from '../../latex/latex.ts';
import { sourceText, type Token } from '../../tex/tokens.ts';

/** The insides of a bound class are not there to be patched, and a class must not stop for that. */
function goesOn(latex: Latex, name: Token, isPatched: boolean): boolean {
  if (isPatched || !sourceText([name]).startsWith('\\__')) return isPatched;
  latex.report('patch-ignored', { command: sourceText([name]) });
  return true;
}

function bindCtexPatch(latex: Latex): void {
  for (const form of ['once', 'all']) {
    const kinds = ['name', 'tokens', 'tokens', 'tokens', 'tokens', 'tokens'] as const;
    latex.defineCommand(
      `ctex_patch_cmd_${form}:NnnnTF`,
      kinds,
      (name, _setup, search, replacement, yes, no) =>
        latex.push(goesOn(latex, name, patchCommand(latex, name, search, replacement)) ? yes : no),
    );
  }
  latex.defineCommand(
    'ctex_patch_cmd:Nnn',
    ['name', 'tokens', 'tokens'],
    (name, search, replacement) => {
      if (!patchCommand(latex, name, search, replacement))
        latex.report('patch-ignored', { command: sourceText([name]) });
    },
  );
  for (const [form, where] of [
    ['preto', 'before'],
    ['appto', 'after'],
  ] as const) {
    latex.defineCommand(
      `ctex_${form}_cmd:NnnTF`,
      ['name', 'tokens', 'tokens', 'tokens', 'tokens'],
      (name, _setup, code, yes, no) =>
        latex.push(goesOn(latex, name, extendCommand(latex, name, code, where)) ? yes : no),
    );
  }
  latex.defineCommand('ctex_patch_failure:N', ['name'], (name) =>
    latex.report('patch-ignored', { command: sourceText([name]) }),
  );
  latex.defineMacros({
    'ctex_at_end_preamble:n': '\\AddToHook{begindocument/before}',
    'ctex_after_end_preamble:n': '\\AddToHook{begindocument/end}',
    'ctex_at_begin_package:nn#1': '\\AddToHook{package/#1/before}',
    'ctex_at_end_package:nn#1':
      '\\@ifpackageloaded{#1}\\@firstofone{\\AddToHook{package/#1/after}}',
  });
}

export const ctexPatch: PackageEntry = {
  files: 'ctexpatch.sty ctexhook.sty',
  state: 'bound',
  binding: bindCtexPatch,
  requires: 'etoolbox',
};
