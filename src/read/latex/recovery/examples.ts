// What a package that we lack would have read verbatim.
import { Catcode } from '../../tex/tokens.ts';
import { lacksPackage } from './gaps.ts';
import { currentEnvironment } from '../kernel/open-environments.ts';
import { addVerbatim, readVerbatimLines } from '../kernel/verbatim.ts';
import type { Latex } from '../latex.ts';

const NAMED_FOR_CODE = /verbatim|verb$|code(?:block)?\*?$|listing|^lst.*sample|^shell|^console/i;

/** An environment that is longer, or holds doc's code, is more likely a part of the text. */
const MOST_CODE_LINES = 300;

function endsSoon({ engine }: Latex, name: string): boolean {
  const source = engine.input.directSource;
  if (!source) return false;
  const rewind = source.bookmark();
  let line = source.restOfLine();
  for (let count = 0; count < MOST_CODE_LINES; count++) {
    if (line.includes(`\\end{${name}}`) || line.includes('\\begin{macrocode}')) break;
    if (!source.advanceLine()) break;
    line = source.restOfLine();
  }
  rewind();
  return line.includes(`\\end{${name}}`);
}

/** An environment from a package that we lack is shown as typed, if its name says that it holds code. */
export function readUnknownBody(latex: Latex, name: string): void {
  if (!lacksPackage(latex) || !NAMED_FOR_CODE.test(name) || /pseudo|barcode/i.test(name)) return;
  if (latex.phase !== 'document' || !endsSoon(latex, name)) return;
  latex.read(['optionalOnLine']);
  addVerbatim(latex, readVerbatimLines(latex));
}

/**
 * A whole document inside an environment is an example, which something that we lack would have
 * read verbatim. Shows it from the current line on; false if this is no such place.
 */
export function showWholeExample(latex: Latex): boolean {
  const name = currentEnvironment(latex);
  const source = latex.engine.input.realSource;
  const start = latex.engine.commandPlace;
  if (latex.phase !== 'document' || name === 'document' || !source || !start) return false;
  latex.engine.spend(source.text.length);
  const lines = source.text.split('\n').slice(start.line - 1, start.line + MOST_CODE_LINES);
  const count = lines.findIndex((line) => line.includes(`\\end{${name}}`));
  if (count < 1 || !lines[0]?.includes('\\documentclass')) return false;
  latex.engine.input.takeWaiting();
  while (source.lineNumber < start.line + count && source.advanceLine());
  source.skip(source.restOfLine().indexOf(`\\end{${name}}`));
  const hasMargin = latex.engine.catcode('%') === Catcode.ignored;
  const shown = lines.slice(0, count).map((line) => (hasMargin ? line.replace(/^%/, '') : line));
  addVerbatim(latex, shown, { lang: 'tex' });
  return true;
}
