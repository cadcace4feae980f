import { readArgument, readDefinable } from '../tex/arguments.ts';
import type { Engine } from '../tex/engine.ts';
import { defineMacros } from '../tex/macro-definitions.ts';
import { plainMacro } from '../tex/meanings.ts';
import { definePrimitive } from '../tex/primitives/declare.ts';
import { tokenize } from '../tex/source.ts';
import { Catcode } from '../tex/tokens.ts';
import { installAmbles } from './preambles.ts';
import { installDirectories } from './directories.ts';
import { installGenerate, type Delivery } from './generate.ts';
import { defineText, macroText, readText } from './macros.ts';

/** They steer docstrip's chatter and its use of TeX's few streams. Neither exists here. */
const IDLE_COMMANDS = [
  'keepsilent',
  'showprogress',
  'askonceonly',
  'ReportTotals',
  'processbatchFile',
];
const IDLE_WITH_ARGUMENT = ['Msg', 'maxfiles', 'maxoutfiles'];

/** Executes a file to its end. */
export function runFile(engine: Engine, name: string): void {
  const source = engine.host.findFile(name);
  if (source) engine.run(engine.sourceOf(source.text, source.path));
  else engine.report('installer-source-missing', { name });
}

function installBatches(engine: Engine, endRun: () => void): void {
  let depth = 0;
  definePrimitive(engine, 'batchinput', () => {
    const name = readText(engine);
    engine.grouped(() => {
      defineText(engine, 'batchfile', name);
      defineText(engine, 'destdir', macroText(engine, 'WriteToDir'));
      defineMacros(engine, {
        currentpreamble: '\\org@preamble',
        currentpostamble: '\\org@postamble',
      });
      depth++;
      runFile(engine, name);
      depth--;
    });
  });
  definePrimitive(engine, 'ifToplevel', () => {
    const tokens = readArgument(engine);
    if (depth === 0) engine.push(tokens);
  });
  definePrimitive(engine, 'endbatchfile', () => {
    if (depth === 0) endRun();
    else engine.push(tokenize('\\endinput'));
  });
}

/** What `\input docstrip` defines. `endRun` is what the outermost `\endbatchfile` does. */
export function installDocstrip(engine: Engine, delivery: Delivery, endRun: () => void): void {
  engine.setCatcode('@', Catcode.letter);
  engine.run(tokenize('\\newlinechar=10 \\newif\\ifaskforoverwrite \\askforoverwritetrue'));
  for (const name of IDLE_COMMANDS) definePrimitive(engine, name, () => {});
  for (const name of IDLE_WITH_ARGUMENT)
    definePrimitive(engine, name, () => void readArgument(engine));
  definePrimitive(engine, 'Ask', () => {
    const answer = readDefinable(engine);
    const question = readText(engine)
      .replace(/[\s*]+/g, ' ')
      .trim();
    engine.report('installer-question', { question });
    if (answer !== undefined) engine.define(answer, plainMacro([]));
  });
  defineMacros(engine, {
    'generateFile#1#2#3': '\\generate{\\file{#1}{#3}}',
    'processFile#1#2#3#4': '\\generate{\\file{#1.#3}{\\from{#1.#2}{\\Options}}}',
    generatefile: '\\generateFile',
    processfile: '\\processFile',
  });
  installAmbles(engine);
  installDirectories(engine);
  installGenerate(engine, delivery);
  installBatches(engine, endRun);
}
