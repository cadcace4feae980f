import type { PackageEntry } from '../latex/binding.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { basedOn } from './standard-classes.ts';

function installMemoir(latex: Latex): void {
  loadPackages(
    latex,
    `array booktabs dcolumn tabularx verbatim shortvrb makeidx enumerate framed appendix
    changepage epigraph needspace setspace titling tocloft ifpdf etoolbox`,
  );
  latex.ignore('chapterstyle maxsecnumdepth setsecnumdepth maxtocdepth settocdepth headstyles', [
    'tokens',
  ]);
  latex.ignore(
    'setlrmarginsandblock setulmarginsandblock settypeblocksize setlrmargins setulmargins',
    ['tokens', 'tokens', 'tokens'],
  );
  latex.ignore('checkandfixthelayout', ['optional']);
  latex.ignore('tightlists firmlists tightlist firmlist');
  latex.defineCommand('plainbreak', ['star', 'tokens'], '\\par\\bigskip\\noindent');
  latex.defineCommand('fancybreak', ['star', 'tokens'], '\\begin{center}#1\\end{center}');
}

export const memoir: PackageEntry = {
  files: 'memoir.cls',
  state: 'bound',
  binding: basedOn('book', installMemoir),
};
