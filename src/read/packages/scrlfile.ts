import type { PackageEntry } from '../latex/binding.ts';
import { addToHook } from '../latex/kernel/hooks.ts';
import { isLoaded } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { takeCharacter } from '../tex/arguments.ts';

function bindScrlfile(latex: Latex): void {
  latex.defineMacros({
    'BeforePackage#1': '\\AddToHook{package/#1/before}',
    AtBeginOfPackageFile: '\\@ifstar\\BeforePackage\\BeforePackage',
    'BeforeClass#1': '\\AddToHook{class/#1/before}',
    'AtBeginOfFile#1': '\\AddToHook{file/#1/before}',
    'AtEndOfFile#1': '\\AddToHook{file/#1/after}',
    'BeforeFile#1': '\\AddToHook{file/#1/before}',
    'AfterFile#1': '\\AddToHook{file/#1/after}',
  });
  const hooks = {
    AfterPackage: 'sty',
    AfterAtEndOfPackage: 'sty',
    AtEndOfPackageFile: 'sty',
    AfterClass: 'cls',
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
