import { words, type KeyUse, type PackageEntry } from '../../latex/binding.ts';
import { pairs } from '../../latex/kernel/characters.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import type { Latex } from '../../latex/latex.ts';
import { leaveOutKeys } from '../../latex/left-out.ts';
import { Defaults, optionSettings, parseSettings, Settings } from '../../latex/settings.ts';
import { nameOf, sourceText, type Tokens } from '../../tex/tokens.ts';
import { defineNumberColumn } from './columns.ts';
import { formatDecimal } from './numbers.ts';
import { ABBREVIATIONS, formatUnit, PREFIXES, THIN, UNITS } from './units.ts';

const KEYS: KeyUse = {
  obeyed: `group-separator group-digits group-minimum-digits output-decimal-marker exponent-product
    per-mode range-phrase range-units list-units list-separator list-final-separator list-pair-separator
    round-mode round-precision locale table-format table-number-alignment table-text-alignment
    binary-units detect-all detect-weight detect-family detect-mode detect-shape mode`,
  look: 'color number-color unit-color tight-spacing table-column-width table-alignment-mode',
  others: 'words',
};

/** `1.2 +- 0.1` as `1.2(1)`. */
function withCompactUncertainty(typed: string): string {
  return typed.replace(
    /^([+-]?\d*\.(\d+)) *(?:\+-|\\pm) *(\d*)\.(\d+)/,
    (whole, value: string, places: string, units: string, digits: string) =>
      places.length === digits.length ? `${value}(${Number(units + digits)})` : whole,
  );
}

/** Numbers and units as TeX, under one set of keys. */
class Wording {
  private readonly settings: Settings;
  private readonly known: Symbols;
  private readonly latex: Latex;

  constructor(latex: Latex, settings: Settings, known: Symbols) {
    this.latex = latex;
    this.settings = settings;
    this.known = known;
    leaveOutKeys(latex, 'siunitx', settings.values.keys(), KEYS);
  }

  code(key: string, standard: string): string {
    const value = this.settings.tokens(key);
    return value ? `{${sourceText(value)}}` : standard;
  }

  number(typed: string): string {
    const { settings } = this;
    const locale = settings.string('locale');
    const product = this.code('exponent-product', locale === 'DE' ? '\\cdot' : '\\times');
    return formatDecimal(this.rounded(withCompactUncertainty(typed)), {
      group: this.code('group-separator', THIN),
      leastGrouped: /^(?:none|false)$/.test(settings.string('group-digits') ?? '')
        ? Infinity
        : (settings.number('group-minimum-digits') ?? 5),
      marker: this.code('output-decimal-marker', locale === 'DE' || locale === 'FR' ? ',' : '.'),
      product: THIN + (product === '\\times' ? '×' : `$${product}$`) + THIN,
    });
  }

  unit(tokens: Tokens): string {
    const mode = this.settings.string('per-mode') ?? 'power';
    if (mode === 'fraction') this.latex.leaveOut('a unit as a fraction', 'look');
    return formatUnit(
      this.latex,
      this.known.units,
      this.known.prefixes,
      tokens,
      !/^(?:power|reciprocal)/.test(mode),
    );
  }

  quantity(number: string, units: Tokens = []): string {
    const shown = this.unit(units);
    return this.number(number) + (/^[°′″]?$/.test(shown) ? '' : THIN) + shown;
  }

  /** Each number with the unit, or only the last if `key` says so. */
  several(numbers: string[], units: Tokens | undefined, key: string): string[] {
    const isOnce = this.settings.string(key) === 'single';
    return numbers.map((number, i) =>
      this.quantity(number, isOnce && i < numbers.length - 1 ? [] : units),
    );
  }

  private rounded(typed: string): string {
    const mode = this.settings.string('round-mode');
    const digits = Math.max(0, Math.min(this.settings.number('round-precision') ?? 2, 20));
    return typed.replace(/^[+-]?\d*[.,]?\d+(?!\d*\()/, (plain) => {
      const value = Number(plain.replace(',', '.'));
      const whole = Math.floor(Math.log10(Math.abs(value) || 1)) + 1;
      const places = mode === 'places' ? digits : mode === 'figures' ? digits - whole : undefined;
      if (places === undefined) return plain;
      const scaled = Math.round(Number(`${Math.abs(value).toFixed(15)}e${places}`));
      return ((Math.sign(value) * scaled) / 10 ** places).toFixed(Math.max(places, 0));
    });
  }
}

interface Symbols {
  prefixes: Map<string, string>;
  units: Map<string, string>;
}

function defineSeveral(latex: Latex, wording: (list?: Tokens) => Wording): void {
  const add = (code: string): void => latex.push(`\\textup{${code}}`);
  for (const kind of ['num', 'qty']) {
    const units = (): Tokens | undefined =>
      kind === 'qty' ? latex.read(['tokens'])[0] : undefined;
    latex.defineCommand(`${kind}range`, ['optional', 'string', 'string'], (list, ...ends) => {
      const own = wording(list);
      add(own.several(ends, units(), 'range-units').join(own.code('range-phrase', ' to ')));
    });
    latex.defineCommand(`${kind}list`, ['optional', 'string'], (list, numbers) => {
      const own = wording(list);
      const items = own.several(numbers.split(';'), units(), 'list-units');
      const last = own.code(
        items.length > 2 ? 'list-final-separator' : 'list-pair-separator',
        ' and ',
      );
      add(
        [items.slice(0, -1).join(own.code('list-separator', ', ')), items.at(-1)]
          .filter(Boolean)
          .join(last),
      );
    });
    latex.defineCommand(`${kind}product`, ['optional', 'string'], (list, numbers) =>
      add(wording(list).several(numbers.split('x'), units(), 'product-units').join(' × ')),
    );
  }
}

function bindSiunitx(latex: Latex, options: readonly string[]): void {
  const abbreviations = words(ABBREVIATIONS).map((name) => [name, name] as const);
  const known: Symbols = {
    prefixes: new Map(pairs(PREFIXES)),
    units: new Map([...pairs(UNITS), ...abbreviations]),
  };
  const defaults = new Defaults(latex);
  const wording = (list?: Tokens): Wording => new Wording(latex, defaults.with(list), known);
  const add = (code: string): void => latex.push(`\\mbox{${code}}`);
  defaults.add(optionSettings(latex, options));
  latex.defineCommand('sisetup', ['tokens'], (list) => defaults.add(parseSettings(latex, list)));
  latex.defineCommand('num', ['optional', 'string'], (list, number) =>
    add(wording(list).number(number)),
  );
  latex.defineCommand('unit', ['optional', 'tokens'], (list, units) =>
    add(wording(list).unit(units)),
  );
  latex.defineCommand(
    'qty',
    ['optional', 'string', 'optional', 'tokens'],
    (list, number, before = [], units) => {
      const own = wording(list);
      add(own.unit(before) + own.quantity(number, units));
    },
  );
  latex.defineCommand('ang', ['optional', 'string'], (list, angle) =>
    add(
      angle
        .split(';')
        .map((part, i) => part && wording(list).number(part) + '°′″'.charAt(i))
        .join(''),
    ),
  );
  defineSeveral(latex, wording);
  for (const [name, original] of pairs(
    'si unit SI qty SIrange qtyrange SIlist qtylist tablenum num complexnum num complexqty qty',
  )) {
    latex.alias(name, original);
  }
  latex.defineCommand(
    'DeclareSIUnit',
    ['optional', 'name', 'tokens'],
    (_list, name, units) => void known.units.set(nameOf(name), wording().unit(units)),
  );
  latex.defineCommand(
    'DeclareSIPrefix',
    ['name', 'tokens', 'tokens'],
    (name, symbol) => void known.prefixes.set(nameOf(name), wording().unit(symbol)),
  );
  latex.defineCommand('DeclareSIQualifier', ['tokens', 'tokens'], '\\def#1{\\of{#2}}');
  latex.defineCommand(
    'DeclareSIPower',
    ['tokens', 'tokens', 'tokens'],
    '\\def#1{\\raiseto{#3}}\\def#2{\\tothe{#3}}',
  );
  defineNumberColumn(latex);
}

export const siunitx: PackageEntry = {
  files: 'siunitx.sty',
  state: 'stand-in',
  binding: bindSiunitx,
  amend: (latex) => onHook(latex, 'begindocument/end', () => defineNumberColumn(latex)),
  leavesOut: 'Only the keys for separators, rounding, ranges, lists and `per-mode` are obeyed.',
};
