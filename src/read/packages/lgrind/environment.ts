import { plainText } from '../../../tree/plain-text.ts';
import type { Panel } from '../../../tree/types.ts';
import { addPageStyle } from '../../latex/kernel/pages.ts';
import type { Latex } from '../../latex/latex.ts';
import { nextNonSpace, readArgument, takeCharacter } from '../../tex/arguments.ts';
import { braced, Catcode, cs, type Tokens } from '../../tex/tokens.ts';
import { MODES, readGeneratedLine, SIGNS } from './generated.ts';
import { type Design, ListingWriter, openWriter } from './writer.ts';

export const FILE_FIELDS = ['filename', 'modyear', 'modmonth', 'modday', 'modtime', 'filesize'];

function readFileLine(latex: Latex, writer: ListingWriter): void {
  const { engine } = latex;
  const fields: Tokens[] = [readArgument(engine)];
  // Old versions give a time and a date, with commas between the arguments.
  const isOld = takeCharacter(engine, ',');
  if (isOld) {
    const time = readArgument(engine);
    takeCharacter(engine, ',');
    fields.push([], [], readArgument(engine), time, []);
  }
  while (fields.length < FILE_FIELDS.length) fields.push(readArgument(engine));
  const texts = fields.map((field) => readGeneratedLine(field, writer).value);
  FILE_FIELDS.forEach((name, i) => latex.setMacro(`lgrind${name}`, texts[i] ?? '', true));
  if (latex.flag('LG@included')) return;
  const [file, year, month, day, time, size] = texts;
  const date = isOld ? day : [year, month, day].map((part) => part?.padStart(2, '0')).join('-');
  const summary = `${isOld ? '' : `${size} bytes, `}${date} ${time}`;
  Object.assign(writer.choices, { file, summary });
  latex.data.title ??= file;
  // The running head may show what has just been set.
  if (latex.isDefined('fancyhead')) addPageStyle(latex, 'onward');
}

function defineLineCommands(latex: Latex, writer: ListingWriter): void {
  const { engine, tree } = latex;
  function readLine(): void {
    const tokens = engine.grouped(() => {
      engine.setCatcode(' ', Catcode.other);
      return readArgument(engine);
    });
    writer.add(readGeneratedLine(tokens, writer));
    if (!latex.flag('LGinline')) return;
    // Later versions close a group of the style's own here.
    const next = nextNonSpace(engine);
    if (next !== cs('egroup')) engine.back(next);
  }
  const nameIn = (tokens: Tokens): string => plainText(latex.inline(tokens));
  latex.defineCommand('L', [], readLine);
  latex.defineCommand('Line', [], readLine);
  latex.defineCommand('File', [], () => readFileLine(latex, writer));
  latex.defineCommand('Head', ['tokens'], (text) => latex.setMacro('lgrindhead', text, true));
  latex.defineCommand('NewPage', [], () => void (writer.pending.newPage = true));
  latex.defineCommand('Proc', ['tokens'], (name) => void (writer.pending.procedure = nameIn(name)));
  latex.defineCommand(
    'ProcCont',
    ['tokens'],
    (name) => void (writer.pending.resumes = nameIn(name)),
  );
  if (!latex.isDefined('LG@index')) latex.alias('LG@index', 'index');
  latex.defineCommand('index', ['tokens'], (entry) => {
    const next = engine.next();
    engine.back(next);
    if (next === cs('Proc')) writer.indexes = true;
    else if (!latex.flag('LGnoprocindex')) latex.push('\\LG@index', braced(entry));
  });
  // A line's own reader knows these. They also occur between lines, and in an author's macros.
  for (const [name, mode] of MODES) latex.defineCommand(name, [], () => void (writer.mode = mode));
  for (const [name, text] of SIGNS) {
    if (/[\d*<>|]/.test(name)) latex.defineCommand(name, [], () => tree.text(text));
  }
  latex.defineMacros({ 'K#1': '{\\KWfont#1}', 'V#1': '{\\VRfont#1}', 'N#1': '{\\NOfont#1}' });
}

/** Opens a listing in the current group, and returns what closes it. */
export function beginListing(latex: Latex, firstNumber: number, design?: Design): () => void {
  const { tree } = latex;
  const state = openWriter(latex);
  const outer = state.writer;
  const writer = (state.writer = new ListingWriter(latex, firstNumber, design));
  const isDisplay = !latex.flag('LGinline');
  if (isDisplay) tree.endParagraph();
  // In a table's cell or a box, the lines need a panel that is as wide as they are.
  const panel: Panel = { type: 'panel', baseline: 'top', children: [] };
  const needsPanel = isDisplay && tree.top.kind !== 'blocks';
  if (needsPanel) tree.inline(panel);
  const frame = needsPanel ? tree.openBlocks(panel.children) : undefined;
  defineLineCommands(latex, writer);
  return () => {
    if (isDisplay) tree.endParagraph();
    if (frame) tree.close(frame);
    if (frame) panel.width = writer.width;
    state.writer = outer;
  };
}
