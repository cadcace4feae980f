// Drawings are programs that Sidehead does not run. Each leaves a labelled frame.
import { words } from '../latex/binding.ts';
import { expansionOf } from '../latex/kernel/programming.ts';
import type { Latex } from '../latex/latex.ts';
import { nextNonSpace, readArgument, readBalanced, readOptional } from '../tex/arguments.ts';
import { textOf } from '../tex/meanings.ts';
import { braced, cs, END, isDefinable, nameOf, nesting, other, PAR } from '../tex/tokens.ts';
import { sourceText, type Token } from '../tex/tokens.ts';
import { declare } from './declared/declare.ts';

function addFrame(latex: Latex, kind: string): void {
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

function defineDrawings(latex: Latex, kind: string, environments: string): void {
  for (const name of words(environments)) {
    latex.defineEnvironment(name, [], () => {
      addFrame(latex, kind);
      skipBody(latex, name);
    });
  }
}

/** Passes over the groups, brackets and coordinates that follow a drawing command. */
function skipOperands({ engine }: Latex): void {
  for (;;) {
    const token = engine.next();
    if (nesting(token) > 0) readBalanced(engine);
    else if (token !== other('*')) {
      engine.back(token);
      if (token === other('[')) readOptional(engine);
      else if (token === other('(')) readOptional(engine, '(', ')');
      else return;
    }
  }
}

/** `\tikz` takes a group, or a path up to its semicolon. */
function skipPath({ engine }: Latex): void {
  let token = nextNonSpace(engine);
  if (nesting(token) > 0) return void readBalanced(engine);
  for (; token !== END && nameOf(token) !== ';'; token = engine.next()) {
    if (token === PAR || token === cs('end') || nesting(token) < 0) return engine.back(token);
    if (nesting(token) > 0) readBalanced(engine);
  }
}

export function tikz(latex: Latex): void {
  declare(latex, {
    loads: 'xcolor graphicx pgfkeys pgffor',
    commands: {
      [`tikzset usetikzlibrary usepgflibrary usepgfmodule pgfplotsset usepgfplotslibrary tikzcdset
        pgfdeclarelayer pgfsetlayers ctikzset forestset:m`]: '',
      'pgfdeclareimage:omm': '',
      'pgfdeclareshape:mm': '',
      'tikzexternalize:o': '',
      pgfimage: '\\includegraphics',
    },
  });
  defineDrawings(latex, 'TikZ', 'tikzpicture pgfpicture tikzcd circuitikz forest');
  latex.defineCommand('tikz', ['optional'], () => {
    addFrame(latex, 'TikZ');
    skipPath(latex);
  });
  latex.defineCommand('tikzstyle', ['tokens'], () => {
    for (const sign of '+=') {
      const token = nextNonSpace(latex.engine);
      if (token !== other(sign)) latex.engine.back(token);
    }
    readOptional(latex.engine);
  });
}

function defineDrawingCommands(latex: Latex, kind: string, names: string): void {
  for (const name of words(names)) {
    latex.defineCommand(name, [], () => {
      addFrame(latex, kind);
      skipOperands(latex);
    });
  }
}

export function pstricks(latex: Latex): void {
  declare(latex, {
    loads: 'xcolor',
    commands: {
      'psset:om': '',
      'newpsstyle:mm': '',
      'SpecialCoor NormalCoor': '',
      'newrgbcolor:mm': '\\definecolor{#1}{rgb}{#2}\\@namedef{#1}{\\color{#1}}',
      'newgray:mm': '\\definecolor{#1}{gray}{#2}\\@namedef{#1}{\\color{#1}}',
      'psframebox psshadowbox psovalbox pscirclebox psdblframebox:so': '\\fbox',
      'rnode:omm': '{#3}',
    },
  });
  for (const name of words('red green blue cyan magenta yellow black white gray')) {
    latex.defineMacros({ [name]: `\\color{${name}}` });
  }
  defineDrawings(latex, 'PSTricks', 'pspicture pspicture* psmatrix psgraph');
  defineDrawingCommands(
    latex,
    'PSTricks',
    'pstree psline psframe pscircle pscurve psgrid ncline ncarc rput uput',
  );
}

export function xy(latex: Latex): void {
  defineDrawings(latex, 'Xy-pic', 'xy');
  latex.ignore('xyoption', ['tokens']);
  latex.defineCommand('xymatrix', [], () => {
    const { engine } = latex;
    addFrame(latex, 'Xy-pic');
    let token = engine.next();
    while (token !== END && token !== PAR && nesting(token) === 0) token = engine.next();
    if (nesting(token) > 0) readBalanced(engine);
    else engine.back(token);
  });
}
