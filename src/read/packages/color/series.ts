// xcolor's series of colours, and its commands that tell a colour's values.
import { calculateInteger } from '../../latex/calc.ts';
import type { Latex } from '../../latex/latex.ts';
import { tokenize } from '../../tex/source.ts';
import { stringTokens } from '../../tex/tokens.ts';
import { COLOR, palette, readColor } from './expression.ts';
import { toModel } from './models.ts';

const DEFAULT_STEPS = 16;

export function installSeries(latex: Latex): void {
  const { series } = palette(latex);
  latex.defineCommand(
    'definecolorseries',
    ['string', 'string', 'string', ...COLOR, ...COLOR],
    (name, core, method, firstModel, from, lastModel, to) => {
      const numbers = (list: string): number[] => list.split(/[, ]+/).map(Number);
      const inCore = (model: string | undefined, value: string): number[] | undefined => {
        const color = model === core ? undefined : readColor(latex, model, value);
        return model === core ? numbers(value) : color && numbers(toModel(core, color));
      };
      const first = inCore(firstModel, from);
      const change =
        method === 'last'
          ? inCore(lastModel, to)?.map((last, i) => last - (first?.[i] ?? 0))
          : numbers(to);
      if (first && change)
        series.set(name, {
          core,
          first,
          change,
          isPerStep: method === 'step',
          steps: DEFAULT_STEPS,
          position: 0,
        });
    },
  );
  latex.defineCommand('resetcolorseries', ['optional', 'string'], (given, name) => {
    const steps = given && (Number(latex.string(given)) || calculateInteger(latex, given));
    Object.assign(series.get(name) ?? {}, { steps: steps || DEFAULT_STEPS, position: 0 });
  });
  latex.defineMacros({
    colorseriescycle: String(DEFAULT_STEPS),
    rangeRGB: '255',
    rangeHSB: '240',
    rangeGray: '15',
    rangeHsb: '360',
    rangetHsb: '60,30;120,60;180,120;210,180;240,240',
  });
}

export function installInspection(latex: Latex): void {
  const values = (model: string | undefined, value: string, target: string): string => {
    const color = readColor(latex, model, value);
    return color ? toModel(target, color) : '';
  };
  latex.defineCommand(
    'convertcolorspec',
    ['string', 'string', 'string', 'name'],
    (model, value, target, name) => latex.setMacro(name, values(model, value, target)),
  );
  latex.defineCommand('extractcolorspecs', ['string', 'name', 'name'], (color, model, spec) => {
    latex.setMacro(model, 'rgb');
    latex.setMacro(spec, values(undefined, color, 'rgb'));
  });
  latex.defineCommand('extractcolorspec', ['string', 'name'], (color, name) =>
    latex.setMacro(name, tokenize(`{rgb}{${values(undefined, color, 'rgb')}}`)),
  );
  latex.defineMacros({
    testcolors: '\\@protected@testopt\\testcolors\\@testcolors{rgb,cmyk,hsb,HTML}',
    endtestcolors: '\\endtabular',
  });
  latex.defineCommand('@testcolors', ['optionalString'], (list = '') => {
    const models = list.split(',').map((model) => model.trim());
    latex.defineCommand('testcolor', COLOR, (model, value) => {
      const own = readColor(latex, model, value)?.inks ? 'cmyk' : 'rgb';
      const cells = models.map((target) => {
        const spec = values(model, value, target);
        const shown = spec.replaceAll(',', ' ');
        return `\\mbox{\\fboxsep0pt\\fcolorbox{black}[${target}]{${spec}}{\\rule{0pt}{6pt}\\kern12pt}\\ ${target === (model?.split(':')[0] ?? own) ? `\\underline{${shown}}` : shown}}`;
      });
      latex.push(stringTokens(model ? `[${model}]${value}` : value), `&${cells.join('&')}\\\\`);
    });
    const heads = ['color', ...models].map((name) => `\\textbf{${name}}`);
    latex.push(`\\tabular{@{}*{${heads.length}}{l}@{}}${heads.join('&')}\\\\`);
  });
  latex.defineLeftOut('blendcolors', ['star', 'tokens'], 'look');
  latex.defineLeftOut('maskcolors', ['optional', 'tokens'], 'look');
  latex.ignore('substitutecolormodel', ['tokens', 'tokens']);
}
