import { expandFully, readDefinable, readFileName, readGeneralText } from '../arguments.ts';
import { skipEquals, takeKeyword } from '../arguments.ts';
import type { Engine } from '../engine.ts';
import { plainMacro } from '../meanings.ts';
import { readInteger } from '../numbers.ts';
import type { Source } from '../source.ts';
import { END, nesting, PAR, stringTokens, type Token, type Tokens } from '../tokens.ts';
import { defineConditional } from './conditionals.ts';
import { defineAssignment, defineExpandable, definePrimitive } from './declare.ts';
import { detokenize } from './expansion.ts';

/** Text with `\newlinechar` turned into line ends. */
export function withLineEnds(engine: Engine, text: string): string {
  const newLine = engine.registers.integer('newlinechar');
  return newLine >= 0 && newLine < 256 ? text.replaceAll(String.fromCharCode(newLine), '\n') : text;
}

/** Tokens as lines of a file. */
export function writtenText(engine: Engine, tokens: Tokens): string {
  return withLineEnds(engine, detokenize(engine, tokens));
}

/** `\read` takes further lines until the braces balance. */
function readBalancedLines(source: Source): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  do {
    for (let token = source.nextInLine(); token !== END; token = source.nextInLine()) {
      depth += nesting(token);
      if (depth < 0) return tokens;
      tokens.push(token);
    }
  } while (depth > 0 && source.advanceLine());
  return tokens;
}

function installReading(engine: Engine): void {
  const streams = new Map<number, Source>();
  definePrimitive(engine, 'openin', () => {
    const stream = readInteger(engine);
    skipEquals(engine);
    const file = engine.host.findFile(readFileName(engine), true);
    if (file) streams.set(stream, engine.sourceOf(file.text, file.path));
    else streams.delete(stream);
  });
  definePrimitive(engine, 'closein', () => void streams.delete(readInteger(engine)));
  defineConditional(engine, 'ifeof', () => !streams.has(readInteger(engine)));

  const defineRead = (name: string, tokensOf: (source: Source) => Token[]): void =>
    defineAssignment(engine, name, () => {
      const stream = readInteger(engine);
      takeKeyword(engine, 'to');
      const target = readDefinable(engine);
      const source = streams.get(stream);
      // Nobody sits at a terminal, so a question gets the empty answer.
      let tokens = engine.syntax.endLineChar.value === 13 ? [PAR] : [];
      if (source?.advanceLine()) tokens = tokensOf(source);
      else streams.delete(stream);
      if (source?.hasReadNewText()) engine.budget.noteReading();
      engine.spend(tokens.length);
      if (target !== undefined) engine.define(target, plainMacro(tokens), engine.prefix.global);
    });
  defineRead('read', readBalancedLines);
  defineRead('readline', (source) => {
    const end = engine.syntax.endLineChar.value;
    return stringTokens(source.restOfLine() + (end >= 0 ? String.fromCharCode(end) : ''));
  });
}

/** The number of LaTeX's .aux file. Any other stream that is not open leads to the terminal. */
export const AUXILIARY_STREAM = 249;

/** Files are written to the host's memory, never to disk. */
function installWriting(engine: Engine): void {
  const streams = new Map<number, { name: string; text: string }>();
  definePrimitive(engine, 'immediate', () => {});
  definePrimitive(engine, 'openout', () => {
    const stream = readInteger(engine);
    skipEquals(engine);
    const name = readFileName(engine);
    const file = { name: name.includes('.') ? name : `${name}.tex`, text: '' };
    streams.set(stream, file);
    engine.host.keepFile(file.name, '');
  });
  definePrimitive(engine, 'closeout', () => void streams.delete(readInteger(engine)));
  definePrimitive(engine, 'write', () => {
    const stream = readInteger(engine);
    const tokens = readGeneralText(engine);
    const file = streams.get(stream);
    if (stream === 18) return engine.report('shell-command-ignored', {});
    if (!file && (!engine.hasLog || stream === AUXILIARY_STREAM)) return;
    const late = stream === AUXILIARY_STREAM ? engine.host.expandAtShipout?.(tokens) : undefined;
    const line = writtenText(engine, late ?? expandFully(engine, tokens));
    if (!file) return engine.log(line);
    engine.spend(50 + line.length);
    file.text += `${line}\n`;
    engine.host.keepFile(file.name, file.text);
  });
}

export function installStreams(engine: Engine): void {
  installReading(engine);
  installWriting(engine);
  defineExpandable(engine, 'endinput', () => {
    const { source } = engine.input;
    if (source) source.stopping = true;
  });
  defineExpandable(engine, 'scantokens', () => {
    const text = writtenText(engine, readGeneralText(engine));
    engine.input.open(engine.sourceOf(text));
  });
}
