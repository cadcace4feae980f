import { DIVISIONS } from '../../tree/divisions.ts';
import type { Division, Glue, HeadingDesign } from '../../tree/types.ts';
import { perDocument, type PackageEntry } from '../latex/binding.ts';
import { calculateSkip, toGlue } from '../latex/calc.ts';
import { designOf, redesign, restyleHeading } from '../latex/kernel/class-sections.ts';
import { commandMacro } from '../latex/kernel/definitions.ts';
import { onHook } from '../latex/kernel/hooks.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { extendCommand } from '../latex/kernel/patching.ts';
import { addHeading, headingSettings, type HeadingFormat } from '../latex/kernel/sections.ts';
import { Latex } from '../latex/latex.ts';
import { differenceWithout } from '../latex/left-out.ts';
import { tokenize } from '../tex/source.ts';
import {
  braced,
  cs,
  END,
  isDefinable,
  nameOf,
  other,
  sourceText,
  type Tokens,
} from '../tex/tokens.ts';

/** Titles are set in one line of type, so these shapes become the plain one. */
const UNSHAPED = /^(?:leftmargin|rightmargin|drop|wrap|frame)$/;
/** Space given as `*2` is in these. */
const SPACE_UNIT = 'ex';

/** The headings that `\titleclass` has declared. */
const ownHeadings = perDocument(() => new Map<string, OwnHeading>());

interface OwnHeading {
  division: Division;
  format: HeadingFormat;
  design?: HeadingDesign;
}

/** A heading is named by its command, or by keys such as `name=\section,numberless`. */
function headingIn(given: Tokens): { name: string; isNumberless: boolean } {
  return {
    name: nameOf(given.find(isDefinable) ?? END),
    isNumberless: sourceText(given).includes('numberless'),
  };
}

function divisionOf(name: string): Division {
  return DIVISIONS.find((each) => each === name) ?? 'subparagraph';
}

function spaceOf(latex: Latex, space: Tokens): Glue {
  const given = space[0] === other('*') ? [...space.slice(1), ...tokenize(SPACE_UNIT)] : space;
  return toGlue(calculateSkip(latex, given));
}

function setFormat(latex: Latex, given: Tokens, isExplicit: boolean): void {
  const { name, isNumberless } = headingIn(given);
  const [shape = 'hang', font, number] = latex.read(['optionalString', 'tokens', 'tokens']);
  const [, before, after] = latex.read(['tokens', 'tokens', 'optional']);
  if (UNSHAPED.test(shape)) latex.leaveOut(`the shape "${shape}" of a heading`, 'look');
  const form = cs(`ttl@title@${name}${isNumberless ? '*' : ''}`);
  latex.engine.define(
    form,
    commandMacro(isExplicit ? before : [...before, ...tokenize('{#1}')], 1),
  );
  const title = (text: Tokens): Tokens => [form, ...braced(text)];
  const format = { number, ...(before.length > 0 && { title }), after, runIn: shape === 'runin' };
  const { formats } = headingSettings(latex);
  const [division, own] = [divisionOf(name), ownHeadings(latex).get(name)];
  if (own) Object.assign(own, { format, design: { ...own.design, ...designOf(latex, font) } });
  else if (isNumberless) formats.set(division, { ...formats.get(division), starred: format });
  else {
    restyleHeading(latex, division, font, latex.normalStyle);
    redesign(latex, division, { numberPlace: shape === 'display' ? 'above' : 'beside' });
    formats.set(division, { ...format, starred: formats.get(division)?.starred });
  }
  if (differenceWithout(latex, [...font, ...braced([])]) === 'words')
    latex.leaveOut('text in the format of a heading', 'words');
}

/** A new heading counts as the division below the one that it follows. */
function declareHeading(latex: Latex, name: string, above: string): void {
  const outer = ownHeadings(latex).get(above)?.division ?? divisionOf(above);
  const division = DIVISIONS[DIVISIONS.indexOf(outer) + 1] ?? outer;
  const own: OwnHeading = { division, format: {} };
  ownHeadings(latex).set(name, own);
  latex.defineCommand(name, ['star', 'optional', 'tokens'], (starred, short, title) => {
    addHeading(latex, { ...own, counter: name, starred, short, title });
  });
}

/** Has `\sectionbreak` and its fellows run before their headings. */
function installBreaks(latex: Latex): void {
  for (const division of DIVISIONS.filter((each) => latex.isDefined(`${each}break`)))
    extendCommand(latex, cs(division), [cs(`${division}break`)], 'before');
}

function bindTitlesec(latex: Latex, options: readonly string[]): void {
  if (options.includes('pagestyles')) loadPackage(latex, 'titleps');
  onHook(latex, 'begindocument', () => installBreaks(latex));
  latex.defineCommand('titleformat', ['star', 'tokens'], (isShort, given) => {
    if (!isShort) return setFormat(latex, given, options.includes('explicit'));
    const division = divisionOf(headingIn(given).name);
    restyleHeading(latex, division, latex.read(['tokens'])[0], latex.normalStyle);
  });
  latex.defineCommand('titlespacing', ['star', 'tokens', 'dimen'], (_star, given, indent) => {
    const [before, after] = latex.read(['tokens', 'tokens']).map((space) => spaceOf(latex, space));
    latex.read(['optional']);
    const { name } = headingIn(given);
    const own = ownHeadings(latex).get(name);
    if (own) own.design = { ...own.design, indent, before, after };
    else redesign(latex, divisionOf(name), { indent, before, after });
  });
  latex.defineCommand(
    'titlelabel',
    ['tokens'],
    String.raw`\def\@seccntformat##1{\def\thetitle{\@nameuse{the##1}}#1}`,
  );
  latex.defineCommand('titlerule', ['star', 'optionalDimen'], (hasLeaders, thickness = 0.4) => {
    if (hasLeaders) latex.read(['tokens']);
    if (latex.tree.top.kind === 'blocks') latex.tree.block({ type: 'thematicBreak', thickness });
    else latex.leaveOut('a rule above a heading', 'look');
  });
  latex.defineCommand(
    'titleclass',
    ['name', 'optional', 'string', 'optional'],
    (command, _level, kind, above) => {
      const name = nameOf(command);
      if (above && !DIVISIONS.includes(name as Division))
        declareHeading(latex, name, headingIn(above).name);
      else latex.leaveOut(`the class "${kind}" of a heading`, 'look');
    },
  );
  latex.defineLengths('titlewidth titlewidthfirst titlewidthlast');
  latex.defineCommand('titleline', ['star', 'optional', 'tokens'], '\\par\\noindent#2\\par');
  latex.defineMacros({
    chaptertitlename: '\\@chapapp',
    filright: '\\raggedright',
    filcenter: '\\centering',
    filleft: '\\raggedleft',
    fillast: '\\centering',
  });
}

export const titlesec: PackageEntry = {
  files: 'titlesec.sty',
  state: 'bound',
  binding: bindTitlesec,
  leavesOut: 'Headings in the margin or a frame are set in the text.',
  options: { obeyed: 'explicit pagestyles', others: 'look' },
};
