// gmdoc: a package's own comments are its documentation, and its definitions are found unaided.
import { basename } from 'node:path';
import { perDocument, words, type PackageEntry } from '../../latex/binding.ts';
import { defineSymbols } from '../../latex/kernel/characters.ts';
import { beginDocument } from '../../latex/kernel/document.ts';
import { inputFile } from '../../latex/kernel/files.ts';
import { findTexFile } from '../../latex/kernel/find-file.ts';
import { loadClass, loadPackage, loadPackages } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { braced, Catcode, cs, sourceText, stringTokens } from '../../tex/tokens.ts';
import { addChange, readChange } from '../doc/changes.ts';
import { indexUses, withPrivateLetters } from '../doc/cross-references.ts';
import { defineElement } from '../doc/elements.ts';
import { CodeBlock } from '../doc/listing.ts';
import { addCommandName, installArgumentMarkup, spelt } from '../doc/markup.ts';
import { definedIn, partCode, type Stretch } from './source.ts';

const reading = perDocument(() => ({
  stretches: [] as Stretch[],
  /** What the narration has said that the next code defines. */
  announced: [] as { kind: string; name: string }[],
}));

function addListing(latex: Latex, { lines }: Stretch): void {
  const block = new CodeBlock(latex, { lang: 'tex' });
  for (const line of lines) block.add(line);
  indexUses(latex, block.listing);
  latex.tree.block(block.listing);
  latex.tree.afterDisplay();
}

function addCode(latex: Latex, stretch: Stretch): void {
  const found = definedIn(stretch.lines[0] ?? '');
  const announced = reading(latex).announced.splice(0);
  const defined = [
    ...announced.filter(({ name }) => name !== found?.name),
    ...(found ? [found] : []),
  ];
  latex.tree.endParagraph();
  latex.push(
    ...defined.flatMap(({ kind, name }) => [`\\begin{${kind}}`, braced(stringTokens(name))]),
    [latex.action(() => addListing(latex, stretch))],
    ...defined.toReversed().map(({ kind }) => `\\end{${kind}}`),
  );
}

function docInput(latex: Latex, name: string): void {
  const { engine } = latex;
  const file = findTexFile(latex, name);
  if (!file) return latex.report('missing-file', { name });
  beginDocument(latex);
  const percent = engine.catcode('%');
  engine.setCatcode('%', Catcode.ignored);
  const text = partCode(file, reading(latex).stretches);
  inputFile(latex, { ...file, text }, () => engine.setCatcode('%', percent));
}

function installInput(latex: Latex): void {
  latex.alias('OldDocInput', 'DocInput');
  latex.defineCommand('DocInput', ['string'], (name) => docInput(latex, name));
  latex.defineCommand(
    'DocInclude',
    ['optionalString', 'string', 'optionalString'],
    (folder = '', name, ending) => {
      const endings = ending ? [ending] : words('sty cls dtx fdd tex');
      const names = [...endings.map((each) => `${folder}${name}.${each}`), folder + name];
      latex.run('\\clearpage');
      docInput(latex, names.find((each) => findTexFile(latex, each)) ?? name);
    },
  );
  latex.defineCommand('SelfInclude', ['optional'], () =>
    docInput(latex, basename(latex.document.path)),
  );
  latex.defineCommand('gmd@code', ['number'], (index) => {
    const stretch = reading(latex).stretches[index];
    if (stretch) addCode(latex, stretch);
  });
}

/** Each of these takes a command, or with a star the name of an environment. */
function installMarks(latex: Latex): void {
  const define = (names: string, use: (name: string, isMacro: boolean) => void): void => {
    for (const command of words(names)) {
      latex.defineCommand(command, ['star'], () => {
        const name = sourceText(withPrivateLetters(latex, () => latex.read(['tokens']))[0]).trim();
        use(name, name.startsWith('\\'));
      });
    }
  };
  const calling =
    (forMacro: string, forOther: string) =>
    (name: string, isMacro: boolean): void =>
      latex.push([cs(isMacro ? forMacro : forOther)], braced(stringTokens(name)));
  define('Define', (name, isMacro) => {
    reading(latex).announced.push({ kind: isMacro ? 'macro' : 'environment', name });
  });
  define(
    'Describe TextUsage CodeUsage TextMarginize CodeMarginize',
    calling('DescribeMacro', 'DescribeEnv'),
  );
  define(
    'TextUsgIndex CodeUsgIndex TextCommonIndex CodeCommonIndex',
    calling('SpecialMacroIndex', 'SpecialEnvIndex'),
  );
  define('DefIndex', calling('SpecialMainMacroIndex', 'SpecialMainEnvIndex'));
  defineElement(latex, { type: 'Option', environment: 'option', indexed: '(option)' });
  defineElement(latex, { type: 'Counter', environment: 'counter', indexed: '(counter)' });
  latex.defineLeftOut('DeclareDefining', ['star', 'optional', 'tokens'], 'look');
  latex.defineLeftOut('HideDefining ResumeDefining', ['star', 'tokens'], 'look');
  latex.defineLeftOut(
    'UnDef UnPdef HideDef ResumeDef HideAllDefining ResumeAllDefining',
    [],
    'look',
  );
}

function installMarkup(latex: Latex): void {
  installArgumentMarkup(latex);
  latex.defineCommand('cs', ['optional', 'tokens'], (start, name) => {
    if (start) latex.push('\\texttt', braced([...start, ...name]));
    else addCommandName(latex, name);
  });
  latex.defineCommand('incs', ['tokens'], (name) => addCommandName(latex, name));
  latex.defineCommand('incmd', ['tokens'], (name) => addCommandName(latex, spelt(name)));
  latex.defineCommand('changes', ['optional'], () => addChange(latex, readChange(latex)));
  defineSymbols(latex, 'dash — nlpercent % CDPerc % CDAnd & visiblespace ␣');
  latex.defineMacros({
    pk: '\\textsf',
    file: '\\texttt',
    env: '\\texttt',
    inenv: '\\texttt',
    inverb: '',
    'acro#1': '{\\small#1}',
    LaTeXpar: '(La)\\TeX',
    TeXbook: '\\emph{The \\TeX book}',
    TB: '\\TeXbook',
    eTeX: 'ε-\\TeX',
    pdfTeX: 'pdf\\TeX',
    pdfeTeX: 'pdf\\eTeX',
    XeTeX: 'Xe\\TeX',
    XeLaTeX: 'Xe\\LaTeX',
    ds: 'DocStrip',
    division: '\\section',
    subdivision: '\\subsection',
    subsubdivision: '\\subsubsection',
    stanza: '\\par\\medskip',
    chunkskip: '\\par\\smallskip',
    gmdnoindent: '\\noindent',
    qfootnote: '\\footnote',
    qemph: '\\emph',
    'gmdmarginpar#1': '\\marginpar{#1}',
    copyrnote: '\\par\\medskip\\noindent',
    endcopyrnote: '\\par\\medskip',
    gmlonely: '',
    endgmlonely: '',
    filenote: 'This file has version number \\fileversion{} dated \\filedate.',
    thfileinfo: '\\thanks{\\filenote}',
    'chschange#1#2#3': '\\changes{#1}{#2}{CheckSum #3}',
    'toCTAN#1#2': '\\changes{#1}{#2}{put to CTAN on #2}',
    'AtDIPrologue#1': '\\g@addto@macro\\index@prologue{#1}',
  });
  latex.ignore(
    'nostanza ilrr ilju NoEOF EOF QueerEOL StraightEOL OldMacrocodes VerbMacrocodes gmdocIncludes',
  );
  latex.ignore('CheckSum AddtoPrivateOthers', ['tokens']);
  latex.defineLeftOut('ChangesStart', ['tokens', 'tokens'], 'words');
  latex.defineLeftOut('CodeDelim', ['star', 'tokens'], 'words');
}

function bindGmdoc(latex: Latex, options: readonly string[]): void {
  loadPackages(latex, 'doc xcolor hyperref');
  latex.engine.setCatcode('\x02', Catcode.comment);
  installInput(latex);
  installMarks(latex);
  installMarkup(latex);
  latex.run(options.includes('noindex') ? '\\CodelineNumbered' : '\\CodelineIndex');
  if (options.includes('pageindex')) latex.run('\\PageIndex');
  if (options.includes('linesnotnum')) latex.setFlag('codeline@index', false);
}

export const gmdoc: PackageEntry = {
  files: 'gmdoc.sty',
  state: 'bound',
  binding: bindGmdoc,
  options: { look: 'countalllines nomarginpar' },
  leavesOut: 'A comment after code stays code, and only a definition that starts a line is found.',
};

export const gmdocc: PackageEntry = {
  files: 'gmdocc.cls',
  state: 'bound',
  binding(latex, options) {
    const hasChapters = options.includes('mwrep') || options.includes('mwbk');
    loadClass(latex, hasChapters ? 'report' : 'article', ['11pt', 'a4paper', 'fleqn']);
    loadPackage(latex, 'geometry', ['left=4cm', 'right=2.2cm']);
    loadPackages(latex, 'amsmath amssymb');
    loadPackage(latex, 'gmdoc', options);
    latex.run('\\setcounter{secnumdepth}{0}\\AtBeginDocument{\\MakeShortVerb\\|}');
    if (!options.includes('nochanges')) latex.run('\\RecordChanges');
  },
  leavesOut: 'It is set as a standard class, and has only the commonest commands of gmutils.',
};
