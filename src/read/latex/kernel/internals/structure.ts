// Internals of headings, lists, floats, notes, references and formulas that packages call.
import type { InternalsTable } from './table.ts';

const CONTENTS_LINES =
  'part chapter section subsection subsubsection paragraph subparagraph figure table';

export const structure: InternalsTable = {
  flags: `@insert @fcolmade @specialpage @firstcolumn @firstamp @eqnsw @pboxsw @rjfield @fleqn measuring@
    @ovt @ovb @ovl @ovr @ovvline @ovhline dt@p h@ v@`,
  counts: `@floatpenalty @eqcnt @eqpen @multicnt @colnum @currtype @xarg @yarg @yyarg @curtab @dashcnt
    @mplistdepth @chclass @lastchclass @chnum @hightab @nxttabmar @curtabmar`,
  dimens: `@pageht @pagedp @toproom @botroom @dbltoproom @wholewidth @halfwidth @picht @xdim @ydim @ovxx
    @ovyy @ovdx @ovdy @ovro @ovri col@sep stockwidth stockheight @clnwd @clnht @dashdim @linelen @fpmin
    @textmin @mparbottom @textfloatsheight @themargin`,
  skips: '@dblfptop @dblfpsep @dblfpbot @outerparskip',
  constants: {
    '@outputbox': 240,
    '@arstrutbox': 241,
    '@labels': 242,
    '@leftcolumn': 243,
    '@kludgeins': 244,
    rootbox: 245,
    '@marbox': 239,
    '@begindvibox': 238,
    '@picbox': 237,
    symoperators: 0,
    symletters: 1,
    symsymbols: 2,
    symlargesymbols: 3,
    symAMSa: 4,
    symAMSb: 5,
  },
  empty: `@toplist @botlist @deferlist @currlist @freelist @dbltoplist @dbldeferlist @midlist @texttop
    @textbottom @begindvi @floatboxreset @setminipage @minipagerestore @marginparreset @nbitem
    @currentlabelname @currentHref @floatplacement @dblfloatplacement @largefloatcheck topfigrule
    botfigrule dblfigrule LinkTargetOn LinkTargetOff displ@y @endparenv`,
  macros: {
    ...Object.fromEntries(
      CONTENTS_LINES.split(' ').map((name) => [
        `l@${name}#1#2`,
        '\\par\\noindent#1\\dotfill#2\\par',
      ]),
    ),
    '@themark': '{}{}',
    '@leftmark#1#2': '#1',
    '@rightmark#1#2': '#2',
    '@thmcountersep': '.',
    '@thmcounter#1': '\\noexpand\\arabic{#1}',
    '@thm#1#2': '\\refstepcounter{#1}\\@ifnextchar[{\\@ythm{#1}{#2}}{\\@xthm{#1}{#2}}',
    '@xthm#1#2': '\\@begintheorem{#2}{\\csname the#1\\endcsname}\\ignorespaces',
    '@ythm#1#2[#3]': '\\@opargbegintheorem{#2}{\\csname the#1\\endcsname}{#3}\\ignorespaces',
    '@begintheorem#1#2': '\\trivlist\\item[\\bfseries#1\\ #2]\\itshape',
    '@opargbegintheorem#1#2#3': '\\@begintheorem{#1}{#2\\ (#3)}',
    '@endtheorem': '\\endtrivlist',
    '@xfloat#1[#2]': '\\@builtin@float{#1}[#2]',
    '@xdblfloat#1[#2]': '\\@builtin@float{#1}[#2]',
    '@dbflt#1': '\\@builtin@float{#1}',
    '@caption#1[#2]#3': String.raw`\begingroup\edef\@captype{#1}\addtocounter{#1}\m@ne\@builtin@caption[{#2}]{#3}\endgroup`,
    '@sect#1#2#3#4#5#6[#7]': '\\@builtin@startsection{#1}{#2}{#3}{#4}{#5}{#6}[{#7}]',
    '@ssect#1#2#3#4': '\\@builtin@startsection{section}1{#1}{#2}{#3}{#4}*',
    '@citex[#1]':
      '\\if\\relax\\detokenize{#1}\\relax\\expandafter\\@firstoftwo\\else\\expandafter\\@secondoftwo\\fi\\@builtin@cite{\\@builtin@cite[{#1}]}',
    '@bibitem': '\\@builtin@bibitem',
    '@lbibitem': '\\@builtin@bibitem',
    '@xfootnote[#1]': '\\footnote[#1]',
    '@xfootnotemark[#1]': '\\footnotemark[#1]',
    '@xfootnotenext[#1]': '\\footnotetext[#1]',
    '@mpfootnotetext': '\\footnotetext',
    '@setref#1#2#3': '\\ifx#1\\relax??\\else\\expandafter#2#1\\@empty\\@empty\\@empty\\fi',
    '@kernel@ref': '\\@builtin@ref',
    '@kernel@sref': '\\@builtin@ref',
    '@kernel@pageref': '\\@labelpage',
    '@kernel@spageref': '\\@labelpage',
    '@cite@ofmt': '\\hbox',
    '@stackcr': '\\@ifstar\\@ixstackcr\\@ixstackcr',
    '@ixstackcr': '\\@testopt\\@istackcr{}',
    '@istackcr[#1]': '\\cr\\ignorespaces',
    downbracefill: '\\hrulefill',
    upbracefill: '\\hrulefill',
    leftarrowfill: '$\\leftarrow$\\hrulefill',
    rightarrowfill: '\\hrulefill$\\rightarrow$',
    qbeziermax: '500',
    'operator@font': '\\rm',
    'mathalpha#1': '#1',
    mathgroup: '\\fam',
    'math@bgroup': '\\bgroup',
    'math@egroup#1': '#1\\egroup',
    'frozen@everymath': '\\everymath',
    'frozen@everydisplay': '\\everydisplay',
    '@ensuredmath#1': '$\\relax#1$',
    relbar: '\\mathrel-',
    Relbar: '\\mathrel=',
    joinrel: '\\mathrel{\\mkern-3mu}',
    mathsection: '\\S',
    mathparagraph: '\\P',
    mathsterling: '\\pounds',
    defaultscriptratio: '.7',
    defaultscriptscriptratio: '.5',
  },
  ignored: [
    ['MakeLinkTarget', ['star', 'optional', 'tokens']],
    ['NextLinkTarget SuspendTagging ResumeTagging UseStructureName AtEndDvi', ['tokens']],
  ],
};
