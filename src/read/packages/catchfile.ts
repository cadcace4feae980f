import type { PackageEntry } from '../latex/binding.ts';
import { findTexFile } from '../latex/kernel/find-file.ts';
import type { Latex } from '../latex/latex.ts';
import { braced, cs, END, type Token } from '../tex/tokens.ts';

function bindCatchfile(latex: Latex): void {
  const { engine } = latex;
  for (const [command, definer] of Object.entries({ CatchFileDef: 'def', CatchFileEdef: 'edef' })) {
    latex.defineCommand(command, ['name', 'string', 'tokens'], (name, fileName, setup) => {
      const file = findTexFile(latex, fileName);
      if (!file) latex.report('missing-file', { name: fileName });
      const tokens: Token[] = [];
      engine.grouped(() => {
        latex.run(setup);
        const source = engine.sourceOf(file?.text ?? '');
        for (let token = source.next(); token !== END; token = source.next()) tokens.push(token);
      });
      latex.push([cs(definer), name], braced(tokens));
    });
  }
}

export const catchfile: PackageEntry = {
  files: 'catchfile.sty',
  state: 'stand-in',
  version: '2019/12/09',
  binding: bindCatchfile,
};
