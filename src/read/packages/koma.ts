// The basics of KOMA-Script's classes.
import { DIVISIONS } from '../../tree/divisions.ts';
import type { Layout } from '../../tree/types.ts';
import type { Binding } from '../latex/binding.ts';
import { applyLayout, readLayout } from '../latex/kernel/layout.ts';
import { beginList } from '../latex/kernel/lists.ts';
import { loadClass, loadPackage } from '../latex/kernel/packages.ts';
import { addHeading, headingSettings } from '../latex/kernel/sections.ts';
import type { Latex } from '../latex/latex.ts';
import { declare, type Declaration } from './declared/declare.ts';
import { makeRoomFor } from './lists/enumerate.ts';

/** The page is cut into this many strips each way, and the margins take three of them. */
const STRIPS: Record<Layout['baseSize'], number> = { 10: 8, 11: 10, 12: 12 };

const COMMANDS: Declaration = {
  macros: {
    sectfont: '\\sffamily\\bfseries',
    'usekomafont#1': '\\@nameuse{@komafont#1}',
    headfont: '',
    autodot: '',
  },
  commands: {
    'subtitle:m': '\\gdef\\@subtitle{#1}',
    'setkomafont addtokomafont:mm': '\\@namedef{@komafont#1}{#2}',
    'newkomafont:omm': '\\setkomafont{#2}{#3}',
    'KOMAoptions setcapindent setcapwidth setpartpreamble setchapterpreamble:m': '',
    'KOMAoption:mm': '',
    'areaset:omm': '',
    'typearea RedeclareSectionCommand RedeclareSectionCommands:om': '',
    recalctypearea: '',
    'minisec:m': '\\par\\medskip\\noindent{\\sectfont#1}\\par\\nopagebreak\\@afterheading',
    'dictum:om': '\\begin{flushright}\\small\\sffamily#2\\par\\textit{#1}\\end{flushright}',
    'addmargin:om':
      '\\list{}{\\leftmargin#2\\rightmargin#2\\ifx\\relax#1\\relax\\else\\leftmargin#1\\fi}\\item\\relax',
    endaddmargin: '\\endlist',
    'captionabove captionbelow': '\\caption',
    'ifthispageodd Ifthispageodd:mm': '#1',
    'deffootnote:ommm': '',
  },
};

/** What the classes share with the package scrextend. */
export function komaCommands(latex: Latex): void {
  declare(latex, COMMANDS);
  latex.defineEnvironment('labeling', ['optional', 'tokens'], (separator = [], widest) =>
    beginList(latex, 'custom', () => {
      makeRoomFor(latex, [...widest, ...separator], true);
      latex.run('\\def\\makelabel#1{#1', separator, '\\hfil}');
    }),
  );
}

function typeArea(latex: Latex, options: readonly string[]): void {
  const layout = readLayout(latex);
  const asked = Number(options.findLast((option) => /^DIV=?\d+$/.test(option))?.replace(/\D/g, ''));
  const strips = asked >= 4 ? asked : STRIPS[layout.baseSize];
  const [across, down] = [layout.paperWidth / strips, layout.paperHeight / strips];
  const left = across * (layout.twoSide ? 1 : 1.5);
  const page = {
    textWidth: across * (strips - 3),
    textHeight: down * (strips - 3),
    top: down,
    left,
  };
  applyLayout(latex, { ...layout, ...page, evenLeft: 3 * across - left, marginWidth: across });
}

/** The parts of a title page that the standard classes lack go with the nearest part they have. */
function installTitleParts(latex: Latex): void {
  declare(latex, {
    macros: { '@titleabove': '', '@titlebelow': '' },
    commands: {
      'subject titlehead extratitle:m': '\\g@addto@macro\\@titleabove{#1\\par}',
      'publishers dedication uppertitleback lowertitleback:m':
        '\\g@addto@macro\\@titlebelow{#1\\par}',
    },
  });
  latex.alias('@plainmaketitle', 'maketitle');
  latex.defineCommand('maketitle', ['optional'], () =>
    latex.push('\\@plainmaketitle{\\centering\\large\\@titleabove\\@titlebelow}'),
  );
}

export function komaClass(design: Layout['design']): Binding {
  return (latex, given) => {
    const options = given.map((option) =>
      option
        .replace(/\s/g, '')
        .replace(/^fontsize=(\d+).*/, '$1pt')
        .replace(/^paper=(\w+)/, (_, name: string) => `${name.toLowerCase()}paper`)
        .replace(/=(true|on|yes)$/, ''),
    );
    const unless = (pattern: RegExp, option: string): string[] =>
      options.some((one) => pattern.test(one)) ? [] : [option];
    loadClass(latex, design, [
      ...options,
      ...unless(/paper$/, 'a4paper'),
      ...unless(/^1\dpt$/, '11pt'),
    ]);
    typeArea(latex, options);
    komaCommands(latex);
    installTitleParts(latex);
    loadPackage(latex, 'capt-of');
    if (options.some((option) => /^(half)?parskip(?!=(false|off|no|never))/.test(option)))
      loadPackage(latex, 'parskip');
    for (const division of DIVISIONS)
      headingSettings(latex).designs.set(division, { family: 'sans' });
    const unnumbered = { addpart: 'part', addchap: 'chapter', addsec: 'section' } as const;
    for (const [name, division] of Object.entries(unnumbered)) {
      latex.defineCommand(
        name,
        ['star', 'optional', 'tokens'],
        (star, short, title) =>
          void addHeading(latex, { division, short, title, starred: true, listed: !star }),
      );
    }
  };
}
