import type { PackageEntry } from '../latex/binding.ts';
import { findFile } from '../latex/kernel/find-file.ts';
import { addVerbatim, readVerbatimLines } from '../latex/kernel/verbatim.ts';
import type { Latex } from '../latex/latex.ts';

/** cprog.sty, which the style recommends for examples. */
export function bindCprog(latex: Latex): void {
  latex.defineEnvironment('cprog', [], () =>
    addVerbatim(latex, readVerbatimLines(latex), { lang: 'cpp' }),
  );
  latex.defineCommand('cprogfile', ['string'], (name) => {
    const file = findFile(latex, name);
    if (file) addVerbatim(latex, [file.text.trimEnd()], { lang: 'cpp' });
    else latex.report('missing-file', { name });
  });
  latex.defineMacros({ ctextfont: '', ccommentfont: '', cstringfont: '' });
}

export const cprog: PackageEntry = {
  files: 'cprog.sty',
  state: 'bound',
  binding: bindCprog,
};
