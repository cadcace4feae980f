// Packages for notes, boxes and small pieces of text.
import type { Declaration } from './declare.ts';

export const textPackages: Record<string, Declaration> = {
  footmisc: {
    lengths: 'footnotemargin',
    macros: { footnotelayout: '', multfootsep: ',' },
    commands: { 'setfnsymbol:m': '' },
  },
  'footnote footnotehyper': {
    commands: { 'savenotes endsavenotes spewnotes': '', 'makesavenoteenv:om': '' },
  },
  'tablefootnote endnotes': {
    macros: { tablefootnote: '\\footnote', endnote: '\\footnote', theendnotes: '' },
  },
  perpage: { commands: { 'MakePerPage:om': '' } },
  marginnote: {
    macros: { marginfont: '', raggedleftmarginnote: '', raggedrightmarginnote: '' },
    commands: { 'marginnote:omo': '\\marginpar{\\marginfont#2}' },
  },
  fixme: {
    commands: {
      'fxnote fxwarning fxerror fxfatal fixme:om': '\\marginpar{\\footnotesize#2}',
      'fxsetup:m': '',
      listoffixmes: '',
    },
  },
  epigraph: {
    lengths: 'epigraphwidth epigraphrule',
    commands: { 'epigraph:mm': '\\begin{flushright}\\small#1\\par---\\,#2\\end{flushright}' },
  },
  lettrine: { commands: { 'lettrine:omm': '\\noindent{\\Large#2}\\textsc{#3}' } },
  quoting: { commands: { 'quoting:o': '\\quote', endquoting: '\\endquote', 'quotingsetup:m': '' } },
  hyphenat: {
    symbols: 'hyp - fshyp / bshyp \\ dothyp . colonhyp :',
    commands: { 'nohyphens textnhtt:m': '{#1}' },
  },
  seqsplit: { commands: { 'seqsplit:m': '#1' } },
  'nicefrac xfrac units': {
    commands: { 'nicefrac sfrac:omm': '\\ensuremath{{}^{#2}\\!/\\!{}_{#3}}' },
  },
  numprint: {
    commands: {
      'numprint:om': '#2\\ifx\\relax#1\\relax\\else\\,#1\\fi',
      'npthousandsep npdecimalsign:m': '',
    },
  },
  doi: {
    loads: 'hyperref',
    commands: { 'doi:m': 'doi:\\href{https://doi.org/#1}{\\nolinkurl{#1}}' },
  },
  html: {
    loads: 'hyperref comment',
    macros: { latexonly: '', endlatexonly: '', 'latex#1': '#1', 'latexhtml#1#2': '#1' },
    commands: {
      'htmladdnormallink:mm': '\\href{#2}{#1}',
      'htmladdnormallinkfoot:mm': '#1\\footnote{\\url{#2}}',
      'htmlref:mm': '\\hyperref[#2]{#1}',
      'html htmlimage bodytext:m': '',
      'htmladdimg:om': '',
    },
    code: '\\excludecomment{htmlonly}\\excludecomment{rawhtml}',
  },
  cprotect: { commands: { 'cprotect:o': '', cprotEnv: '' } },
  attachfile: {
    commands: { 'attachfile:om': '', 'textattachfile:omm': '{#3}', 'attachfilesetup:m': '' },
  },
  'embedfile attachfile2': { loads: 'attachfile', commands: { 'embedfile:om': '' } },
  accsupp: { commands: { 'BeginAccSupp EndAccSupp:m': '' } },
  authblk: {
    macros: { Authfont: '', Affilfont: '', '@author': '' },
    commands: {
      'author:om':
        '\\ifx\\@author\\@empty\\gdef\\@author{#2}\\else\\g@addto@macro\\@author{\\and#2}\\fi',
      'affil:om': '\\g@addto@macro\\@author{\\\\{\\small#2}}',
    },
  },
  fancybox: {
    lengths: 'shadowsize',
    macros: {
      shadowbox: '\\fbox',
      doublebox: '\\fbox',
      ovalbox: '\\fbox',
      Ovalbox: '\\fbox',
      'cornersize#1': '',
    },
  },
  shadow: { macros: { shabox: '\\fbox' } },
  'boxedminipage boxedminipage2e': {
    loads: 'framed',
    commands: { 'boxedminipage:om': '\\framed', endboxedminipage: '\\endframed' },
  },
  varwidth: { macros: { varwidth: '\\minipage', endvarwidth: '\\endminipage' } },
  adjustbox: {
    loads: 'graphicx',
    commands: {
      'adjustbox:m': '',
      endadjustbox: '',
      adjincludegraphics: '\\includegraphics',
      'adjustimage:mm': '\\includegraphics[#1]{#2}',
    },
  },
  svg: {
    loads: 'graphicx',
    commands: { 'svgsetup svgpath:m': '' },
    code: '\\let\\includesvg\\includegraphics',
  },
  pdfpages: { loads: 'graphicx', commands: { 'includepdf:om': '\\par\\includegraphics{#2}\\par' } },
  psfrag: { commands: { 'psfrag:smoooom': '' } },
  makecell: {
    commands: {
      'makecell:om': '\\begin{tabular}{@{}c@{}}#2\\end{tabular}',
      'thead:om': '\\begin{tabular}{@{}c@{}}#2\\end{tabular}',
    },
    macros: { theadfont: '', 'Xhline#1': '\\hline' },
  },
  threeparttable: {
    commands: {
      'threeparttable:o': '',
      endthreeparttable: '',
      'tnote:m': '\\textsuperscript{#1}',
      'tablenotes:o': '\\list{}{\\itemsep\\z@\\parsep\\z@\\let\\makelabel\\tnote}',
      endtablenotes: '\\endlist',
    },
  },
  bigstrut: { lengths: 'bigstrutjot', commands: { 'bigstrut:o': '' } },
  mdwlist: {
    loads: 'paralist',
    macros: {
      'itemize*': '\\compactitem',
      'enditemize*': '\\endcompactitem',
      'enumerate*': '\\compactenum',
      'endenumerate*': '\\endcompactenum',
      'description*': '\\compactdesc',
      'enddescription*': '\\endcompactdesc',
    },
  },
  menukeys: {
    commands: {
      'keys:om': '\\fbox{\\sffamily\\small#2}',
      'menu:om': '\\textsf{#2}',
      'directory:om': '\\texttt{#2}',
    },
  },
};
