import type { PackageEntry } from '../latex/binding.ts';
import { beginList } from '../latex/kernel/lists.ts';
import type { Latex } from '../latex/latex.ts';
import { makeRoomFor } from '../latex/lists/kinds.ts';

function installCommands(latex: Latex): void {
  latex.defineMacros({
    sectfont: '\\sffamily\\bfseries',
    'usekomafont#1': '\\@nameuse{@komafont#1}',
    headfont: '',
    autodot: '',
  });
  latex.defineCommand('subtitle', ['tokens'], '\\gdef\\@subtitle{#1}');
  latex.defineCommand('setkomafont', ['tokens', 'tokens'], '\\@namedef{@komafont#1}{#2}');
  latex.alias('addtokomafont', 'setkomafont');
  latex.defineCommand('newkomafont', ['optional', 'tokens', 'tokens'], '\\setkomafont{#2}{#3}');
  latex.ignore('KOMAoptions setcapindent setcapwidth setpartpreamble setchapterpreamble', [
    'tokens',
  ]);
  latex.ignore('KOMAoption', ['tokens', 'tokens']);
  latex.ignore('areaset', ['optional', 'tokens', 'tokens']);
  latex.ignore('typearea RedeclareSectionCommand RedeclareSectionCommands', ['optional', 'tokens']);
  latex.ignore('recalctypearea');
  latex.defineCommand(
    'minisec',
    ['tokens'],
    '\\par\\medskip\\noindent{\\sectfont#1}\\par\\nopagebreak\\@afterheading',
  );
  latex.defineCommand(
    'dictum',
    ['optional', 'tokens'],
    '\\begin{flushright}\\small\\sffamily#2\\par\\textit{#1}\\end{flushright}',
  );
  latex.defineCommand(
    'addmargin',
    ['optional', 'tokens'],
    '\\list{}{\\leftmargin#2\\rightmargin#2\\ifx\\relax#1\\relax\\else\\leftmargin#1\\fi}\\item\\relax',
  );
  latex.defineCommand('endaddmargin', [], '\\endlist');
  latex.defineCommand('captionabove', [], '\\caption');
  latex.alias('captionbelow', 'captionabove');
  latex.defineCommand('ifthispageodd', ['tokens', 'tokens'], '#1');
  latex.alias('Ifthispageodd', 'ifthispageodd');
  latex.ignore('deffootnote', ['optional', 'tokens', 'tokens', 'tokens']);
}

/** What the classes share with the package scrextend. */
export function bindScrextend(latex: Latex): void {
  installCommands(latex);
  latex.defineEnvironment('labeling', ['optional', 'tokens'], (separator = [], widest) =>
    beginList(latex, 'custom', () => {
      makeRoomFor(latex, [...widest, ...separator], true);
      latex.run('\\def\\makelabel#1{#1', separator, '\\hfil}');
    }),
  );
}

export const scrextend: PackageEntry = {
  files: 'scrextend.sty',
  state: 'bound',
  binding: bindScrextend,
  signs: { names: 'KOMAoptions minisec setkomafont addtokomafont labeling addmargin' },
};
