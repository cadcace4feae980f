// skdoc: one ordinary LaTeX file holds a package's manual and its code, and writes the code out.
import { words, type PackageEntry } from '../latex/binding.ts';
import { findFile } from '../latex/kernel/find-file.ts';
import { jobName } from '../latex/kernel/files.ts';
import { splitOptions } from '../latex/kernel/options.ts';
import { loadClass, loadPackage, loadPackages } from '../latex/kernel/packages.ts';
import { addVerbatim, readVerbatimLines } from '../latex/kernel/verbatim.ts';
import type { Latex } from '../latex/latex.ts';
import { optionSettings, Settings } from '../latex/settings.ts';
import { braced, cs, nesting, other, type Tokens } from '../tex/tokens.ts';
import { addChange } from './doc/changes.ts';
import { indexUses } from './doc/cross-references.ts';
import { defineElement } from './doc/elements.ts';
import { skipsImplementation } from './doc/input.ts';
import { CodeBlock } from './doc/listing.ts';
import { addExample, readExample } from './listings/examples.ts';
import { describeArguments, installNotation } from './ydoc/index.ts';

/** For each kind of name: its environment, the command that describes one, and its word in the index. */
const ELEMENTS = [
  ['Option', 'option', 'Options', 'option'],
  ['BibEntry', 'bibentry', 'BibEntry', 'entry type'],
  ['Theme', 'theme', 'Theme', 'theme'],
  ['FileName', 'skdoc@file', 'DescribeFile', 'file'],
] as const;

/** Keeps in memory the files that the document's code makes up, so that its examples can use them. */
function gatherFiles(latex: Latex): void {
  const { text } = latex.document;
  const pieces = [
    ...text.matchAll(/^\s*\\begin\{MacroCode\}\{(.*?)\}.*\n([^]*?)\\end\{MacroCode\}/gm),
  ];
  for (const [, keys = '', name = ''] of text.matchAll(
    /^\s*\\DeclareFile(?:\[(.*?)\])?\{(.*?)\}/gm,
  )) {
    const key = /\bkey *= *([^,]+)/.exec(keys)?.[1]?.trim() ?? name;
    const own = pieces.filter(([, list = '']) => splitOptions(list).includes(key));
    latex.memoryFiles.set(name, own.map(([, , code]) => code).join(''));
  }
}

function addCode(latex: Latex): void {
  latex.tree.endParagraph();
  const block = new CodeBlock(latex, { lang: 'tex', numbering: { every: 1, side: 'left' } });
  for (const line of readVerbatimLines(latex).flatMap((each) => each.split('\n'))) block.add(line);
  indexUses(latex, block.listing);
  latex.tree.block(block.listing);
  latex.tree.afterDisplay();
}

function skipImplementation({ engine }: Latex): void {
  const source = engine.input.directSource;
  while (source?.advanceLine() && !/^\s*\\(?:Finale\b|end\{document\})/.test(source.wholeLine()));
}

/** After its name, a definition says what its arguments or values are, unless it has a star. */
function installDefinitions(latex: Latex): void {
  for (const [type, environment, command, word] of ELEMENTS) {
    defineElement(latex, { type, environment, indexed: `(${word})` });
    latex.defineCommand(command, ['tokens'], `\\par\\noindent\\Describe${type}{#1}`);
  }
  for (const name of words('macro environment option bibentry theme')) {
    latex.alias(`skdoc@${name}`, name);
    const begin = (isQuiet: boolean): void => {
      if (isQuiet) latex.push('[noprint]');
      latex.engine.execute(cs(`skdoc@${name}`));
      if (name === 'macro' || name === 'environment') return describeArguments(latex, true);
      if (name === 'option' && nesting(latex.engine.peek()) > 0)
        latex.push(
          '\\noindent Option with values \\texttt',
          braced(latex.read(['tokens'])[0]),
          '\\par',
        );
    };
    latex.defineCommand(name, ['star'], begin);
    latex.defineCommand(`${name}*`, [], () => begin(true));
    latex.alias(`end${name}*`, `end${name}`);
  }
}

function installTitle(latex: Latex): void {
  latex.defineCommand('package', ['optional', 'tokens'], (list, name) => {
    const keys = Settings.of(latex, list);
    latex.setMacro('@package', name, true);
    if (keys.has('ctan')) latex.setMacro('@ctan', keys.tokens('ctan') ?? name, true);
    if (keys.has('vcs')) latex.setMacro('@repository', keys.tokens('vcs') ?? [], true);
  });
  for (const name of words('ctan repository email version')) {
    latex.setMacro(`@${name}`, []);
    latex.defineCommand(name, ['tokens'], (text) => latex.setMacro(`@${name}`, text, true));
  }
  latex.alias('skdoc@maketitle', 'maketitle');
  latex.defineMacros({
    '@package': '\\jobname',
    '@title': 'The \\textbf{\\thepackage} package',
    '@date': '\\ifx\\@version\\@empty\\else Version \\@version\\fi',
    theversion: 'v\\@version',
    thepackage: '\\textsf{\\@package}',
    thepkg: '\\thepackage',
    'skdoc@note#1#2#3': String.raw`\ifx#1\@empty\else\g@addto@macro\@title{\thanks{#2 \expanded{\noexpand\url{#3#1}}.}}\fi`,
    maketitle: String.raw`\skdoc@note\@ctan{Available on}{http://www.ctan.org/pkg/}
      \skdoc@note\@repository{Development version available on}{}
      \ifx\@email\@empty\else\g@addto@macro\@author{\\\href{mailto:\@email}{\@email}}\fi\skdoc@maketitle`,
  });
}

function installMarkup(latex: Latex): void {
  latex.alias('skdoc@cs', 'cs');
  const forms = {
    cs: '\\skdoc@cs{#1}',
    env: '\\texttt{#1}',
    opt: '\\texttt{#1}',
    file: '\\texttt{#1}',
    bib: '\\texttt{@#1}',
    pkg: '\\textsf{#1}',
    thm: '\\textrm{#1}',
  };
  for (const [name, form] of Object.entries(forms))
    latex.defineCommand(name, ['star', 'tokens'], form);
  latex.defineMacros(
    {
      Option: '\\Options',
      'WithValues#1': '\\texttt{#1}\\@ifnextchar\\AndDefault{}{\\par\\noindent}',
      'AndDefault#1': '\\hfill\\texttt{(#1)}\\par\\noindent\\ignorespaces',
      'Notice#1': '(\\emph{\\textbf{Note:} #1})',
      'Warning#1': String.raw`\par\medskip\noindent\fbox{\parbox{\dimexpr\linewidth-2\fboxsep-2\fboxrule}{\textbf{Warning:} #1}}\par\medskip`,
      LongWarning: '\\Warning',
      PrintLPPL: '\\InputIfFileExists{lppl.tex}{}{}',
    },
    { long: true },
  );
  latex.defineCommand('WithFields', ['optional', 'tokens'], (more, fields) => {
    const all: Tokens = more ? [...fields, other(','), ...more] : fields;
    latex.push('\\texttt', braced(all), '\\par\\noindent\\ignorespaces');
  });
}

function bindSkdoc(latex: Latex, options: readonly string[]): void {
  const settings = new Settings(latex, optionSettings(latex, options));
  loadClass(latex, 'scrartcl', ['DIV=7', 'numbers=noenddot', 'bibliography=totocnumbered']);
  loadPackage(latex, 'babel', [settings.string('babel') ?? 'british']);
  loadPackages(latex, 'xstring verbatim marginnote hologo csquotes caption microtype');
  installNotation(latex);
  installMarkup(latex);
  installTitle(latex);
  installDefinitions(latex);
  latex.run('\\PageIndex\\RecordChanges\\DisableCrossrefs');
  latex.defineEnvironment('MacroCode', ['tokens'], () => addCode(latex));
  latex.defineEnvironment('example', [], () => {
    const lines = readExample(latex);
    addExample(latex, {
      lines,
      place: 'left',
      show: () => addVerbatim(latex, lines, { lang: 'tex' }),
    });
    latex.push('\\minisec{Example:}');
  });
  latex.defineCommand('changes', ['tokens', 'tokens'], (version, text) =>
    addChange(latex, [[other('v'), ...version], [], text]),
  );
  latex.defineCommand('Implementation', [], () => {
    if (skipsImplementation(latex)) skipImplementation(latex);
  });
  latex.ignore('DeclareFile', ['optional', 'tokens']);
  latex.defineMacros({ 'SelfPreambleTo#1': '\\gdef#1{}', 'PreambleTo#1#2': '\\gdef#1{}' });
  gatherFiles(latex);
  const own = settings.string('load') ?? jobName(latex);
  if (own !== 'skdoc' && findFile(latex, `${own}.sty`)) loadPackage(latex, own);
}

export const skdoc: PackageEntry = {
  files: 'skdoc.cls',
  state: 'bound',
  binding: bindSkdoc,
  leavesOut: 'The files that it declares stay in memory. The index has no mere mentions.',
};
