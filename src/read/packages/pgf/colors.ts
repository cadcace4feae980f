// Colours in a drawing: pgf's own commands for them, and LaTeX's `\color`.
import type { Color } from '../../../tree/types.ts';
import { colorOperands } from '../../latex/drawing/literals.ts';
import { deviceColor } from '../../latex/drawing/paths.ts';
import type { Latex } from '../../latex/latex.ts';
import { definePrimitive } from '../../tex/primitives/declare.ts';
import { cs } from '../../tex/tokens.ts';
import { colorOf } from '../color/expression.ts';
import { emit, readOperands } from './operators.ts';

/** How many components each model has, and the operator for filling. */
const MODELS = { gray: [1, 'g'], rgb: [3, 'rg'], cmy: [3, 'k'], cmyk: [4, 'k'] } as const;

function setBoth(latex: Latex, color: Color): void {
  const parts = colorOperands(color);
  emit(latex, `${parts} rg ${parts} RG`);
}

/** Until the group ends, `\color` also sets the colours of lines and areas, as it does in PDF. */
export function followTextColor(latex: Latex): void {
  const { engine } = latex;
  const color = engine.meaningOf('color');
  if (color?.kind !== 'command' || color.name !== 'color') return;
  const run: typeof color.run = (token) => {
    color.run(token);
    const group = engine.scope.current;
    if (!group || !latex.flag('pgfpicture')) return;
    setBoth(latex, latex.style.color);
    (group.after ??= []).push(cs('reset@color'));
  };
  engine.define('color', { ...color, name: 'color in a drawing', run });
}

export function installColors(latex: Latex): void {
  for (const [model, [count, operator]] of Object.entries(MODELS)) {
    const uses = {
      '': [operator, operator.toUpperCase()],
      '@fill': [operator],
      '@stroke': [operator.toUpperCase()],
    };
    for (const [ending, operators] of Object.entries(uses)) {
      definePrimitive(latex.engine, `pgfsys@color@${model}${ending}`, () => {
        const operands = readOperands(latex, 'n'.repeat(count)) + (model === 'cmy' ? '0 ' : '');
        const isTaken = emit(latex, operators.map((each) => operands + each).join(' '));
        // Inside a paragraph, only text is left to take the colour.
        if (!isTaken && ending !== '@stroke')
          latex.setStyle({ color: deviceColor(operands.trim().split(' ').map(Number)) });
      });
    }
  }
  definePrimitive(latex.engine, 'reset@color', () => {
    if (latex.flag('pgfpicture')) setBoth(latex, latex.style.color);
  });
  latex.defineCommand('pgfsys@color@unstacked', ['string'], (name) =>
    setBoth(latex, colorOf(latex, undefined, name) ?? latex.style.color),
  );
}
