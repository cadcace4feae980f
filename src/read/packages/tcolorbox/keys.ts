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
import { numberBox } from './box.ts';

type Values = Map<string, Tokens | undefined>;

/** The keys that say what a box with code holds, such as `listing side text`. */
export const LAYOUT =
  /^(listing|text|comment) (?:only|(and|side|outside|above\*?) (listing|text|comment))$/;
const DOCUMENTATION = /^(?:doc |index |doclang\/|color |(?:before|after) doc body)/;
const DRAWING = /^(?:overlay|underlay|finish)\b/;

const USE: KeyUse = {
  obeyed: `title adjusted_title notitle colframe colback colupper coltext coltitle colbacktitle fonttitle fontupper
    boxrule arc rounded_corners boxsep left right before_upper after_upper before_title after_title label step frame_hidden
    frame_empty blank blanker empty breakable unbreakable enhanced enhanced_jigsaw standard sharp_corners
    parbox verbatim_ignore_percent listing_options listing_engine minted_options comment listing_file minted_language
    before after before_lower after_lower fontlower collower phantom phantomlabel hypertarget index detach_title
    attach_title_to_upper halign separator_sign terminator_sign description_delimiters_parenthesis description_font`,
  words:
    'watermark_text watermark_graphics list_entry list_text theorem lowerbox upperbox tabularx tabularx*',
  others: 'look',
};

const choice = (test: string): string => String.raw`
  ${test}TF/.code n args={3}{\csname ${test}TF\endcsname{#1}{\pgfkeysalso{#2}}{\pgfkeysalso{#3}}},
  ${test}T/.style 2 args={${test}TF={#1}{#2}{}},${test}F/.style 2 args={${test}TF={#1}{}{#2}},`;

/** Keys that put a part of the box into an environment. */
const wrappers = (part: string): string => String.raw`
  tikz ${part}/.style={before ${part}={\centering\begin{tikzpicture}[#1]},after ${part}={\end{tikzpicture}}},
  tikz ${part}/.default=,
  ${['equation', 'equation*', 'align', 'align*', 'gather', 'gather*']
    .map(
      (name) =>
        String.raw`ams ${name} ${part}/.style={before ${part}=\begin{${name}},after ${part}=\end{${name}}},`,
    )
    .join('')}
  math ${part}/.style={before ${part}=$\displaystyle,after ${part}=$},`;

const STYLES = String.raw`.unknown/.code={\tcb@ownkey{\pgfkeyscurrentname}{#1}},
  doclang/.unknown/.code={\tcb@ownkey{doclang/\pgfkeyscurrentname}{#1}},
  ${['IfBoolean', 'IfValue', 'IfNoValue', 'IfBlank', 'IfEmpty'].map(choice).join('')}
  ${wrappers('upper')}${wrappers('lower')}tikz/.style={tikz upper={#1},tikz lower={#1}},tikz/.default=,
  center lower/.style={fontlower app=\centering},
  ams equation/.style=ams equation upper,ams align/.style=ams align upper,math/.style=math upper,
  ams equation*/.style=ams equation* upper,ams align*/.style=ams align* upper,
  before lower*/.style={before lower={#1}},after lower*/.style={after lower={#1}},
  code/.code={#1},every box/.style={},docexample/.style={},center upper/.style={halign=center},
  before upper*/.style={before upper={#1}},after upper*/.style={after upper={#1}},
  listing style/.style={listing options={style=#1}},
  squeezed title/.style={title={#1}},separator sign none/.style={separator sign={}},
  separator sign colon/.style={separator sign=:},separator sign dash/.style={separator sign={\ --}}`;

/** `before upper app` adds to `before upper`, and `before upper pre` goes in front of it. */
function store(values: Values, key: string, value: Tokens | undefined): void {
  const [, base = key, side] = /^(.+) (app|pre)$/.exec(key) ?? [];
  const parts = [values.get(base) ?? [], value ?? []];
  const [first = [], second = []] = side === 'pre' ? parts.toReversed() : parts;
  const joint = base.endsWith('options') ? [other(',')] : [];
  // Of keys that contradict each other, the last counts.
  values.delete(base);
  values.set(base, side ? [...first, ...joint, ...second] : value);
}

export class BoxKeys {
  private readonly defaults = new Cell<Values>(new Map());
  /** Where keys go while those of one box are being read. */
  private target: Values | undefined;
  private readonly latex: Latex;

  constructor(latex: Latex) {
    this.latex = latex;
    loadPackage(latex, 'pgfkeys');
    latex.defineCommand('tcb@ownkey', ['string', 'tokens'], (key, value) => {
      const values = this.target ?? new Map(this.defaults.value);
      store(
        values,
        key,
        value.length === 0 || value[0] === cs('pgfkeysnovalue') ? undefined : value,
      );
      if (!this.target) latex.engine.scope.set(this.defaults, values);
    });
    latex.defineMacros({ 'tcbset#1': '\\pgfqkeys{/tcb}{#1}' }, { long: true });
    if (!latex.isDefined('IfEmptyTF')) latex.defineMacros({ IfEmptyTF: '\\ifstrempty' });
    latex.run(`\\tcbset{${STYLES}}`);
  }

  /** The defaults, overridden by each list in turn. */
  read(...lists: (Tokens | undefined)[]): Settings {
    const [outer, values] = [this.target, new Map(this.defaults.value)];
    this.target = values;
    try {
      for (const list of lists)
        if (list?.some((token) => token !== PAR)) this.latex.run('\\tcbset', braced(list));
    } finally {
      this.target = outer;
    }
    return new Settings(this.latex, values);
  }

  /** The keys for one box. It gets its number, and the keys that are left out are reported. */
  with(list: Tokens | undefined): Settings {
    const settings = this.read(tokenize('every box'), list);
    for (const [key, value = []] of settings.values) {
      if (LAYOUT.test(key) || DOCUMENTATION.test(key)) continue;
      const hasWords = DRAWING.test(key) && /node\b|\\includegraphics/.test(sourceText(value));
      leaveOutKeys(this.latex, 'tcolorbox', [key], hasWords ? { others: 'words' } : USE);
    }
    return numberBox(this.latex, settings);
  }
}
