// A drawing that is not run leaves a labelled frame.
import { words } from '../../latex/binding.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import type { Latex } from '../../latex/latex.ts';
import { readArgument } from '../../tex/arguments.ts';
import { textOf } from '../../tex/meanings.ts';
import { braced, cs, END, isDefinable } from '../../tex/tokens.ts';
import { nesting, PAR, sourceText, type Token } from '../../tex/tokens.ts';

export function addFrame(latex: Latex, kind: string): void {
  latex.report('drawing-left-out', { kind }, latex.engine.commandPlace);
  latex.tree.inline({ type: 'image', url: kind, alt: `${kind} drawing` });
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
function skipBody(latex: Latex, name: string): void {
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
  const skipped: Token[] = [];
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
  if (skipped.includes(PAR)) engine.push(skipped.slice(skipped.indexOf(PAR)));
}

export function defineDrawings(latex: Latex, kind: string, environments: string): void {
  for (const name of words(environments)) {
    latex.defineEnvironment(name, [], () => {
      addFrame(latex, kind);
      skipBody(latex, name);
    });
  }
}
