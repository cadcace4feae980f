// The displays that show how a command, key, length or environment is used.
import { perDocument } from '../../latex/binding.ts';
import { currentEnvironment } from '../../latex/kernel/open-environments.ts';
import type { Latex } from '../../latex/latex.ts';
import { nextNonSpace } from '../../tex/arguments.ts';
import { Cell } from '../../tex/scope.ts';
import { braced, cs, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { indexName, macroKeys } from '../doc/cross-references.ts';
import { readName, setSyntax } from './syntax.ts';

/** Commands that share a display when nothing stands between them. */
const SHARING = ['DescribeMacro', 'DescribeKey', 'DescribeScript', 'DescribeLength'];

interface Display {
  /** Absent when an environment has opened the display, and so ends it. */
  end?: () => void;
}

const openDisplay = perDocument(() => new Cell<Display | undefined>(undefined));

function beginDisplay(latex: Latex): () => void {
  const { engine, tree } = latex;
  const frame = tree.open({ type: 'group', role: 'syntax', children: [] });
  latex.run('\\ttfamily\\raggedright\\parindent\\z@\\parskip\\z@');
  engine.scope.set(openDisplay(latex), {});
  return () => {
    tree.close(frame);
    tree.afterHeading();
  };
}

function newLine({ tree }: Latex): void {
  if (tree.run && !tree.run.atLineStart) tree.inline({ type: 'break' });
}

/** Starts a line, in a new display unless one is open. */
function beginLine(latex: Latex): void {
  const { engine } = latex;
  if (openDisplay(latex).value) return newLine(latex);
  const { depth } = engine.scope;
  const group = engine.beginGroup('semisimple');
  group.closing = beginDisplay(latex);
  engine.scope.set(openDisplay(latex), { end: () => engine.endGroupsTo(depth) });
}

function endLine(latex: Latex): void {
  const next = nextNonSpace(latex.engine);
  latex.engine.back(next);
  if (!SHARING.some((name) => cs(name) === next)) openDisplay(latex).value?.end?.();
}

function addName(latex: Latex, kind: string, name: string): void {
  latex.tree.inline({ type: 'description', kind, name, children: [] });
  if (kind === 'macro') indexName(latex, macroKeys(latex, name), 'description');
  latex.run('{\\macrodescstyle', stringTokens(name), '}');
}

function describe(latex: Latex, kind: string): void {
  beginLine(latex);
  addName(latex, kind, readName(latex));
  if (kind === 'script') latex.tree.text(' ');
  setSyntax(latex, () => endLine(latex));
}

/** Sets `\begin{name}` and its arguments, then calls `body`. Gives what sets the `\end`. */
function beginEnvironmentLines(latex: Latex, name: string, body: () => void): () => void {
  const { tree } = latex;
  tree.text('\\begin{');
  addName(latex, 'environment', name);
  tree.text('}');
  setSyntax(latex, body);
  return () => {
    newLine(latex);
    tree.text(`\\end{${name}}`);
  };
}

function describeEnvironment(latex: Latex, content: Tokens, name: string): void {
  const indent = (): void => {
    newLine(latex);
    latex.push('\\hspace*{1em}\\ignorespaces');
  };
  const isEnvironment = currentEnvironment(latex) === 'DescribeEnv';
  if (isEnvironment) {
    const endDisplay = openDisplay(latex).value ? newLine(latex) : beginDisplay(latex);
    latex.defineCommand('\\', ['optional'], indent);
    const addEnd = beginEnvironmentLines(latex, name, () => {
      if (latex.engine.peek() === cs('end')) return;
      latex.push(content);
      indent();
    });
    return latex.defineCommand('endDescribeEnv', [], () => {
      addEnd();
      endDisplay?.();
    });
  }
  beginLine(latex);
  const addEnd = beginEnvironmentLines(latex, name, () => {
    const finish = latex.action(() => {
      addEnd();
      openDisplay(latex).value?.end?.();
    });
    if (content.length === 0) return latex.push([finish]);
    latex.push(braced([cs('MacroArgs'), ...content]), [finish]);
    indent();
  });
}

export function installDescriptions(latex: Latex): void {
  for (const [type, kind] of Object.entries({ Macro: 'macro', Key: 'key', Script: 'script' })) {
    latex.defineCommand(`Describe${type}`, [], () => describe(latex, kind));
  }
  for (const type of ['Macro', 'Key']) {
    latex.defineEnvironment(`Describe${type}s`, [], () => {
      latex.alias(type, `Describe${type}`);
      return beginDisplay(latex);
    });
  }
  latex.defineMacros({
    'DescribeMacrosTab#1': '\\par\\medskip\\noindent\\tabular{@{}#1@{}}',
    endDescribeMacrosTab: '\\endtabular\\par\\medskip\\noindent',
  });
  latex.defineCommand('DescribeLength', [], () => {
    beginLine(latex);
    addName(latex, 'macro', readName(latex));
    const [value] = latex.read(['tokens']);
    latex.run('\\qquad\\textrm{(Default: \\texttt', braced(value), ')}');
    endLine(latex);
  });
  latex.defineCommand('DescribeEnv', ['optional', 'string'], (content = [], name) =>
    describeEnvironment(latex, content, name),
  );
  latex.ignore('endDescribeEnv');
}
