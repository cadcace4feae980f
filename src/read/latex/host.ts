// How the engine and the tree builder see the document being read.
import { expandFully } from '../tex/arguments.ts';
import { baselineSkip } from '../../tree/layout.ts';
import type { Paragraph, Position } from '../../tree/types.ts';
import { findAnywhere } from '../context.ts';
import { QUAD, X_HEIGHT } from '../tex/fonts/font.ts';
import type { Host } from '../tex/engine.ts';
import type { Skip } from '../tex/meanings.ts';
import { Catcode, categoryOf, nameOf, SPACE, type Token, type Tokens } from '../tex/tokens.ts';
import { lineFrames } from './boxes/lists.ts';
import type { Surroundings } from './build/builder.ts';
import { toPoints } from './calc.ts';
import { passOverLua } from './engine-choice.ts';
import { AUXILIARY, findTexFile, texFileName } from './kernel/find-file.ts';
import { setGlyph } from './kernel/glyphs.ts';
import { characterSize, currentFont, measuringFont, selectFont } from './kernel/tex-fonts.ts';
import type { Latex } from './latex.ts';
import { defineByPattern } from './name-patterns.ts';
import { mathCharacter, mathShift, yieldToBrace } from './math/formula.ts';
import { reportUnknown, unknownCommand } from './recovery/unknown.ts';

/** Writers walk the tree recursively. */
const DEEPEST_NESTING = 200;
/** A node costs this much work, so that a loop cannot fill memory with them. */
const NODE_WORK = 150;

/** What `\everypar` has for a paragraph that starts here. */
function everyPar({ engine, tree }: Latex): Tokens {
  const tokens = engine.registers.named('toks', 'everypar').cell.value as Tokens;
  return tokens.length > 0 && lineFrames.has(tree.top) ? [] : tokens;
}

/** Before a character, the code may look ahead at it, as in TeX. True if the character must wait. */
function runsEveryPar(latex: Latex, token: Token): boolean {
  const { tree } = latex;
  const tokens = everyPar(latex);
  if (tokens.length === 0) return false;
  const { atParagraph } = tree;
  tree.atParagraph = undefined;
  tree.startParagraph();
  tree.atParagraph = atParagraph;
  latex.push(tokens, [token]);
  return true;
}

/** A command has started the paragraph, and goes on once the code has run. */
export function runEveryPar(latex: Latex): void {
  const tokens = everyPar(latex);
  if (tokens.length > 0) latex.run(tokens);
}

/** Spaces in a row count as one, except in typewriter type, where they keep the columns. */
function space({ engine, tree, style }: Latex): void {
  const { run } = tree;
  if (!run || style.family !== 'mono') return tree.space();
  const isRepeated = !engine.input.sourceOfNext && engine.peek() === SPACE;
  if (isRepeated || (run.atLineStart && run.hasEmptyBox)) tree.text('\u00a0');
  else tree.space();
}

function character(latex: Latex, token: Token): void {
  const { tree } = latex;
  const category = categoryOf(token);
  if (category === Catcode.mathShift) return mathShift(latex);
  if (category === Catcode.alignment && latex.alignmentTab.value) return latex.alignmentTab.value();
  if (tree.top.kind === 'math') return mathCharacter(latex, tree.top, token);
  if (category === Catcode.space) return space(latex);
  if (tree.vertical && runsEveryPar(latex, token)) return;
  if (
    category !== Catcode.letter &&
    category !== Catcode.other &&
    !latex.plainCharacters.includes(nameOf(token))
  ) {
    latex.report('misplaced-character', { character: nameOf(token) });
  }
  if (token >> 4 >= 32) tree.character(nameOf(token));
  else tree.space();
}

export function hostOf(latex: Latex): Host {
  return {
    character: (token) => character(latex, token),
    words(source) {
      if (latex.tree.run) latex.tree.text(source.takeWords());
    },
    glyph: (code, math) => setGlyph(latex, code, math),
    brace(opens) {
      const { top, run } = latex.tree;
      if (top.kind === 'math') top.source += opens ? '{' : '}';
      else run?.endLigature();
    },
    strayBrace: () => yieldToBrace(latex),
    undefinedCommand: (token) => {
      if (!defineByPattern(latex, token)) unknownCommand(latex, token);
    },
    undefinedQuantity: (token) => reportUnknown(latex, token),
    findFile(name, isStream) {
      // A picture is opened only to learn that it is there.
      if (!isStream || !/\.(?:pdf|png|jpe?g)$/i.test(name)) return findTexFile(latex, name);
      return texFileName(latex, name) === undefined ? undefined : { path: name, text: '' };
    },
    workLimit: () => latex.context.workLimit,
    log: () => latex.context.log,
    expandAtShipout: (tokens) =>
      latex.engine.grouped(() => {
        if (!latex.isDefined('protect')) latex.alias('protect', 'noexpand');
        return expandFully(latex.engine, tokens);
      }),
    keepFile: (name, text) => void latex.memoryFiles.set(name, text),
    findBytes(name, area) {
      const { files } = latex.context;
      const isOnDisk = !latex.memoryFiles.has(name) && !AUXILIARY.test(name);
      const path = isOnDisk ? findAnywhere(files, name, area) : undefined;
      const bytes =
        path === undefined ? undefined : files.readBytes(path, latex.engine.input.place);
      latex.engine.spendAtOnce(1000 + (bytes?.length ?? 0));
      return bytes;
    },
    fontUnit: (unit) => measuringFont(latex).dimen(unit === 'em' ? QUAD : X_HEIGHT).value,
    currentFont: () => currentFont(latex),
    selectFont: (font) => selectFont(latex, font),
    characterSize: (font, code, part) => characterSize(latex, font, code, part),
    leaveOut: (what, difference) => latex.leaveOut(what, difference),
    passOverLua: (isNeeded, definesFunction) => passOverLua(latex, isNeeded, definesFunction),
    report: (id, fields, place) => latex.report(id, fields, place),
  };
}

/** A box is measured, so a `\baselineskip` that its code has set must hold for its lines. */
function noteLeading(latex: Latex, paragraph: Paragraph): void {
  const leading = latex.length('baselineskip');
  const isUsual = ({ size }: { size: number }): boolean =>
    Math.abs(baselineSkip(latex.data.layout.baseSize, size) - leading) < 0.02;
  if (!isUsual(latex.style) && !isUsual(latex.normalStyle))
    paragraph.leading = Math.max(leading, 0);
}

function shapeParagraph(latex: Latex, paragraph: Paragraph): void {
  const { registers } = latex.engine;
  const [left, right] = ['leftskip', 'rightskip'].map(
    (name) => registers.named('skip', name).cell.value as Skip,
  ) as [Skip, Skip];
  const ragged = left.stretch ? (right.stretch ? 'center' : 'right') : right.stretch && 'left';
  const align = latex.alignment.value ?? ragged;
  if (align) paragraph.align = align;
  if (align === 'center' || align === 'right') delete paragraph.indent;
  if (latex.isInner.value) noteLeading(latex, paragraph);
  const hanging = registers.named('dimen', 'hangindent').cell as { value: number };
  const hang = Math.max(hanging.value, 0);
  hanging.value = 0;
  if (left.width + hang) paragraph.leftSkip = toPoints(left.width + hang);
  if (right.width) paragraph.rightSkip = toPoints(right.width);
  if (hang) paragraph.indent = (paragraph.indent ?? 0) - toPoints(hang);
}

function here(latex: Latex): Position | undefined {
  const source = latex.engine.input.realSource;
  if (!source) return undefined;
  const { line, column, file } = source.place;
  const end = { line, column: Math.max(source.endColumn, column) };
  const command = latex.engine.commandPlace;
  const start =
    command && command.file === file && command.line <= line ? command : { line, column };
  const position: Position = { start: { line: start.line, column: start.column }, end };
  if (file !== undefined) position.file = file;
  return position;
}

export function surroundingsOf(latex: Latex): Surroundings {
  return {
    style: () => latex.style,
    normalStyle: () => latex.normalStyle,
    parIndent: () => latex.length('parindent'),
    parSkip: () => latex.length('parskip'),
    shape: (paragraph) => shapeParagraph(latex, paragraph),
    here: () => here(latex),
    charge(depth) {
      if (depth > DEEPEST_NESTING) latex.engine.exceed('boxes and lists nest too deeply');
      latex.engine.spend(NODE_WORK);
    },
  };
}
