import type { PackageEntry } from '../../latex/binding.ts';
import { addToHook } from '../../latex/kernel/hooks.ts';
import { splitOptions } from '../../latex/kernel/options.ts';
import { isLoaded } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { takeCharacter } from '../../tex/arguments.ts';
import { braced } from '../../tex/tokens.ts';

function bindScrlfile(latex: Latex): void {
  latex.defineMacros({
    'BeforePackage#1': '\\AddToHook{package/#1/before}',
    AtBeginOfPackageFile: '\\@ifstar\\BeforePackage\\BeforePackage',
    'BeforeClass#1': '\\AddToHook{class/#1/before}',
    'AtBeginOfFile#1': '\\AddToHook{file/#1/before}',
    'AtEndOfFile#1': '\\AddToHook{file/#1/after}',
    'BeforeFile#1': '\\AddToHook{file/#1/before}',
    'AfterFile#1': '\\AddToHook{file/#1/after}',
    'ReplacePackage#1#2': '\\declare@file@substitution{#1.sty}{#2.sty}',
    'ReplaceClass#1#2': '\\declare@file@substitution{#1.cls}{#2.cls}',
    'UnReplacePackage#1': '\\undeclare@file@substitution{#1.sty}',
    'UnReplaceClass#1': '\\undeclare@file@substitution{#1.cls}',
    BeforeClosingMainAux: '\\AddToHook{enddocument/afterlastpage}',
    AfterReadingMainAux: '\\AddToHook{enddocument/afteraux}',
  });
  latex.defineCommand(
    'PreventPackageFromLoading',
    ['star', 'optional', 'string'],
    (_star, code = [], list) => {
      for (const name of splitOptions(list))
        latex.run(`\\disable@package@load{${name}}`, braced(code));
    },
  );
  latex.defineCommand('UnPreventPackageFromLoading', ['star', 'string'], (_star, list) => {
    for (const name of splitOptions(list)) latex.run(`\\reenable@package@load{${name}}`);
  });
  const hooks = {
    AfterPackage: 'sty',
    AfterAtEndOfPackage: 'sty',
    AtEndOfPackageFile: 'sty',
    AfterClass: 'cls',
    AfterAtEndOfClass: 'cls',
    AtEndOfClassFile: 'cls',
  };
  for (const [command, extension] of Object.entries(hooks)) {
    latex.defineCommand(command, ['star'], (star) => {
      const evenIfLoaded =
        star ||
        takeCharacter(latex.engine, '+') ||
        takeCharacter(latex.engine, '!') ||
        command.startsWith('AfterAt');
      const [name, code] = latex.read(['string', 'tokens']);
      if (evenIfLoaded && isLoaded(latex, `${name}.${extension}`)) latex.push(code);
      else addToHook(latex, `file/${name}.${extension}/after`, code);
    });
  }
}

export const scrlfile: PackageEntry = {
  files: 'scrlfile.sty',
  state: 'bound',
  binding: bindScrlfile,
  isRealForPackages: true,
};

export const filehook: PackageEntry = {
  files: 'filehook.sty',
  state: 'stand-in',
  leavesOut: 'It has the hooks of single files and packages, and not those of every file.',
  binding: bindScrlfile,
};
