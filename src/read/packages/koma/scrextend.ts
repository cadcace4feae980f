import type { PackageEntry } from '../../latex/binding.ts';
import { beginList } from '../../latex/kernel/lists.ts';
import { loadPackage } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { defineUncalled } from '../../latex/left-out.ts';
import { makeRoomFor } from '../../latex/lists/kinds.ts';
import { installFonts } from './fonts.ts';
import { installOptions } from './options.ts';

function installCommands(latex: Latex): void {
  latex.defineMacros({
    autodot: '',
    thefootnotemark: '\\@thefnmark',
    multfootsep: ',',
    multiplefootnoteseparator: '\\textsuperscript{\\multfootsep}',
    dictumwidth: '.3333\\textwidth',
    'dictumauthorformat#1': '(#1)',
    'addmargin*': '\\addmargin',
    'endaddmargin*': '\\endaddmargin',
  });
  latex.defineCommand('subtitle', ['tokens'], '\\gdef\\@subtitle{#1}');
  for (const side of ['double', 'doubleodd', 'doubleeven']) {
    for (const style of ['', 'empty', 'plain', 'standard']) {
      const name = `clear${side}${style}page`;
      if (name !== 'cleardoublepage') latex.defineCommand(name, [], '\\cleardoublepage');
    }
    latex.defineCommand(`clear${side}pageusingstyle`, ['tokens'], '\\cleardoublepage');
  }
  latex.defineLeftOut('deffootnotemark changefontsizes', ['optional', 'tokens'], 'look');
  latex.defineCommand('marginline', ['tokens'], (text) =>
    latex.push(
      `\\marginpar{\\ragged${latex.data.layout.reverseMargin ? 'left' : 'right'}`,
      text,
      '}',
    ),
  );
  defineUncalled(
    latex,
    {
      raggeddictum: '\\raggedleft',
      raggeddictumtext: '\\raggedright',
      raggeddictumauthor: '\\raggedleft',
      dictumrule: '',
      raggedfootnote: '',
    },
    'look',
  );
  latex.defineLeftOut('setfootnoterule', ['optional', 'tokens'], 'look');
  latex.defineLeftOut(
    'setpartpreamble setchapterpreamble',
    ['optional', 'optional', 'tokens'],
    'words',
  );
  latex.defineCommand(
    'minisec',
    ['tokens'],
    '\\par\\medskip\\noindent{\\usekomafont{disposition}\\usekomafont{minisec}{#1}}\\par\\nopagebreak\\@afterheading',
  );
  latex.defineCommand(
    'dictum',
    ['optional', 'tokens'],
    '\\begin{flushright}\\usekomafont{dictum}#2\\par\\ifx\\relax#1\\relax\\else\\usekomafont{dictumauthor}{\\dictumauthorformat{#1}}\\fi\\end{flushright}',
  );
  latex.defineCommand(
    'addmargin',
    ['optional', 'tokens'],
    '\\list{}{\\leftmargin#2\\rightmargin#2\\ifx\\relax#1\\relax\\else\\leftmargin#1\\fi}\\item\\relax',
  );
  latex.defineCommand('endaddmargin', [], '\\endlist');
  latex.defineCommand('ifthispageodd', ['tokens', 'tokens'], (odd) => {
    latex.leaveOut('the test for an odd page', 'words');
    latex.push(odd);
  });
  latex.alias('Ifthispageodd', 'ifthispageodd');
  latex.defineLeftOut('deffootnote', ['optional', 'tokens', 'tokens', 'tokens'], 'look');
}

function bindScrkbase(latex: Latex): void {
  installOptions(latex);
  installFonts(latex);
}

export const scrkbase: PackageEntry = {
  files: 'scrkbase.sty',
  state: 'bound',
  binding: bindScrkbase,
  requires: 'scrbase',
};

/** What the classes share with the package scrextend. */
export function bindScrextend(latex: Latex): void {
  loadPackage(latex, 'scrkbase');
  installCommands(latex);
  latex.defineEnvironment('labeling', ['optional', 'tokens'], (separator = [], widest) =>
    beginList(latex, 'custom', () => {
      makeRoomFor(latex, [...widest, ...separator], true);
      latex.run(
        '\\def\\makelabel#1{{\\usekomafont{labelinglabel}{#1}}{\\usekomafont{labelingseparator}{',
        separator,
        '}}\\hfil}',
      );
    }),
  );
}

export const scrextend: PackageEntry = {
  files: 'scrextend.sty',
  state: 'bound',
  binding: bindScrextend,
  signs: { names: 'KOMAoptions minisec setkomafont addtokomafont labeling addmargin' },
  leavesOut: 'Notes, running heads and the contents keep their fonts.',
};
