import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { defineMathCommands } from '../latex/math/index.ts';
import { defineMathSymbols } from '../latex/math/symbols.ts';

function bindEsint(latex: Latex): void {
  defineMathCommands(latex, 'iint iiint iiiint oiint');
  latex.alias('varoiint', 'oiint');
  latex.defineMacros({ dotsint: '\\int\\!\\cdots\\!\\int' });
  defineMathSymbols(
    latex,
    'mathop',
    'fint ⨏ sqint ⨖ ointclockwise ∲ varointclockwise ∲ ointctrclockwise ∳ varointctrclockwise ∳',
  );
}

export const esint: PackageEntry = { files: 'esint.sty', state: 'bound', binding: bindEsint };
