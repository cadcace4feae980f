// The keys of boxes. pgfkeys works out the styles and code that a document defines under /tcb, and
// hands over the keys that it does not know, which are tcolorbox's own.
import type { KeyUse } from '../../latex/binding.ts';
import { loadPackage } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { leaveOutKeys } from '../../latex/left-out.ts';
import { Settings } from '../../latex/settings.ts';
import { Cell } from '../../tex/scope.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, other, PAR, sourceText, type Tokens } from '../../tex/tokens.ts';
import { shorthands } from './shorthands.ts';

type Values = Map<string, Tokens | undefined>;

/** The keys that say what a box with code holds, such as `listing and text`. */
export const LAYOUT =
  /^(listing|text|comment) (?:only|(and|outside|above\*?) (listing|text|comment))$/;
/** A box inside another starts afresh, but for these. */
const LASTING =
  /^(?:doc |documentation |index |doclang\/|color |keywords |raster |listing engine|(?:before|after) doc body)/;
const OBEYED =
  /^(?:(?:before|after|halign|font|col) ?(?:upper|lower|title)|(?:theorem|description|listing|minted|comment|label|list|graphics) ?.*|attach boxed title to .*|(?:overlay|underlay|finish)\b.*)$/;
const ACCUMULATING = /^(?:phantom|underlay|finish)$/;
/** Of two keys that contradict each other, the last counts. */
const UNDOES: Readonly<Record<string, readonly string[]>> = {
  'before skip': ['before'],
  'after skip': ['after'],
  'attach title': ['detach title', 'title joint'],
  'rounded corners': ['sharp corners'],
  'no borderline': ['north', 'east', 'south', 'west'].map((side) => `borderline ${side}`),
  'doc name': ['doc label', 'doc index', 'doc sort index'],
  'text width': ['width'],
  width: ['text width'],
  'lefthand width': ['righthand width', 'lefthand ratio', 'righthand ratio'],
  'righthand width': ['lefthand width', 'lefthand ratio', 'righthand ratio'],
  'lefthand ratio': ['lefthand width', 'righthand width', 'righthand ratio'],
  'righthand ratio': ['lefthand width', 'righthand width', 'lefthand ratio'],
};

const USE: KeyUse = {
  obeyed: `title colframe colback colbacktitle toprule rightrule bottomrule leftrule arc rounded_corners boxsep
    leftupper rightupper top bottom frame_hidden interior_hidden title_hidden breakable unbreakable enhanced
    enhanced_jigsaw standard sharp_corners parbox verbatim_ignore_percent before after before_skip after_skip
    phantom detach_title attach_title title_joint separator_sign terminator_sign tcb@counter tcb@name nameref
    width text_width placement sidebyside sidebyside_align sidebyside_gap lefthand_width righthand_width
    lefthand_ratio righthand_ratio lower_separated upperbox lowerbox titlebox saveto savelowerto savedelimiter void
    tempfile borderline_north borderline_east borderline_south borderline_west no_borderline boxed_title_style
    tcbox_raise_base opacityback opacityframe`,
  others: 'look',
};

const choice = (test: string): string => String.raw`
  ${test}TF/.code n args={3}{\csname ${test}TF\endcsname{#1}{\pgfkeysalso{#2}}{\pgfkeysalso{#3}}},
  ${test}T/.style 2 args={${test}TF={#1}{#2}{}},${test}F/.style 2 args={${test}TF={#1}{}{#2}},`;

/** Keys that run code, and styles that documents add to. */
const STYLES = String.raw`.unknown/.code={\tcb@ownkey{\pgfkeyscurrentname}{#1}},
  doclang/.unknown/.code={\tcb@ownkey{doclang/\pgfkeyscurrentname}{#1}},
  ${['IfBoolean', 'IfValue', 'IfNoValue', 'IfBlank', 'IfEmpty'].map(choice).join('')}
  if odd page/.style 2 args={#1},if odd page or oneside/.style 2 args={#1},
  code/.code={#1},library/.unknown/.code={\tcbuselibrary{\pgfkeyscurrentname}},
  theorem label supplement/.style={tcb@marker/.style={#1}},tcb@marker/.style={},
  theorem full label supplement/.style={tcb@full marker/.style={#1}},tcb@full marker/.style={},
  external/.unknown/.code={},space to/.code={\def#1{0pt}},no recording/.code={\let\tcbrecord\@gobble},
  every box/.style={},every box on layer 1/.style={},docexample/.style={},raster every box/.style={}`;

/** `before upper app` adds to `before upper`, and `before upper pre` goes in front of it. */
function store(values: Values, key: string, value: Tokens | undefined): void {
  const [, base = key, side = ACCUMULATING.test(key) && 'app'] = /^(.+) (app|pre)$/.exec(key) ?? [];
  const parts = [values.get(base) ?? [], value ?? []];
  const [first = [], second = []] = side === 'pre' ? parts.toReversed() : parts;
  const joint = base.endsWith('options') ? [other(',')] : [];
  for (const undone of [base, ...(UNDOES[base] ?? [])]) values.delete(undone);
  values.set(base, side ? [...first, ...joint, ...second] : value);
}

export class BoxKeys {
  private readonly defaults = new Cell<Values>(new Map());
  private readonly everyLayer: Values = new Map();
  private readonly ofBox = new Cell<Settings | undefined>(undefined);
  private readonly shorthands = shorthands();
  /** Where keys go while those of one box are being read. */
  private target: Values | undefined;
  private readonly latex: Latex;

  constructor(latex: Latex) {
    this.latex = latex;
    loadPackage(latex, 'pgfkeys');
    latex.defineCommand('tcb@ownkey', ['string', 'tokens'], (key, value) =>
      this.set(key, value.length === 0 || value[0] === cs('pgfkeysnovalue') ? undefined : value),
    );
    latex.defineMacros(
      { 'tcbset#1': '\\pgfqkeys{/tcb}{#1}', 'tcb@apply@box@options#1': '\\tcbset{#1}' },
      { long: true },
    );
    latex.defineCommand('tcbsetforeverylayer', ['tokens'], (list) => {
      this.readInto(this.everyLayer, [list]);
      latex.push('\\tcbset', braced(list));
    });
    if (!latex.isDefined('IfEmptyTF')) latex.defineMacros({ IfEmptyTF: '\\ifstrempty' });
    latex.run(`\\tcbset{${STYLES}}`);
  }

  private set(key: string, value: Tokens | undefined): void {
    const { latex } = this;
    const [, base = key, side] = /^(overlay .+|.+ (?:upper|lower)\*) (app|pre)$/.exec(key) ?? [];
    if (side && this.shorthands.has(base))
      return this.set(`${base.replace(/ unbroken.*|\*$/, '')} ${side}`, value);
    const isChoice = key === 'size' || key === 'theorem style';
    const style = this.shorthands.get(isChoice ? `${key}/${latex.string(value ?? [])}` : key);
    if (style !== undefined) return this.apply(style, value ?? []);
    const values = this.target ?? new Map(this.defaults.value);
    if (key === 'reset') this.reset(values);
    else if (key === 'clear') values.delete(sourceText(value ?? []));
    else store(values, key, value);
    if (this.target) return;
    latex.engine.scope.set(this.defaults, values);
    const box = this.ofBox.value;
    if (box?.has(key))
      latex.engine.scope.set(
        this.ofBox,
        new Settings(latex, [...box.values, [key, values.get(key)]]),
      );
  }

  private apply(style: string, value: Tokens): void {
    const { latex } = this;
    const parameters = ['#1', '#2', '#3', '#4'].filter(
      (name, i) => i === 0 || style.includes(name),
    );
    const padded = [...value, ...tokenize('{}{}{}{}')];
    const given =
      parameters.length === 1
        ? [value]
        : latex.engine.isolated(padded, () => parameters.map(() => latex.read(['tokens'])[0]));
    const definition = `\\long\\def\\tcb@style${parameters.join('')}{\\tcbset{${style}}}`;
    latex.push(definition, [cs('tcb@style')], given.flatMap(braced));
  }

  private reset(values: Values): void {
    for (const key of values.keys()) if (!LASTING.test(key)) values.delete(key);
    for (const [key, value] of this.everyLayer) values.set(key, value);
  }

  private readInto(values: Values, lists: readonly (Tokens | undefined)[]): Settings {
    const outer = this.target;
    this.target = values;
    try {
      for (const list of lists)
        if (list?.some((token) => token !== PAR)) this.latex.run('\\tcbset', braced(list));
    } finally {
      this.target = outer;
    }
    return new Settings(this.latex, values);
  }

  /** The defaults, overridden by each list in turn. */
  read(...lists: (Tokens | undefined)[]): Settings {
    return this.readInto(new Map(this.defaults.value), lists);
  }

  /** Those of the box that is being set, or else the defaults. */
  get current(): Settings {
    const values = this.target ?? [...this.defaults.value, ...(this.ofBox.value?.values ?? [])];
    return new Settings(this.latex, values);
  }

  /** The keys of a box, which is the current one until the group ends. Those left out are reported. */
  enter(...lists: (Tokens | undefined)[]): Settings {
    const { latex } = this;
    const every = this.ofBox.value ? 'every box' : 'every box,every box on layer 1';
    // Packages wrap this macro to learn where a box begins.
    const given = lists.flatMap((list) => [other(','), ...(list ?? [])]);
    const applied = [...tokenize('code=\\tcb@apply@box@options'), ...braced(given)];
    const settings = this.read(tokenize(every), applied);
    const own = [...settings.values.keys()].filter(
      (key) => ![LAYOUT, LASTING, OBEYED].some((pattern) => pattern.test(key)),
    );
    leaveOutKeys(latex, 'tcolorbox', own, USE);
    const inner = new Map(this.defaults.value);
    this.reset(inner);
    latex.engine.scope.set(this.defaults, inner);
    latex.engine.scope.set(this.ofBox, settings);
    return settings;
  }
}
