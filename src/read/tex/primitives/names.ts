/** The primitives of TeX, e-TeX and pdfTeX, but for those with `pdf` in their names. */
const NAMES = `- / TeXXeTstate above abovedisplayshortskip abovedisplayskip abovewithdelims accent adjdemerits
  advance afterassignment aftergroup atop atopwithdelims badness baselineskip batchmode beginL
  beginR begingroup belowdisplayshortskip belowdisplayskip binoppenalty botmark botmarks box
  boxmaxdepth brokenpenalty catcode char chardef cleaders closein closeout clubpenalties
  clubpenalty copy count countdef cr crcr csname currentgrouplevel currentgrouptype
  currentifbranch currentiflevel currentiftype day deadcycles def defaulthyphenchar
  defaultskewchar delcode delimiter delimiterfactor delimitershortfall detokenize dimen dimendef
  dimexpr discretionary displayindent displaylimits displaystyle displaywidowpenalties
  displaywidowpenalty displaywidth divide doublehyphendemerits dp dump eTeXrevision eTeXversion
  edef efcode else emergencystretch end endL endR endcsname endgroup endinput endlinechar eqno
  errhelp errmessage errorcontextlines errorstopmode escapechar everycr everydisplay everyeof
  everyhbox everyjob everymath everypar everyvbox exhyphenpenalty expandafter expanded fam fi
  finalhyphendemerits firstmark firstmarks floatingpenalty font fontchardp fontcharht fontcharic
  fontcharwd fontdimen fontname futurelet gdef global globaldefs glueexpr glueshrink
  glueshrinkorder gluestretch gluestretchorder gluetomu halign hangafter hangindent hbadness hbox
  hfil hfill hfilneg hfuzz hoffset holdinginserts hrule hsize hskip hss ht hyphenation hyphenchar
  hyphenpenalty if ifcase ifcat ifcsname ifdefined ifdim ifeof iffalse iffontchar ifhbox ifhmode
  ifincsname ifinner ifmmode ifnum ifodd iftrue ifvbox ifvmode ifvoid ifx ignorespaces immediate
  indent input inputlineno insert insertpenalties interactionmode interlinepenalties
  interlinepenalty jobname kern knaccode knbccode knbscode language lastbox lastkern lastlinefit
  lastnodetype lastpenalty lastskip lccode leaders left lefthyphenmin leftmarginkern leftskip
  leqno let letterspacefont limits linepenalty lineskip lineskiplimit long looseness lower
  lowercase lpcode mag mark marks mathaccent mathbin mathchar mathchardef mathchoice mathclose
  mathcode mathinner mathop mathopen mathord mathpunct mathrel mathsurround maxdeadcycles maxdepth
  meaning medmuskip message middle mkern month moveleft moveright mskip muexpr multiply muskip
  muskipdef mutoglue newlinechar noalign noboundary noexpand noindent nolimits nonscript
  nonstopmode nulldelimiterspace nullfont number numexpr omit openin openout or outer output
  outputpenalty over overfullrule overline overwithdelims pagedepth pagediscards pagefilllstretch
  pagefillstretch pagefilstretch pagegoal pageshrink pagestretch pagetotal par parfillskip
  parindent parshape parshapedimen parshapeindent parshapelength parskip partokencontext
  partokenname patterns pausing penalty postdisplaypenalty predisplaydirection predisplaypenalty
  predisplaysize pretolerance prevdepth prevgraf protected quitvmode radical raise read readline
  relax relpenalty right righthyphenmin rightmarginkern rightskip romannumeral rpcode
  savinghyphcodes savingvdiscards scantokens scriptfont scriptscriptfont scriptscriptstyle
  scriptspace scriptstyle scrollmode setbox setlanguage sfcode shbscode shipout show showbox
  showboxbreadth showboxdepth showgroups showifs showlists showstream showthe showtokens skewchar
  skip skipdef spacefactor spaceskip span special splitbotmark splitbotmarks splitdiscards
  splitfirstmark splitfirstmarks splitmaxdepth splittopskip stbscode string synctex tabskip
  tagcode textfont textstyle the thickmuskip thinmuskip time toks toksdef tolerance topmark
  topmarks topskip tracingassigns tracingcommands tracinggroups tracingifs tracinglostchars
  tracingmacros tracingnesting tracingonline tracingoutput tracingpages tracingparagraphs
  tracingrestores tracingscantokens tracingstacklevels tracingstats uccode uchyph underline
  unexpanded unhbox unhcopy unkern unless unpenalty unskip unvbox unvcopy uppercase vadjust valign
  vbadness vbox vcenter vfil vfill vfilneg vfuzz voffset vrule vsize vskip vsplit vss vtop wd
  widowpenalties widowpenalty write xdef xleaders xspaceskip year`;

let names: Set<string> | undefined;

/** Whether pdfTeX has a primitive of this name, if Sidehead has anything of this name. */
export function isPrimitiveName(name: string): boolean {
  names ??= new Set([' ', ...NAMES.split(/\s+/)]);
  return names.has(name) || /^(?:if)?pdf[a-z]+$/.test(name);
}
