// Names of commands, files and packages in running text.
import { words } from '../../latex/binding.ts';
import { defineLogo } from '../../latex/kernel/characters.ts';
import type { Latex } from '../../latex/latex.ts';
import { Catcode, categoryOf, cs, nameOf } from '../../tex/tokens.ts';
import { nesting, sourceText, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { indexName, macroKeys } from '../doc/cross-references.ts';
import { parseOptions, type Options } from '../doc/elements.ts';
import { addCommandName, addVariable, installArgumentMarkup, spelt } from '../doc/markup.ts';
import { moduleHeading } from './modules.ts';
import { withModule } from './names.ts';

const ENGINES = 'LuaTeX pdfTeX XeTeX pTeX upTeX IniTeX ConTeXt';

function addName(latex: Latex, name: Tokens, options: Options): void {
  const written = (text: string): string =>
    options.get('replace') === 'false' ? text : withModule(latex, text);
  const hasMarkup = name.some(
    (token) => categoryOf(token) === Catcode.escape || nesting(token) !== 0,
  );
  const literal = name.flatMap((token) =>
    categoryOf(token) === Catcode.subscript ? stringTokens('_') : token,
  );
  addCommandName(latex, hasMarkup ? literal : stringTokens(written(sourceText(name))));
  const indexed = options.get('index') ?? (hasMarkup ? undefined : sourceText(name));
  if (indexed === undefined || options.has('no-index')) return;
  const command = `\\${written(indexed)}`;
  const [keys, module] = [macroKeys(latex, command), options.get('module')];
  const filed =
    module === undefined ? keys : [...moduleHeading(command, module), ...keys.slice(-1)];
  indexName(latex, filed, 'description');
}

export function installMarkup(latex: Latex): void {
  const kinds = ['optional', 'tokens'] as const;
  installArgumentMarkup(latex);
  latex.defineCommand('cs', kinds, (list, name) => addName(latex, name, parseOptions(list)));
  latex.defineCommand('cmd', kinds, (list, name) =>
    addName(latex, spelt(name), parseOptions(list)),
  );
  latex.defineCommand('codedoc@name', ['tokens', 'tokens'], (list, name) => {
    const value = sourceText(name).trim();
    if (value.startsWith('\\')) addName(latex, stringTokens(value.slice(1)), parseOptions(list));
    else latex.tree.inline({ type: 'inlineCode', value });
  });
  latex.defineCommand('tn', kinds, (list, name) =>
    addName(latex, name, new Map([['module', 'TeX'], ['replace', 'false'], ...parseOptions(list)])),
  );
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
    {
      env: '\\texttt',
      pkg: '\\textsf',
      cls: '\\textsf',
      Lua: 'Lua',
      eTeX: 'ε-\\TeX',
      epTeX: 'ε-\\pTeX',
      eupTeX: 'ε-\\upTeX',
    },
    { protected: true },
  );
}
