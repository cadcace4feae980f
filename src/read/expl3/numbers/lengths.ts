// l3skip: dimensions, skips and mu skips.
import { MAX_DIMEN, POINT, showScaled, showSkip } from '../../tex/numbers.ts';
import type { Module } from '../framework/table.ts';
import { declareComparisons } from './comparisons.ts';
import { declareRegisters, holding } from './registers.ts';

/** Points in each unit. */
const UNITS = {
  bp: 7227 / 7200,
  cc: 14856 / 1157,
  cm: 7227 / 254,
  dd: 1238 / 1157,
  in: 7227 / 100,
  mm: 7227 / 2540,
  pc: 12,
};

const decimal = (scaled: number): string => showScaled(scaled).replace(/\.0$/, '');
const rounded = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));

/** TeX rounds down as it reads a unit, so the middle of the scaled point is what reads back. */
function inUnit(scaled: number, points: number): string {
  return decimal(rounded((scaled + Math.sign(scaled) / 2) / points));
}

export const declare: Module = (define, x) => {
  for (const type of ['dim', 'skip', 'muskip'] as const) {
    declareRegisters(define, x, type);
    define.meanings({
      [`c_zero_${type}`]: () => holding(x, type, 0),
      [`c_max_${type}`]: () => holding(x, type, MAX_DIMEN),
    });
  }
  declareComparisons(define, x, {
    type: 'dim',
    valueOf: (tokens) => x.dim(tokens),
    spell: (value) => `${showScaled(value)}pt`,
  });
  for (const [unit, points] of Object.entries(UNITS)) {
    define.forType(unit, () =>
      define.expandables({ 'dim_to_decimal_in_*:n': (length) => inUnit(x.dim(length), points) }),
    );
  }
  define.expandables({
    'dim_ratio:nn': (a, b) => `${x.dim(a)}/${x.dim(b)}`,
    'dim_to_decimal:n': (length) => decimal(x.dim(length)),
    'dim_to_decimal_in_sp:n': (length) => x.dim(length),
    'dim_to_decimal_in_unit:nn': (length, given) => {
      const [scaled, unit] = [x.dim(length), x.dim(given)];
      if (unit === 0) x.misuse('the unit is zero');
      return decimal(
        unit === 0 ? 0 : Math.sign(scaled * unit) * Math.ceil(Math.abs((scaled * POINT) / unit)),
      );
    },
  });
  define.conditionals({
    'skip_if_eq:nn': (a, b) => showSkip(x.skip(a)) === showSkip(x.skip(b)),
    'skip_if_finite:n': (skip) => !showSkip(x.skip(skip)).includes('fil'),
  });
  define.primitives({
    'skip_horizontal:N': 'hskip',
    'skip_vertical:N': 'vskip',
    '__dim_eval:w': 'dimexpr',
    '__dim_eval_end:': 'relax',
  });
  define.macros({
    'skip_horizontal:n': '\\tex_hskip:D \\tex_glueexpr:D #1 \\scan_stop:',
    'skip_vertical:n': '\\tex_vskip:D \\tex_glueexpr:D #1 \\scan_stop:',
  });
  define.macros(
    {
      'dim_horizontal:N dim_horizontal:n':
        '\\mode_leave_vertical: \\tex_kern:D \\tex_dimexpr:D #1 \\scan_stop:',
      'dim_vertical:N dim_vertical:n':
        '\\mode_if_horizontal:T { \\tex_par:D } \\tex_kern:D \\tex_dimexpr:D #1 \\scan_stop:',
    },
    { protected: true },
  );
};
