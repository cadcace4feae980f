// KOMA-Script's headings: how their numbers are printed, and the commands that declare them.
import { DIVISIONS } from '../../../tree/divisions.ts';
import type { Division, HeadingDesign } from '../../../tree/types.ts';
import { perDocument } from '../../latex/binding.ts';
import { calculateInteger, calculateSkip, toPoints } from '../../latex/calc.ts';
import { designOf, redesign } from '../../latex/kernel/class-sections.ts';
import { contentsSettings } from '../../latex/kernel/contents-marks.ts';
import { defineCounter } from '../../latex/kernel/counters.ts';
import { splitOptions } from '../../latex/kernel/options.ts';
import { addHeading, headingSettings } from '../../latex/kernel/sections.ts';
import type { Latex } from '../../latex/latex.ts';
import { defineUncalled, leaveOutKeys } from '../../latex/left-out.ts';
import { Settings } from '../../latex/settings.ts';
import { sourceText, type Tokens, cs } from '../../tex/tokens.ts';
import { setFont } from './fonts.ts';

const KEYS = {
  obeyed:
    'style level indent beforeskip afterskip runin font counterwithin counterwithout expandtopt',
  others: 'look',
} as const;

/** A heading that the document has declared, and the division that it counts as. */
interface OwnHeading {
  division: Division;
  design: HeadingDesign;
  runIn?: boolean;
}

const ownHeadings = perDocument(() => new Map<string, OwnHeading>());

function defineNumber(latex: Latex, name: string, level: number): void {
  const number = `\\csname the${name}\\endcsname\\autodot`;
  latex.defineMacros({
    [`${name}format`]: name === 'part' ? `\\partname~${number}` : number,
    [`${name}markformat`]: `${number}\\enskip`,
    [`${name}numdepth`]: `\\numexpr${level}\\relax`,
    [`${name}tocdepth`]: `\\numexpr${level}\\relax`,
  });
}

function addOwnHeading(latex: Latex, name: string, own: OwnHeading): void {
  const [starred, short, title] = latex.read(['star', 'optional', 'tokens']);
  const { division, runIn } = own;
  const font = designOf(latex, [cs('scr@fnt@disposition'), cs(`scr@fnt@${name}`)]);
  const design = { ...font, ...own.design };
  const format = { number: [cs(`${name}format`)] };
  addHeading(latex, { division, counter: name, starred, short, title, design, runIn, format });
}

function ownHeading(latex: Latex, name: string, settings: Settings): OwnHeading {
  const known = ownHeadings(latex).get(name);
  const own = known ?? { division: 'section', design: {} };
  const given = settings.tokens('level');
  const level = given ? calculateInteger(latex, given) : 1;
  const highest = latex.isDefined('chapter') ? 1 : 2;
  if (given) own.division = DIVISIONS[Math.max(highest, Math.min(level + 1, 6))] as Division;
  if (known) return own;
  ownHeadings(latex).set(name, own);
  if (!latex.isDefined(`c@${name}`)) defineCounter(latex, name);
  defineNumber(latex, name, level);
  latex.run(`\\newkomafont{${name}}{}`);
  latex.defineCommand(name, [], () => addOwnHeading(latex, name, own));
  return own;
}

/** The spaces around a heading. A negative one after it asks for the text to run on. */
function spacingOf(latex: Latex, settings: Settings): [HeadingDesign, runIn: boolean | undefined] {
  const [before, after, indent] = ['beforeskip', 'afterskip', 'indent'].map((key) => {
    const value = settings.tokens(key);
    return value && toPoints(calculateSkip(latex, value).width);
  });
  const design: HeadingDesign = {
    ...(before !== undefined && { before: { size: Math.abs(before) } }),
    ...(after !== undefined && { after: { size: Math.abs(after) } }),
    ...(indent !== undefined && { indent }),
  };
  const isStated = settings.has('runin') && settings.string('runin') !== 'bysign';
  return [design, isStated ? settings.isOn('runin') : after === undefined ? undefined : after <= 0];
}

function declareHeading(latex: Latex, name: string, settings: Settings): void {
  const division = DIVISIONS.find((each) => each === name && latex.isDefined(name));
  const [design, runIn] = spacingOf(latex, settings);
  if (division) {
    const { formats } = headingSettings(latex);
    redesign(latex, division, design);
    if (runIn !== undefined && DIVISIONS.indexOf(division) > 1)
      formats.set(division, { ...formats.get(division), runIn });
  } else {
    const own = ownHeading(latex, name, settings);
    Object.assign(own.design, design);
    own.runIn = runIn ?? own.runIn;
  }
  const font = settings.tokens('font');
  if (font) setFont(latex, name, font, false);
  for (const key of ['counterwithin', 'counterwithout']) {
    if (settings.string(key)) latex.run(`\\${key}{${name}}{${settings.string(key)}}`);
  }
  leaveOutKeys(latex, 'a heading', settings.values.keys(), KEYS);
}

function installDeclarations(latex: Latex): void {
  for (const verb of ['Declare', 'DeclareNew', 'Redeclare', 'Provide']) {
    for (const name of [`${verb}SectionCommand`, `${verb}SectionCommands`]) {
      latex.defineCommand(name, ['optional', 'string'], (keys, list) => {
        for (const heading of splitOptions(list)) {
          if (verb !== 'Provide' || !latex.isDefined(heading))
            declareHeading(latex, heading, Settings.of(latex, keys));
        }
      });
    }
  }
}

/** A heading's option may be a list of keys. The contents and the running head have one text here. */
function shortTitleIn(latex: Latex, given: Tokens): Tokens | undefined {
  if (!/^\s*(?:head|tocentry|reference|nonumber)\s*=/.test(sourceText(given))) return given;
  const settings = Settings.of(latex, given);
  leaveOutKeys(latex, 'a heading', settings.values.keys(), { words: 'nonumber' });
  if (settings.has('head') || settings.has('reference'))
    latex.leaveOut("a heading's own texts for the running head and for references", 'look');
  return settings.tokens('tocentry');
}

export function installSections(latex: Latex): void {
  headingSettings(latex).readShort = (given) => shortTitleIn(latex, given);
  DIVISIONS.forEach((division, i) => {
    defineNumber(latex, division, i - 1);
    headingSettings(latex).designs.set(division, { family: 'sans' });
    headingSettings(latex).formats.set(division, { number: `\\${division}format` });
    contentsSettings(latex).numbers.set(division, (number) => number + latex.string('\\autodot'));
    latex.defineMacros({
      [`add${division}tocentry#1#2`]: `\\addtocentrydefault{${division}}{#1}{#2}`,
    });
  });
  const unnumbered = { addpart: 'part', addchap: 'chapter', addsec: 'section' } as const;
  for (const [name, division] of Object.entries(unnumbered)) {
    latex.defineCommand(name, ['star', 'optional', 'tokens'], (star, short, title) => {
      addHeading(latex, { division, short, title, starred: true, listed: !star });
    });
  }
  installDeclarations(latex);
  latex.defineMacros({
    chapapp: '\\@chapapp',
    'chapappifchapterprefix#1': '',
    'IfChapterUsesPrefixLine#1#2': '#2',
    'Ifnumbered#1':
      '\\ifnum\\@nameuse{#1numdepth}>\\c@secnumdepth\\expandafter\\@secondoftwo\\else\\expandafter\\@firstoftwo\\fi',
    'Ifunnumbered#1#2#3': '\\Ifnumbered{#1}{#3}{#2}',
    'addsecmark#1': '\\markright{#1}',
    'addchapmark#1': '\\markboth{#1}{#1}',
    'addpartmark#1': '',
    SecDef: '\\secdef',
    ifnumbered: '\\Ifnumbered',
    partpagestyle: 'plain',
    chapterpagestyle: 'plain',
    titlepagestyle: 'plain',
    indexpagestyle: 'plain',
  });
  const uncalled = {
    raggedsection: '\\raggedright',
    raggedchapter: '\\raggedsection',
    raggedpart: '\\centering',
    chapterheadstartvskip: '',
    chapterheadmidvskip: '',
    chapterheadendvskip: '',
    partheadstartvskip: '',
    partheadmidvskip: '',
    partheadendvskip: '',
    'othersectionlevelsformat#1#2#3': '#3\\autodot\\enskip',
    'sectionlinesformat#1#2#3#4': '#3#4',
    'sectioncatchphraseformat#1#2#3#4': '#3#4',
    'chapterlinesformat#1#2#3': '#2#3',
    'chapterlineswithprefixformat#1#2#3': '#2#3',
    'partlineswithprefixformat#1#2#3': '#2#3',
  };
  defineUncalled(latex, uncalled, 'look');
}
