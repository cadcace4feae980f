import type { PackageEntry } from '../latex/binding.ts';
import { counterValue, defineCounter, setCounter } from '../latex/kernel/counters.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import { expansionOf } from '../latex/kernel/programming.ts';
import { inTurn } from '../latex/key-families.ts';
import type { Latex } from '../latex/latex.ts';
import { defineUncalled } from '../latex/left-out.ts';
import type { Settings } from '../latex/settings.ts';
import { braced, cs, sourceText, stringTokens, type Tokens } from '../tex/tokens.ts';
import {
  defineFancyCommand,
  defineFancyEnvironment,
  inlineKeys,
  readFancyLines,
} from './fancyvrb/index.ts';
import { showBoxed, showFancy, showFancyInline } from './fancyvrb/show.ts';
import { readAsLatex } from './listings/examples.ts';

/** A buffer is a macro for its length, and one for each line. */
function bufferNames(settings: Settings): { length: string; line: string } {
  const name = settings.string('buffername');
  return {
    length:
      settings.string('bufferlengthname') ?? (name ? `${name}length` : 'FancyVerbBufferLength'),
    line: settings.string('bufferlinename') ?? (name ? `${name}line` : 'FancyVerbBufferLine'),
  };
}

function bufferLines(latex: Latex, settings: Settings): string[] {
  const { length, line } = bufferNames(settings);
  const count = latex.isDefined(length) ? Number(latex.string([cs(length)])) || 0 : 0;
  latex.engine.spend(count);
  return Array.from({ length: count }, (_, i) => sourceText(expansionOf(latex, line + (i + 1))));
}

function fillBuffer(latex: Latex, settings: Settings, lines: readonly string[]): void {
  const { length, line } = bufferNames(settings);
  const start = settings.isOn('globalbuffer') ? bufferLines(latex, settings).length : 0;
  latex.setMacro('FancyVerbBufferLineName', line);
  setCounter(latex, 'FancyVerbBufferIndex', start);
  for (const text of lines) {
    latex.run(
      '\\stepcounter{FancyVerbBufferIndex}',
      settings.tokens('bufferer') ?? '\\FancyVerbDefaultBufferer',
      braced(stringTokens(text)),
    );
  }
  latex.setMacro(length, String(counterValue(latex, 'FancyVerbBufferIndex')), true);
}

function write(latex: Latex, settings: Settings, lines: readonly string[]): void {
  latex.setMacro('FancyVerbWriteFileHandle', settings.tokens('writefilehandle') ?? [cs('m@ne')]);
  for (const line of lines)
    latex.run(settings.tokens('writer') ?? '\\FancyVerbDefaultWriter', braced(stringTokens(line)));
}

/** The lines of a buffer inside the environment that the keys name, if they do. */
function wrapped(latex: Latex, settings: Settings): string[] {
  const [lines, name] = [bufferLines(latex, settings), settings.string('wrapperenvname')];
  if (!name) return lines;
  const part = (key: string, open: string, close: string): string =>
    settings.tokens(key)?.length ? open + sourceText(settings.tokens(key) as Tokens) + close : '';
  return [
    `\\begin{${name}}${part('wrapperenvopt', '[', ']')}${part('wrapperenvarg', '{', '}')}`,
    ...lines,
    `\\end{${name}}`,
  ];
}

function installBuffers(latex: Latex): void {
  defineCounter(latex, 'FancyVerbBufferIndex');
  latex.defineMacros({
    FancyVerbBufferIndex: '\\arabic{FancyVerbBufferIndex}',
    'FancyVerbDefaultWriter#1': '\\immediate\\write\\FancyVerbWriteFileHandle{\\detokenize{#1}}',
    'FancyVerbDefaultBufferer#1':
      '\\expandafter\\gdef\\csname\\FancyVerbBufferLineName\\arabic{FancyVerbBufferIndex}\\endcsname{#1}',
  });
  defineFancyEnvironment(latex, 'VerbatimBuffer', (settings) => {
    fillBuffer(latex, settings, readFancyLines(latex, settings));
    return settings.tokens('afterbuffer');
  });
  defineFancyEnvironment(latex, 'VerbatimWrite', (settings) =>
    write(latex, settings, readFancyLines(latex, settings)),
  );
  defineFancyCommand(latex, 'VerbatimInsertBuffer', (settings) =>
    (settings.string('insertenvname') === 'BVerbatim' ? showBoxed : showFancy)(
      latex,
      bufferLines(latex, settings),
      settings,
    ),
  );
  defineFancyCommand(latex, 'InsertBuffer', (settings) =>
    readAsLatex(latex, wrapped(latex, settings)),
  );
  defineFancyCommand(latex, 'WriteBuffer', (settings) =>
    write(latex, settings, bufferLines(latex, settings)),
  );
  let isIterating = false;
  latex.defineCommand('IterateBufferBreak', [], () => void (isIterating = false));
  defineFancyCommand(latex, 'IterateBuffer', (settings) => {
    const [macro] = latex.read(['tokens']);
    const lines = bufferLines(latex, settings);
    isIterating = true;
    const call = (line: string): Tokens =>
      isIterating ? [...macro, ...braced(stringTokens(line))] : [];
    return [latex.action(() => inTurn(latex, lines, call))];
  });
  for (const name of ['ClearBuffer', 'VerbatimClearBuffer'])
    defineFancyCommand(latex, name, (settings) =>
      latex.setMacro(bufferNames(settings).length, '0', true),
    );
}

function bindFvextra(latex: Latex): void {
  loadPackages(latex, 'fancyvrb etoolbox');
  installBuffers(latex);
  latex.defineEnvironment('VerbEnv', ['optionalOnLine'], (list = []) => {
    const settings = inlineKeys(latex, list);
    showFancyInline(latex, readFancyLines(latex, settings).join(' '), settings);
  });
  for (const place of ['VEnv', 'VArg']) {
    latex.defineCommand(
      `FVExtraReadOArgBefore${place}`,
      ['optional', 'tokens'],
      (usual = [], next) => {
        const [given = usual] = latex.read(['optionalOnLine']);
        latex.push(next, braced(given));
      },
    );
  }
  latex.defineMacros({ 'FancyVerbFormatInline#1': '#1' });
  // Sidehead finds the places to break by itself.
  latex.ignore('FancyVerbBreakStart FancyVerbBreakStop');
  latex.ignore('VerbatimPygments', ['tokens', 'tokens']);
  const breaks = ['Anywhere', 'Before', 'After', 'ByTokenAnywhere'].map((place) => [
    `FancyVerbBreak${place}Break`,
    '',
  ]);
  const highlights = ['First', 'Middle', 'Last', 'Single', 'Normal', ''].map((place) => [
    `FancyVerbHighlightLine${place}#1`,
    '#1',
  ]);
  defineUncalled(latex, Object.fromEntries([...breaks, ...highlights]), 'look');
}

export const fvextra: PackageEntry = {
  files: 'fvextra.sty',
  state: 'bound',
  binding: bindFvextra,
  leavesOut:
    "the places and marks of line breaks, which are Sidehead's own, and other signs for spaces and tabs",
};
