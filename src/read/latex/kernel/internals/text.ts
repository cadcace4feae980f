// Internals of fonts, characters, paragraphs and languages.
import type { InternalsTable } from './table.ts';

const CAPITAL_ACCENTS = {
  acute: "'",
  grave: '`',
  breve: 'u',
  caron: 'v',
  cedilla: 'c',
  circumflex: '^',
  dieresis: '"',
  dotaccent: '.',
  hungarumlaut: 'H',
  macron: '=',
  ogonek: 'k',
  tilde: '~',
  ring: 'r',
  tie: 't',
  newtie: 't',
};
const DIGITS = 'zero one two three four five six seven eight nine'.split(' ');

export const text: InternalsTable = {
  flags: '@font@series@context math@fonts @forced@series',
  tokenLists: 'every@math@size',
  empty: `mv@normal mv@bold
    @@italiccorr @killglue normalsfcodes nocorrlist sw@slant check@icl check@icr set@color
    nobreakdashes noprotrusion maybe@ic maybe@ic@ size@update enc@update glb@settings math@fonts
    mv@normal mv@bold process@table calculate@math@sizes try@load@fontshape pickup@font
    delayed@f@adjustment @rmfamilyhook @sffamilyhook @ttfamilyhook cdp@list group@list version@list
    alpha@list @setnobreak outer@nobreak @par restorecr obeycr @setupverbvisiblespace verb@eol@error
    ulcshape sscshape swshape OmitIndent RawIndent n@space
    textcapitalcompwordmark textascendercompwordmark providehyphenmins`,
  symbols: `textpertenthousand ‱ textdiscount ⁒ textinterrobang ‽ textinterrobangdown ⸘ textlquill ⁅
    textrquill ⁆ textbaht ฿ textcircledP ℗ textmho ℧ textnaira ₦ textpeso ₱ textrecipe ℞ textwon ₩
    textreferencemark ※ textservicemark ℠ textthreequartersemdash — texttwelveudash ‒ textlira ₤
    textquotestraightbase ‚ textquotestraightdblbase „ textacutedbl ˝ textgravedbl ‶ texttildelow ˷
    textdblhyphen ⹀ textdblhyphenchar ⹀ textestimated ℮ textborn ★ textdied ✝ textmarried ⚭ textdong ₫
    textdivorced ⚮ textleaf ❦ textmusicalnote ♪ textcolonmonetary ₡ textguarani ₲ textblank ␢
    textcopyleft 🄯 textcentoldstyle ¢ textdollaroldstyle $ verbvisiblespace ␣ textfigdash ‒
    textnonbreakinghyphen ‑ texthorizontalbar ― ${DIGITS.map((name, i) => `text${name}oldstyle ${i}`).join(' ')}`,
  macros: {
    ...Object.fromEntries(
      Object.entries(CAPITAL_ACCENTS).map(([name, accent]) => [`capital${name}`, `\\${accent}`]),
    ),
    UnicodeEncodingName: 'TU',
    'DeclareUnicodeSymbol#1#2': '\\DeclareTextSymbol{#1}{TU}{#2}',
    'DeclareUnicodeCommand#1': '\\DeclareTextCommand{#1}{TU}',
    // The encoding's name is given in the older form only.
    'DeclareUnicodeAccent#1#2':
      '\\ifnum\\pdfstrcmp{#2}{TU}=\\z@\\expandafter\\@firstoftwo\\else\\expandafter\\@secondoftwo\\fi{\\DeclareTextAccent{#1}{TU}}{\\DeclareTextAccent{#1}{TU}{#2}}',
    newtie: '\\t',
    textcommabelow: '\\c',
    'IeC#1': '#1',
    'TextSymbolUnavailable#1': '',
    labelitemfont: '\\normalfont',
    normalshape: '\\upshape',
    eminnershape: '\\upshape',
    '@normalsize': '\\normalsize',
    '@setsize#1#2#3#4': '\\@setfontsize#1{#4}{#2}',
    'set@fontsize#1#2#3': '\\fontsize{#2}{#3}',
    'f@linespread': '\\baselinestretch',
    'curr@fontshape': '\\f@encoding/\\f@family/\\f@series/\\f@shape',
    'font@name': '\\the\\font',
    'math@version': 'normal',
    fontseriesforce: '\\fontseries',
    fontshapeforce: '\\fontshape',
    swdefault: 'sw',
    ulcdefault: 'ulc',
    sscdefault: 'ssc',
    fontsubfuzz: '.4pt',
    'font@submax': '0pt',
    textulc: '\\textup',
    textsw: '\\textit',
    textssc: '\\textsc',
    'text@command#1': '',
    'not@math@alphabet#1#2': '',
    '@fontswitch#1#2': '\\ifmmode\\else#1\\fi',
    'hmode@bgroup': '\\leavevmode\\bgroup',
    'nfss@catcodes':
      '\\makeatletter\\catcode`\\ 9\\relax\\catcode`\\^^I9\\relax\\catcode`\\^^M9\\relax',
    '@textsubscript': '\\textsubscript',
    '@acci': "\\a'",
    '@accii': '\\a`',
    '@acciii': '\\a=',
    TextOrMath: '\\ifmmode\\expandafter\\@secondoftwo\\else\\expandafter\\@firstoftwo\\fi',
    '@@hyph': '\\-',
    '@dischyph': '\\-',
    '@@underline': '\\underline',
    '@vspace#1': '\\vspace{#1}',
    '@vspacer#1': '\\vspace*{#1}',
    '@hspace#1': '\\hspace{#1}',
    '@hspacer#1': '\\hspace*{#1}',
    '@xaddvskip': '\\addvspace\\@tempskipb',
    '@xnewline': '\\@normalcr',
    '@newline[#1]': '\\@normalcr[#1]',
    '@gnewline#1': '\\@normalcr\\relax',
    '@getpen#1': '\\ifcase#1\\z@\\or\\@lowpenalty\\or\\@medpenalty\\or\\@highpenalty\\else\\@M\\fi',
    '@finalstrut#1': '',
    RawNoindent: '\\noindent',
    RawParEnd: '\\@@par',
    openup: '\\afterassignment\\@openup\\dimen@',
    '@openup':
      '\\advance\\baselineskip\\dimen@\\advance\\lineskip\\dimen@\\advance\\lineskiplimit\\dimen@',
    'color@hbox': '\\hbox\\bgroup\\bgroup',
    'color@vbox': '\\vbox\\bgroup\\bgroup',
    'color@endbox': '\\egroup\\egroup',
    'XeTeXLinkBox#1': '#1',
    'do@noligs#1': '',
    '@verbatim':
      '\\trivlist\\item\\relax\\let\\do\\@makeother\\dospecials\\obeylines\\verbatim@font',
    'verb@egroup': '\\global\\let\\verb@balance@group\\@empty\\egroup',
    'verb@balance@group': '',

    languagename: 'english',
    'iflanguage#1':
      '\\ifnum\\pdfstrcmp{#1}{\\languagename}=\\z@\\expandafter\\@firstoftwo\\else\\expandafter\\@secondoftwo\\fi',
    'selectlanguage#1': '\\edef\\languagename{#1}',
    'foreignlanguage#1#2': '{\\selectlanguage{#1}#2}',
    otherlanguage: '\\selectlanguage',
    endotherlanguage: '',
    'adddialect#1#2': '\\global\\chardef#1#2\\relax',
    'set@hyphenmins#1#2': '',
  },
  ignored: [
    ['DeclareFontSeriesDefault', ['optional', 'tokens', 'tokens']],
    ['UndeclareTextCommand DeclareFontEncodingDefaults DeclareSizeFunction', ['tokens', 'tokens']],
    ['DeclareEncodingSubset', ['tokens', 'tokens', 'tokens']],
    [
      'DeclareTextCompositeCommand DeclareTextComposite DeclareFontSeriesChangeRule DeclareFontShapeChangeRule',
      ['tokens', 'tokens', 'tokens', 'tokens'],
    ],
    [
      'DeclareErrorFont DeclareMathRadical DeclarePreloadSizes',
      ['tokens', 'tokens', 'tokens', 'tokens', 'tokens'],
    ],
  ],
};
