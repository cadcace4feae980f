import { formatNumber } from '../../tree/numerals.ts';
import { words, type KeyUse, type PackageEntry } from '../latex/binding.ts';
import { calculateInteger } from '../latex/calc.ts';
import { counterValue, defineCounter, setCounter } from '../latex/kernel/counters.ts';
import { beginList } from '../latex/kernel/lists.ts';
import { splitOptions } from '../latex/kernel/options.ts';
import { expansionOf } from '../latex/kernel/programming.ts';
import type { Latex } from '../latex/latex.ts';
import { leaveOutKeys } from '../latex/left-out.ts';
import { beginRunIn, configureKind, makeRoomFor } from '../latex/lists/kinds.ts';
import { TIGHT, type ListKind } from '../latex/lists/kinds.ts';
import { labelFromSample, setNumbering, withCounter } from '../latex/lists/labels.ts';
import { parseSettings, Settings, type Setting } from '../latex/settings.ts';
import { Cell } from '../tex/scope.ts';
import { tokenize } from '../tex/source.ts';
import {
  braced,
  cs,
  other,
  splitTokens,
  sourceText,
  type Token,
  type Tokens,
} from '../tex/tokens.ts';

const LENGTHS =
  'topsep itemsep parsep labelsep labelwidth itemindent listparindent leftmargin rightmargin';
const KEYS_WITHOUT_VALUES = /^(nosep|noitemsep|nolistsep|resume\*?|wide|widest|fullwidth)$/;

const KEYS: KeyUse = {
  words: 'afterlabel',
  look: 'wide fullwidth widest widest* labelindent left labelsep* labelindent*',
};

interface Lists {
  /** What `\setlist` gave, by list name and level. Either may be empty, for all. */
  defaults: Cell<ReadonlyMap<string, readonly Setting[]>>;
  /** The keys that `\SetEnumitemKey` made. */
  shorthands: Map<string, Setting[]>;
  /** The commands that `\AddEnumerateCounter` lets take a star. */
  formats: Token[];
  /** What `\SetEnumitemValue` made, by key and name. */
  values: Map<string, Tokens>;
  /** How the latest list of each name or series ended. */
  ended: Map<string, { count: number; own: Setting[] }>;
}

function applySpacing(latex: Latex, settings: Settings): void {
  if (settings.has('nosep') || settings.has('nolistsep')) latex.run(TIGHT);
  if (settings.has('noitemsep')) latex.run('\\itemsep\\z@\\parsep\\z@');
  if (settings.string('leftmargin') === '*' && !settings.has('description')) {
    makeRoomFor(latex, tokenize('{\\@itemlabel}'), true);
    latex.setLength(
      'leftmargin',
      latex.length('leftmargin') + (settings.length('labelindent') ?? 0),
    );
  }
  for (const name of words(LENGTHS)) {
    const value = settings.tokens(name);
    if (value && !/^[!*]$/.test(latex.string(value)))
      latex.run(`\\setlength\\${name}`, braced(value));
  }
}

/** Makes an enumeration count with the counter of its own list, as one from `\newlist` does. */
function useOwnCounter(latex: Latex, counter: string): string {
  if (!latex.isDefined(`c@${counter}`)) defineCounter(latex, counter);
  latex.setMacro('@itemlabel', [cs(`the${counter}`), other('.')]);
  latex.setMacro('@enumctr', counter);
  latex.run(`\\usecounter{${counter}}`);
  return counter;
}

function applyLabels(
  latex: Latex,
  { formats }: Lists,
  settings: Settings,
  counter: string | undefined,
): void {
  const counted = (key: string): Tokens | undefined => {
    const given = settings.tokens(key);
    return given && counter ? withCounter(given, counter, formats) : given;
  };
  const added = counted('label*');
  const label = added ? [...expansionOf(latex, 'enit@outerlabel'), ...added] : counted('label');
  const reference = counted('ref') ?? label;
  if (counter && reference) {
    // A label may quote the counter's usual form, which must then stay as it is.
    const isCircular = reference.includes(cs(`the${counter}`));
    const shown = label ?? expansionOf(latex, '@itemlabel');
    setNumbering(latex, counter, shown, isCircular ? undefined : reference);
    if (!isCircular) latex.setMacro(`p@${counter}`, []);
  } else if (label) latex.setMacro('@itemlabel', label);
  if (counter) latex.setMacro('enit@outerlabel', expansionOf(latex, '@itemlabel'));
  const font = settings.tokens('font') ?? settings.tokens('format');
  const [align = 'right', style = 'standard'] = [
    settings.string('align'),
    settings.string('style'),
  ];
  const ending = style === 'nextline' ? '\\newline' : align.endsWith('left') ? '\\hfil' : '';
  if (!/^(?:right|(?:par)?left)$/.test(align))
    latex.leaveOut(`the alignment "${align}" of labels`, 'look');
  if (style === 'multiline') latex.leaveOut('the style "multiline" of a description', 'look');
  if (font) latex.setMacro('@labelfont', font);
  else latex.alias('@labelfont', 'makelabel');
  if (font ?? ending) latex.defineMacros({ 'makelabel#1': `\\@labelfont{#1}${ending}` });
}

function ownSettings(latex: Latex, lists: Lists, list: Tokens = []): Setting[] {
  const [first = []] = splitTokens(list, other(','));
  return parseSettings(latex, list).flatMap(([key, value], i): Setting[] => {
    const isSample = i === 0 && !value && !KEYS_WITHOUT_VALUES.test(key);
    return (
      lists.shorthands.get(key) ?? [
        isSample
          ? ['label', labelFromSample(first).label]
          : [key, (value && lists.values.get(`${key} ${sourceText(value)}`)) ?? value],
      ]
    );
  });
}

function defineList(latex: Latex, lists: Lists, name: string, type: string): void {
  const hasOwnCounters = type.startsWith('enumerate') && !name.startsWith('enumerate');
  const kind = (/^(itemize|description)/.exec(type)?.[0] ?? 'enumerate') as ListKind;
  const depth = new Cell(0);
  latex.defineEnvironment(name, ['optional'], (list) => {
    latex.engine.scope.set(depth, depth.value + 1);
    const level = depth.value;
    const own = ownSettings(latex, lists, list);
    const given = new Settings(latex, own);
    const series =
      given.string('series') ??
      given.string('resume') ??
      given.string('resume*') ??
      `${name} ${level}`;
    const earlier = lists.ended.get(series);
    if (given.has('resume*'))
      own.unshift(...(earlier?.own ?? []).filter(([key]) => key !== 'start'));
    const family = name.replace('*', '');
    const defaults = [' ', ` ${level}`, `${family} `, `${family} ${level}`].flatMap(
      (key) => lists.defaults.value.get(key) ?? [],
    );
    const settings = new Settings(latex, defaults.concat(own));
    const obeyed =
      settings.string('leftmargin') === '*' && kind !== 'description' ? 'labelindent' : undefined;
    leaveOutKeys(latex, 'enumitem', settings.values.keys(), { ...KEYS, obeyed });
    let counter: string | undefined;
    const configure = (): string | undefined => {
      counter = hasOwnCounters
        ? useOwnCounter(latex, name + formatNumber(level, 'roman'))
        : configureKind(latex, kind);
      applyLabels(latex, lists, settings, counter);
      if (kind !== 'description' || settings.string('leftmargin') !== '*')
        applySpacing(latex, settings);
      const resumed = settings.has('resume') || settings.has('resume*') ? earlier?.count : 0;
      const first = settings.tokens('start');
      const start = first && calculateInteger(latex, first);
      if (counter) setCounter(latex, counter, start === undefined ? (resumed ?? 0) : start - 1);
      return counter;
    };
    const runCode = (key: string): void =>
      latex.run(settings.tokens(key) ?? [], settings.tokens(`${key}*`) ?? []);
    runCode('before');
    const end = type.endsWith('*')
      ? beginRunIn(
          latex,
          kind,
          configure,
          () => settings.tokens('itemjoin'),
          settings.tokens('itemjoin*'),
        )
      : beginList(latex, kind, configure);
    runCode('first');
    return () => {
      if (counter) lists.ended.set(series, { count: counterValue(latex, counter), own });
      runCode('after');
      end();
    };
  });
}

function bindEnumitem(latex: Latex): void {
  const lists: Lists = {
    defaults: new Cell<Lists['defaults']['value']>(new Map()),
    shorthands: new Map(),
    formats: [],
    values: new Map(),
    ended: new Map(),
  };
  for (const name of words('itemize enumerate description itemize* enumerate* description*')) {
    defineList(latex, lists, name, name);
  }
  latex.defineCommand('newlist', ['string', 'string', 'tokens'], (name, type) => {
    defineList(latex, lists, name, type);
    for (const level of words('i ii iii iv')) defineCounter(latex, name + level);
  });
  latex.alias('renewlist', 'newlist');
  latex.defineCommand('setlist', ['star', 'optionalString', 'tokens'], (adds, scope = '', list) => {
    const named = splitOptions(scope);
    const orAll = (items: string[]): string[] => (items.length > 0 ? items : ['']);
    const defaults = new Map(lists.defaults.value);
    for (const name of orAll(named.filter((item) => !/^\d/.test(item)))) {
      for (const level of orAll(named.filter((item) => /^\d/.test(item)))) {
        const kept = adds ? (defaults.get(`${name} ${level}`) ?? []) : [];
        defaults.set(`${name} ${level}`, kept.concat(ownSettings(latex, lists, list)));
      }
    }
    latex.engine.scope.set(lists.defaults, defaults);
  });
  latex.defineCommand('SetEnumitemKey', ['string', 'tokens'], (key, list) => {
    lists.shorthands.set(key, parseSettings(latex, list));
  });
  latex.register('labelindent');
  latex.defineCommand('setitemize', ['optional', 'tokens'], '\\setlist[itemize,#1]{#2}');
  latex.defineCommand('setenumerate', ['optional', 'tokens'], '\\setlist[enumerate,#1]{#2}');
  latex.defineCommand('setdescription', ['optional', 'tokens'], '\\setlist[description,#1]{#2}');
  latex.ignore('setlistdepth', ['tokens']);
  latex.defineCommand('restartlist', ['string'], (name) => void lists.ended.delete(`${name} 1`));
  latex.defineLeftOut('SetLabelAlign', ['tokens', 'tokens'], 'look');
  latex.defineCommand(
    'AddEnumerateCounter',
    ['star', 'name', 'tokens', 'tokens'],
    (_star, name) => void lists.formats.push(name),
  );
  latex.defineCommand(
    'SetEnumitemValue',
    ['string', 'string', 'tokens'],
    (key, name, value) => void lists.values.set(`${key} ${name}`, value),
  );
}

export const enumitem: PackageEntry = {
  files: 'enumitem.sty',
  state: 'bound',
  binding: bindEnumitem,
  signs: { names: 'setlist newlist' },
  leavesOut: 'Labels are flush left or right, and `wide` lists have the usual margins.',
};
