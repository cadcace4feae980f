import type { PackageEntry } from '../latex/binding.ts';
import { findFile } from '../latex/kernel/find-file.ts';
import { addVerbatim, readVerbatimLines } from '../latex/kernel/verbatim.ts';
import type { Latex } from '../latex/latex.ts';
import { cs, showTokens, stringTokens, type Tokens } from '../tex/tokens.ts';
import { defineComment } from './comment.ts';

/** Hands each line to `\verbatim@processline`, as environments built on the package expect. */
function processLines(latex: Latex): void {
  const line = latex.register('verbatim@line', 'toks');
  for (const text of readVerbatimLines(latex)) {
    latex.engine.scope.set<unknown>(line.cell, stringTokens(text));
    latex.run('\\verbatim@processline');
  }
}

function bindVerbatim(latex: Latex): void {
  defineComment(latex, 'comment');
  latex.defineCommand('verbatiminput', ['star', 'string'], (showSpaces, name) => {
    const file = findFile(latex, name) ?? findFile(latex, `${name}.tex`);
    if (file) addVerbatim(latex, [file.text.replace(/\n$/, '')], showSpaces ? { showSpaces } : {});
    else latex.report('missing-file', { name });
  });
  const shown: string[] = [];
  latex.defineCommand('verbatim@processline', [], () => {
    shown.push(showTokens(latex.register('verbatim@line', 'toks').cell.value as Tokens));
  });
  latex.defineCommand('verbatim@start', [], () => {
    processLines(latex);
    if (shown.length > 0) addVerbatim(latex, shown.splice(0));
  });
  const usual = latex.engine.meaningOf('verbatim@processline');
  for (const name of ['verbatim', 'verbatim*']) {
    latex.alias(`@plain${name}`, name);
    latex.defineCommand(name, [], () => {
      if (latex.engine.meaningOf('verbatim@processline') === usual)
        return latex.push([cs(`@plain${name}`)]);
      latex.run('\\par\\verbatim@font\\parindent\\z@\\raggedright');
      processLines(latex);
      latex.run('\\par');
    });
  }
  for (const name of ['every@verbatim', 'verbatim@line']) latex.register(name, 'toks');
  latex.ignore('@verbatim verbatim@startline verbatim@finish');
}

export const verbatim: PackageEntry = {
  files: 'verbatim.sty',
  state: 'bound',
  binding: bindVerbatim,
};
