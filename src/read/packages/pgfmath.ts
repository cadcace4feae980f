import type { PackageEntry } from '../latex/binding.ts';
import { evaluateFloat } from '../expl3/fp/plain.ts';
import { expressionText } from '../latex/kernel/expansion-control.ts';
import type { Latex } from '../latex/latex.ts';
import type { Tokens } from '../tex/tokens.ts';

const DECIMAL_PLACES = 5;

/** Mostly the sums of a drawing, which is not drawn: one that cannot be worked out is zero. */
function valueOf(latex: Latex, expression: Tokens): number {
  // Angles are in degrees.
  const text = expressionText(latex, expression).replace(/\b(sin|cos|tan)\b/g, '$1d');
  return Number(Number(evaluateFloat(text) ?? 0).toFixed(DECIMAL_PLACES));
}

function bindPgfmath(latex: Latex): void {
  const decimal = (value: number): string =>
    Number.isInteger(value) ? value.toFixed(1) : String(value);
  latex.defineCommand('pgfmathsetmacro', ['name', 'tokens'], (name, expression) =>
    latex.setMacro(name, decimal(valueOf(latex, expression))),
  );
  latex.defineCommand('pgfmathtruncatemacro', ['name', 'tokens'], (name, expression) =>
    latex.setMacro(name, String(Math.trunc(valueOf(latex, expression)))),
  );
  latex.defineMacros({
    pgfmathparse: '\\pgfmathsetmacro\\pgfmathresult',
    'pgfmathsetlength#1#2': '\\pgfmathparse{#2}\\setlength#1{\\pgfmathresult pt}',
    'pgfmathsetcounter#1#2':
      '\\pgfmathtruncatemacro\\pgfmathresult{#2}\\setcounter{#1}\\pgfmathresult',
  });
}

export const pgfmath: PackageEntry = {
  files: 'pgfmath.sty',
  state: 'stand-in',
  binding: bindPgfmath,
};
