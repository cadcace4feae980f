// Classes that are set as the nearest standard one, with their own commands added.
import type { Binding } from '../latex/binding.ts';
import { loadClass } from '../latex/kernel/packages.ts';
import { declare, type Declaration } from './declared/declare.ts';

/** What belongs to an author goes under the name. */
const UNDER_AUTHOR = '\\g@addto@macro\\@author{\\\\{\\small#2}}';

const AMS: Declaration = {
  loads: 'amsmath amsthm amsfonts',
  commands: {
    'address curraddr email urladdr:om': UNDER_AUTHOR,
    'subjclass:om': '',
    'keywords dedicatory translator:m': '\\g@addto@macro\\@date{\\\\{\\small#1}}',
    specialsection: '\\section',
  },
  macros: { '@date': '', bysame: '\\textemdash\\textemdash' },
};

const MEMOIR: Declaration = {
  loads: `array booktabs dcolumn tabularx verbatim shortvrb makeidx enumerate framed appendix
    changepage epigraph needspace setspace titling tocloft ifpdf etoolbox`,
  commands: {
    'chapterstyle maxsecnumdepth setsecnumdepth maxtocdepth settocdepth headstyles:m': '',
    'setlrmarginsandblock setulmarginsandblock settypeblocksize setlrmargins setulmargins:mmm': '',
    'checkandfixthelayout:o': '',
    'tightlists firmlists tightlist firmlist': '',
    'plainbreak:sm': '\\par\\bigskip\\noindent',
    'fancybreak:sm': '\\begin{center}#1\\end{center}',
  },
};

const TUGBOAT: Declaration = {
  loads: 'mflogo texnames url',
  symbols: 'Dash — dash – TUG TUG CTAN CTAN PS PostScript HTML HTML XML XML PDF PDF',
  commands: {
    'address netaddress personalURL ORCID:om': UNDER_AUTHOR,
    'acro:m': '{\\small#1}',
    'cs:m': '\\texttt{\\textbackslash#1}',
    'meta:m': '\\textlangle\\textit{#1}\\textrangle',
    'env:m': '\\cs{begin}\\texttt{\\{#1\\}}',
    TUB: '\\textsl{TUGboat}',
    'makesignature SetTime': '',
  },
};

function basedOn(base: string, declaration: Declaration = {}, preset: string[] = []): Binding {
  return (latex, options) => {
    loadClass(latex, base, [...preset, ...options]);
    declare(latex, declaration);
  };
}

export const otherClasses: Record<string, Binding> = {
  'amsart.cls': basedOn('article', AMS),
  'amsproc.cls': basedOn('article', AMS),
  'amsbook.cls': basedOn('book', AMS),
  'memoir.cls': basedOn('book', MEMOIR),
  'ltugboat.cls': basedOn('article', TUGBOAT, ['twocolumn']),
  'proc.cls': basedOn('article', {}, ['twocolumn']),
  'minimal.cls': basedOn('article'),
  'extarticle.cls': basedOn('article'),
  'extreport.cls': basedOn('report'),
  'extbook.cls': basedOn('book'),
};
