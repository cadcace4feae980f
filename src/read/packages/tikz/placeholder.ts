// A drawing that is not run leaves a labelled frame.
import type { Image } from '../../../tree/types.ts';
import { words } from '../../latex/binding.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import type { Latex } from '../../latex/latex.ts';
import { nextNonSpace, readArgument, readBalanced, readOptional } from '../../tex/arguments.ts';
import { textOf } from '../../tex/meanings.ts';
import { braced, cs, END, isDefinable, nameOf } from '../../tex/tokens.ts';
import { nesting, PAR, sourceText, type Token, type Tokens } from '../../tex/tokens.ts';
import { labelsOf } from './labels.ts';

/** What is said of a drawing that is left out. */
export interface Excuse {
  kind: string;
  cause: string;
  remedy: string;
}

export function notRun(kind: string): Excuse {
  return {
    kind,
    cause: `Sidehead does not run ${kind}`,
    remedy: 'Save it as PDF, SVG or PNG, and use \\includegraphics.',
  };
}

export function addFrame(latex: Latex, excuse: Excuse): Image {
  const { kind } = excuse;
  const frame: Image = { type: 'image', url: kind, alt: `${kind} drawing` };
  latex.report('drawing-left-out', { ...excuse }, latex.engine.commandPlace);
  latex.tree.inline(frame);
  return frame;
}

function addLabels(frame: Image, environment: string, code: Tokens): void {
  const labels = labelsOf(environment, code);
  if (labels.length > 0) frame.alt += `: ${labels.join(', ')}`;
}

/** `\tikz` takes a group, or a path up to its semicolon. */
export function skipShortDrawing(latex: Latex, excuse: Excuse): void {
  const { engine } = latex;
  readOptional(engine);
  const frame = addFrame(latex, excuse);
  let token = nextNonSpace(engine);
  if (nesting(token) > 0) return addLabels(frame, 'tikz', readBalanced(engine));
  const code: Token[] = [];
  for (; token !== END && nameOf(token) !== ';'; token = engine.next()) {
    if (token === PAR || token === cs('end') || nesting(token) < 0) {
      engine.back(token);
      break;
    }
    for (const each of nesting(token) > 0 ? braced(readBalanced(engine)) : [token]) code.push(each);
  }
  addLabels(frame, 'tikz', code);
}

/** A macro that ends a drawing often draws first. For this drawing, it starts at the end. */
function dropDrawingCode(latex: Latex, macro: Token, name: string): void {
  const meaning = latex.engine.meaningOf(macro);
  if (meaning?.kind !== 'macro') return;
  const { delimiters, body } = textOf(meaning);
  const ending = `\\end{${name}}`;
  let depth = 0;
  const start = body.findIndex((token, i) => {
    depth += nesting(token);
    if (depth !== 0 || token !== cs('end')) return depth === 0 && token === cs(`end${name}`);
    return sourceText(body.slice(i, i + name.length + 3)) === ending;
  });
  if (start > 0)
    latex.engine.define(macro, { ...meaning, text: { delimiters, body: body.slice(start) } });
}

/** Passes over a drawing's code, up to whatever ends the environment `name`. */
export function skipBody(latex: Latex, name: string, skipped: Token[]): void {
  const { engine } = latex;
  const closer = cs(`end${name}`);
  const closes = new Map<Token, boolean>([[closer, true]]);
  const isCloser = (token: Token): boolean => {
    if (!closes.has(token)) {
      const body = expansionOf(latex, token);
      const text = sourceText(body);
      const opens = text.includes(`\\begin{${name}}`) || body.includes(cs(name));
      closes.set(token, !opens && (body.includes(closer) || text.includes(`\\end{${name}}`)));
    }
    return closes.get(token) === true;
  };
  let [braces, depth] = [0, 0];
  for (let token = engine.next(); token !== END; token = engine.next()) {
    braces += nesting(token);
    if (braces < 0 || (braces === 0 && depth === 0 && isDefinable(token) && isCloser(token))) {
      if (braces === 0) dropDrawingCode(latex, token, name);
      return engine.back(token);
    }
    if (braces === 0 && token === cs('begin')) depth++;
    if (braces === 0 && token === cs('end') && depth-- === 0) {
      const ended = readArgument(engine);
      dropDrawingCode(latex, cs(`end${sourceText(ended)}`), name);
      latex.push([token], braced(ended));
      if (sourceText(ended) === 'document') break;
      return;
    }
    skipped.push(token);
  }
  // A drawing that never ends must not take the rest of the document with it.
  if (skipped.includes(PAR)) engine.push(skipped.splice(skipped.indexOf(PAR)));
}

export function defineDrawings(latex: Latex, excuse: Excuse, environments: string): void {
  for (const name of words(environments)) {
    latex.defineEnvironment(name, [], () => {
      const [frame, code] = [addFrame(latex, excuse), [] as Token[]];
      skipBody(latex, name, code);
      addLabels(frame, name, code);
    });
  }
}
