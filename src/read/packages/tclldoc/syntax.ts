// The syntax of a command, written like a regular expression.
import type { Inline, Styled } from '../../../tree/types.ts';
import { perDocument } from '../../latex/binding.ts';
import { openDisplay } from '../../latex/kernel/paragraphs.ts';
import type { Latex } from '../../latex/latex.ts';
import { Cell } from '../../tex/scope.ts';
import type { Tokens } from '../../tex/tokens.ts';
import { addVariable } from '../doc/markup.ts';

const DELIMITER_SIZES = ['', '\\big', '\\Big', '\\bigg', '\\Bigg'];

interface Parentheses {
  /** One more than the size of the largest delimiter inside. */
  size: number;
  /** The opening parenthesis and the bars, which are filled in once the size is known. */
  delimiters: { sign: string; holder: Styled }[];
}

const enclosing = perDocument(() => new Cell<Parentheses | undefined>(undefined));

function sizeCommand(size: number): string {
  return DELIMITER_SIZES[Math.min(size, DELIMITER_SIZES.length - 1)] as string;
}

function addDelimiter(latex: Latex, parentheses: Parentheses, sign: string): void {
  const holder: Styled = { type: 'styled', children: [] };
  parentheses.delimiters.push({ sign, holder });
  latex.tree.inline(holder);
}

function growAround(parentheses: Parentheses | undefined, size: number): void {
  if (parentheses) parentheses.size = Math.max(parentheses.size, size + 1);
}

function beginBlock(latex: Latex, modifier: Tokens): () => void {
  const outer = enclosing(latex).value;
  const parentheses: Parentheses = { size: 0, delimiters: [] };
  latex.engine.scope.set(enclosing(latex), parentheses);
  addDelimiter(latex, parentheses, '(');
  latex.push('\\ignorespaces');
  return () => {
    const { size, delimiters } = parentheses;
    for (const { sign, holder } of delimiters) {
      const node: Inline =
        size === 0
          ? { type: 'text', value: sign }
          : { type: 'inlineMath', value: sizeCommand(size) + sign };
      holder.children.push(node);
    }
    latex.run(`\\unskip\\ensuremath{${sizeCommand(size)})`, modifier, '}');
    growAround(outer, size);
  };
}

/** Begins a display of calls in typewriter type, one a paragraph, whose long lines hang. */
export function beginSyntax(latex: Latex): () => void {
  const end = openDisplay(latex);
  latex.run('\\normalfont\\ttfamily\\raggedright\\parskip\\z@\\leftskip3em\\parindent-2em\\relax');
  if (latex.tree.top.kind === 'blocks') latex.tree.top.flush = false;
  return end;
}

export function installSyntax(latex: Latex): void {
  latex.defineEnvironment('displaysyntax', [], () => beginSyntax(latex));
  for (const name of ['regblock', 'regexp']) {
    latex.defineEnvironment(name, ['optional'], (modifier = []) => beginBlock(latex, modifier));
  }
  latex.defineCommand('regalt', [], () => {
    const parentheses = enclosing(latex).value;
    if (!parentheses)
      return latex.report('misplaced-tcl-command', {
        command: '\\regalt',
        environment: 'regblock',
      });
    latex.run('\\unskip\\nobreakspace');
    addDelimiter(latex, parentheses, '|');
    latex.tree.space();
  });
  latex.defineCommand('word', ['tokens'], (text) => {
    addVariable(latex, '{', text, '}');
    growAround(enclosing(latex).value, 0);
  });
  latex.defineMacros({
    regstar: '\\ensuremath{^*}',
    regplus: '\\ensuremath{^+}',
    regopt: '\\ensuremath{^?}',
  });
}
