// The elements of a document whose fonts can be set. Each font is the macro \scr@fnt@ELEMENT.
import { DIVISIONS } from '../../../tree/divisions.ts';
import { perDocument, words } from '../../latex/binding.ts';
import { restyleHeading } from '../../latex/kernel/class-sections.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import type { Latex } from '../../latex/latex.ts';
import { braced, cs, type Tokens } from '../../tex/tokens.ts';

/** The elements that are set in their fonts, with the fonts that they start with. */
const OBEYED = {
  disposition: '\\sectfont',
  part: '\\Huge',
  chapter: '\\huge',
  section: '\\Large',
  subsection: '\\large',
  subsubsection: '\\normalsize',
  paragraph: '\\normalsize',
  subparagraph: '\\normalsize',
  minisec: '',
  dictum: '\\normalfont\\sffamily\\small',
  dictumauthor: '\\itshape',
  descriptionlabel: '\\descfont',
  labelinglabel: '',
  labelingseparator: '',
  caption: '',
  title: '',
  subtitle: '',
  author: '',
  date: '',
  subject: '\\bfseries',
  titlehead: '',
  publishers: '',
  dedication: '',
  pagenumber: '',
};

const LEFT_OUT = `captionlabel footnote footnotelabel footnotereference footnoterule pageheadfoot
  pagehead pagefoot partnumber chapterprefix partentry partentrypagenumber chapterentry
  chapterentrypagenumber sectionentry sectionentrypagenumber`;

const ALIASES = [
  ['sectioning', 'disposition'],
  ['dictumtext', 'dictum'],
  ['pagination', 'pagenumber'],
] as const;

const elements = perDocument(() => ({
  aliases: new Map<string, string>(ALIASES),
  obeyed: new Set(Object.keys(OBEYED)),
  changed: new Set<string>(),
}));

function macroOf(latex: Latex, element: string): string {
  return `scr@fnt@${elements(latex).aliases.get(element) ?? element}`;
}

function restyleHeadings(latex: Latex): void {
  const { changed } = elements(latex);
  for (const division of DIVISIONS) {
    if (!changed.has('disposition') && !changed.has(division)) continue;
    if (division === 'part' && !changed.has('part') && latex.data.layout.design === 'article')
      latex.defineMacros({ 'scr@fnt@part': '\\huge' });
    const font = [cs('scr@fnt@disposition'), cs(`scr@fnt@${division}`)];
    restyleHeading(latex, division, font, latex.normalStyle);
  }
  changed.clear();
}

export function setFont(latex: Latex, given: string, font: Tokens, adds: boolean): void {
  const { aliases, obeyed, changed } = elements(latex);
  const [element, macro] = [aliases.get(given) ?? given, macroOf(latex, given)];
  latex.setMacro(macro, adds ? [...expansionOf(latex, macro), ...font] : font);
  changed.add(element);
  // A font in the preamble may name a colour or command that is defined further down.
  if (latex.phase === 'document') restyleHeadings(latex);
  if (!obeyed.has(element)) latex.leaveOut(`the font of the element ${element}`, 'look');
}

/** `\usesizeofkomafont` and its like take one part of an element's font. */
function installPartialUses(latex: Latex): void {
  const parts = {
    size: ['size'],
    family: ['family', 'face'],
    series: ['weight'],
    shape: ['shape'],
    encoding: [],
    font: ['size', 'family', 'face', 'weight', 'shape'],
  } as const;
  for (const [name, fields] of Object.entries(parts)) {
    latex.defineCommand(`use${name}ofkomafont`, ['string'], (element) => {
      let { style } = latex;
      const record = latex.action(() => (style = latex.style));
      latex.inline([...expansionOf(latex, macroOf(latex, element)), ...braced([record])]);
      latex.setStyle(Object.fromEntries(fields.map((field) => [field, style[field]])));
    });
  }
}

export function installFonts(latex: Latex): void {
  const { aliases, obeyed, changed } = elements(latex);
  for (const [element, font] of Object.entries(OBEYED))
    latex.defineMacros({ [`scr@fnt@${element}`]: font });
  for (const element of words(LEFT_OUT)) latex.setMacro(`scr@fnt@${element}`, []);
  latex.defineMacros({
    sectfont: '\\normalcolor\\sffamily\\bfseries',
    descfont: '\\sffamily\\bfseries',
    titlefont: '\\sectfont',
    headfont: '',
    pnumfont: '',
    capfont: '',
    caplabelfont: '',
    maybesffamily: '\\sffamily',
    textmaybesf: '\\textsf',
  });
  const standard = latex.engine.meaningOf('sectfont');
  onHook(latex, 'begindocument/end', () => {
    if (latex.engine.meaningOf('sectfont') !== standard) changed.add('disposition');
    restyleHeadings(latex);
  });
  for (const [name, adds] of Object.entries({ setkomafont: false, addtokomafont: true })) {
    latex.defineCommand(name, ['string', 'tokens'], (element, font) =>
      setFont(latex, element, font, adds),
    );
  }
  latex.defineCommand('newkomafont', ['optional', 'string', 'tokens'], (_note, element, font) => {
    obeyed.add(element);
    setFont(latex, element, font, false);
  });
  latex.defineCommand('aliaskomafont', ['string', 'string'], (alias, element) => {
    aliases.set(alias, element);
  });
  latex.defineExpandable('usekomafont', ['string'], (element) =>
    expansionOf(latex, macroOf(latex, element)),
  );
  const tests = {
    Exists: (element: string) => latex.isDefined(macroOf(latex, element)),
    IsAlias: (element: string) => aliases.has(element),
  };
  for (const [name, test] of Object.entries(tests)) {
    latex.defineExpandable(`If${name}komafont`, ['string'], (element) => [
      cs(test(element) ? '@firstoftwo' : '@secondoftwo'),
    ]);
  }
  installPartialUses(latex);
}
