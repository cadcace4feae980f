import type { Color } from '../../../tree/types.ts';
import type { PackageEntry } from '../../latex/binding.ts';
import { addFramed, currentFrame } from '../../latex/kernel/boxes.ts';
import { setIn } from '../../latex/kernel/fonts.ts';
import { typesetLine } from '../../latex/kernel/typeset-group.ts';
import type { InternalsTable } from '../../latex/kernel/internals/table.ts';
import type { Latex } from '../../latex/latex.ts';
import { addMath } from '../../latex/math/formula.ts';
import { braced } from '../../tex/tokens.ts';
import {
  COLOR,
  colorMacro,
  colorOf,
  colorText,
  palette,
  standardColor,
  readColor,
} from './expression.ts';
import { plainMacro } from '../../tex/meanings.ts';

function defineColor(latex: Latex, name: string, model: string | undefined, value: string): void {
  const defined = readColor(latex, model, value);
  if (defined) latex.setMacro(colorMacro(name), colorText(defined));
}

function installDefinitions(latex: Latex): void {
  const prefix = colorMacro('');
  latex.engine.supply((name) => {
    const standard = name.startsWith(prefix)
      ? standardColor(latex, name.slice(prefix.length))
      : undefined;
    return standard && plainMacro(colorText(standard));
  });
  latex.defineMacros({ 'xcolor@#1#2#3#4': '#2' });
  const kinds = ['optional', 'string', 'string', 'string'] as const;
  latex.defineCommand('definecolor', kinds, (_type, name, model, value) =>
    defineColor(latex, name, model, value),
  );
  latex.alias('xdefinecolor preparecolor', 'definecolor');
  latex.defineCommand('providecolor', kinds, (_type, name, model, value) => {
    if (!latex.isDefined(colorMacro(name))) defineColor(latex, name, model, value);
  });
  latex.defineCommand('colorlet', ['optional', 'string', ...COLOR], (_type, name, _model, value) =>
    defineColor(latex, name, undefined, value),
  );
  latex.defineCommand('definecolorset', [...kinds, 'string'], (_type, model, head, tail, set) => {
    for (const entry of set.split(';')) {
      const [name = '', ...values] = entry.split(',');
      defineColor(latex, head + name.trim() + tail, model, values.join(','));
    }
  });
  latex.alias('providecolorset', 'definecolorset');
  latex.defineCommand(
    'DefineNamedColor',
    ['tokens', 'tokens', 'tokens', 'tokens'],
    '\\definecolor{#2}{#3}{#4}',
  );
  latex.defineLeftOut('pagecolor', ['optional', 'tokens'], 'look');
  latex.ignore('nopagecolor xglobal');
  latex.defineCommand('selectcolormodel', ['string'], (model) =>
    latex.engine.scope.set(palette(latex).target, model),
  );
}

function colorBox(latex: Latex, background: Color | undefined, rule?: Color): void {
  latex.tree.startParagraph();
  typesetLine(latex, (children) => {
    const frame = { ...currentFrame(latex), ...(rule ? { color: rule } : { rule: 0 }) };
    addFramed(latex, { type: 'box', children }, { ...frame, ...(background && { background }) });
  });
}

function bindColor(latex: Latex): void {
  installDefinitions(latex);
  latex.defineCommand('color', COLOR, (model, value) => {
    const chosen = colorOf(latex, model, value);
    if (chosen && !addMath(latex, `\\color{${chosen}}`)) latex.setStyle({ color: chosen });
    // The present colour is that of the text again, whatever `\colorlet` made it.
    latex.engine.define(colorMacro('.'), undefined);
    latex.push('\\ignorespaces');
  });
  latex.defineCommand('textcolor', [...COLOR, 'tokens'], (model, value, text) => {
    const chosen = colorOf(latex, model, value) ?? latex.style.color;
    if (addMath(latex, `\\textcolor{${chosen}}`)) latex.push(braced(text));
    else setIn(latex, { color: chosen }, text);
  });
  latex.alias('mathcolor', 'textcolor');
  latex.defineCommand('normalcolor', [], () => latex.setStyle({ color: latex.normalStyle.color }));
  latex.defineCommand('colorbox', COLOR, (model, value) =>
    colorBox(latex, colorOf(latex, model, value)),
  );
  latex.defineCommand('fcolorbox', [...COLOR, ...COLOR], (model, rule, innerModel, inner) =>
    colorBox(latex, colorOf(latex, innerModel ?? model, inner), colorOf(latex, model, rule)),
  );
}

const COLOR_INTERNALS: InternalsTable = {
  empty: 'reset@color set@page@color',
  macros: {
    'current@color': '0 g 0 G',
    'default@color': '0 g 0 G',
    '@declaredcolor': '\\color',
    '@undeclaredcolor': '\\color',
    '@ifundefinedcolor#1': '\\@ifundefined{\\@backslashchar color@#1}',
    'color@block#1#2#3': '\\rlap{\\vrule width#1height#2depth#3\\relax}',
    'c@lor@error#1': '\\@latex@error{Undefined colour #1}{}',
  },
};

export const color: PackageEntry = {
  files: 'color.sty',
  state: 'bound',
  internals: COLOR_INTERNALS,
  binding: bindColor,
  leavesOut: 'Pages have no colour.',
};
