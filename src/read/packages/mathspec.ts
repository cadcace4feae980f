import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { readDelimited, takeCharacter } from '../tex/arguments.ts';
import { other } from '../tex/tokens.ts';

function bindMathspec(latex: Latex): void {
  const { engine } = latex;
  loadPackage(latex, 'fontspec');
  for (const part of ['font', 'sfont', 'rm', 'sf', 'tt', 'cal', 'bb', 'frak']) {
    latex.defineCommand(`setmath${part}`, [], () => {
      if (takeCharacter(engine, '(')) readDelimited(engine, [other(')')]);
      latex.read(['optional', 'tokens']);
      latex.leaveOut(`\\setmath${part}`, 'look');
    });
  }
  for (const faces of ['setallmainfonts', 'setprimaryfont']) {
    latex.defineCommand(faces, [], () => {
      if (takeCharacter(engine, '(')) readDelimited(engine, [other(')')]);
      latex.push('\\setmainfont');
    });
  }
  latex.defineMacros({ setallsansfonts: '\\setsansfont', setallmonofonts: '\\setmonofont' });
}

export const mathspec: PackageEntry = {
  files: 'mathspec.sty',
  state: 'bound',
  binding: bindMathspec,
  leavesOut: 'the faces of formulas',
};
