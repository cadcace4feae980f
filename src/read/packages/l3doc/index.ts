import type { Points } from '../../../tree/types.ts';
import { words, type PackageEntry } from '../../latex/binding.ts';
import { defineLogo } from '../../latex/kernel/characters.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import { splitOptions } from '../../latex/kernel/options.ts';
import { loadClass, loadPackage } from '../../latex/kernel/packages.ts';
import { addVerbatim, readVerbatimLines } from '../../latex/kernel/verbatim.ts';
import type { Latex } from '../../latex/latex.ts';
import { addMath } from '../../latex/math/formula.ts';
import { active, Catcode, categoryOf, cs, nameOf } from '../../tex/tokens.ts';
import { nesting, sourceText, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { filing, indexName, macroKeys } from '../doc/cross-references.ts';
import { defineElement, parseOptions } from '../doc/elements.ts';
import { docInput, skipsImplementation } from '../doc/input.ts';
import { addCommandName, addVariable, installArgumentMarkup, spelt } from '../doc/markup.ts';
import { installInclusion, layOutForCode, readConfiguration, withA4Paper } from '../ltxdoc.ts';
import { installFunctions } from './functions.ts';
import { moduleHeading, withModule } from './names.ts';

const MEASURE: Points = 385;
const PACKAGES =
  'array amsmath amssymb booktabs color colortbl hologo enumitem csquotes fancyvrb verbatim hypdoc';
const ENGINES = 'LuaTeX pdfTeX XeTeX pTeX upTeX IniTeX ConTeXt';

function addName(latex: Latex, name: Tokens, options: Tokens | undefined, replaces: boolean): void {
  const hasMarkup = name.some(
    (token) => categoryOf(token) === Catcode.escape || nesting(token) !== 0,
  );
  if (hasMarkup) {
    const literal = name.flatMap((token) =>
      categoryOf(token) === Catcode.subscript ? stringTokens('_') : token,
    );
    return addCommandName(latex, literal);
  }
  const text = replaces ? withModule(latex, sourceText(name)) : sourceText(name);
  addCommandName(latex, stringTokens(text));
  if (!parseOptions(options).has('no-index'))
    indexName(latex, macroKeys(latex, `\\${text}`), 'description');
}

function installMarkup(latex: Latex): void {
  const kinds = ['optional', 'tokens'] as const;
  installArgumentMarkup(latex);
  latex.defineCommand('cs', kinds, (options, name) => addName(latex, name, options, true));
  latex.defineCommand('cmd', kinds, (options, name) => addName(latex, spelt(name), options, true));
  latex.defineCommand('tn', kinds, (options, name) => addName(latex, name, options, false));
  latex.defineCommand('meta', ['tokens'], (text) => {
    const isLowLine = (token: number): boolean =>
      categoryOf(token) !== Catcode.escape && nameOf(token) === '_';
    const hasMath = text.some((token) => categoryOf(token) === Catcode.mathShift);
    addVariable(
      latex,
      '⟨',
      text.map((token) => (isLowLine(token) && !hasMath ? cs('textsubscript') : token)),
      '⟩',
    );
  });
  latex.defineCommand('file', ['verbatim'], (value) =>
    latex.tree.inline({ type: 'inlineCode', value }),
  );
  for (const name of words(ENGINES)) defineLogo(latex, name, name);
  latex.alias('Arg', 'marg');
  latex.defineMacros(
    { env: '\\texttt', pkg: '\\textsf', cls: '\\textsf', Lua: 'Lua', eTeX: 'ε-\\TeX' },
    { protected: true },
  );
}

/** expl3's names are full of underscores, so outside a formula one is only a character. */
function allowUnderscores(latex: Latex): void {
  latex.defineCommand(active('_'), [], () => {
    if (!addMath(latex, '_')) latex.tree.text('_');
  });
  onHook(latex, 'begindocument', () => latex.engine.setCatcode('_', Catcode.active));
}

/** The two halves of a source, either of which may be left out. */
function installParts(latex: Latex): void {
  latex.defineFlags('doc@documentation', true);
  latex.defineFlags('doc@inimplementation');
  for (const part of ['documentation', 'implementation']) {
    latex.defineEnvironment(part, [], () => {
      const isCode = part === 'implementation';
      if (isCode ? skipsImplementation(latex) : !latex.flag('doc@documentation'))
        readVerbatimLines(latex);
      latex.setFlag('doc@inimplementation', isCode);
    });
    const title = part.charAt(0).toUpperCase() + part.slice(1);
    latex.defineMacros({
      [`Enable${title}`]: `\\global\\doc@${part}true`,
      [`Disable${title}`]: `\\global\\doc@${part}false`,
    });
  }
  const inputs: string[] = [];
  const inputAll = (names: readonly string[]): void =>
    latex.push(names.map((name) => latex.action(() => docInput(latex, name))));
  latex.defineCommand('DocInput', ['string'], (list) => {
    for (const name of splitOptions(list)) inputs.push(name);
    inputAll(splitOptions(list));
  });
  latex.defineCommand('DocInputAgain', [], () => inputAll(inputs));
}

const ASIDES = {
  texnote: String.raw`\par\medskip\small\textbf{\TeX hackers note:} `,
  endtexnote: '\\par\\medskip',
  arguments: String.raw`\def\labelenumi{\texttt{\#\theenumi}~:}\enumerate`,
  endarguments: '\\endenumerate',
  danger: '\\quote',
  enddanger: '\\endquote',
  ddanger: '\\quote',
  endddanger: '\\endquote',
  'NB#1#2': '',
  'TestFiles#1': '\\par\\textit{Test files for this code: \\textsf{#1}.}\\par',
  UnitTested: '',
  'TestMissing#1': '',
  'testfile#1': '',
  MacroLongFont: '\\MacroFont',
  'TemplateInterfaceDescription#1': "\\subsection{The object type `#1'}\\description",
  endTemplateInterfaceDescription: '\\par\\bigskip',
  'TemplateDescription#1#2': "\\subsection{The template `#2' (object type #1)}\\description",
  endTemplateDescription: '\\par\\bigskip',
  'TemplateArgument#1#2': '\\item[Arg: #1]#2\\par',
  'TemplateKey#1#2#3#4': String.raw`\item[#1 (#2)]#3\ifx\TemplateKey#4\TemplateKey\else\hfill Default: #4\fi\par`,
  TemplateSemantics: '\\enddescription\\subsubsection*{Semantics:}',
};

function bindL3doc(latex: Latex, options: readonly string[]): void {
  readConfiguration(latex, 'l3doc.cfg');
  loadClass(latex, 'article', withA4Paper(options));
  loadPackage(latex, 'doc');
  for (const name of words(PACKAGES)) loadPackage(latex, name);
  layOutForCode(latex, MEASURE);
  installInclusion(latex);
  installFunctions(latex);
  defineElement(latex, {
    type: 'Option',
    environment: 'optionenv',
    indexed: '(option)',
    group: 'options',
  });
  installMarkup(latex);
  installParts(latex);
  allowUnderscores(latex);
  filing(latex).headings = moduleHeading;
  latex.setFlag('doc@privatemodules', true);
  if (options.includes('onlydoc')) latex.setFlag('doc@implementation', false);
  latex.defineMacros(ASIDES);
  latex.defineMacros({ MakePrivateLetters: '\\makeatletter\\catcode95=11\\catcode58=11\\relax' });
  latex.defineEnvironment('NOTE', ['tokens'], () => void readVerbatimLines(latex));
  // The class takes two characters off each line: the % and the space after it.
  latex.defineEnvironment('verbatim', [], () =>
    addVerbatim(
      latex,
      readVerbatimLines(latex).map((line) => line.replace(/^ /, '')),
    ),
  );
  latex.run(String.raw`\parindent2em\EnableCrossrefs\CodelineIndex\RecordChanges
    \AtBeginDocument{\MakeShortVerb{\"}\MakeShortVerb{\|}}`);
}

export const l3doc: PackageEntry = {
  files: 'l3doc.cls',
  state: 'bound',
  binding: bindL3doc,
  signs: {
    text: /\\begin\{(?:function|variable|documentation|implementation)\}/,
    rank: 7,
    setsSources: true,
  },
};
