// The nlctdoc class: KOMA-Script with doc, and markup for each kind of name.
import type { PackageEntry } from '../latex/binding.ts';
import { defineSymbols } from '../latex/kernel/characters.ts';
import { loadClass, loadPackages } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { takeCharacter } from '../tex/arguments.ts';
import { installArgumentMarkup } from './doc/markup.ts';

/** For each kind of name: its type, and its word in the index. */
const KINDS = {
  app: ['texttt', ''],
  filetype: ['texttt', 'file type'],
  sty: ['textsf', 'package'],
  cls: ['textsf', 'class'],
  env: ['textsf', 'environment'],
  ctr: ['textsf', 'counter'],
  bool: ['textsf', 'boolean'],
  bst: ['textsf', 'bibliography style'],
};

function installMarkup(latex: Latex): void {
  loadPackages(latex, 'xcolor etoolbox doc dox framed');
  defineSymbols(latex, 'dequals = dcomma , dhyphen - promptsymbol $ importantsymbol ⚠ warning ⚠');
  latex.defineMacros({ 'csoptfmt#1': '\\textsf{#1}', examplename: 'example', idxmarker: '\\dag' });
  latex.defineCommand('mgroup', ['tokens'], '\\texttt{\\{#1\\}}');
  latex.defineCommand('qt', ['tokens'], '\\textquotedblleft#1\\textquotedblright');
  latex.defineCommand('iterm', ['tokens'], '\\index{#1}');
  latex.defineCommand('term', ['tokens'], '#1\\iterm{#1}');
  latex.defineCommand('termdef', ['tokens'], '\\emph{#1}\\iterm{#1}');
  latex.defineCommand('ics', ['star', 'tokens'], '\\cs{#1}');
  latex.defineCommand('csmeta', ['star', 'tokens', 'tokens', 'tokens'], '\\cs{#1\\meta{#2}#3}');
  latex.defineCommand(
    'csmetameta',
    ['star', 'tokens', 'tokens', 'tokens', 'tokens', 'tokens'],
    '\\cs{#1\\meta{#2}#3\\meta{#4}#5}',
  );
  latex.defineCommand('csopt', ['star', 'tokens', 'tokens'], '\\csoptfmt{#2}');
  latex.ignore('icsopt', ['star', 'tokens', 'tokens']);
  latex.defineCommand('menu', ['tokens'], '\\textsf{#1}');
  latex.defineCommand('submenu', ['tokens'], '\\,\\textrightarrow\\,\\menu{#1}');
  latex.defineCommand('tableref', ['tokens'], 'table~\\ref{#1}');
  latex.defineCommand('Tableref', ['tokens'], 'Table~\\ref{#1}');
  latex.defineCommand('sectionref', ['tokens'], 'Section~\\ref{#1}');
  latex.defineCommand('xrsectionref', ['tokens', 'tokens', 'tokens'], '\\sectionref{#1}');
  latex.defineCommand('docref', ['tokens', 'tokens'], '#1 (\\href{#2.pdf}{#2.pdf})');
  latex.defineCommand('qtdocref', ['tokens', 'tokens'], '\\docref{\\qt{#1}}{#2}');
  latex.defineCommand('altdocref', ['tokens', 'tokens', 'tokens'], '\\docref{#1}{#2}');
  latex.defineCommand('urlref', ['tokens', 'tokens'], '\\url{#1}');
  latex.defineCommand('urlfootref', ['tokens', 'tokens'], '#2\\footnote{\\url{#1}}');
  latex.defineCommand(
    'ctandoc',
    ['tokens'],
    '\\urlfootref{http://ctan.org/pkg/#1}{\\sty{#1} documentation}',
  );
  latex.ignore('toTop aargh');
  latex.defineCommand(
    'importantpar',
    ['optional', 'optional'],
    '\\par\\noindent\\importantsymbol\\ \\ignorespaces',
  );
  latex.defineCommand(
    'definition',
    ['optional'],
    '\\framed\\raggedright\\ttfamily\\noindent#1\\ignorespaces',
  );
  latex.defineCommand('important', [], '\\framed\\noindent\\ignorespaces');
  latex.defineCommand(
    'labelledbox',
    ['tokens'],
    '\\framed\\noindent{\\footnotesize#1\\par}\\noindent\\ignorespaces',
  );
  latex.defineCommand('enddefinition', [], '\\endframed');
  latex.alias('endimportant endlabelledbox', 'enddefinition');
  latex.defineCommand('display', [], '\\flushleft\\obeylines\\ignorespaces');
  latex.defineCommand('prompt', [], '\\display\\ttfamily\\ignorespaces');
  latex.defineCommand('enddisplay', [], '\\endflushleft');
  latex.alias('endprompt', 'enddisplay');
  latex.defineCommand(
    'example',
    ['tokens', 'tokens'],
    String.raw`\par\refstepcounter{example}\label{#2}\medskip\noindent
      \textbf{\large Example \theexample\ (#1)}\addcontentsline{loe}{section}{\numberline{\theexample}#1}
      \par\nobreak\noindent\ignorespaces`,
  );
  latex.defineCommand('endexample', [], '\\par\\medskip');
  latex.defineCommand('listofexamples', [], '\\section*{List of Examples}\\@starttoc{loe}');
  latex.run('\\newcounter{example}\\RecordChanges\\PageIndex\\CodelineNumbered');
}

function installOptionMarkup(latex: Latex, kind: string, heading: string): void {
  const shown = `\\${kind}optfmt{#2\\ifx\\relax#1\\relax\\else=#1\\fi}`;
  const entry = `\\index{${heading}\\levelchar#2\\actualchar\\${kind}optfmt{#2}}`;
  latex.defineMacros({ [`${kind}optfmt#1`]: '\\textsf{#1}' });
  latex.defineCommand(`@${kind}opt`, ['star', 'optional', 'tokens'], shown + entry);
  latex.alias(`deprecated${kind}opt`, `@${kind}opt`);
  latex.defineCommand(`i${kind}opt`, ['star', 'optional', 'tokens'], entry);
  latex.alias(`ideprecated${kind}opt`, `i${kind}opt`);
  latex.defineCommand(`${kind}optval`, ['star', 'tokens', 'tokens'], `\\@${kind}opt[{#1}]{#2}`);
  latex.defineCommand(`${kind}opt`, [], () =>
    latex.push(takeCharacter(latex.engine, '+') ? `\\${kind}optval` : `\\@${kind}opt`),
  );
}

function bindNlctdoc(latex: Latex, options: readonly string[]): void {
  const base = options.includes('book') ? 'scrbook' : options.includes('report') ? 'scrreprt' : '';
  loadClass(latex, base || 'scrartcl', options);
  installMarkup(latex);
  installArgumentMarkup(latex);
  for (const [kind, [type, word]] of Object.entries(KINDS)) {
    latex.defineMacros({ [`${kind}fmt#1`]: `\\${type}{#1}` });
    latex.defineCommand(
      `i${kind}`,
      ['star', 'tokens'],
      `\\index{#1\\actualchar\\${kind}fmt{#1}${word && ` (${word})`}}`,
    );
    latex.defineCommand(`${kind}`, ['star', 'tokens'], `\\${kind}fmt{#1}\\i${kind}{#1}`);
  }
  installOptionMarkup(latex, 'pkg', 'package options:');
  installOptionMarkup(latex, 'cls', 'class options:');
}

export const nlctdoc: PackageEntry = {
  files: 'nlctdoc.cls',
  state: 'bound',
  binding: bindNlctdoc,
};
