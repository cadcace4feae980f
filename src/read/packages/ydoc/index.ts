// The ydoc class and package: doc's commands, with a notation for arguments and live examples.
import { loadClass, loadPackage } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { active, braced, cs } from '../../tex/tokens.ts';
import { declare, type Declaration } from '../declared/declare.ts';
import { defineElement } from '../doc/elements.ts';
import { installArgumentMarkup } from '../doc/markup.ts';
import { readExample, showExample } from '../listings/examples.ts';
import { makeShortVerb, readCharacter } from '../shortvrb.ts';
import { installDescriptions } from './descriptions.ts';
import { setInlineSyntax } from './syntax.ts';

const MARKUP: Declaration = {
  loads: 'doc etoolbox xspace xcolor hyperref array booktabs listings float needspace newverbs',
  lengths: 'descindent beforedescskip afterdescskip descsep',
  symbols: 'percent % braceleft { braceright }',
  macros: {
    macrodescstyle: '\\ttfamily\\bfseries\\color{macrodesc}',
    keydescstyle: '\\ttfamily\\bfseries\\color{keydesc}',
    macroargsstyle: '\\ttfamily',
    'meta@font@select': '\\normalfont\\itshape',
    'optstyle#1': '\\textsf{\\textcolor{opt}{#1}}',
    opt: '\\@ifstar\\optstyle\\optstyle',
    examplename: 'Example',
    exampletable: '\\example',
    endexampletable: '\\endexample',
    codequote: '\\quote\\def\\\\{\\newline\\MacroArgs}\\MacroArgs',
    macroquote: '\\quote\\def\\\\{\\newline\\Macro}\\Macro',
    endcodequote: '\\endquote',
    endmacroquote: '\\endquote',
  },
  commands: {
    'pkg cls lib env file pkgstyle clsstyle libstyle envstyle filestyle:m': '\\texttt{#1}',
    'aarg:m': '\\texttt<\\meta{#1}\\texttt>',
    sarg: '\\texttt*',
    'optpar:m': '\\marginpar{\\raggedleft\\optstyle{#1}}',
    'Key:m': '{\\keydescstyle#1}\\MacroArgs',
    'PrintKeyName:m': '{\\keydescstyle#1}',
    'codeline:om': '\\begin{center}\\MacroArgs#2\\end{center}',
    'optional Optional optionalon optionaloff optionalstyle': '',
  },
  code: String.raw`\colorlet{macrodesc}{blue!60!black}\colorlet{keydesc}{macrodesc}
    \colorlet{meta}{macrodesc}\colorlet{opt}{red!50!black}\colorlet{optional}{darkgray}
    \floatstyle{plain}\newfloat{example}{tbhp}{loe}\floatname{example}{\examplename}
    \MakeSpecialShortVerb\qverb\"\AtBeginDocument{\MakeShortVerb\|}`,
};

const TITLE: Declaration = {
  macros: {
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
    pkgtitle: '\\textsf',
    maketitle: String.raw`\ifx\@bundle\@empty\else\def\@subtitle{Part of the \pkgtitle\@bundle\ bundle}\fi
      \ifx\@email\@empty\else\g@addto@macro\@author{\\\@email}\fi
      \g@addto@macro\@date{\\\@homepage}
      \ifx\@repository\@empty\else\g@addto@macro\@date{\\VC: \@repository}\fi
      \ifx\@github\@empty\else\g@addto@macro\@date{\\Repository: \ydoc@url{https://github.com/\@github}}\fi
      \ydoc@maketitle`,
  },
};

function installTitle(latex: Latex): void {
  latex.alias('ydoc@maketitle', 'maketitle');
  declare(latex, TITLE);
  for (const name of ['homepage', 'repository']) {
    latex.defineMacros({ [name]: `\\urldef\\@${name}\\url` });
  }
  latex.defineMacros({ 'email#1': '\\gdef\\@email{\\href{mailto:#1}{\\nolinkurl{#1}}}' });
}

/** After its name, a definition may give a number in brackets and say what each argument is. */
function describeArguments(latex: Latex): void {
  const count = Math.min(Number(latex.read(['optionalString'])[0]) || 0, 9);
  for (let number = 1; number <= count; number++) {
    const [text] = latex.read(['tokens']);
    latex.run(`\\noindent\\texttt{\\#${number}}:~`, braced(text), '\\par');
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

export function ydocPackage(latex: Latex): void {
  declare(latex, MARKUP);
  installArgumentMarkup(latex);
  installTitle(latex);
  installDefinitions(latex);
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
  latex.defineEnvironment('examplecode', ['optionalOnLine'], () =>
    showExample(latex, readExample(latex)),
  );
}

export function ydocClass(latex: Latex, options: readonly string[]): void {
  loadClass(latex, 'article', ['a4paper', ...options]);
  loadPackage(latex, 'ydoc');
}
