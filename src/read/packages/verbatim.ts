// The verbatim, comment and alltt packages.
import type { Preformatted } from '../../tree/types.ts';
import { trimBreaks } from '../latex/build/reuse.ts';
import { findFile } from '../latex/kernel/files.ts';
import { addVerbatim, readVerbatimLines } from '../latex/kernel/verbatim.ts';
import type { Latex } from '../latex/latex.ts';
import { active, Catcode, showTokens, stringTokens, type Tokens } from '../tex/tokens.ts';

function defineComment(latex: Latex, name: string): void {
  latex.defineEnvironment(name, [], () => void readVerbatimLines(latex));
}

/** Hands each line to `\verbatim@processline`, as environments built on the package expect. */
function processLines(latex: Latex): void {
  const line = latex.register('verbatim@line', 'toks');
  for (const text of readVerbatimLines(latex)) {
    latex.engine.scope.set<unknown>(line.cell, stringTokens(text));
    latex.run('\\verbatim@processline');
  }
}

export function verbatim(latex: Latex): void {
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
  latex.register('every@verbatim', 'toks');
  latex.ignore('@verbatim verbatim@startline verbatim@finish');
}

export function comment(latex: Latex): void {
  defineComment(latex, 'comment');
  latex.defineCommand('excludecomment', ['string'], (name) => defineComment(latex, name));
  latex.defineCommand('includecomment', ['string'], (name) =>
    latex.defineEnvironment(name, [], () => {}),
  );
  latex.defineMacros({ 'specialcomment#1#2#3': '\\newenvironment{#1}{#2}{#3}' });
}

export function alltt(latex: Latex): void {
  const { engine, tree } = latex;
  latex.defineEnvironment('alltt', [], () => {
    const node: Preformatted = { type: 'preformatted', children: [] };
    const { size } = latex.style;
    if (size !== latex.normalStyle.size) node.size = size;
    tree.block(node);
    const keepsMargin = engine.catcode('%') === Catcode.ignored;
    for (const character of `$&#^_~${keepsMargin ? '' : '%'}`)
      engine.setCatcode(character, Catcode.other);
    for (const character of ' \r') engine.setCatcode(character, Catcode.active);
    latex.defineCommand(active(' '), [], () => tree.text(' '));
    latex.defineCommand(active('\r'), [], () => tree.inline({ type: 'break' }));
    latex.setStyle({ family: 'mono', weight: 'normal', shape: 'upright' });
    const frame = tree.openInline((nodes) => (node.children = trimBreaks(nodes)));
    return () => {
      tree.close(frame);
      tree.afterDisplay();
    };
  });
}
