import { MILLIMETRE, PAPERS } from '../../tree/layout.ts';
import type { Points } from '../../tree/types.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { applyLayout, readLayout } from '../latex/kernel/layout.ts';
import { optionState } from '../latex/kernel/options.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { leaveOutKeys } from '../latex/left-out.ts';
import { optionSettings, parseSettings, Settings, type Setting } from '../latex/settings.ts';
import { other, splitTokens, type Tokens } from '../tex/tokens.ts';

/** The share of the paper that the text takes when nothing says otherwise. */
const DEFAULT_SCALE = 0.7;
/** The least text, in points, that a page can still be built around. */
const LEAST_TEXT = 36;

const UNMEASURED = `showframe showcrop lines layout layoutsize layoutwidth layoutheight layoutoffset
  hoffset voffset offset mag nohead nofoot noheadfoot nomarginpar footnotesep`;

/** Each key that stands for others, and those it gives its values to. */
const SHORTHANDS = new Map(
  Object.entries({
    hmargin: 'left right', vmargin: 'top bottom', margin: 'hmargin vmargin', lmargin: 'left',
    inner: 'left', rmargin: 'right', outer: 'right', tmargin: 'top', bmargin: 'bottom',
    body: 'textwidth textheight', text: 'textwidth textheight', total: 'width height',
    totalwidth: 'width', totalheight: 'height', scale: 'hscale vscale', head: 'headheight',
    papersize: 'paperwidth paperheight', marginratio: 'hmarginratio vmarginratio',
    ratio: 'hmarginratio vmarginratio', hratio: 'hmarginratio', vratio: 'vmarginratio',
    hdivide: 'left width right', vdivide: 'top height bottom', foot: 'footskip',
    marginpar: 'marginparwidth', includeheadfoot: 'includehead includefoot',
    includeall: 'includehead includefoot includemp', centering: 'hcentering vcentering',
    reversemp: 'reversemarginpar', paper: 'papername',
  }),
); // prettier-ignore

function spelledOut([key, value]: Setting): Setting[] {
  if (key.endsWith('paper') && !value) return [['papername', [...key].map(other)]];
  const targets = SHORTHANDS.get(key);
  if (!targets) return [[key, value]];
  const values: (Tokens | undefined)[] = value ? splitTokens(value, other(',')) : [];
  return words(targets).flatMap((target, i) => spelledOut([target, values[i] ?? values[0]]));
}

function paperSize(name: string): readonly [Points, Points] | undefined {
  const named = name.replace(/paper$/, '');
  if (Object.hasOwn(PAPERS, named)) return PAPERS[named as keyof typeof PAPERS];
  const [, series, number] = /^([abc])([0-6])$/.exec(named) ?? [];
  const side = { a: 841, b: 1000, c: 917 }[series ?? ''];
  const short = side && (side * MILLIMETRE) / Math.SQRT2 ** Number(number);
  return short ? [short, short * Math.SQRT2] : undefined;
}

interface Axis {
  paper: Points;
  before?: Points;
  body?: Points;
  after?: Points;
  /** The share of the spare room that comes before the body. */
  share: number;
}

/** Works out whichever of the first margin and the body was not given. */
function divide({ paper, before, body, after, share }: Axis): [before: Points, body: Points] {
  if (before !== undefined && after !== undefined) return [before, paper - before - after];
  if (body !== undefined)
    return [before ?? (after === undefined ? (paper - body) * share : paper - body - after), body];
  const spare = paper * (1 - DEFAULT_SCALE);
  const first = before ?? spare * share;
  return [first, paper - first - (after ?? spare * (1 - share))];
}

function shareOf(settings: Settings, axis: 'h' | 'v', otherwise: number): number {
  const [first = 0, second = 0] = (settings.string(`${axis}marginratio`) ?? '')
    .split(':')
    .map(Number);
  if (first + second > 0) return first / (first + second);
  return settings.isOn(`${axis}centering`) ? 0.5 : otherwise;
}

function layOutPage(latex: Latex, settings: Settings): void {
  for (const name of words('headheight headsep footskip marginparwidth marginparsep columnsep')) {
    const value = settings.length(name);
    if (value !== undefined) latex.setLength(name, value);
  }
  const layout = readLayout(latex);
  const chosen = latex.context.paper && PAPERS[latex.context.paper];
  const named = chosen ??
    paperSize(settings.string('papername') ?? '') ?? [layout.paperWidth, layout.paperHeight];
  const paper = ['paperwidth', 'paperheight'].map(
    (key, i) => (chosen ? undefined : settings.length(key)) ?? (named[i] as Points),
  );
  if (settings.isOn('landscape')) paper.sort((a, b) => b - a);
  const [paperWidth = 0, paperHeight = 0] = paper;
  const twoSide = settings.has('twoside') ? settings.isOn('twoside') : layout.twoSide;
  const isReversed = settings.isOn('reversemarginpar') || layout.reverseMargin;
  const headHeight = latex.length('headheight');
  const head = settings.isOn('includehead') ? headHeight + layout.headSep : 0;
  const foot = settings.isOn('includefoot') ? layout.footSkip : 0;
  const notes = settings.isOn('includemp') ? layout.marginWidth + layout.marginSep : 0;
  const binding = settings.length('bindingoffset') ?? 0;
  const body = (
    name: string,
    scale: string,
    whole: Points,
    included: Points,
  ): Points | undefined => {
    const [text, share] = [settings.length(`text${name}`), settings.number(scale)];
    return text === undefined
      ? (settings.length(name) ?? (share && share * whole))
      : text + included;
  };
  const [left, width] = divide({
    paper: paperWidth - binding,
    before: settings.length('left'),
    body: body('width', 'hscale', paperWidth, notes),
    after: settings.length('right'),
    share: shareOf(settings, 'h', twoSide ? 0.4 : 0.5),
  });
  const [top, height] = divide({
    paper: paperHeight,
    before: settings.length('top'),
    body: body('height', 'vscale', paperHeight, head + foot),
    after: settings.length('bottom'),
    share: shareOf(settings, 'v', 0.4),
  });
  const [textWidth, textHeight] = [width - notes, height - head - foot];
  if (!(textWidth >= LEAST_TEXT && textHeight >= LEAST_TEXT))
    return latex.report('page-too-small', {});
  const inner = binding + left + (isReversed ? notes : 0);
  const evenLeft = twoSide && !settings.isOn('asymmetric') ? paperWidth - inner - textWidth : inner;
  const columns = settings.isOn('twocolumn') ? 2 : layout.columns;
  const page = {
    paperWidth,
    paperHeight,
    textWidth,
    textHeight,
    left: inner,
    evenLeft,
    top: top + head,
  };
  applyLayout(latex, { ...layout, ...page, twoSide, columns }, headHeight);
  latex.setFlag('@reversemargin', isReversed);
}

function bindGeometry(latex: Latex, options: readonly string[]): void {
  const values = new Map<string, Tokens | undefined>();
  const add = (given: readonly Setting[]): void => {
    leaveOutKeys(
      latex,
      'geometry',
      given.map(([key]) => key),
      { look: UNMEASURED },
    );
    for (const [key, value] of given.flatMap(spelledOut)) values.set(key, value);
    // A document has one page layout, which is settled when its text begins.
    if (!values.has('pass') && latex.phase !== 'document')
      layOutPage(latex, new Settings(latex, values));
  };
  const offered = optionState(latex).global.filter((option) => /paper$|^landscape$/.test(option));
  add(optionSettings(latex, [...offered, ...options]));
  latex.defineCommand('geometry', ['tokens'], (list) => add(parseSettings(latex, list)));
  for (const name of ['keyval', 'iftex']) loadPackage(latex, name);
  latex.defineCommand('newgeometry', ['tokens'], () => {
    latex.leaveOut('a second page layout', 'look');
    latex.push('\\clearpage');
  });
  latex.alias('loadgeometry', 'newgeometry');
  latex.defineCommand('restoregeometry', [], '\\clearpage');
  latex.ignore('savegeometry', ['tokens']);
}

export const geometry: PackageEntry = {
  files: 'geometry.sty',
  state: 'bound',
  binding: bindGeometry,
  signs: { names: 'geometry' },
  leavesOut: 'A document has one page layout.',
};
