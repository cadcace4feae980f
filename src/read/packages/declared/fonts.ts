// Font packages. The theme chooses the faces, so only their symbols are left to define.
import type { Latex } from '../../latex/latex.ts';
import type { Declaration } from './declare.ts';

const FACES = `lmodern times mathptm mathptmx mathpazo mathpple palatino helvet courier avant bookman
  chancery charter newcent utopia pslatex ae aecompl cmbright fourier kpfonts libertine libertinus
  libertinust1math biolinum newtxtext newtxtt newpxtext tgtermes tgpagella tgheros tgcursor tgbonum
  tgschola tgadventor tgchorus inconsolata zi4 beramono berasans beraserif bera luximono DejaVuSans
  DejaVuSansMono DejaVuSerif dejavu sourcecodepro sourcesanspro sourceserifpro XCharter ebgaramond
  baskervald Baskervaldx cochineal erewhon fbb FiraSans FiraMono lato roboto noto opensans cabin
  PTSerif PTSans PTMono paratype plex-serif plex-sans plex-mono mlmodern cfr-lm concrete ccfonts
  beton euler eulervm mathdesign iwona kurier anttor gentium crimson AlegreyaSans Alegreya
  type1cm type1ec fix-cm anyfontsize exscale cmap mmap bold-extra slantsc fontaxes sansmath sfmath
  t1enc textcomp upquote ucs inputenx selinput luainputenc xunicode rawfonts oldlfont newlfont
  tracefnt mathastext cantarell universalis comfortaa tabfigures libertinus-type1
  AnonymousPro sourcesans raleway montserrat merriweather nimbusmono nimbusmononarrow newtx newpx`;

export const fontPackages: Record<string, Declaration> = {
  [FACES]: {},
  'txfonts pxfonts newtxmath newpxmath stix stix2 MnSymbol': { loads: 'amssymb' },
  fontenc: {
    symbols: 'textogonekcentered ˛ textpertenthousand ‱',
  },
  fontspec: {
    commands: {
      'setmainfont setsansfont setmonofont setromanfont setmathfont setmathrm fontspec:omo': '',
      'defaultfontfeatures:om': '',
      'addfontfeature addfontfeatures:m': '',
      'newfontfamily newfontface setfontfamily renewfontfamily:momo': '\\let#1\\relax',
      'strong:m': '\\textbf{#1}',
    },
  },
  'unicode-math libertinus-otf fontsetup': { loads: 'fontspec' },
  xltxtra: { loads: 'fontspec metalogo' },
  microtype: {
    commands: {
      'microtypesetup microtypecontext:m': '',
      'DisableLigatures UseMicrotypeSet:om': '',
      'SetTracking SetProtrusion SetExpansion SetExtraKerning SetExtraSpacing:omm': '',
      'DeclareMicrotypeSet:somm': '',
      'textls:som': '{#2}',
      'textmicrotypecontext:mm': '{#2}',
      lsstyle: '',
    },
  },
  eurosym: { symbols: 'euro € officialeuro € geneuro €', commands: { 'EUR:m': '#1\\,€' } },
  gensymb: { symbols: 'degree ° celsius ℃ perthousand ‰ ohm Ω micro µ' },
  marvosym: { symbols: 'Letter ✉ Email ✉ Telefon ☎ EUR € Smiley ☺ Frowny ☹ Info ℹ Stopsign ⊘' },
  wasysym: {
    loads: 'latexsym',
    symbols: `smiley ☺ frownie ☹ checked ✓ Square ☐ CheckedBox ☑ XBox ☒ phone ☎ permil ‰ male ♂
      female ♀ Circle ○ CIRCLE ● diameter ⌀ lightning ↯`,
  },
  'bbding dingbat': {
    symbols: `Checkmark ✓ CheckmarkBold ✔ checkmark ✓ XSolid ✕ XSolidBrush ✗ HandRight ☞ HandLeft ☜
      leftpointright ☞ rightpointleft ☜ FiveStar ★ Envelope ✉ carriagereturn ↵`,
  },
  manfnt: { symbols: 'dbend ⚠ textdbend ⚠ lhdbend ⚠ textlhdbend ⚠' },
  underscore: {
    code: '\\AtBeginDocument{\\catcode`\\_=13 }\\begingroup\\lccode`\\~=`\\_\\lowercase{\\endgroup\\protected\\def~}{\\ifmmode\\sb\\else\\textunderscore\\fi}',
  },
  newunicodechar: {
    commands: {
      'newunicodechar:mm':
        '\\begingroup\\lccode`\\~=`#1\\relax\\lowercase{\\endgroup\\protected\\def~}{#2}\\catcode`#1=13\\relax',
    },
  },
  textcase: {
    macros: { MakeTextUppercase: '\\MakeUppercase', MakeTextLowercase: '\\MakeLowercase' },
  },
};

export function inputenc(latex: Latex, options: readonly string[]): void {
  const choose = (name: string | undefined): void => {
    latex.encoding = name;
    latex.setMacro('inputencodingname', name ?? 'utf8');
  };
  choose(options.at(-1));
  latex.defineCommand('inputencoding', ['string'], choose);
  latex.ignore('DeclareInputText DeclareInputMath', ['tokens', 'tokens']);
}

/** Where Unicode has the glyphs of Zapf Dingbats that lie outside its own block, by their codes. */
const SCATTERED_DINGBATS = new Map([
  [37, '☎'], [42, '☛'], [43, '☞'], [72, '★'], [108, '●'], [110, '■'], [115, '▲'], [116, '▼'],
  [117, '◆'], [119, '◗'], [168, '♣'], [169, '♦'], [170, '♥'], [171, '♠'], [213, '→'], [214, '↔'],
  [215, '↕'],
]); // prettier-ignore

function dingbat(code: number): string {
  const start = code < 128 ? 0x2700 - 32 : code >= 172 && code <= 181 ? 0x2460 - 172 : 0x2760 - 160;
  return (
    SCATTERED_DINGBATS.get(code) ??
    (code > 32 && code < 255 ? String.fromCodePoint(start + code) : '')
  );
}

export function pifont(latex: Latex): void {
  latex.defineCommand('ding', ['number'], (code) => latex.tree.text(dingbat(code)));
  latex.defineMacros({
    'Pisymbol#1': '\\ding',
    'dinglist#1': '\\list{\\ding{#1}}{}',
    enddinglist: '\\endlist',
    'dingautolist#1': '\\list{\\ding{#1-1+\\value{enumiv}}}{\\usecounter{enumiv}}',
    enddingautolist: '\\endlist',
    'dingfill#1': '\\hfill\\ding{#1}\\hfill',
    'dingline#1': '\\centerline{\\ding{#1}}',
  });
}
