import type { Latex } from '../../latex/latex.ts';
import { readArgument } from '../../tex/arguments.ts';
import { END, isDefinable, nameOf, nesting } from '../../tex/tokens.ts';
import { sourceText, type Tokens } from '../../tex/tokens.ts';
import { raised } from './numbers.ts';

export const PREFIXES = `yocto y zepto z atto a femto f pico p nano n micro µ milli m centi c deci d deca da
  hecto h kilo k mega M giga G tera T peta P exa E kibi Ki mebi Mi gibi Gi tebi Ti`;
export const UNITS = `metre m meter m gram g kilogram kg second s ampere A kelvin K mole mol candela cd
  becquerel Bq degreeCelsius °C celsius °C coulomb C farad F gray Gy hertz Hz henry H joule J
  katal kat lumen lm lux lx newton N ohm Ω pascal Pa radian rad siemens S sievert Sv steradian sr
  tesla T volt V watt W weber Wb day d degree ° hectare ha hour h litre L liter L minute min
  arcminute ′ arcsecond ″ tonne t electronvolt eV dalton Da bar bar bel B decibel dB neper Np
  angstrom Å percent \\% bit bit byte B astronomicalunit au`;
export const ABBREVIATIONS = `m cm mm nm km g kg mg s ms ns Hz kHz MHz GHz A mA V mV kV W kW MW J kJ N kN K
  mol L mL Pa kPa MPa eV keV MeV GeV dB F pF`;
const POWERS = new Map([
  ['square', '2'],
  ['cubic', '3'],
  ['squared', '2'],
  ['cubed', '3'],
]);
export const THIN = '\\,';

interface Factor {
  symbol: string;
  power: string;
  isInverse: boolean;
}

/** Units as TeX, from commands such as `\kilo\metre\per\hour` or from text such as `m.s^{-1}`. */
export function formatUnit(
  latex: Latex,
  symbols: Map<string, string>,
  prefixes: Map<string, string>,
  unit: Tokens,
  usesSlash: boolean,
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
  const shown = (list: Factor[], sign: string): string =>
    list
      .map(
        ({ symbol, power, isInverse }) =>
          symbol + (isInverse && sign ? raised(sign + (power || 1)) : power && raised(power)),
      )
      .join(THIN);
  const [above, below] = [false, true].map((side) =>
    factors.filter(({ isInverse }) => isInverse === side),
  ) as [Factor[], Factor[]];
  if (!usesSlash || below.length === 0) return shown(factors, '-');
  return `${shown(above, '') || 1}/${below.length > 1 ? `(${shown(below, '')})` : shown(below, '')}`;
}
