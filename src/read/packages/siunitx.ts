import { words, type PackageEntry } from '../latex/binding.ts';
import { pairs } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';
import { columnTypes } from '../latex/tables/columns.ts';
import { readArgument } from '../tex/arguments.ts';
import { tokenize } from '../tex/source.ts';
import { END, isDefinable, nameOf, nesting } from '../tex/tokens.ts';
import { sourceText, stringTokens, type Tokens } from '../tex/tokens.ts';

const PREFIXES = `yocto y zepto z atto a femto f pico p nano n micro µ milli m centi c deci d deca da
  hecto h kilo k mega M giga G tera T peta P exa E kibi Ki mebi Mi gibi Gi tebi Ti`;
const UNITS = `metre m meter m gram g kilogram kg second s ampere A kelvin K mole mol candela cd
  becquerel Bq degreeCelsius °C celsius °C coulomb C farad F gray Gy hertz Hz henry H joule J
  katal kat lumen lm lux lx newton N ohm Ω pascal Pa radian rad siemens S sievert Sv steradian sr
  tesla T volt V watt W weber Wb day d degree ° hectare ha hour h litre L liter L minute min
  arcminute ′ arcsecond ″ tonne t electronvolt eV dalton Da bar bar bel B decibel dB neper Np
  angstrom Å percent \\% bit bit byte B astronomicalunit au`;
const ABBREVIATIONS = `m cm mm nm km g kg mg s ms ns Hz kHz MHz GHz A mA V mV kV W kW MW J kJ N kN K
  mol L mL Pa kPa MPa eV keV MeV GeV dB F pF`;
const POWERS = new Map([
  ['square', '2'],
  ['cubic', '3'],
  ['squared', '2'],
  ['cubed', '3'],
]);
const THIN = '\\,';

function grouped(digits: string, fromStart: boolean): string {
  if (digits.length < 5) return digits;
  const head = fromStart ? 0 : digits.length % 3;
  return [digits.slice(0, head), ...(digits.slice(head).match(/.{1,3}/g) ?? [])]
    .filter(Boolean)
    .join(THIN);
}

/** A number as TeX. What is not a plain number is left as it was typed. */
function formatNumber(typed: string): string {
  const parts = /^([+-]?)(\d*)(?:[.,](\d*))?(\(\d+\))?(?:[eEdD]([+-]?\d+))?$/.exec(
    typed.replaceAll(' ', ''),
  );
  if (!parts) return `\\ensuremath{${typed.replace('+-', '\\pm ')}}`;
  const [, sign, whole = '', fraction, uncertainty = '', exponent] = parts;
  const mantissa = fraction
    ? `${grouped(whole || '0', false)}.${grouped(fraction, true)}`
    : grouped(whole, false);
  const power = exponent && `${mantissa && `${THIN}×${THIN}`}10${raised(String(Number(exponent)))}`;
  return (sign === '-' ? '−' : '') + mantissa + uncertainty + (power ?? '');
}

const raised = (power: string): string => `\\textsuperscript{${power.replace('-', '−')}}`;

interface Factor {
  symbol: string;
  power: string;
  isInverse: boolean;
}

/** Units as TeX, from commands such as `\kilo\metre\per\hour` or from text such as `m.s^{-1}`. */
function formatUnit(
  latex: Latex,
  symbols: Map<string, string>,
  prefixes: Map<string, string>,
  unit: Tokens,
): string {
  const { engine } = latex;
  const factors: Factor[] = [];
  let next: Factor = { symbol: '', power: '', isInverse: false };
  const finish = (): void => {
    if (next.symbol === '') return;
    factors.push(next);
    next = { symbol: '', power: '', isInverse: false };
  };
  engine.isolated(unit, () => {
    for (let token = engine.next(); token !== END; token = engine.next()) {
      const name = nameOf(token);
      const argument = (): string => sourceText(readArgument(engine));
      const last = factors.at(-1) ?? next;
      if (name === '.' || name === '~') finish();
      else if (name === '^') next.symbol += raised(argument());
      else if (name === '_') next.symbol += `\\textsubscript{${argument()}}`;
      else if (!isDefinable(token)) next.symbol += name === ' ' || nesting(token) !== 0 ? '' : name;
      else if (name === 'per') next.isInverse = true;
      else if (name === 'square' || name === 'cubic' || name === 'raiseto')
        next.power = POWERS.get(name) ?? argument();
      else if (POWERS.has(name) || name === 'tothe') last.power = POWERS.get(name) ?? argument();
      else if (name === 'of') last.symbol += `\\textsubscript{${argument()}}`;
      else if (prefixes.has(name)) next.symbol += prefixes.get(name);
      else if (symbols.has(name)) {
        next.symbol += symbols.get(name);
        finish();
      } else if (!engine.expandOnce(token)) next.symbol += `\\${name} `;
    }
  });
  finish();
  return factors
    .map(
      ({ symbol, power, isInverse }) =>
        symbol + (isInverse ? raised(`-${power || 1}`) : power && raised(power)),
    )
    .join(THIN);
}

function bindSiunitx(latex: Latex): void {
  const prefixes = new Map(pairs(PREFIXES));
  const symbols = new Map([
    ...pairs(UNITS),
    ...words(ABBREVIATIONS).map((name): [string, string] => [name, name]),
  ]);
  const unit = (tokens: Tokens): string => formatUnit(latex, symbols, prefixes, tokens);
  const quantity = (number: string, units: Tokens = []): string => {
    const shown = unit(units);
    return formatNumber(number) + (/^[°′″]?$/.test(shown) ? '' : THIN) + shown;
  };
  const listed = (items: string[]): string =>
    [items.slice(0, -1).join(', '), items.at(-1)].filter(Boolean).join(' and ');
  const add = (code: string): void => latex.push('\\mbox{', tokenize(code), '}');
  const addAll = (code: string): void => latex.push('\\textup{', tokenize(code), '}');

  latex.defineCommand('num', ['optional', 'string'], (_options, number) =>
    add(formatNumber(number)),
  );
  latex.defineCommand('unit', ['optional', 'tokens'], (_options, units) => add(unit(units)));
  latex.defineCommand(
    'qty',
    ['optional', 'string', 'optional', 'tokens'],
    (_options, number, before = [], units) => add(unit(before) + quantity(number, units)),
  );
  latex.defineCommand('ang', ['optional', 'string'], (_options, angle) =>
    add(
      angle
        .split(';')
        .map((part, i) => part && formatNumber(part) + '°′″'.charAt(i))
        .join(''),
    ),
  );
  for (const kind of ['num', 'qty']) {
    const units = (): Tokens | undefined =>
      kind === 'qty' ? latex.read(['tokens'])[0] : undefined;
    const each = (numbers: string[], given = units()): string[] =>
      numbers.map((number) => quantity(number, given));
    latex.defineCommand(`${kind}range`, ['optional', 'string', 'string'], (_options, ...ends) =>
      addAll(each(ends).join(' to ')),
    );
    latex.defineCommand(`${kind}list`, ['optional', 'string'], (_options, list) =>
      addAll(listed(each(list.split(';')))),
    );
    latex.defineCommand(`${kind}product`, ['optional', 'string'], (_options, list) =>
      addAll(each(list.split('x')).join(' × ')),
    );
  }
  for (const [name, original] of pairs(
    'si unit SI qty SIrange qtyrange SIlist qtylist tablenum num complexnum num complexqty qty',
  )) {
    latex.alias(name, original);
  }
  latex.defineCommand(
    'DeclareSIUnit',
    ['optional', 'name', 'tokens'],
    (_options, name, units) => void symbols.set(nameOf(name), unit(units)),
  );
  latex.defineCommand(
    'DeclareSIPrefix',
    ['name', 'tokens', 'tokens'],
    (name, symbol) => void prefixes.set(nameOf(name), unit(symbol)),
  );
  latex.ignore('sisetup', ['tokens']);
  latex.ignore('DeclareSIQualifier', ['tokens', 'tokens']);
  latex.ignore('DeclareSIPower', ['tokens', 'tokens', 'tokens']);
  columnTypes(latex).set('S', () => {
    latex.read(['optional']);
    return stringTokens('r');
  });
}

export const siunitx: PackageEntry = {
  files: 'siunitx.sty',
  state: 'bound',
  binding: bindSiunitx,
};
