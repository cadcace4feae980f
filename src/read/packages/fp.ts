// The fp package, with 16 digits.
import { words, type PackageEntry } from '../latex/binding.ts';
import { evaluateFloat } from '../expl3/fp/plain.ts';
import type { Latex } from '../latex/latex.ts';
import { isDefinable, sourceText } from '../tex/tokens.ts';

/** The package gives every result with this many decimal places. */
const PLACES = 18;

/** Each command's result as an expression in its arguments, A and B. */
const OPERATIONS = {
  add: 'A+B',
  sub: 'A-B',
  mul: 'A*B',
  div: 'A/B',
  pow: 'A^B',
  root: 'A^(1/B)',
  min: 'min(A,B)',
  max: 'max(A,B)',
  neg: '-A',
  abs: 'abs(A)',
  sgn: 'sign(A)',
  exp: 'exp(A)',
  ln: 'ln(A)',
  sin: 'sin(A)',
  cos: 'cos(A)',
  tan: 'tan(A)',
  arcsin: 'asin(A)',
  arccos: 'acos(A)',
  arctan: 'atan(A)',
};

const TESTS = {
  lt: 'A<B',
  eq: 'A=B',
  gt: 'A>B',
  neg: 'A<0',
  pos: 'A>=0',
  zero: 'A=0',
  int: 'mod(A,1)=0',
};

function withPlaces(decimal: string, places: number): string {
  const [whole = '0', fraction = ''] = decimal.split('.');
  return places > 0 ? `${whole}.${fraction.slice(0, places).padEnd(places, '0')}` : whole;
}

/** A number may be given by the name of a macro, without its backslash. */
function withValues(latex: Latex, expression: string): string {
  return expression.replace(/[a-zA-Z@]+\(?/g, (name) =>
    name !== 'pi' && latex.isDefined(name) ? `(${latex.string(`\\${name}`)})` : name,
  );
}

function calculate(latex: Latex, form: string): string {
  const expression = form.replace(
    /[AB]/g,
    () => `(${withValues(latex, latex.read(['string'])[0])})`,
  );
  return evaluateFloat(expression) ?? '0';
}

/** Halves are rounded away from zero. */
function shortened(operation: string, value: string, places: number): string {
  const half = operation === 'round' ? `+sign(${value})*5e-${places + 1}` : '';
  return withPlaces(evaluateFloat(value + half) ?? '0', places);
}

/** The outermost function decides how many places are shown. */
function evaluate(latex: Latex, text: string): string {
  const expression = withValues(latex, text).replace(/\s/g, '').replaceAll(':', ',');
  const valueOf = (part: string): string =>
    evaluateFloat(part.replaceAll('clip(', '(').replaceAll('neg(', '-(')) ?? '0';
  const [, operation, inner, places] = /^(round|trunc)\((.*),(\d\d?)\)$/.exec(expression) ?? [];
  if (operation && evaluateFloat(inner as string) !== undefined) {
    return shortened(operation, valueOf(inner as string), Number(places));
  }
  const value = valueOf(expression);
  return expression.startsWith('clip(') ? value : withPlaces(value, PLACES);
}

function bindFp(latex: Latex): void {
  latex.defineCommand('FPset', ['name', 'string'], (name, value) => latex.setMacro(name, value));
  for (const [operation, form] of Object.entries(OPERATIONS)) {
    latex.defineCommand(`FP${operation}`, ['name'], (name) => {
      const result = calculate(latex, form);
      latex.setMacro(name, operation === 'sgn' ? result : withPlaces(result, PLACES));
    });
  }
  latex.defineCommand('FPeval', ['tokens', 'string'], (name, expression) =>
    latex.setMacro(name.find(isDefinable) ?? sourceText(name), evaluate(latex, expression)),
  );
  latex.defineCommand('FPclip', ['name'], (name) => latex.setMacro(name, calculate(latex, 'A')));
  for (const operation of words('round trunc')) {
    latex.defineCommand(`FP${operation}`, ['name'], (name) => {
      const value = calculate(latex, 'A');
      const places = Math.min(Math.max(latex.read(['number'])[0], 0), PLACES);
      latex.setMacro(name, shortened(operation, value, places));
    });
  }
  latex.defineFlags('FPtest FPmessages FPdebug');
  for (const [test, form] of Object.entries(TESTS)) {
    latex.defineCommand(`FPif${test}`, [], () => {
      latex.setFlag('FPtest', calculate(latex, form) === '1', true);
      latex.push('\\ifFPtest');
    });
  }
  latex.defineMacros({ 'FPprint#1': '#1', FPpi: String(Math.PI), FPe: String(Math.E) });
}

export const fp: PackageEntry = {
  files: 'fp.sty',
  state: 'stand-in',
  binding: bindFp,
  parts: `fp-basic.sty fp-addons.sty fp-snap.sty fp-exp.sty fp-trigo.sty
    fp-eval.sty`,
  leavesOut: 'Results have about 16 right digits.',
};
