// Packages for contents, dates, references, tables and programming that need only a few commands.
import type { Declaration } from './declare.ts';

const LOCAL_LISTS = ['part', 'mini', 'sect']
  .flatMap((level) => [`${level}toc`, `${level}lof`, `${level}lot`])
  .flatMap((list) => [list, `do${list}`])
  .join(' ');

const CLOCK = String.raw`\two@digits{\numexpr(\time-30)/60\relax}#1\two@digits{\numexpr\time-(\time-30)/60*60\relax}`;

export const toolPackages: Record<string, Declaration> = {
  // The contents of one part are left out; those of the whole are always at hand.
  minitoc: {
    lengths: 'mtcindent stcindent ptcindent',
    commands: {
      [`${LOCAL_LISTS} adjustmtc adjuststc adjustptc mtcaddchapter mtcaddsection:o`]: '',
      'faketableofcontents fakelistoffigures fakelistoftables mtcskip nomtcrule nostcrule': '',
      'mtcsetpagenumbers mtcsetrules mtcsetdepth mtcsettitle mtcsettitlefont mtcsetoffset:mm': '',
      'mtcsetfont mtcsetfeature mtcsetformat:mmm': '',
      'mtcselectlanguage:m': '',
    },
    code: '\\newcounter{minitocdepth}\\newcounter{secttocdepth}\\newcounter{parttocdepth}',
  },
  shorttoc: { commands: { 'shorttableofcontents shorttoc:mm': '' } },
  abstract: {
    lengths: 'absleftindent absrightindent absparindent absparsep abstitleskip',
    macros: { abstractnamefont: '', abstracttextfont: '', absnamepos: '' },
    commands: { onecolabstract: '\\abstract', endonecolabstract: '\\endabstract', saythanks: '' },
  },
  'datetime scrtime': {
    macros: { '@clock#1': CLOCK, currenttime: '\\@clock:', xxivtime: '\\@clock:' },
    commands: {
      'thistime:so': '\\@clock:',
      'formatdate:mmm': '{\\day#1\\relax\\month#2\\relax\\year#3\\relax\\today}',
      'longdate shortdate usdate ddmmyyyydate dmyyyydate yyyymmdddate': '',
      'settimeformat:m': '',
      'newdateformat:mm': '\\@namedef{#1}{}',
    },
  },
  isodate: {
    commands: {
      'printdate printdateTeX:m': '#1',
      'daterange:mm': '#1 to #2',
      'isodate numdate shortdate TeXdate origdate cleanlookdateon': '',
    },
  },
  prettyref: { commands: { 'prettyref:m': '\\ref{#1}', 'newrefformat:mm': '' } },
  'zref zref-user zref-base zref-clever zref-titleref': {
    loads: 'cleveref',
    commands: {
      'zlabel:m': '\\label{#1}',
      'zref:om': '\\ref{#2}',
      'zpageref:m': '\\pageref{#1}',
      'zcref:som': '\\cref{#2}',
      'zcpageref:som': '\\cpageref{#2}',
      'zcsetup:m': '',
    },
  },
  expdlist: {
    code: '\\let\\@plaindescription\\description\\renewcommand\\description[1][]{\\@plaindescription}',
    commands: {
      'compact breaklabel': '',
      'setlabelphantom setleftmargin setlabelstyle setlabelsize:m': '',
    },
  },
  shellesc: { macros: { ShellEscape: '\\immediate\\write18 ', ShellEscapeStatus: '0' } },
  trace: { commands: { 'traceon traceoff': '' } },
  path: { loads: 'url' },
  'version versions': {
    loads: 'comment',
    macros: { includeversion: '\\includecomment', excludeversion: '\\excludecomment' },
  },
  changebar: {
    lengths: 'changebarwidth changebarsep deletebarwidth',
    commands: { 'cbstart cbdelete changebar:o': '', 'cbend endchangebar nochangebars': '' },
  },
  silence: {
    commands: {
      'WarningFilter ErrorFilter:somm': '',
      'WarningsOff WarningsOn ActivateWarningFilters DeactivateWarningFilters:so': '',
    },
  },
  verbdef: { loads: 'newverbs' },
  scalefnt: {
    commands: {
      'scalefont:m': '\\fontsize{\\fpeval{#1*\\f@size}}{\\fpeval{#1*1.2*\\f@size}}\\selectfont',
    },
  },
  truncate: { commands: { 'truncate:omm': '#3' } },
  nth: {
    macros: {
      'nth#1': String.raw`\number#1\@ordinalsuffix{\fpeval{#1-100*trunc(#1/100)}}`,
      '@ordinalsuffix#1': String.raw`\ifnum\fpeval{trunc(#1/10)}=1 th\else
        \ifcase\fpeval{#1-10*trunc(#1/10)} th\or st\or nd\or rd\else th\fi\fi`,
    },
  },
  keystroke: { commands: { 'keystroke:m': '\\fbox{\\sffamily\\small#1}' } },
  'diagbox slashbox': {
    commands: { 'diagbox:omm': '#2 \\textbackslash\\ #3', 'backslashbox slashbox:oomm': '#3 / #4' },
  },
  'supertabular xtab': {
    loads: 'longtable',
    macros: {
      '@tablehead': '',
      '@tablefirsthead': '\\@tablehead',
      '@tabletail': '',
      '@tablelasttail': '\\@tabletail',
      '@tablecaption': '',
      'supertabular#1': String.raw`\longtable{#1}\@tablecaption\@tablefirsthead\endfirsthead
        \@tablehead\endhead\@tablelasttail\endlastfoot`,
      endsupertabular: '\\endlongtable\\gdef\\@tablecaption{}',
      'supertabular*#1': '\\supertabular',
      'endsupertabular*': '\\endsupertabular',
      xtabular: '\\supertabular',
      endxtabular: '\\endsupertabular',
    },
    commands: {
      'tablehead:m': '\\gdef\\@tablehead{#1}',
      'tablefirsthead:m': '\\gdef\\@tablefirsthead{#1}',
      'tabletail:m': '\\gdef\\@tabletail{#1}',
      'tablelasttail:m': '\\gdef\\@tablelasttail{#1}',
      'tablecaption topcaption bottomcaption:om': '\\gdef\\@tablecaption{\\caption{#2}\\\\}',
      'shrinkheight xentrystretch tablelasthead:m': '',
    },
  },
  floatflt: {
    commands: {
      'floatingfigure:om': '\\figure',
      endfloatingfigure: '\\endfigure',
    },
  },
  rotfloat: { loads: 'float rotating' },
  twoopt: {
    macros: {
      newcommandtwoopt: '\\@ifstar\\@twoopt\\@twoopt',
      renewcommandtwoopt: '\\newcommandtwoopt',
      '@twoopt#1[#2][#3][#4]#5': String.raw`\def#1{\@testopt{\@secondoption#1{#4}}{#3}}\expandafter\newcommand\csname\string#1 body\endcsname[#2]{#5}`,
      '@secondoption#1#2[#3]': '\\@testopt{\\@bothoptions#1{#3}}{#2}',
      '@bothoptions#1#2[#3]': '\\csname\\string#1 body\\endcsname{#2}{#3}',
    },
  },
  [`fixltx2e filecontents morewrites pdfsync thumbpdf xcolor-patch hypdvips rerunfilecheck aeguill
    luacolor footnpag layaureo tocstyle fncychap makerobust xkvltxp`]: {},
};
