import type { Alignment } from '../../../tree/types.ts';
import { defineConditional } from '../../tex/primitives/conditionals.ts';
import { definePrimitive } from '../../tex/primitives/declare.ts';
import { active, Catcode, cs, PAR } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';
import { abandonFormula } from '../math/formula.ts';
import { endUnclosedBoxes } from '../recovery/unclosed.ts';

export function align(latex: Latex, alignment: Alignment | undefined): void {
  latex.engine.scope.set(latex.alignment, alignment);
  if (alignment) latex.setLength('parindent', 0);
}

/** Undoes what the surroundings did to paragraphs, for the inside of a box, a float or a note. */
export function restoreParagraphs(latex: Latex, width = latex.length('columnwidth')): void {
  align(latex, undefined);
  for (const name of ['parindent', 'parskip', 'leftskip', 'rightskip']) latex.setLength(name, 0);
  for (const name of ['hsize', 'linewidth']) latex.setLength(name, width);
  latex.engine.scope.set(latex.alignmentTab, undefined);
  latex.engine.scope.set<unknown>(latex.engine.registers.named('toks', 'everypar').cell, []);
  latex.alias('\\', '@normalcr');
  latex.alias('par', '@@par');
}

/** Opens a display: blocks set off as `center` sets them off. Returns what ends it. */
export function openDisplay(
  latex: Latex,
  role: 'display' | 'theorem' | 'proof' | 'syntax' = 'display',
): () => void {
  const { tree } = latex;
  const frame = tree.open({ type: 'group', role, children: [] });
  tree.afterHeading();
  return () => {
    tree.close(frame);
    // It was the display that followed the heading.
    if (tree.top.kind === 'blocks') tree.top.flush = false;
    tree.afterDisplay();
  };
}

function installModes(latex: Latex): void {
  const { engine, tree } = latex;
  defineConditional(engine, 'ifvmode', () => tree.vertical);
  defineConditional(engine, 'ifhmode', () => tree.run !== undefined);
  defineConditional(engine, 'ifmmode', () => tree.top.kind === 'math');
  defineConditional(
    engine,
    'ifinner',
    () => tree.top.kind !== 'blocks' || (tree.vertical && latex.isInner.value),
  );
}

export function installParagraphs(latex: Latex): void {
  const { engine, tree } = latex;
  definePrimitive(engine, 'par', () => {
    abandonFormula(latex);
    endUnclosedBoxes(latex);
    tree.par();
  });
  latex.alias('@@par endgraf', 'par');
  const start = (isIndented: boolean): void => {
    tree.startParagraph(isIndented);
    tree.atParagraph?.();
  };
  definePrimitive(engine, 'noindent', () => void (tree.vertical && start(false)));
  definePrimitive(engine, 'indent', () => {
    if (tree.vertical) start(true);
    else tree.inline({ type: 'space', width: latex.length('parindent'), kept: true });
  });
  latex.defineCommand('leavevmode', [], () => void tree.startParagraph());
  latex.alias('leavevmode@ifvmode quitvmode', 'leavevmode');
  const alignments = [
    ['center', 'centering', 'center'],
    ['flushleft', 'raggedright', 'left'],
    ['flushright', 'raggedleft', 'right'],
  ] as const;
  for (const [environment, declaration, alignment] of alignments) {
    latex.defineCommand(declaration, [], () => align(latex, alignment));
    latex.defineEnvironment(environment, [], () => {
      const close = openDisplay(latex);
      align(latex, alignment);
      latex.alias('\\', '@normalcr');
      return close;
    });
  }
  latex.defineCommand('@parboxrestore', [], () => restoreParagraphs(latex, latex.length('hsize')));
  latex.alias('@arrayparboxrestore', '@parboxrestore');
  latex.defineCommand('@afterheading', [], () => latex.flag('@afterindent') || tree.afterHeading());
  latex.defineFlags('@afterindent');
  latex.defineMacros({
    sloppypar: '\\par',
    endsloppypar: '\\par',
    'centerline#1': '\\par{\\centering#1\\par}',
    'leftline#1': '\\par{\\raggedright#1\\par}',
    'rightline#1': '\\par{\\raggedleft#1\\par}',
    narrower: '\\advance\\leftskip\\parindent\\advance\\rightskip\\parindent',
    '@hangfrom#1': '\\noindent#1',
    '@setpar#1': '',
    '@restorepar': '\\let\\par\\@@par',
    '@doendpe': '',
  });
  const obey = (name: string, character: string, meaning: string): void =>
    latex.defineCommand(name, [], () => {
      engine.setCatcode(character, Catcode.active);
      engine.define(active(character), engine.meaningOf(meaning));
    });
  obey('obeylines', '\r', 'par');
  obey('obeyspaces', ' ', ' ');
  obey('@vobeyspaces', ' ', 'nobreakspace');
  latex.alias('@xobeysp', 'nobreakspace');
  latex.setMacro(active(' '), [cs('space')]);
  engine.define(active('\r'), engine.meaningOf(PAR));
  installModes(latex);
}
