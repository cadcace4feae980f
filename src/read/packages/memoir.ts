import { DIVISIONS } from '../../tree/divisions.ts';
import type { Division } from '../../tree/types.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { contentsSettings } from '../latex/kernel/contents-marks.ts';
import { setCounter } from '../latex/kernel/counters.ts';
import { loadPackage, loadPackages } from '../latex/kernel/packages.ts';
import { headingSettings } from '../latex/kernel/sections.ts';
import { cs } from '../tex/tokens.ts';
import type { Latex } from '../latex/latex.ts';
import { basedOn } from './standard-classes.ts';

function installMemoir(latex: Latex): void {
  loadPackages(
    latex,
    `array booktabs dcolumn tabularx verbatim shortvrb makeidx enumerate framed appendix
    changepage epigraph needspace setspace titling tocloft ifpdf etoolbox`,
  );
  latex.defineLeftOut('chapterstyle headstyles', ['tokens'], 'look');
  for (const counter of ['secnumdepth', 'tocdepth']) {
    latex.defineCommand(`set${counter}`, ['string'], (name) => {
      const depth = name === 'all' ? DIVISIONS.length : DIVISIONS.indexOf(name as Division) - 1;
      setCounter(latex, counter, depth);
      if (counter === 'tocdepth' && latex.phase === 'document')
        contentsSettings(latex).depth = depth;
    });
    latex.alias(`max${counter}`, `set${counter}`);
    setCounter(latex, counter, 1);
  }
  loadPackage(latex, 'tocbibind');
  latex.defineLeftOut(
    'setlrmarginsandblock setulmarginsandblock settypeblocksize setlrmargins setulmargins',
    ['tokens', 'tokens', 'tokens'],
    'look',
  );
  for (const name of words('ruled Ruled companion simple'))
    latex.alias(`ps@${name}`, 'ps@headings');
  latex.defineCommand('makepagestyle', ['string'], (name) => latex.alias(`ps@${name}`, 'ps@plain'));
  for (const command of words('copypagestyle aliaspagestyle'))
    latex.defineCommand(command, ['string', 'string'], (name, old) =>
      latex.alias(`ps@${name}`, `ps@${old}`),
    );
  latex.defineLeftOut(
    'makeevenhead makeoddhead makeevenfoot makeoddfoot makefootrule',
    ['tokens', 'tokens', 'tokens', 'tokens'],
    'look',
  );
  latex.defineLeftOut('makeheadrule', ['tokens', 'tokens', 'tokens'], 'look');
  latex.defineLeftOut('makepsmarks', ['tokens', 'tokens'], 'look');
  latex.ignore('checkandfixthelayout', ['optional']);
  latex.defineLeftOut('tightlists firmlists tightlist firmlist', [], 'look');
  for (const list of words('tableofcontents listoffigures listoftables')) {
    latex.alias(`mem@${list}`, list);
    // With a star, the list has no entry in the contents.
    latex.defineCommand(list, ['star'], (isUnlisted) => {
      const { topHeadings } = headingSettings(latex);
      const kept = [...topHeadings];
      if (isUnlisted) topHeadings.clear();
      latex.run([cs(`mem@${list}`)]);
      for (const [title, kind] of kept) topHeadings.set(title, kind);
    });
  }
  latex.alias('boxedverbatim', 'verbatim');
  latex.alias('endboxedverbatim', 'endverbatim');
  latex.defineMacros({
    'chapterprecishere#1': '\\begin{quote}\\itshape#1\\end{quote}',
    'fref#1': '\\figurerefname~\\ref{#1}',
    'tref#1': '\\tablerefname~\\ref{#1}',
    'pref#1': '\\pagerefname~\\pageref{#1}',
    figurerefname: 'Figure',
    tablerefname: 'Table',
    pagerefname: 'page',
    'legend#1': '\\begin{center}#1\\end{center}',
    sidepar: '\\marginpar',
  });
  latex.defineCommand('plainbreak', ['star', 'tokens'], '\\par\\bigskip\\noindent');
  latex.defineCommand('fancybreak', ['star', 'tokens'], '\\begin{center}#1\\end{center}');
}

export const memoir: PackageEntry = {
  files: 'memoir.cls',
  state: 'bound',
  binding: basedOn('book', installMemoir),
  leavesOut: 'The page, the headings and the lists are those of `book`.',
};
