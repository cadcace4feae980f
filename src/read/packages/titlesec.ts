import { DIVISIONS } from '../../tree/divisions.ts';
import type { Division, Glue } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { calculateSkip, toGlue } from '../latex/calc.ts';
import { redesign, restyleHeading } from '../latex/kernel/class-sections.ts';
import { commandMacro } from '../latex/kernel/definitions.ts';
import { headingSettings } from '../latex/kernel/sections.ts';
import { Latex } from '../latex/latex.ts';
import { differenceWithout } from '../latex/left-out.ts';
import { tokenize } from '../tex/source.ts';
import { braced, cs, nameOf, other, type Token, type Tokens } from '../tex/tokens.ts';

/** Titles are set in one line of type, so these shapes become the plain one. */
const UNSHAPED = /^(?:leftmargin|rightmargin|drop|wrap|frame)$/;
/** Space given as `*2` is in these. */
const SPACE_UNIT = 'ex';

function divisionOf(command: Token): Division {
  return DIVISIONS.find((name) => name === nameOf(command)) ?? 'subparagraph';
}

function spaceOf(latex: Latex, space: Tokens): Glue {
  const given = space[0] === other('*') ? [...space.slice(1), ...tokenize(SPACE_UNIT)] : space;
  return toGlue(calculateSkip(latex, given));
}

function setFormat(latex: Latex, division: Division, isExplicit: boolean): void {
  const [shape = 'hang', font, number] = latex.read(['optionalString', 'tokens', 'tokens']);
  const [, before, after] = latex.read(['tokens', 'tokens', 'optional']);
  if (UNSHAPED.test(shape)) latex.leaveOut(`the shape "${shape}" of a heading`, 'look');
  restyleHeading(latex, division, font, latex.normalStyle);
  redesign(latex, division, { numberPlace: shape === 'display' ? 'above' : 'beside' });
  const form = cs(`ttl@title@${division}`);
  latex.engine.define(
    form,
    commandMacro(isExplicit ? before : [...before, ...tokenize('{#1}')], 1),
  );
  const title = (text: Tokens): Tokens => [form, ...braced(text)];
  headingSettings(latex).formats.set(division, {
    number,
    ...(before.length > 0 && { title }),
    after,
    runIn: shape === 'runin',
  });
  if (differenceWithout(latex, [...font, ...braced([])]) === 'words')
    latex.leaveOut('text in the format of a heading', 'words');
}

function bindTitlesec(latex: Latex, options: readonly string[]): void {
  latex.defineCommand('titleformat', ['star', 'name'], (isShort, command) => {
    const division = divisionOf(command);
    if (isShort) restyleHeading(latex, division, latex.read(['tokens'])[0], latex.normalStyle);
    else setFormat(latex, division, options.includes('explicit'));
  });
  latex.defineCommand('titlespacing', ['star', 'name', 'dimen'], (_star, command, indent) => {
    const [before, after] = latex.read(['tokens', 'tokens']).map((space) => spaceOf(latex, space));
    latex.read(['optional']);
    redesign(latex, divisionOf(command), { indent, before, after });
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
  latex.defineLeftOut('titleclass', ['tokens', 'optional', 'tokens', 'optional'], 'words');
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
  leavesOut:
    'Headings in the margin or a frame are set in the text. New levels cannot be declared.',
  options: { obeyed: 'explicit', others: 'look' },
};
