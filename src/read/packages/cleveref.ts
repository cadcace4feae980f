import { plainText } from '../../tree/plain-text.ts';
import type { Inline } from '../../tree/types.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { deferInline, type Anchors } from '../latex/deferred.ts';
import { commandMacro } from '../latex/kernel/definitions.ts';
import { splitOptions } from '../latex/kernel/options.ts';
import { tokenize } from '../tex/source.ts';
import { translatedName } from './cleveref-names.ts';
import type { Latex } from '../latex/latex.ts';
import { braced, cs, stringTokens, type Tokens } from '../tex/tokens.ts';
import { referenceTo } from './hyperref.ts';

const ABBREVIATIONS = new Map([
  ['equation', ['eq.', 'eqs.']],
  ['figure', ['fig.', 'figs.']],
]);
const IRREGULAR_PLURALS = new Map([
  ['appendix', 'appendices'],
  ['corollary', 'corollaries'],
]);
/** This many consecutive numbers are given as a range. */
const SHORTEST_RANGE = 3;

interface Naming {
  capitalises: boolean;
  abbreviates: boolean;
  /** Singular and plural, by `cref` or `Cref` and the kind. */
  names: Map<string, readonly Tokens[]>;
  aliases: Map<string, string>;
}

const text = (value: string): Inline => ({ type: 'text', value });
const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

function kindOf(naming: Naming, anchors: Anchors, label: string): string {
  const { kind = '', number = [] } = anchors.get(label) ?? {};
  if (/section$|^chapter$/.test(kind) && /^[A-Z](\.|$)/.test(plainText(number))) return 'appendix';
  return (
    naming.aliases.get(kind) ?? kind.replace(/^(sub)+|^lst/, '').replace(/^enum[iv]+$/, 'item')
  );
}

function nameOf(
  latex: Latex,
  naming: Naming,
  kind: string,
  many: boolean,
  startsSentence: boolean,
): string {
  const [own, other] = (startsSentence ? ['Cref', 'cref'] : ['cref', 'Cref']).map((form) => {
    const tokens = naming.names.get(`${form} ${kind}`)?.[Number(many)];
    return tokens && plainText(latex.inline(tokens));
  });
  if (own !== undefined) return own;
  const title = latex.isDefined(`@theoremtitle@${kind}`)
    ? plainText(latex.inline([cs(`@theoremtitle@${kind}`)]))
    : undefined;
  const translated = other ?? translatedName(latex.data.language, kind, many);
  if (translated === undefined && title === undefined && !latex.data.language.startsWith('en'))
    latex.leaveOut("the translation of cleveref's names", 'words');
  const noun = title?.toLowerCase() ?? kind;
  const short = naming.abbreviates && !startsSentence ? ABBREVIATIONS.get(kind) : undefined;
  const standard =
    short?.[Number(many)] ?? (many ? (IRREGULAR_PLURALS.get(noun) ?? `${noun}s`) : noun);
  const word = other?.toLowerCase() ?? translated ?? standard;
  return startsSentence || naming.capitalises ? capital(word) : word;
}

/** "a", "a and b", "a, b and c". */
function conjoined(latex: Latex, items: readonly Inline[][]): Inline[] {
  const last = latex.inline([cs(items.length > 2 ? 'creflastconjunction' : 'crefpairconjunction')]);
  return items.flatMap((item, i) => [
    ...(i === 0 ? [] : i < items.length - 1 ? [text(', ')] : structuredClone(last)),
    ...item,
  ]);
}

/** A reference in the document's own form, if one of these is defined. */
function formatted(latex: Latex, forms: string[], label: string): Inline[] | undefined {
  const form = forms.find((name) => latex.isDefined(name));
  const number = [cs('ref'), ...braced(stringTokens(label))];
  return form
    ? latex.inline([cs(form), ...[number, [], []].flatMap(braced)], latex.normalStyle)
    : undefined;
}

function numbered(latex: Latex, kind: string, label: string): Inline[] {
  const own = formatted(
    latex,
    [`creflabelformat ${kind}`, ...(kind === 'equation' ? [] : ['creflabelformat '])],
    label,
  );
  if (own) return own;
  const number = referenceTo(label, 'number');
  return kind === 'equation' ? [text('('), number, text(')')] : [number];
}

function range(latex: Latex, kind: string, from: string, to: string): Inline[] {
  return (
    formattedRange(latex, `crefrangelabelformat ${kind}`, from, to) ?? [
      ...numbered(latex, kind, from),
      ...latex.inline([cs('crefrangeconjunction')]),
      ...numbered(latex, kind, to),
    ]
  );
}

/** A range, with its name, in the document's own form if it has one. */
function formattedRange(
  latex: Latex,
  form: string,
  from: string,
  to: string,
): Inline[] | undefined {
  const numbers = [from, to].map((label) => [cs('ref'), ...braced(stringTokens(label))]);
  return latex.isDefined(form)
    ? latex.inline([cs(form), ...[...numbers, [], [], [], []].flatMap(braced)], latex.normalStyle)
    : undefined;
}

const PLACES = ['first', 'second', 'middle', 'last'];

/** A list in the document's own forms, which are one for each place in it. */
function formattedList(
  latex: Latex,
  prefix: string,
  kind: string,
  runs: string[][],
): Inline[] | undefined {
  const items = runs.map(([first = '', ...rest], i) => {
    const place = PLACES[i === 0 ? 0 : runs.length === 2 ? 1 : i < runs.length - 1 ? 2 : 3];
    const last = rest.at(-1);
    if (last === undefined)
      return formatted(latex, [`${prefix}multiformat ${place} ${kind}`], first);
    const form = runs.length === 1 ? 'rangeformat' : `rangemultiformat ${place}`;
    return formattedRange(latex, `${prefix}${form} ${kind}`, first, last);
  });
  return items.every((item) => item !== undefined) ? items.flat() : undefined;
}

/** The labels in order of their numbers, in runs that count up by one. */
function runsOf(anchors: Anchors, labels: readonly string[]): string[][] {
  const numberOf = (label: string): string => plainText(anchors.get(label)?.number ?? []);
  const successor = (label: string): string =>
    numberOf(label).replace(/\d{1,9}$/, (last) => String(Number(last) + 1));
  const runs: string[][] = [];
  for (const label of labels.toSorted((a, b) =>
    numberOf(a).localeCompare(numberOf(b), 'en', { numeric: true }),
  )) {
    const previous = runs.at(-1)?.at(-1);
    if (
      previous !== undefined &&
      /\d$/.test(numberOf(label)) &&
      successor(previous) === numberOf(label)
    )
      runs.at(-1)?.push(label);
    else runs.push([label]);
  }
  return runs.flatMap((run) =>
    run.length >= SHORTEST_RANGE ? [run] : run.map((label) => [label]),
  );
}

function wording(
  latex: Latex,
  naming: Naming,
  anchors: Anchors,
  labels: string[],
  startsSentence: boolean,
): Inline[] {
  const groups = new Map<string, string[]>();
  for (const label of labels) {
    const kind = kindOf(naming, anchors, label);
    if (!groups.get(kind)?.push(label)) groups.set(kind, [label]);
  }
  const phrases = [...groups].map(([kind, members], i) => {
    const forms = [
      `${startsSentence && i === 0 ? 'C' : 'c'}refformat ${kind}`,
      `crefformat ${kind}`,
    ];
    const runs = runsOf(anchors, members);
    const own =
      members.length === 1
        ? formatted(latex, forms, members[0] as string)
        : formattedList(latex, startsSentence && i === 0 ? 'Cref' : 'cref', kind, runs);
    if (own) return own;
    const items = runs.map(([first = '', ...rest]) =>
      rest.length > 0
        ? range(latex, kind, first, rest.at(-1) as string)
        : numbered(latex, kind, first),
    );
    const name = kind && nameOf(latex, naming, kind, members.length > 1, startsSentence && i === 0);
    return [...(name ? [text(`${name}\u00a0`)] : []), ...conjoined(latex, items)];
  });
  return conjoined(latex, phrases);
}

function bindCleveref(latex: Latex, options: readonly string[]): void {
  const naming: Naming = {
    capitalises: options.some((option) => /^capitali[sz]e$/.test(option)),
    abbreviates: !options.includes('noabbrev'),
    names: new Map(),
    aliases: new Map(),
  };
  for (const [place, word] of Object.entries({ last: 'and', pair: 'and', range: 'to' })) {
    latex.defineExpandable(`cref${place}conjunction`, [], () =>
      tokenize(`\\space ${translatedName(latex.data.language, word, false) ?? word}~`),
    );
  }
  for (const name of ['crefformat', 'Crefformat', 'creflabelformat']) {
    latex.defineCommand(name, ['string', 'tokens'], (kind, form) =>
      latex.engine.define(`${name} ${kind}`, commandMacro(form, 3), true),
    );
  }
  latex.defineCommand('crefdefaultlabelformat', ['tokens'], (form) =>
    latex.engine.define('creflabelformat ', commandMacro(form, 3), true),
  );
  for (const name of ['crefrangeformat', 'Crefrangeformat', 'crefrangelabelformat']) {
    latex.defineCommand(name, ['string', 'tokens'], (kind, form) =>
      latex.engine.define(`${name} ${kind}`, commandMacro(form, 6), true),
    );
  }
  for (const name of words(
    'crefmultiformat Crefmultiformat crefrangemultiformat Crefrangemultiformat',
  )) {
    latex.defineCommand(
      name,
      ['string', 'tokens', 'tokens', 'tokens', 'tokens'],
      (kind, ...forms) =>
        forms.forEach((form, i) =>
          latex.engine.define(
            `${name} ${PLACES[i]} ${kind}`,
            commandMacro(form, name.includes('range') ? 6 : 3),
            true,
          ),
        ),
    );
  }
  for (const name of ['cpageref', 'Cpageref']) {
    latex.defineCommand(name, ['star', 'tokens'], (_star, label) => {
      latex.tree.text(`${nameOf(latex, naming, 'page', false, name === 'Cpageref')}\u00a0`);
      latex.push('\\pageref', braced(label));
    });
  }
  latex.defineCommand(
    'cpagerefrange',
    ['tokens', 'tokens'],
    'pages~\\pageref{#1} to~\\pageref{#2}',
  );
  latex.defineCommand('Fullref', ['star', 'tokens'], '\\Cref{#1} on page~\\pageref{#1}');
  latex.defineCommand('labelcpageref', ['tokens'], '\\pageref{#1}');
  for (const [form, startsSentence] of [
    ['cref', false],
    ['Cref', true],
  ] as const) {
    const draft = (label = ''): Inline[] => [
      referenceTo(label, startsSentence ? 'Named' : 'named'),
    ];
    latex.defineCommand(form, ['star', 'string'], (_star, list) => {
      const labels = splitOptions(list);
      deferInline(latex, draft(labels[0]), (anchors) =>
        wording(latex, naming, anchors, labels, startsSentence),
      );
    });
    latex.defineCommand(`${form}range`, ['star', 'string', 'string'], (_star, from, to) =>
      deferInline(latex, draft(from), (anchors) => {
        const kind = kindOf(naming, anchors, from);
        return (
          formattedRange(latex, `${form}rangeformat ${kind}`, from, to) ?? [
            text(`${nameOf(latex, naming, kind, true, startsSentence)}\u00a0`),
            ...range(latex, kind, from, to),
          ]
        );
      }),
    );
    for (const plural of ['', 's']) {
      latex.defineCommand(`name${form}${plural}`, ['string'], (label) =>
        deferInline(latex, [], (anchors) => [
          text(
            nameOf(latex, naming, kindOf(naming, anchors, label), plural !== '', startsSentence),
          ),
        ]),
      );
    }
    latex.defineCommand(
      `${form}name`,
      ['string', 'tokens', 'tokens'],
      (kind, ...names) => void naming.names.set(`${form} ${kind}`, names),
    );
  }
  for (const plural of ['', 's']) {
    latex.defineCommand(`lcnamecref${plural}`, ['string'], (label) =>
      deferInline(latex, [], (anchors) => [
        text(
          nameOf(latex, naming, kindOf(naming, anchors, label), plural !== '', false).toLowerCase(),
        ),
      ]),
    );
  }
  latex.defineCommand('labelcref', ['string'], (list) => {
    const labels = splitOptions(list);
    deferInline(latex, [referenceTo(labels[0] ?? '', 'number')], (anchors) =>
      conjoined(
        latex,
        labels.map((label) => numbered(latex, kindOf(naming, anchors, label), label)),
      ),
    );
  });
  latex.defineCommand(
    'crefalias',
    ['string', 'string'],
    (counter, kind) => void naming.aliases.set(counter, kind),
  );
}

export const cleveref: PackageEntry = {
  files: 'cleveref.sty',
  state: 'bound',
  binding: bindCleveref,
  signs: { names: 'cref Cref' },
  leavesOut: 'Names are English, German, French or Spanish, unless the document gives them.',
  options: { words: 'nosort sort compress' },
};
