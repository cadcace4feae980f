// Commands for talking about commands.
import { defineLogo } from '../../latex/kernel/characters.ts';
import type { Latex } from '../../latex/latex.ts';
import { braced, Catcode, categoryOf, cs, nameOf, nesting, sourceText } from '../../tex/tokens.ts';
import { stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';

/** Sets a name that stands for something else, in the type that `\meta@font@select` chooses. */
export function addVariable(latex: Latex, open: string, text: Tokens, close: string): void {
  const { tree } = latex;
  const children = latex.inline([cs('meta@font@select'), ...text], {
    ...latex.style,
    shape: 'italic',
  });
  const bracket = (sign: string): void =>
    latex.engine.grouped(() => {
      latex.setStyle({ family: 'serif', shape: 'upright' });
      tree.text(sign);
    });
  bracket(open);
  tree.inline({ type: 'variable', children });
  bracket(close);
}

const isCharacter = (token: Token): boolean =>
  categoryOf(token) !== Catcode.escape &&
  nesting(token) === 0 &&
  categoryOf(token) !== Catcode.mathShift;

/** Sets a command's name after a backslash: as code if it is plain, so that it can be a link. */
export function addCommandName(latex: Latex, name: Tokens): void {
  if (name.every(isCharacter)) {
    latex.tree.inline({ type: 'inlineCode', value: `\\${name.map(nameOf).join('')}` });
  } else latex.push('\\texttt', braced([...stringTokens('\\'), ...name]));
}

/** A control sequence and what follows it, as the characters of a name without its backslash. */
export function spelt([first, ...rest]: Tokens): Tokens {
  if (first === undefined) return [];
  return [...stringTokens(sourceText([first]).replace(/^\\/, '')), ...rest];
}

/** ltxdoc's `\cmd`, `\marg`, `\oarg` and `\parg`. */
export function installArgumentMarkup(latex: Latex): void {
  latex.defineCommand('cmd', ['tokens'], (command) => addCommandName(latex, spelt(command)));
  latex.defineMacros(
    {
      'marg#1': '\\texttt{\\{}\\meta{#1}\\texttt{\\}}',
      'oarg#1': '\\texttt{[}\\meta{#1}\\texttt{]}',
      'parg#1': '\\texttt{(}\\meta{#1}\\texttt{)}',
    },
    { protected: true },
  );
}

export function installMarkup(latex: Latex): void {
  latex.setMacro('bslash', '\\');
  latex.setMacro('percentchar', '%');
  latex.defineCommand('meta', ['tokens'], (text) => addVariable(latex, '⟨', text, '⟩'));
  latex.defineCommand('cs', ['tokens'], (name) => addCommandName(latex, name));
  for (const name of ['BibTeX', 'SliTeX'])
    if (!latex.isDefined(name)) defineLogo(latex, name, name);
  latex.defineMacros({
    'meta@font@select': '\\itshape',
    AmSTeX: 'AMS-\\TeX',
    PlainTeX: '\\textsc{Plain}\\,\\TeX',
    Web: '\\textsc{Web}',
  });
  latex.run('\\chardef\\l@nohyphenation255\\relax');
}
