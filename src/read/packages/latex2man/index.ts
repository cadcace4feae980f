import { plainText } from '../../../tree/plain-text.ts';
import type { Inline } from '../../../tree/types.ts';
import type { PackageEntry } from '../../latex/binding.ts';
import { setCounter } from '../../latex/kernel/counters.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import { beginList, configureDescription } from '../../latex/kernel/lists.ts';
import { loadPackage } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { beginTabular } from '../../latex/tables/index.ts';
import { manReference } from '../../man-references.ts';
import { tokenize } from '../../tex/source.ts';
import { active, braced, cs, other, type Tokens } from '../../tex/tokens.ts';
import { finishPages, installPage } from './page.ts';
import { applyTranslations } from './translations.ts';
import { isSet, preprocess } from './preprocess.ts';

const CHARACTERS = {
  Bs: '\\',
  Bar: '|',
  Tilde: '~',
  Dots: '…',
  Circum: '^',
  Lbr: '[',
  Rbr: ']',
  LBr: '{',
  RBr: '}',
  Dollar: '$',
  Percent: '%',
  Bullet: '•',
};
const BREAKS = { MANbr: 'MAN', HTMLbr: 'HTML', TEXbr: 'LATEX', TEXIbr: 'TEXI' };
const MAX_COLUMNS = 100;

function installNames(latex: Latex): void {
  const { tree } = latex;
  latex.defineCommand('@LM@hyphen', [], () => tree.text('-'));
  // Names are typed at a terminal, so their hyphens form no dashes.
  latex.defineCommand('@LM@literal', ['tokens'], (name) =>
    latex.push(name.map((token) => (token === other('-') ? cs('@LM@hyphen') : token))),
  );
  latex.defineMacros({
    'Opt#1': '\\textbf{\\@LM@literal{#1}}',
    'Arg#1': '\\textit{\\@LM@literal{#1}}',
    'Prog#1': '\\textit{\\@LM@literal{#1}}',
    'File#1': '\\texttt{#1}',
    'OptArg#1#2': '\\Opt{#1}\\Arg{#2}',
    'OptoArg#1#2': '\\Opt{#1}\\oArg{#2}',
    'oArg#1': '\\Lbr\\Arg{#1}\\Rbr{}',
    'oOpt#1': '\\Lbr\\Opt{#1}\\Rbr{}',
    'oOptArg#1#2': '\\Lbr\\OptArg{#1}{#2}\\Rbr{}',
    'oOptoArg#1#2': '\\Lbr\\OptoArg{#1}{#2}\\Rbr{}',
  });
  const set = (command: string, name: Tokens): Inline[] =>
    latex.inline([cs(command), ...braced(name)]);
  latex.defineCommand('Cmd', ['tokens', 'string'], (name, section) => {
    const shown = set('Prog', name);
    const suffix: Inline = { type: 'text', value: `(${section})` };
    tree.inline(manReference(plainText(shown), section, [...shown, suffix]));
  });
  for (const [command, scheme] of Object.entries({ URL: '', Email: 'mailto:' })) {
    latex.defineCommand(command, ['tokens'], (address) => {
      const spelt = address.map((token) => (token === active('~') ? cs('Tilde') : token));
      const children = set('texttt', spelt);
      const url = scheme + plainText(children).replace(/^(?=www\.)/, scheme ? '' : 'http://');
      tree.inline({ type: 'link', url, children });
    });
  }
}

function installEnvironments(latex: Latex): void {
  latex.defineEnvironment('Description', ['optional'], (widest) =>
    beginList(latex, 'description', () => {
      configureDescription(latex);
      if (!widest?.length) return;
      latex.run('\\settowidth\\labelwidth', braced([cs('bfseries'), ...widest]));
      latex.run('\\itemindent\\z@\\leftmargin\\labelwidth\\advance\\leftmargin\\labelsep\\relax');
    }),
  );
  latex.defineEnvironment('Table', ['optionalString', 'number'], (lastWidth, count) => {
    const others = 'l'.repeat(Math.max(0, Math.min(count, MAX_COLUMNS) - 1));
    latex.tree.par();
    const end = beginTabular(latex, 't', tokenize(others + (lastWidth ? `p{${lastWidth}}` : 'l')));
    return () => {
      end();
      latex.tree.par();
    };
  });
}

/**
 * latex2man takes the document's macros from a translation file and never runs their definitions.
 * So one may be declared with a second argument that is neither used nor given. Here it has one.
 */
function dropUnusedArguments(latex: Latex): void {
  const calls = latex.document.text.matchAll(/\\([a-zA-Z]+)\{[^{}]*\}\(\d/g);
  for (const name of new Set(Array.from(calls, (call) => call[1] ?? ''))) {
    const meaning = latex.string([cs('meaning'), cs(name)]);
    const body = /^[^:]*macro:#1#2->(.*)$/s.exec(meaning)?.[1];
    if (body !== undefined && !body.includes('#2')) latex.defineMacros({ [`${name}#1`]: body });
  }
}

/** latex2man.sty, read as the latex2man program reads a document that uses it. */
function bindLatex2man(latex: Latex, options: readonly string[]): void {
  const { tree, context } = latex;
  const packages = options.includes('fancyhdr') ? ['ifthen', 'fancyhdr'] : ['ifthen'];
  for (const name of packages) loadPackage(latex, name, []);
  installPage(latex);
  installNames(latex);
  installEnvironments(latex);
  setCounter(latex, 'secnumdepth', -1);
  for (const [name, character] of Object.entries(CHARACTERS)) {
    latex.defineCommand(name, [], () => tree.text(character));
  }
  for (const [name, format] of Object.entries(BREAKS)) {
    latex.defineCommand(name, [], () => {
      if (isSet(context, format)) tree.inline({ type: 'break' });
    });
  }
  latex.defineCommand('LatexManEnd', [], () => {
    latex.needsEnd = false;
    if (!isSet(context, 'LATEX')) latex.push('\\end{document}');
  });
  latex.defineMacros({
    SP: '\\hspace*{0.5em}',
    Version: '',
    Date: '\\@date',
    '@LM@Version': '\\Version',
    '@LM@Date': '\\Date',
    '@LM@VersionWord': 'Version:',
    'setVersion#1': '\\gdef\\Version{#1}',
    'setDate#1': '\\gdef\\Date{#1}',
    'setVersionWord#1': '\\gdef\\@LM@VersionWord{#1}',
  });
  onHook(latex, 'begindocument', () => {
    dropUnusedArguments(latex);
    applyTranslations(latex);
  });
  latex.plainCharacters = '_';
}

export const latex2man: PackageEntry = {
  files: 'latex2man.sty',
  state: 'bound',
  binding: bindLatex2man,
  filter: preprocess,
  finish: finishPages,
  signs: { text: /\\begin\{Name\}/, rank: 2 },
};
