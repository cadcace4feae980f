// l3color: named colours, mixtures of them, and the colour of text.
import type { Color } from '../../../tree/types.ts';
import { addMath } from '../../latex/math/formula.ts';
import { colorMacro } from '../../packages/color/expression.ts';
import { fromModel, toHex } from '../../packages/color/models.ts';
import { Cell } from '../../tex/scope.ts';
import { braced, cs, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { strokeColor } from '../draw-backend.ts';
import { NAN, toNumber } from '../fp/float.ts';
import { calculate } from '../fp/plain.ts';
import { decimalText, valueText } from '../fp/values.ts';
import { call } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import type { Module } from '../framework/table.ts';
import { pairsOf } from '../keys/pairs.ts';
import { converted, fromNumbers, inCore, isCore, readValues } from './models.ts';
import type { Core, Values } from './models.ts';

/** A colour in its main model, and in any others that were given for it. */
type Forms = readonly [[Core, Values], ...[Core, Values][]];

const STANDARD: Readonly<Record<string, string>> = {
  black: 'gray 0',
  white: 'gray 1',
  red: 'rgb 1,0,0',
  green: 'rgb 0,1,0',
  blue: 'rgb 0,0,1',
  cyan: 'cmyk 1,0,0,0',
  magenta: 'cmyk 0,1,0,0',
  yellow: 'cmyk 0,0,1,0',
};

/** What working out one colour counts for. Oklab's powers cost many times more. */
const COLOR_WORK = 1500;

const BLACK: Forms = [['gray', fromNumbers([0])]];

const valuesIn = (forms: Forms, model: Core): Values =>
  forms.find(([each]) => each === model)?.[1] ?? converted(forms[0][0], model, forms[0][1]);
const listed = (values: Values, separator: string): string =>
  values.map((value) => valueText(value, decimalText)).join(separator);

function mixed(first: Forms, percent: string, second: Forms): Forms {
  const [model] = first[0][0] === 'gray' ? second[0] : first[0];
  const others = valuesIn(second, model);
  const values = valuesIn(first, model).map((a, i) =>
    calculate('a*p/100+b*(100-p)/100', { a, b: others[i] ?? NAN, p: calculate(percent) }),
  );
  return [[model, values]];
}

function hexOf([[model, values]]: Forms): string {
  return toHex(fromModel(model, listed(values, ',')) ?? [0, 0, 0]);
}

/** The colours of one document. */
class Palette {
  /** Each spot colour's model, with the colour of its full tint. */
  readonly inks = new Map<string, Forms>();
  private readonly x: Expl;
  private readonly named = new Map<string, Cell<Forms | undefined>>();

  constructor(x: Expl) {
    this.x = x;
  }

  set(name: string, forms: Forms): void {
    if (!this.named.has(name)) this.named.set(name, new Cell<Forms | undefined>(undefined));
    this.x.engine.scope.set(this.named.get(name) as Cell<Forms | undefined>, forms);
  }

  /** The colours of the color package are known too. */
  find(name: string): Forms | undefined {
    const { latex } = this.x;
    const own = this.named.get(name)?.value;
    if (name === '.' && !(own && hexOf(own) === latex.style.color)) {
      const { color } = latex.style;
      return color === hexOf(BLACK) ? BLACK : this.specified('HTML', color.slice(1));
    }
    if (own) return own;
    if (Object.hasOwn(STANDARD, name)) {
      return this.specified(...((STANDARD[name] as string).split(' ') as [string, string]));
    }
    const macro = cs(colorMacro(name));
    return latex.isDefined(macro) ? this.specified('rgb', latex.string([macro])) : undefined;
  }

  specified(models: string, values: string): Forms {
    const lists = values.split('/');
    this.x.engine.spend(lists.length * COLOR_WORK * (/ok|lms|linear/.test(models) ? 30 : 1));
    const forms = models
      .replace(/^.*:/, '')
      .split('/')
      .map((model, i) => {
        const ink = this.inks.get(model.trim());
        if (ink) return mixed(ink, `100*(${lists[i]})`, this.required('white'))[0];
        return inCore(...readValues(model.trim(), lists[i] ?? ''));
      });
    if (forms.every(Boolean)) return forms as unknown as Forms;
    this.x.latex.report('unknown-color', { name: `${values} (${models})` });
    return BLACK;
  }

  expression(text: string): Forms {
    const [first = '', ...rest] = text.split('!').map((part) => part.trim());
    this.x.engine.spend(rest.length * COLOR_WORK);
    let color = this.required(first);
    for (let i = 0; i < rest.length; i += 2) {
      color = mixed(color, rest[i] || '100', this.required(rest[i + 1] || 'white'));
    }
    return color;
  }

  private required(name: string): Forms {
    const forms = this.find(name);
    if (!forms) this.x.latex.report('unknown-color', { name });
    return forms ?? BLACK;
  }
}

function exported(x: Expl, forms: Forms, format: string): Tokens {
  const [model, values] = forms[0];
  if (format === 'backend') return call([], stringTokens(model), stringTokens(listed(values, ' ')));
  if (format === 'HTML') {
    const [red = 0, green = 0, blue = 0] = valuesIn(forms, 'rgb').map(toNumber);
    return stringTokens(toHex([red, green, blue]).slice(1).toUpperCase());
  }
  const [, separator, wanted = ''] = /^(comma|space)-sep-(rgb|cmyk)$/.exec(format) ?? [];
  if (!isCore(wanted)) return (x.misuse(`“${format}” is not a format for colours`), []);
  return stringTokens(listed(valuesIn(forms, wanted), separator === 'comma' ? ',' : ' '));
}

export const declare: Module = (define, x) => {
  const { latex } = x;
  const palette = new Palette(x);
  const text = (tokens: Tokens): string => x.text(x.expand(tokens)).trim();
  const byName = (tokens: Tokens): Forms => palette.expression(text(tokens));
  const byModel = (models: Tokens, values: Tokens): Forms =>
    palette.specified(text(models), text(values));
  const fixed = (forms: Forms): Forms => {
    const model = text([cs('l_color_fixed_model_tl')]);
    return isCore(model) ? [[model, valuesIn(forms, model)]] : forms;
  };
  const select = (forms: Forms): void => {
    const color = hexOf(fixed(forms));
    palette.set('.', fixed(forms));
    if (!addMath(latex, `\\color{${color}}`)) latex.setStyle({ color });
  };
  const setStroke = (color: Color | undefined): void =>
    x.engine.scope.set(strokeColor(latex), color);
  const selectBoth = (forms: Forms): void => {
    setStroke(undefined);
    select(forms);
  };
  const selectFill = (forms: Forms): void => {
    setStroke(strokeColor(latex).value ?? latex.style.color);
    select(forms);
  };
  const inFormula = (forms: Forms, content: Tokens): Tokens =>
    addMath(latex, `\\textcolor{${hexOf(fixed(forms))}}`) ? braced(content) : content;
  const store = (forms: Forms, format: Tokens, name: Token): void =>
    x.set(name, exported(x, forms, text(format)));
  const show = (name: Tokens, end: string): void => {
    const forms = palette.find(text(name));
    if (!forms) return x.log(`The color ${text(name)} is undefined${end}`);
    const lines = forms.map(([model, values]) => `\n>  ${model}  =>  ${listed(values, ' ')}`);
    const main = `\n>  model  =>  ${forms[0][0]}`;
    x.log(`The color ${text(name)} has the properties:${main}${lines.join('')}${end}`);
  };

  define.variables({ l_color_fixed_model_tl: [], l_color_math_active_tl: "'" });
  define.primitives({ 'color_group_begin:': 'begingroup' });
  define.macros(
    { 'color_group_end:': '\\mode_if_inner:F { \\par } \\group_end:' },
    { protected: true },
  );
  define.conditionals({ 'color_if_exist:n': (name) => palette.find(text(name)) !== undefined });
  define.commands({
    // Text has its colour from where it is set, so a box needs no care.
    'color_ensure_current:': () => {},
    'color_set:nn color_set_eq:nn': (name, value) => palette.set(text(name), byName(value)),
    'color_set:nnn': (name, models, values) => palette.set(text(name), byModel(models, values)),
    'color_select:n': (value) => selectBoth(byName(value)),
    'color_select:nn': (models, values) => selectBoth(byModel(models, values)),
    'color_fill:n': (value) => selectFill(byName(value)),
    'color_fill:nn': (models, values) => selectFill(byModel(models, values)),
    'color_stroke:n': (value) => setStroke(hexOf(fixed(byName(value)))),
    'color_stroke:nn': (models, values) => setStroke(hexOf(fixed(byModel(models, values)))),
    'color_profile_apply:nn': () => latex.leaveOut(x.engine.currentName, 'look'),
    'color_math:nn': (value, content) => inFormula(byName(value), content),
    'color_math:nnn': (models, values, content) => inFormula(byModel(models, values), content),
    'color_export:nnN': (value, format, name) => store(byName(value), format, name),
    'color_export:nnnN': (models, values, format, name) =>
      store(byModel(models, values), format, name),
    'color_show:n': (name) => show(name, '.'),
    'color_log:n': (name) => show(name, ''),
    'color_model_new:nnn': (model, _family, list) => {
      const keys = new Map(pairsOf(x, list).map(({ key, value = [] }) => [text(key), text(value)]));
      const alternative = keys.get('alternative-model') ?? '';
      if (!isCore(alternative)) latex.leaveOut(`the colour model ${text(model)}`, 'look');
      const values = keys.get('alternative-values') ?? '';
      palette.inks.set(
        text(model),
        isCore(alternative) ? palette.specified(alternative, values) : BLACK,
      );
    },
  });
};
