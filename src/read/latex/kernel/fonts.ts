import { baselineSkip, SIZE_NAMES, typeSize } from '../../../tree/layout.ts';
import type { FontShape } from '../../../tree/types.ts';
import { tokenize } from '../../tex/source.ts';
import { Cell } from '../../tex/scope.ts';
import {
  CLOSE,
  OPEN,
  other,
  splitTokens,
  stringTokens,
  trimSpaces,
  type Tokens,
} from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Style } from '../build/style.ts';
import { calculateSkip, toPoints } from '../calc.ts';
import { changeTo, changeToDefault, currentCode } from '../faces/index.ts';
import { correctItalic, isInBox } from '../boxes/lists.ts';
import type { Latex } from '../latex.ts';
import { addMath } from '../math/formula.ts';
import { selectFont } from './tex-fonts.ts';

/** In these encodings, Latin letters stand for Greek, Cyrillic or phonetic ones. */
const OTHER_ALPHABETS = /^(?:LGR|OT2|T3)$/;
const PLAIN = { family: 'serif', weight: 'normal', shape: 'upright' } as const;

/** Each declaration, the command that takes an argument, and the change. */
const SWITCHES: readonly [string, string, Partial<Style>][] = [
  ['rmfamily', 'textrm', { family: 'serif' }],
  ['sffamily', 'textsf', { family: 'sans' }],
  ['ttfamily', 'texttt', { family: 'mono' }],
  ['bfseries', 'textbf', { weight: 'bold' }],
  ['mdseries', 'textmd', { weight: 'normal' }],
  ['upshape', 'textup', { shape: 'upright' }],
  ['itshape', 'textit', { shape: 'italic' }],
  ['slshape', 'textsl', { shape: 'slanted' }],
  ['scshape', 'textsc', { shape: 'smallcaps' }],
];

/** LaTeX 2.09's switches, each of which undoes the others, and their names in a formula. */
const OLD_SWITCHES: readonly [string, Partial<Style>, string][] = [
  ['rm', {}, 'rm'],
  ['sf', { family: 'sans' }, 'sf'],
  ['tt', { family: 'mono' }, 'tt'],
  ['bf', { weight: 'bold' }, 'bf'],
  ['it', { shape: 'italic' }, 'it'],
  ['sl', { shape: 'slanted' }, 'it'],
  ['sc', { shape: 'smallcaps' }, 'rm'],
];

const SHAPES = new Map<string, FontShape>([
  ['it', 'italic'],
  ['sl', 'slanted'],
  ['sc', 'smallcaps'],
]);

/** A change of family is to whatever the document has made that family's default. */
function inForce(latex: Latex, changes: Partial<Style>): Partial<Style> {
  return changes.family ? { ...changes, ...changeToDefault(latex, changes.family) } : changes;
}

/** Typesets `text` with a change of type, which in a formula makes it text. */
export function setIn(latex: Latex, changes: Partial<Style>, text: Tokens): void {
  const change = latex.action(() => latex.setStyle(changes));
  if (latex.tree.top.kind === 'math') {
    latex.tree.inline({ type: 'box', children: latex.inline([change, ...text]) });
    return;
  }
  latex.tree.startParagraph();
  const end =
    isInBox(latex) && latex.style.shape === 'upright'
      ? [latex.action(() => correctItalic(latex))]
      : [];
  latex.push([OPEN, change], text, [CLOSE, ...end]);
}

/** The declarations that `\DeclareEmphSequence` gave for each depth of emphasis. */
const emphasis = perDocument(() => ({ sequence: [] as Tokens[], depth: new Cell(0) }));

function emphasise(latex: Latex): void {
  const { sequence, depth } = emphasis(latex);
  const declared = sequence[depth.value];
  if (!declared) return latex.setStyle(emphasised(latex));
  latex.engine.scope.set(depth, depth.value + 1);
  latex.push(declared);
}

function emphasised({ style }: Latex): Partial<Style> {
  return { shape: style.shape === 'italic' || style.shape === 'slanted' ? 'upright' : 'italic' };
}

export function setSize(latex: Latex, size: number): void {
  if (!(size >= 1 && size <= 500)) return;
  latex.setStyle({ size });
  for (const name of ['baselineskip', 'normalbaselineskip'])
    latex.setLength(name, baselineSkip(latex.data.layout.baseSize, size));
}

/** By the encoding: LaTeX's largest Computer Modern, which stands for any size above it. */
const LARGEST_SIZES = new Map([
  ['OT1', 24.88],
  ['T1', 35.83],
]);

function largestSize(latex: Latex): number {
  const isScalable = ['fix-cm', 'type1cm', 'type1ec', 'anyfontsize'].some((name) =>
    latex.isDefined(`ver@${name}.sty`),
  );
  if (isScalable || latex.data.faces || !/^cm(r|ss|tt)$/.test(currentCode(latex))) return Infinity;
  return LARGEST_SIZES.get(latex.string('\\encodingdefault')) ?? Infinity;
}

function installSelection(latex: Latex): void {
  const points = (size: Tokens): number =>
    /^[\d.]+(pt)?$/.test(latex.string(size))
      ? parseFloat(latex.string(size))
      : toPoints(calculateSkip(latex, [...size, ...tokenize(' pt')]).width);
  latex.defineCommand('fontfamily', ['string'], (name) => latex.setStyle(changeTo(latex, name)));
  latex.defineCommand('fontseries', ['string'], (name) =>
    latex.setStyle({ weight: name.includes('b') ? 'bold' : 'normal' }),
  );
  latex.defineCommand('fontshape', ['string'], (name) =>
    latex.setStyle({ shape: SHAPES.get(name) ?? 'upright' }),
  );
  latex.defineCommand('fontsize', ['tokens', 'tokens'], (size) =>
    setSize(latex, Math.min(points(size), largestSize(latex))),
  );
  for (const [name, share] of Object.entries({ f: 1, tf: 1, sf: 0.7, ssf: 0.5 })) {
    latex.defineExpandable(`${name}@size`, [], () =>
      stringTokens(String(latex.style.size * share)),
    );
  }
  latex.defineExpandable('f@family', [], () => stringTokens(currentCode(latex)));
  latex.defineExpandable('f@series', [], () =>
    stringTokens(latex.style.weight === 'bold' ? 'bx' : 'm'),
  );
  latex.defineExpandable('f@shape', [], () =>
    stringTokens([...SHAPES].find(([, shape]) => shape === latex.style.shape)?.[0] ?? 'n'),
  );
  latex.defineMacros({
    'usefont#1#2#3#4': '\\fontfamily{#2}\\fontseries{#3}\\fontshape{#4}',
    '@setfontsize#1#2#3': '\\let\\@currsize#1\\fontsize{#2}{#3}',
    'DeclareFixedFont#1#2#3#4#5#6':
      '\\DeclareRobustCommand#1{\\usefont{#2}{#3}{#4}{#5}\\fontsize{#6}{}}',
    'newfont#1#2': '\\font#1=#2\\relax',
    'f@baselineskip': '\\the\\baselineskip',
    'nfss@text#1': '{\\mbox{#1}}',
    'oldstylenums#1': '#1',
  });
  const defaults = {
    rm: 'cmr',
    sf: 'cmss',
    tt: 'cmtt',
    bf: 'bx',
    md: 'm',
    up: 'n',
    it: 'it',
    sl: 'sl',
    sc: 'sc',
  };
  const general = { family: '\\rmdefault', series: 'm', shape: 'n', encoding: 'OT1' };
  for (const [name, value] of Object.entries({ ...defaults, ...general })) {
    latex.defineMacros({ [`${name}default`]: value });
  }
  latex.defineMacros({ 'f@encoding': 'OT1', 'cf@encoding': 'OT1' });
  const sizes = {
    v: 5,
    vi: 6,
    vii: 7,
    viii: 8,
    ix: 9,
    x: 10,
    xi: 10.95,
    xii: 12,
    xiv: 14.4,
    xvii: 17.28,
    xx: 20.74,
    xxv: 24.88,
  };
  for (const [name, size] of Object.entries(sizes)) latex.setMacro(`@${name}pt`, String(size));
  latex.defineCommand('selectfont', [], () => selectFont(latex));
  latex.ignore('nocorr @noligs check@mathfonts');
  latex.defineMacros({
    magstephalf: '1095 ',
    'magstep#1': '\\ifcase#1 1000\\or1200\\or1440\\or1728\\or2074\\or2488\\fi\\relax',
  });
  latex.defineCommand('fontencoding', ['string'], (name) => {
    if (OTHER_ALPHABETS.test(name)) latex.leaveOut(`the alphabet of the encoding ${name}`, 'words');
  });
  latex.ignore('mathversion', ['tokens']);
  latex.ignore('@nomath DeclareMathVersion', ['tokens']);
  latex.ignore('DeclareFontFamily DeclareFontEncoding', ['tokens', 'tokens', 'tokens']);
  latex.ignore('DeclareTextSymbolDefault DeclareTextAccentDefault DeclareSymbolFontAlphabet', [
    'tokens',
    'tokens',
  ]);
  latex.ignore('DeclareFontSubstitution DeclareMathSizes', Array(4).fill('tokens'));
  // The first four families are LaTeX's own.
  let families = 4;
  latex.defineCommand(
    'DeclareSymbolFont',
    ['string', 'tokens', 'tokens', 'tokens', 'tokens'],
    (name) => {
      if (!latex.isDefined(`sym${name}`))
        latex.engine.define(
          `sym${name}`,
          { kind: 'constant', value: Math.min(families++, 15) },
          true,
        );
    },
  );
  latex.ignore('DeclareFontShape SetSymbolFont SetMathAlphabet', Array(6).fill('tokens'));
}

export function installFonts(latex: Latex): void {
  for (const [declaration, command, changes] of SWITCHES) {
    latex.defineCommand(declaration, [], () => latex.setStyle(inForce(latex, changes)));
    latex.defineCommand(command, ['tokens'], (text) => setIn(latex, inForce(latex, changes), text));
  }
  for (const [name, changes, inMath] of OLD_SWITCHES) {
    latex.defineCommand(name, [], () => {
      if (!addMath(latex, `\\${inMath} `)) latex.setStyle(inForce(latex, { ...PLAIN, ...changes }));
    });
  }
  const normal = (): Partial<Style> => ({
    ...PLAIN,
    ...changeTo(latex, latex.string('\\familydefault')),
  });
  latex.defineCommand('normalfont', [], () => latex.setStyle(normal()));
  latex.alias('reset@font', 'normalfont');
  latex.defineCommand('textnormal', ['tokens'], (text) => setIn(latex, normal(), text));
  latex.defineCommand('em', [], () => emphasise(latex));
  latex.defineCommand('emph', ['tokens'], (text) => {
    if (emphasis(latex).sequence.length > 0) latex.push('{\\em', text, '}');
    else setIn(latex, emphasised(latex), text);
  });
  latex.defineCommand('DeclareEmphSequence', ['tokens'], (list) => {
    emphasis(latex).sequence = list.length > 0 ? splitTokens(list, other(',')).map(trimSpaces) : [];
  });
  for (const name of SIZE_NAMES) {
    latex.defineCommand(name, [], () => {
      setSize(latex, typeSize(latex.data.layout.baseSize, name));
      latex.alias('@currsize', name);
    });
  }
  latex.alias('@currsize', 'normalsize');
  for (const type of ['superscript', 'subscript'] as const) {
    latex.defineCommand(`text${type}`, ['inline'], (children) =>
      latex.tree.inline({ type, children }),
    );
  }
  latex.alias('@textsuperscript', 'textsuperscript');
  installSelection(latex);
}
