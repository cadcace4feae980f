// ltxdockit, the kit of biblatex's, etoolbox's and csquotes' manuals.
import { words, type PackageEntry } from '../latex/binding.ts';
import { loadClass, loadPackages } from '../latex/kernel/packages.ts';
import { commaItems } from '../latex/key-values.ts';
import type { Code, Latex } from '../latex/latex.ts';
import { Settings } from '../latex/settings.ts';
import { nextNonSpace, readBalanced, readDelimited } from '../tex/arguments.ts';
import { active, braced, nameOf, nesting, other, type Token, type Tokens } from '../tex/tokens.ts';
import { describeItems, installDescribedItems } from './doc/described-items.ts';

const ITEMS = {
  'ltd@cmditem@i': '{macro}{\\@backslashchar#1}',
  'ltd@csitem@i': '{macro}{\\@backslashchar#1}',
  'ltd@envitem': '{environment}{#1}',
  'ltd@item@i': '{option}{#1}',
  'ltd@option': '{option}{#1}',
};

/** For each sign that opens an argument: what closes it, and how it is shown. */
const ARGUMENTS: Readonly<Record<string, readonly [string, string]>> = {
  '[': [']', '\\oprm'],
  '(': [')', '\\ltd@pprm'],
  '<': ['>', '\\prm'],
  '|': ['|', '\\texttt'],
};

/** A sign that csquotes or shortvrb has made active is closed by an active one. */
const closing = (opening: Token, sign: string): Token =>
  opening === active(nameOf(opening)) ? active(sign) : other(sign);

/** Reads the arguments that follow a command's name in its item. */
function readSyntax({ engine }: Latex): Code[] {
  const shown: Code[] = [];
  for (;;) {
    const token = nextNonSpace(engine);
    const form = ARGUMENTS[nameOf(token)];
    if (nesting(token) > 0) shown.push('\\mprm', braced(readBalanced(engine)));
    else if (form) shown.push(form[1], braced(readDelimited(engine, [closing(token, form[0])])));
    else if (token === other('*')) shown.push('\\texttt*');
    else {
      engine.back(token);
      return shown;
    }
  }
}

function installItems(latex: Latex): void {
  const item = (kind: string, name: Code[], ...rest: Code[]): void =>
    latex.push(`\\@describeitem{${kind}}{`, ...name, '}\\item[{\\ttfamily', ...name, '}]', ...rest);
  const escaped = (name: Tokens): Code[] => ['\\@backslashchar', name];
  for (const command of words('cmditem csitem lenitem'))
    latex.defineCommand(command, ['star', 'tokens'], (_star, name) =>
      item('macro', escaped(name), ...(command === 'cmditem' ? [...readSyntax(latex), ' '] : [])),
    );
  latex.defineCommand('envitem', ['tokens'], (name) =>
    latex.push(
      '\\@describeitem{environment}',
      braced(name),
      '\\item[\\cmd{begin}]\\env{\\{',
      name,
      '\\}}',
      ...readSyntax(latex),
      '\\item[\\cmd{end}]\\env{\\{',
      name,
      '\\}} ',
    ),
  );
  const isSyntax = (): boolean => latex.string('\\@currenvir') === 'ltxsyntax';
  const values = {
    optitem: '',
    varitem: '',
    valitem: '\\prm',
    choitem: '\\texttt',
    boolitem: '\\texttt{true, false}',
    intitem: '\\prm{integer}',
  };
  for (const [command, form] of Object.entries(values)) {
    latex.defineCommand(command, ['star', 'optional', 'tokens'], (_star, preset, name) => {
      if (isSyntax()) return item('option', [name]);
      const value = form.endsWith('}') ? [] : braced(latex.read(['tokens'])[0]);
      const [note] = latex.read(['optional']);
      const standard = preset ? ['\\hfill default:~\\texttt', braced(preset)] : [];
      item(
        'option',
        [name],
        '\\texttt=',
        form,
        value,
        ...standard,
        ...(note ? ['\\marginpar', braced(note)] : []),
        '\\par',
      );
    });
  }
  for (const command of words('cntitem legitem'))
    latex.defineCommand(command, ['star', 'tokens'], (_star, name) => item('option', [name]));
  for (const name of words(
    'marglist keymarglist ltxsyntax optionlist optionlist* valuelist* changelog',
  ))
    latex.defineMacros({ [name]: '\\description', [`end${name}`]: '\\enddescription' });
  latex.defineCommand('valuelist', ['optional'], '\\description');
  latex.defineCommand('argumentlist', ['tokens'], '\\description');
  latex.defineMacros({
    endvaluelist: '\\enddescription',
    endargumentlist: '\\enddescription',
    'release#1#2': '\\item[#1\\quad#2]\\itemize',
    endrelease: '\\enditemize',
    'see#1': '\\dotfill\\ref{#1}',
  });
}

function bindKit(latex: Latex): void {
  loadPackages(latex, 'etoolbox listings xcolor xspace hyperref');
  installDescribedItems(latex);
  installItems(latex);
  for (const name of words('cs cmd len'))
    latex.defineCommand(name, ['tokens'], '\\texttt{\\textbackslash#1}');
  for (const name of words('env cnt opt file sty bin'))
    latex.defineCommand(name, ['tokens'], '\\texttt{#1}');
  for (const name of words('marglist margnote optionlist ltxsyntaxlabel changelog changeloglabel'))
    latex.defineMacros({ [`${name}font`]: '' });
  latex.defineMacros(
    {
      'prm#1': '\\ifblank{#1}{}{\\textnormal{⟨\\textit{#1}⟩}}',
      'mprm#1': '\\texttt\\{\\prm{#1}\\texttt\\}',
      'oprm#1': '\\texttt[\\prm{#1}\\texttt]',
      'ltd@pprm#1': '\\texttt(\\prm{#1}\\texttt)',
      'kvopt#1#2': '\\texttt{#1=#2}',
      'acr#1': '\\textsc{\\MakeLowercase{#1}}',
      keyval: '\\prm{key}=\\prm{value}\\xspace',
      verbatimfont: '\\ttfamily',
      displayverbfont: '\\ttfamily',
      ltxsyntaxfont: '\\ttfamily',
      spotcolor: '\\color{spot}',
      defaultcolor: '\\color{black}',
      secref: '\\refs{\\S}{\\S\\S}',
      Secref: '\\secref',
      apxref: '\\refs{appendix}{appendices}',
      Apxref: '\\refs{Appendix}{Appendices}',
      tabref: '\\refs{table}{tables}',
      Tabref: '\\refs{Table}{Tables}',
    },
    { protected: true },
  );
  latex.defineCommand('refs', ['tokens', 'tokens', 'tokens'], (one, several, list) => {
    const labels = commaItems(list);
    const joint = labels.length === 2 ? ' and ' : ', ';
    latex.push(
      labels.length > 1 ? several : one,
      ...labels.flatMap((label, i) => [i === 0 ? '~' : joint, '\\ref', braced(label)]),
    );
  });
  latex.defineLengths('marglistwidth marglistsep');
  latex.run(String.raw`\definecolor{spot}{HTML}{003399}\lstset{basicstyle=\small\ttfamily}
    \lstdefinestyle{plain}{escapechar=\#}\lstdefinestyle{latex}{moredelim=[is][\spotcolor]{<<}{>>}}
    \lstdefinestyle{highlight}{style=latex}\lstdefinestyle{ifthen}{}
    \lstnewenvironment{ltxcode}[1][]{\lstset{style=latex,#1}}{}
    \lstnewenvironment{ltxexample}[1][]{\lstset{style=latex,frame=single,#1}}{}`);
}

function bindClass(latex: Latex, options: readonly string[]): void {
  loadClass(latex, 'scrartcl', options);
  loadPackages(latex, 'multicol keyval ltxdockit');
  let title = Settings.of(latex, []);
  latex.defineCommand('titlepage', ['tokens'], (list) => (title = Settings.of(latex, list)));
  latex.defineCommand('printtitlepage', [], () => {
    const part = (key: string): Tokens => braced(title.tokens(key) ?? []);
    latex.push(
      '\\title',
      part('title'),
      '\\subtitle',
      part('subtitle'),
      '\\author{',
      part('author'),
      '\\\\\\email',
      part('email'),
      '}\\date{Version ',
      part('revision'),
      '\\\\',
      part('date'),
      '}\\maketitle',
    );
  });
  latex.defineCommand('fnurl', ['optional', 'verbatim'], (text = [], address) =>
    latex.push(
      '\\footnote{',
      text,
      '\\url',
      braced([...address].map((character) => other(character))),
      '}',
    ),
  );
  latex.defineMacros({
    'email#1': '\\href{mailto:#1}{#1}',
    rcstoday: '\\today',
    lppl: 'LaTeX Project Public License\\xspace',
    bibtex: 'BibTeX\\xspace',
    tablesetup: '\\footnotesize',
    'textln#1': '#1',
  });
  for (const name of words('tex etex pdftex xetex luatex latex pdflatex xelatex lualatex miktex')) {
    const logo = name
      .replace(/^(xe|lua|mik)/, (start) => ({ xe: 'Xe', lua: 'Lua', mik: 'MiK' })[start] ?? '')
      .replace('latex', 'LaTeX')
      .replace('tex', 'TeX');
    latex.defineMacros({ [name]: `${logo}\\xspace` });
  }
  latex.defineMacros({
    pdf: '\\acr{PDF}\\xspace',
    utf: '\\acr{UTF}-8\\xspace',
    ie: 'i.\\,e.,\\xspace',
    eg: 'e.\\,g.,\\xspace',
  });
  latex.ignore('rcsid', ['tokens']);
  latex.defineLeftOut('AtBeginToc AtEndToc AtBeginLot AtEndLot', ['tokens'], 'look');
}

export const ltxdockit: PackageEntry = {
  files: 'ltxdockit.sty',
  state: 'stand-in',
  binding: bindKit,
  amend: (latex) => describeItems(latex, ITEMS),
  leavesOut: 'Names are the labels of a description list, and do not stand in the margin.',
};

export const ltxdockitClass: PackageEntry = {
  files: 'ltxdockit.cls',
  state: 'stand-in',
  binding: bindClass,
  leavesOut: "The title is KOMA-Script's.",
};
