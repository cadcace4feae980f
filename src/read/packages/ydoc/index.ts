// The ydoc class and package: doc's commands, with a notation for arguments and live examples.
import type { PackageEntry } from '../../latex/binding.ts';
import { defineSymbols } from '../../latex/kernel/characters.ts';
import { loadClass, loadPackage, loadPackages } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { active, braced, cs } from '../../tex/tokens.ts';
import { defineElement } from '../doc/elements.ts';
import { installArgumentMarkup } from '../doc/markup.ts';
import { readExample, showExample } from '../listings/examples.ts';
import { makeShortVerb, readCharacter } from '../shortvrb.ts';
import { installDescriptions } from './descriptions.ts';
import { setInlineSyntax } from './syntax.ts';

function installMarkup(latex: Latex): void {
  loadPackages(
    latex,
    'doc etoolbox xspace xcolor hyperref array booktabs listings float needspace newverbs',
  );
  latex.defineLengths('descindent beforedescskip afterdescskip descsep');
  defineSymbols(latex, 'percent % braceleft { braceright }');
  latex.defineMacros({
    macrodescstyle: '\\ttfamily\\bfseries\\color{macrodesc}',
    keydescstyle: '\\ttfamily\\bfseries\\color{keydesc}',
    macroargsstyle: '\\ttfamily',
    optionalstyle: '\\color{optional}',
    optional: '\\optionalstyle',
    optionalon: '\\def\\optional{\\optionalstyle}',
    optionaloff: '\\let\\optional\\relax',
    Optional: '\\optionalon\\optional',
    metastyle: '\\normalfont\\itshape',
    oargstyle: '\\optional',
    sargstyle: '\\ttfamily\\color{optional}',
    margstyle: '',
    pargstyle: '',
    aargstyle: '',
    implstyle: '\\ttfamily\\bfseries',
    envcodestyle: '\\ttfamily',
    verbstyle: '\\verbatim@font',
    'meta@font@select': '\\metastyle',
    'optstyle#1': '\\textsf{\\textcolor{opt}{#1}}',
    opt: '\\@ifstar\\optstyle\\optstyle',
    examplename: 'Example',
    exampletable: '\\example',
    endexampletable: '\\endexample',
    codequote: '\\quote\\def\\\\{\\newline\\MacroArgs}\\MacroArgs',
    macroquote: '\\quote\\def\\\\{\\newline\\Macro}\\Macro',
    endcodequote: '\\endquote',
    endmacroquote: '\\endquote',
  });
  latex.defineCommand('pkg', ['tokens'], '\\texttt{#1}');
  latex.alias('cls lib env file pkgstyle clsstyle libstyle envstyle filestyle', 'pkg');
  latex.defineCommand('aarg', ['tokens'], '\\texttt<\\meta{#1}\\texttt>');
  latex.defineCommand('sarg', [], '\\texttt*');
  latex.defineCommand('optpar', ['tokens'], '\\marginpar{\\raggedleft\\optstyle{#1}}');
  latex.defineCommand('Key', ['tokens'], '{\\keydescstyle#1}\\MacroArgs');
  latex.defineCommand('PrintKeyName', ['tokens'], '{\\keydescstyle#1}');
  latex.defineCommand(
    'codeline',
    ['optional', 'tokens'],
    '\\begin{center}\\MacroArgs#2\\end{center}',
  );
  latex.run(String.raw`\colorlet{macrodesc}{blue!60!black}\colorlet{keydesc}{macrodesc}
    \colorlet{meta}{macrodesc}\colorlet{opt}{red!50!black}\colorlet{optional}{darkgray}`);
}

function installTitleParts(latex: Latex): void {
  latex.defineMacros({
    '@package': '\\jobname',
    '@bundle': '',
    '@email': '',
    '@repository': '',
    '@github': '',
    '@homepage':
      'CTAN: \\ydoc@url{\\@ctanlocation{\\ifx\\@bundle\\@empty\\@package\\else\\@bundle\\fi}}',
    '@ctanlocation#1': 'https://www.ctan.org/pkg/#1',
    'ydoc@url#1': '\\expanded{\\noexpand\\url{#1}}',
    '@title': 'The \\pkgtitle{\\@package} Package',
    '@date': 'Version \\fileversion\\space-- \\filedate',
    package: '\\gdef\\@package',
    bundle: '\\gdef\\@bundle',
    github: '\\gdef\\@github',
    ctanlocation: '\\gdef\\@ctanlocation##1',
    ydocpdfsettings: '',
    pkgtitle: '\\textsf',
    maketitle: String.raw`\ifx\@bundle\@empty\else\def\@subtitle{Part of the \pkgtitle\@bundle\ bundle}\fi
      \ifx\@email\@empty\else\g@addto@macro\@author{\\\@email}\fi
      \g@addto@macro\@date{\\\@homepage}
      \ifx\@repository\@empty\else\g@addto@macro\@date{\\VC: \@repository}\fi
      \ifx\@github\@empty\else\g@addto@macro\@date{\\Repository: \ydoc@url{https://github.com/\@github}}\fi
      \ydoc@maketitle`,
  });
}

function installTitle(latex: Latex): void {
  latex.alias('ydoc@maketitle', 'maketitle');
  installTitleParts(latex);
  for (const name of ['homepage', 'repository']) {
    latex.defineMacros({ [name]: `\\urldef\\@${name}\\url` });
  }
  latex.defineMacros({ 'email#1': '\\gdef\\@email{\\href{mailto:#1}{\\nolinkurl{#1}}}' });
}

/** After its name, a definition may give a number in brackets and say what each argument is. */
export function describeArguments(latex: Latex, hasDefaults = false): void {
  const count = Math.min(Number(latex.read(['optionalString'])[0]) || 0, 9);
  for (let number = 1; number <= count; number++) {
    const [text] = latex.read(['tokens']);
    const [value] = hasDefaults ? latex.read(['optional']) : [];
    latex.run(`\\noindent\\texttt{\\#${number}}:~`, braced(text));
    latex.run(...(value ? ['\\hfill\\texttt{(', value, ')}'] : []), '\\par');
  }
  latex.tree.afterHeading();
}

function installDefinitions(latex: Latex): void {
  defineElement(latex, { type: 'Style', environment: 'style' });
  defineElement(latex, { type: 'KeyDefinition', environment: 'key' });
  for (const name of ['macro', 'environment', 'style', 'key']) {
    latex.alias(`ydoc@${name}`, name);
    latex.defineCommand(name, [], () => {
      if (name === 'key') latex.read(['tokens']);
      latex.engine.execute(cs(`ydoc@${name}`));
      describeArguments(latex);
    });
  }
}

/** The notation for commands and their arguments, which other classes borrow. */
export function installNotation(latex: Latex): void {
  installMarkup(latex);
  installArgumentMarkup(latex);
  installDescriptions(latex);
  latex.defineCommand('Macro', [], () => setInlineSyntax(latex, true));
  latex.alias('AlsoMacro', 'Macro');
  latex.defineCommand('MacroArgs', [], () => setInlineSyntax(latex, false));
  latex.defineCommand('MakeShortMacroArgs', ['star'], (isNamed) => {
    const character = readCharacter(latex);
    if (character === undefined) return;
    makeShortVerb(latex, character, () => {
      latex.run('\\bgroup');
      latex.engine.define(active(character), latex.engine.meaningOf('egroup'));
      setInlineSyntax(latex, isNamed);
    });
  });
  latex.alias('DeleteShortMacroArgs', 'DeleteShortVerb');
}

function bindYdoc(latex: Latex): void {
  installNotation(latex);
  installTitle(latex);
  installDefinitions(latex);
  latex.run(String.raw`\floatstyle{plain}\newfloat{example}{tbhp}{loe}\floatname{example}{\examplename}
    \MakeSpecialShortVerb\qverb\"\AtBeginDocument{\MakeShortVerb\|}`);
  latex.defineEnvironment('examplecode', ['optionalOnLine'], () =>
    showExample(latex, readExample(latex)),
  );
}

function bindYdocClass(latex: Latex, options: readonly string[]): void {
  loadClass(latex, 'article', ['a4paper', ...options]);
  loadPackage(latex, 'ydoc');
}

export const ydoc: PackageEntry = {
  files: 'ydoc.sty',
  state: 'bound',
  binding: bindYdoc,
  parts: 'ydoc-doc.sty ydoc-desc.sty ydoc-code.sty ydoc-expl.sty',
};

export const ydocClass: PackageEntry = {
  files: 'ydoc.cls',
  state: 'bound',
  binding: bindYdocClass,
};
