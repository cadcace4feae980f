// Internals of LaTeX that packages call in passing. Those that build headings, floats, tables and
// pages stay undefined, so that a bound command is never given up for code that needs them.
import { words } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { tokenize } from '../../tex/source.ts';
import { other, sameTokens, splitTokens } from '../../tex/tokens.ts';

const FLAGS = `@insert @fcolmade @specialpage @firstcolumn @firstamp @eqnsw @pboxsw @rjfield @partsw
  @negarg @ovt @ovb @ovl @ovr @ovvline @ovhline @test measuring@ @font@series@context math@fonts`;

const REGISTERS = {
  count: '@floatpenalty @eqcnt @eqpen @multicnt @colnum @currtype @xarg @yarg @curtab last@fam',
  dimen:
    '@colht @colroom @pageht @pagedp @toproom @botroom @wholewidth @halfwidth @picht @savsk @xdim @ydim @ovxx @ovyy @ovdx @ovdy @ovro @ovri col@sep stockwidth stockheight @clnwd @clnht @dashdim @linelen',
  skip: '@dblfptop @dblfpsep @dblfpbot @centering @outerparskip',
} as const;

const EMPTY = `@currnamestack @filelist @declaredoptions @unprocessedoptions @preamblecmds
  @toplist @botlist @deferlist @currlist @freelist @dbltoplist @dbldeferlist cl@@ckpt
  @currentlabelname @currentHref @@italiccorr @texttop @textbottom @begindvi
  @floatboxreset @setminipage @minipagerestore @marginparreset @resetactivechars
  @inmathwarn @killglue @noitemerr @nolnerr @badmath @parmoderr
  @ctrerr @toodeep @notdefinable @badlinearg @ltxnomath @curroptions @uclclist
  normalsfcodes loggingall tracingoff hideoutput nocorrlist sw@slant check@icl check@icr
  @gtempa @midlist @notprerr set@color`;

const MACROS = {
  '@obsoletefile#1#2': '',
  '@finalstrut#1': '',
  openup: '\\dimen@',
  nobreakdashes: '',
  noprotrusion: '',
  labelitemfont: '\\normalfont',
  normalshape: '\\upshape',
  eminnershape: '\\upshape',
  'IeC#1': '#1',
  'XeTeXLinkBox#1': '#1',
  IfDocumentMetadataTF: '\\@secondoftwo',
  IfPDFManagementActiveTF: '\\@secondoftwo',
  UseRawInputEncoding: '',
  downbracefill: '\\hrulefill',
  upbracefill: '\\hrulefill',
  '@stackcr': '\\@ifstar\\@ixstackcr\\@ixstackcr',
  '@ixstackcr': '\\@testopt\\@istackcr{}',
  '@istackcr[#1]': '\\cr\\ignorespaces',
  languagename: 'english',
  'G@refundefinedtrue': '',
  '@setref#1#2#3': '\\ifx#1\\relax??\\else\\expandafter#2#1\\fi',
  newlabel: '\\@newl@bel r',
  '@iffileonpath#1': '\\IfFileExists{#1}',
  '@eqnnum': '{\\normalfont(\\theequation)}',
  '@begin@tempboxa#1#2':
    '\\begingroup\\setbox\\@tempboxa#1{#2}\\def\\width{\\wd\\@tempboxa}\\def\\height{\\ht\\@tempboxa}\\def\\depth{\\dp\\@tempboxa}\\def\\totalheight{\\dimexpr\\height+\\depth\\relax}',
  '@end@tempboxa': '\\endgroup',
  '@nocounterr#1': '',
  '@addtofilelist#1': '',
  '@writefile#1#2': '',
  '@newl@bel#1#2#3': '\\global\\@namedef{#1@#2}{#3}',
  '@ptionlist#1': '\\@ifundefined{opt@#1}\\@empty{\\csname opt@#1\\endcsname}',
  '@ifl@aded#1#2': '\\@ifundefined{ver@#2.#1}\\@secondoftwo\\@firstoftwo',
  '@ifl@ter#1#2': '\\expandafter\\@ifl@t@r\\csname ver@#2.#1\\endcsname',
  'IfFileLoadedTF#1': '\\@ifundefined{ver@#1}\\@secondoftwo\\@firstoftwo',
  '@carcube#1#2#3#4\\@nil': '#1#2#3',
  '@gobblecr': '\\ignorespaces',
  '@gobble@om': '\\@testopt\\@gobble@bracketed{}',
  '@gobble@bracketed[#1]#2': '',
  '@argdef#1[#2]': '\\renewcommand#1[#2]',
  '@reargdef#1[#2]': '\\renewcommand#1[#2]',
  '@yargdef#1#2#3': '\\renewcommand#1[#3]',
  '@star@or@long#1': '\\@ifstar{#1}{#1}',
  'new@command': '\\newcommand',
  'renew@command': '\\renewcommand',
  'provide@command': '\\providecommand',
  'declare@robustcommand': '\\DeclareRobustCommand',
  'new@environment': '\\newenvironment',
  'l@ngrel@x': '\\long',
  '@rc@ifdefinable#1#2': '#2',
  '@@ifdefinable#1#2': '#2',
  'two@digits#1': '\\ifnum#1<10 0\\fi\\number#1',
  '@slowromancap#1@': '\\uppercase{#1}',
  '@stpelt#1': '\\setcounter{#1}0',
  '@defaultunits': '\\afterassignment\\remove@to@nnil',
  '@defaultunitsset#1#2#3': '\\@defaultunits#1\\dimexpr#2#3\\relax\\relax\\@nnil',
  '@normalsize': '\\normalsize',
  '@setsize#1#2#3#4': '\\@setfontsize#1{#4}{#2}',
  '@vspace#1': '\\vspace{#1}',
  '@hspace#1': '\\hspace{#1}',
  '@@hyph': '\\-',
  '@dischyph': '\\-',
  '@@underline': '\\underline',
  'color@hbox': '\\hbox\\bgroup\\bgroup',
  'color@vbox': '\\vbox\\bgroup\\bgroup',
  'color@endbox': '\\egroup\\egroup',
  '@nbitem': '',
  '@themark': '{}{}',
  '@qend': 'end',
  '@qrelax': 'relax',
  'do@noligs#1': '',
  fontsubfuzz: '.4pt',
  'newhelp#1#2': '\\newtoks#1',
  'newmarks#1': '\\chardef#1=1 ',
  'extrafloats#1': '',
  'reserveinserts#1': '',
  'ShowCommand#1': '',
  DeclareFontSeriesDefault: '\\@testopt\\@gobble@series{}',
  '@gobble@series[#1]#2#3': '',
  'DeclareTextCompositeCommand#1#2#3#4': '',
  'DeclareTextComposite#1#2#3#4': '',
  'UndeclareTextCommand#1#2': '',
  'DeclareErrorFont#1#2#3#4#5': '',
  'DeclareMathRadical#1#2#3#4#5': '',
  'DeclareEncodingSubset#1#2#3': '',
  TextOrMath: '\\ifmmode\\expandafter\\@secondoftwo\\else\\expandafter\\@firstoftwo\\fi',
};

function defineListEditing(latex: Latex): void {
  const comma = other(',');
  latex.defineCommand('@removeelement', ['tokens', 'tokens', 'name'], (element, list, name) => {
    const kept = splitTokens(list, comma).filter(
      (item) => item.length > 0 && !sameTokens(item, element),
    );
    latex.setMacro(name, kept.flatMap((item) => [comma, ...item]).slice(1));
  });
  latex.defineCommand('filename@parse', ['string'], (path) => {
    const start = path.lastIndexOf('/') + 1;
    const dot = path.lastIndexOf('.');
    latex.setMacro('filename@area', tokenize(path.slice(0, start)));
    latex.setMacro('filename@base', tokenize(path.slice(start, dot < start ? undefined : dot)));
    if (dot < start) latex.alias('filename@ext', 'relax');
    else latex.setMacro('filename@ext', tokenize(path.slice(dot + 1)));
  });
}

/** Defines what no binding has defined yet. */
export function installKernelInternals(latex: Latex): void {
  const isFree = (name: string): boolean => !latex.engine.meaningOf(name);
  for (const [key, body] of Object.entries(MACROS)) {
    if (isFree(key.split(/[#[]/)[0] ?? '')) latex.defineMacros({ [key]: body });
  }
  for (const name of words(EMPTY).filter(isFree)) latex.setMacro(name, []);
  for (const name of words(FLAGS)) if (isFree(`if${name}`)) latex.defineFlags(name);
  for (const type of ['count', 'dimen', 'skip'] as const) {
    for (const name of words(REGISTERS[type])) latex.register(name, type);
  }
  for (const [name, value] of Object.entries({ '@Mii': 10002, '@Miii': 10003, '@Miv': 10004 })) {
    latex.engine.define(name, { kind: 'constant', value });
  }
  latex.alias('c@errorcontextlines', 'errorcontextlines');
  // The etex package's allocators.
  for (const type of words('count dimen skip box toks')) {
    for (const scope of ['glob', 'loc']) latex.alias(scope + type, `new${type}`);
  }
  defineListEditing(latex);
}
