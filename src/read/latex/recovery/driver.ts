// A documented source that LaTeX could not typeset by itself.
import { basename } from 'node:path';
import type { SourceFile } from '../../context.ts';
import type { Latex } from '../latex.ts';
import { runDocument } from './runaways.ts';
import { classForSource } from './signs.ts';
import { askOfText } from '../watched-text.ts';

const CODE_BEGINS = /^%[ \t]*\\begin\{(?:macrocode|tcl)\*?\}/m;
const INPUTS_ITSELF = /^[^%\n]*\\h?DocIn(?:put|clude)\b/m;
const LOADS_CLASS = /^[^%\n]*\\document(?:class|style)\b/m;
/** A driver that is meant to be extracted first, with a guard on each of its lines. */
const GUARDED_DRIVER = /^(%<[^*/>\n][^>\n]*>)[ \t]*\\document(?:class|style)\b/m;

export function isDocumentedSource({ path, text }: SourceFile): boolean {
  return /\.(dtx|fdd)$/i.test(path) || CODE_BEGINS.test(text);
}

function hasDriver(text: string): boolean {
  const code = text.search(CODE_BEGINS);
  return INPUTS_ITSELF.test(text) || LOADS_CLASS.test(code < 0 ? text : text.slice(0, code));
}

function guardedDriver(text: string): string | undefined {
  const guard = GUARDED_DRIVER.exec(text)?.[1];
  if (!guard) return undefined;
  const lines = text.split('\n').filter((line) => line.startsWith(guard));
  const driver = lines.map((line) => line.slice(guard.length)).join('\n');
  return INPUTS_ITSELF.test(driver) ? driver : undefined;
}

function assumedDriver(latex: Latex): string {
  const name = classForSource(latex);
  latex.report('assumed-driver', { name }, { line: 1, column: 1 });
  latex.setMacro('documentfile', basename(latex.document.path));
  return String.raw`\documentclass{${name}}\EnableCrossrefs\CodelineIndex\RecordChanges
    \DocInput\documentfile\PrintChanges\PrintIndex\end{document}`;
}

/** Reads the whole of a documented source that has no driver of its own to run. */
export function supplyDriver(latex: Latex): void {
  const { document, engine } = latex;
  const { path } = document;
  if (askOfText(latex, (text) => !isDocumentedSource({ path, text }) || hasDriver(text))) return;
  runDocument(latex, engine.sourceOf(guardedDriver(document.text) ?? assumedDriver(latex)));
}
