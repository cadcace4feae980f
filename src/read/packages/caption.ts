import { plainText } from '../../tree/plain-text.ts';
import type { Alignment, CaptionDesign, TextStyle } from '../../tree/types.ts';
import { words, type KeyUse, type PackageEntry } from '../latex/binding.ts';
import { pairs } from '../latex/kernel/characters.ts';
import { commandMacro } from '../latex/kernel/definitions.ts';
import { captionSettings, type CaptionFormat } from '../latex/kernel/floats.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { commaItems } from '../latex/key-values.ts';
import { Latex } from '../latex/latex.ts';
import { leaveOutKeys } from '../latex/left-out.ts';
import {
  lengthOf,
  optionSettings,
  parseSettings,
  Settings,
  type Setting,
} from '../latex/settings.ts';
import { Cell } from '../tex/scope.ts';
import { tokenize } from '../tex/source.ts';
import { braced, cs, other, type Tokens } from '../tex/tokens.ts';

const KEYS: KeyUse = {
  obeyed: `format labelformat labelsep font font+ labelfont labelfont+ textfont textfont+ justification
    singlelinecheck margin width skip aboveskip belowskip name type list position tableposition
    figureposition figurename tablename hypcap compatibility style`,
  words: 'textformat listformat within figurewithin tablewithin',
  others: 'look',
};

const FONTS = `normalfont normalfont normal normalfont up upshape it itshape sl slshape sc scshape md mdseries
  bf bfseries rm rmfamily sf sffamily tt ttfamily scriptsize scriptsize footnotesize footnotesize small small
  normalsize normalsize large large Large Large`;

/** The options of its first versions. */
const SHORTHANDS = new Map([
  ...words('scriptsize footnotesize small large Large').map(
    (size) => [size, `font=${size}`] as const,
  ),
  ...words('bf it sl sc sf tt').map((font) => [font, `labelfont=${font}`] as const),
  ['hang', 'format=hang'],
]);

const SEPARATORS = {
  none: '',
  colon: ': ',
  period: '. ',
  space: ' ',
  quad: '\u2003',
  newline: '\n',
  endash: ' – ',
};
const LABELS = { empty: '', simple: '#1~#2', default: '#1~#2', brace: '#1~#2)', parens: '#1~(#2)' };
const ALIGNMENTS = new Map<string, Alignment>([
  ['centering', 'center'],
  ['Centering', 'center'],
  ['centerlast', 'center'],
  ['raggedright', 'left'],
  ['RaggedRight', 'left'],
  ['raggedleft', 'right'],
]);

/** The declarations that a key such as `font={small,bf}` stands for. */
function fontOf(latex: Latex, settings: Settings, key: string): Tokens {
  const list = [key, `${key}+`].flatMap((each) => parseSettings(latex, settings.tokens(each)));
  return list.flatMap(([name, value = []]) => {
    if (name === 'color') return [cs('color'), ...braced(value)];
    if (latex.isDefined(`caption@fnt@${name}`)) return [cs(`caption@fnt@${name}`)];
    latex.leaveOut(`the caption font "${name}"`, 'look');
    return [];
  });
}

/** How the type that declarations leave differs from that of the text. */
export function styleChange(latex: Latex, font: Tokens): TextStyle {
  let style = latex.normalStyle;
  latex.inline(
    [...font, ...braced([latex.action(() => (style = latex.style))])],
    latex.normalStyle,
  );
  const changed = (['family', 'weight', 'shape', 'size', 'color'] as const).filter(
    (key) => style[key] !== latex.normalStyle[key],
  );
  return Object.fromEntries(changed.map((key) => [key, style[key]]));
}

function separatorOf(latex: Latex, name: string): string {
  if (Object.hasOwn(SEPARATORS, name)) return SEPARATORS[name as keyof typeof SEPARATORS];
  return spacedText(latex, [cs(`caption@lsep@${name}`)]);
}

/** The text of a separator, with the spaces at its ends. */
export function spacedText(latex: Latex, code: Tokens): string {
  return plainText(latex.inline([other('('), ...code, other(')')])).slice(1, -1);
}

function formatFor(latex: Latex, kind: string, settings: Settings): CaptionFormat {
  const shared = fontOf(latex, settings, 'font');
  const { size } = styleChange(latex, shared);
  const labelStyle = styleChange(latex, [...shared, ...fontOf(latex, settings, 'labelfont')]);
  const [separator, form, shape] = ['labelsep', 'labelformat', 'format'].map((key) =>
    settings.string(key),
  );
  const width = settings.length('width');
  const margin = width
    ? (latex.length('linewidth') - width) / 2
    : lengthOf(latex, commaItems(settings.tokens('margin') ?? [])[0]);
  const align = ALIGNMENTS.get(settings.string('justification') ?? '');
  const [above, below] = [
    settings.length('aboveskip') ?? settings.length('skip'),
    settings.length('belowskip'),
  ];
  const design: CaptionDesign = {
    ...(size && { size }),
    ...(Object.keys(labelStyle).length > 0 && { labelStyle }),
    ...(separator && { separator: separatorOf(latex, separator) }),
    ...(margin && { margin }),
    ...(align && { align }),
    ...(shape === 'hang' && { hangs: true }),
    ...(settings.has('singlelinecheck') &&
      !settings.isOn('singlelinecheck') && { alignsShort: true }),
    ...(above !== undefined && { before: { size: above } }),
    ...(below !== undefined && { after: { size: below } }),
  };
  if (shape && !/^(?:plain|hang|default)$/.test(shape))
    latex.leaveOut(`the caption format "${shape}"`, 'look');
  const own = settings.tokens('name') ?? settings.tokens(`${kind}name`);
  const name = own ?? [cs(latex.isDefined(`fname@${kind}`) ? `fname@${kind}` : `${kind}name`)];
  const label = [
    cs(`caption@lfmt@${form ?? 'simple'}`),
    ...braced(name),
    ...braced([cs(`the${kind}`)]),
  ];
  const font = [...shared, ...fontOf(latex, settings, 'textfont')];
  return {
    design,
    font,
    ...((form ?? own) && { label }),
    isListed: !settings.has('list') || settings.isOn('list'),
  };
}

function installDeclarations(latex: Latex): void {
  for (const [name, declaration] of pairs(FONTS))
    latex.setMacro(`caption@fnt@${name}`, [cs(declaration)]);
  for (const [name, form] of Object.entries(LABELS))
    latex.engine.define(`caption@lfmt@${name}`, commandMacro(tokenize(form), 2));
  const declarations = [
    ['Font', 'fnt', 0],
    ['LabelSeparator', 'lsep', 0],
    ['LabelFormat', 'lfmt', 2],
  ] as const;
  for (const [what, stem, count] of declarations) {
    latex.defineCommand(
      `DeclareCaption${what}`,
      ['star', 'string', 'tokens'],
      (_star, name, code) =>
        latex.engine.define(`caption@${stem}@${name}`, commandMacro(code, count), true),
    );
  }
  // A format is reported where it is used.
  latex.ignore('DeclareCaptionFormat', ['star', 'tokens', 'tokens']);
}

function bindCaption(latex: Latex, options: readonly string[]): void {
  /** By kind of float; the empty name is for all, and `local` for the float that is open. */
  const given = new Cell<ReadonlyMap<string, readonly Setting[]>>(new Map());
  const styles = new Map<string, Setting[]>();
  const setUp = (kind: string, list: readonly Setting[]): void => {
    const settings = list.flatMap(
      (setting) =>
        (setting[0] === 'style' && styles.get(latex.string(setting[1] ?? []))) || [setting],
    );
    const type = new Settings(latex, settings).string('type');
    leaveOutKeys(
      latex,
      'caption',
      settings.map(([key]) => key),
      kind.startsWith('sub') ? { words: 'labelformat subrefformat', others: 'look' } : KEYS,
    );
    if (type) latex.setMacro('@captype', type);
    latex.engine.scope.set(
      given,
      new Map(given.value).set(kind, [...(given.value.get(kind) ?? []), ...settings]),
    );
  };
  loadPackage(latex, 'capt-of');
  installDeclarations(latex);
  setUp(
    '',
    optionSettings(
      latex,
      options.map((option) => SHORTHANDS.get(option) ?? option),
    ),
  );
  const { format: standard } = captionSettings(latex);
  captionSettings(latex).format = (kind) => {
    const settings = ['', kind, 'local'].flatMap((key) => given.value.get(key) ?? []);
    const own = formatFor(latex, kind, new Settings(latex, settings));
    return { ...own, design: { ...standard(kind).design, ...own.design } };
  };
  latex.defineCommand('captionsetup', ['star', 'optionalString', 'tokens'], (_star, kind, list) =>
    setUp(kind ?? (latex.isDefined('@captype') ? 'local' : ''), parseSettings(latex, list)),
  );
  latex.defineCommand('clearcaptionsetup', ['star', 'optional', 'string'], (_star, _keys, kind) =>
    latex.engine.scope.set(given, new Map(given.value).set(kind, [])),
  );
  latex.defineCommand(
    'DeclareCaptionStyle',
    ['string', 'optional', 'tokens'],
    (name, _short, list) => void styles.set(name, parseSettings(latex, list)),
  );
  latex.defineLeftOut('captionstyle setcaptionwidth setcaptionmargin', ['tokens'], 'look');
  latex.defineCommand('ContinuedFloat', [], '\\addtocounter{\\@captype}{-1}');
  latex.defineCommand('phantomcaption', [], '\\refstepcounter{\\@captype}');
}

export const caption: PackageEntry = {
  files: 'caption.sty caption2.sty',
  state: 'bound',
  binding: bindCaption,
  requires: 'keyval',
  leavesOut: "A document's own caption formats, and the keys for the parts of a float.",
};
