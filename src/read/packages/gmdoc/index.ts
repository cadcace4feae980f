// gmdoc: a package's own comments are its documentation, and its definitions are found unaided.
import { basename } from 'node:path';
import { perDocument, words, type PackageEntry } from '../../latex/binding.ts';
import { beginDocument } from '../../latex/kernel/document.ts';
import { inputFile } from '../../latex/kernel/files.ts';
import { findTexFile } from '../../latex/kernel/find-file.ts';
import { loadClass, loadPackage, loadPackages } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { braced, Catcode, cs, sourceText, stringTokens } from '../../tex/tokens.ts';
import { indexUses, withPrivateLetters } from '../doc/cross-references.ts';
import { defineElement } from '../doc/elements.ts';
import { CodeBlock } from '../doc/listing.ts';
import { installMarkup } from './markup.ts';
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

/** Whether the paragraph of narration that is being read leads into code. */
function isCodeNext({ engine }: Latex): boolean {
  const source = engine.input.directSource;
  if (!source) return false;
  const rewind = source.bookmark();
  let line = '';
  while (source.advanceLine() && /^\s*%.*[^%\s]/.test((line = source.wholeLine())));
  rewind();
  return line.includes('gmd@code');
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
  const describe = calling('DescribeMacro', 'DescribeEnv');
  define('Define', (name, isMacro) => {
    if (!isCodeNext(latex)) return describe(name, isMacro);
    reading(latex).announced.push({ kind: isMacro ? 'macro' : 'environment', name });
  });
  define('Describe TextUsage CodeUsage TextMarginize CodeMarginize', describe);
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
