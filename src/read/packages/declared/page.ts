// Packages that change the page, its headings and its spacing.
import type { Binding } from '../../latex/binding.ts';
import { headingSettings } from '../../latex/kernel/sections.ts';
import type { Declaration } from './declare.ts';

const CONTENTS_LEVELS = ['part', 'chap', 'sec', 'subsec', 'subsubsec', 'para', 'fig', 'tab'];

const tocloft: Binding = (latex) => {
  for (const level of CONTENTS_LEVELS) {
    for (const length of [`before${level}skip`, `${level}indent`, `${level}numwidth`])
      latex.register(`cft${length}`);
    for (const part of [
      'font',
      'pagefont',
      'leader',
      'dotsep',
      'presnum',
      'aftersnum',
      'afterpnum',
    ]) {
      latex.defineMacros({ [`cft${level}${part}`]: '' });
    }
  }
  for (const length of ['parskip', 'beforetoctitleskip', 'aftertoctitleskip'])
    latex.register(`cft${length}`);
  latex.defineMacros({
    cftdotsep: '4.5',
    cftnodots: '',
    cftdot: '.',
    'cftdotfill#1': '',
    cfttoctitlefont: '',
    cftaftertoctitle: '',
  });
  latex.ignore('cftsetindents', ['tokens', 'tokens', 'tokens']);
  latex.ignore('tocloftpagestyle cftsetpnumwidth cftsetrmarg cftpagenumbersoff', ['tokens']);
};

export const pagePackages: Record<string, Declaration | Binding> = {
  'a4 a4wide': {
    code: '\\RequirePackage[a4paper,textwidth=6.1in,vmargin=1.25in,hcentering]{geometry}',
  },
  fullpage: { code: '\\RequirePackage[margin=1in,includefoot]{geometry}' },
  anysize: {
    loads: 'geometry',
    commands: {
      'marginsize:mmmm': '\\geometry{left=#1,right=#2,top=#3,bottom=#4,includeheadfoot}',
    },
  },
  parskip: { code: '\\parindent\\z@\\parskip.5\\baselineskip plus2pt\\relax' },
  indentfirst: (latex) => void (headingSettings(latex).indentsFirst = true),
  setspace: (latex, options) => {
    latex.defineMacros({
      'setstretch#1': '\\linespread{#1}',
      singlespacing: '\\linespread{1}',
      onehalfspacing: '\\linespread{1.25}',
      doublespacing: '\\linespread{1.667}',
      'spacing#1': '\\par',
    });
    for (const name of ['singlespace', 'singlespace*', 'onehalfspace', 'doublespace']) {
      latex.defineMacros({ [name]: '\\par', [`end${name}`]: '\\par' });
    }
    latex.defineMacros({ endspacing: '\\par' });
    for (const option of options)
      if (/^(onehalf|double)spacing$/.test(option)) latex.run(`\\${option}`);
  },
  tocloft,
  'titlesec titletoc titleps': {
    commands: {
      'titlespacing:smmmmo': '',
      'titlelabel:m': '',
      'titlerule:so': '',
      'titleclass:momo': '',
      'titlecontents:smommmmooo': '',
      'dottedcontents:mommmm': '',
      '@titleformat:mommmmo': '',
      'filright filcenter filleft fillast': '',
    },
    macros: { titleformat: '\\@ifstar\\@gobbletwo\\@titleformat', chaptertitlename: '\\@chapapp' },
  },
  sectsty: {
    commands: {
      'allsectionsfont partfont chapterfont sectionfont subsectionfont subsubsectionfont paragraphfont:m':
        '',
    },
  },
  titling: {
    lengths: 'droptitle',
    macros: { thetitle: '\\@title', theauthor: '\\@author', thedate: '\\@date' },
    commands: { 'pretitle posttitle preauthor postauthor predate postdate:m': '' },
  },
  appendix: {
    macros: {
      appendices: '\\appendix',
      endappendices: '',
      appendixpagename: 'Appendices',
      appendixtocname: 'Appendices',
    },
    commands: {
      appendixpage: '\\part*{\\appendixpagename}',
      addappheadtotoc: '\\addcontentsline{toc}{section}{\\appendixtocname}',
    },
  },
  'scrlayer-scrpage scrpage2': {
    loads: 'fancyhdr',
    macros: {
      'ps@scrheadings': '\\ps@fancy',
      headrulewidth: '0pt',
      pagemark: '\\thepage',
      headmark: '\\leftmark',
    },
    commands: {
      'ihead:som': '\\fancyhead[LO,RE]{#2}',
      'ohead:som': '\\fancyhead[RO,LE]{#2}',
      'ifoot:som': '\\fancyfoot[LO,RE]{#2}',
      'ofoot:som': '\\fancyfoot[RO,LE]{#2}',
      'clearpairofpagestyles clearscrheadfoot clearscrheadings': '\\fancyhf{}',
      'automark:som': '',
    },
  },
  lastpage: { code: '\\AtEndDocument{\\label{LastPage}}' },
  needspace: { commands: { 'needspace Needspace:sm': '\\par\\pagebreak[1]' } },
  afterpage: { commands: { 'afterpage:m': '{\\let\\clearpage\\relax\\let\\newpage\\relax#1}' } },
  placeins: { commands: { FloatBarrier: '\\par' } },
  'lscape pdflscape': { loads: 'graphics', commands: { 'landscape endlandscape': '\\clearpage' } },
  rotating: {
    loads: 'graphicx',
    macros: {
      sidewaystable: '\\table',
      endsidewaystable: '\\endtable',
      sidewaysfigure: '\\figure',
      endsidewaysfigure: '\\endfigure',
      rotcaption: '\\caption',
    },
    commands: {
      'sideways endsideways endturn endrotate': '',
      'turn rotate:m': '',
      'turnbox:m': '\\mbox',
    },
  },
  'changepage chngpage': {
    flags: 'oddpage',
    commands: {
      'adjustwidth adjustwidth*:omm':
        '\\list{}{\\topsep\\z@\\parsep\\parskip\\leftmargin\\z@\\ifx\\relax#2\\relax\\else\\setlength\\leftmargin{#2}\\fi\\ifx\\relax#3\\relax\\else\\setlength\\rightmargin{#3}\\fi}\\item\\relax',
      'endadjustwidth endadjustwidth*': '\\endlist',
      'checkoddpage strictpagecheck': '',
    },
  },
  ragged2e: {
    lengths: ['Centering', 'RaggedLeft', 'RaggedRight', 'Justifying']
      .flatMap((shape) =>
        ['Leftskip', 'Rightskip', 'Parfillskip', 'Parindent'].map((part) => shape + part),
      )
      .join(' '),
    macros: {
      RaggedRight: '\\raggedright',
      RaggedLeft: '\\raggedleft',
      Centering: '\\centering',
      justifying: '',
      FlushLeft: '\\flushleft',
      endFlushLeft: '\\endflushleft',
      FlushRight: '\\flushright',
      endFlushRight: '\\endflushright',
      Center: '\\center',
      endCenter: '\\endcenter',
      justify: '\\par',
      endjustify: '\\par',
    },
  },
  lineno: {
    commands: {
      'linenumbers modulolinenumbers:so': '',
      'nolinenumbers endlinenumbers endnolinenumbers': '',
    },
  },
  'eso-pic': {
    commands: {
      'AddToShipoutPicture AddToShipoutPictureBG AddToShipoutPictureFG:sm': '',
      ClearShipoutPicture: '',
    },
  },
  draftwatermark: {
    commands: {
      'SetWatermarkText SetWatermarkScale SetWatermarkLightness SetWatermarkAngle:m': '',
      'SetWatermarkColor:om': '',
    },
  },
  idxlayout: { commands: { 'idxlayout:m': '' } },
  bookmark: { loads: 'hyperref', commands: { 'bookmarksetup:m': '', 'bookmark:om': '' } },
  hypcap: { commands: { capstart: '' } },
  'xr xr-hyper': { commands: { 'externaldocument:oomo': '' } },
  'nowidow widows-and-orphans': { commands: { 'nowidow noclub:o': '' } },
  [`typearea scrhack tocbibind flafter fltrace fewerfloatpages morefloats stfloats dblfloatfix
    balance flushend emptypage nopageno showframe showkeys showlabels refcheck layouts crop
    hyperxmp backref breakurl hypdestopt hypbmsec pdfpagelabels footnotebackref pdfcolmk epstopdf
    epstopdf-base grffile mparhack marginfix ellipsis nag multitoc fnpct chngcntr remreset
    cite notoccite syntonly`]: {},
};
