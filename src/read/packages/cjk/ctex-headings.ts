// ctex's keys for headings, such as `section/name`.
import type { Division, Glue } from '../../../tree/types.ts';
import { calculateSkip, toGlue } from '../../latex/calc.ts';
import { commaItems } from '../../latex/key-values.ts';
import { redesign, restyleHeading } from '../../latex/kernel/class-sections.ts';
import { headingSettings, type HeadingFormat } from '../../latex/kernel/sections.ts';
import type { Latex } from '../../latex/latex.ts';
import { braced, cs, other, type Tokens } from '../../tex/tokens.ts';

export type HeadingOwner = Division | 'appendix';

/** Keys that only tune what Sidehead decides for itself. */
const TUNING = /^(?:fixskip|hang|afterindent|pagestyle|lofskip|lotskip|break)$/;

function reformat(latex: Latex, division: Division, changes: HeadingFormat): void {
  const all = headingSettings(latex).formats;
  all.set(division, { ...all.get(division), ...changes });
}

/** The number of a heading is made of the three macros that ctex has for it. */
export function defineNumberForm(latex: Latex, owner: HeadingOwner, counter: string = owner): void {
  latex.defineMacros({
    [`CTEX@pre${owner}`]: '',
    [`CTEX@post${owner}`]: '',
    [`CTEX@the${owner}`]: `\\the${counter}`,
    [`CTEXthe${owner}`]: `\\CTEX@pre${owner}\\CTEX@the${owner}\\CTEX@post${owner}`,
  });
}

export function numberWith(latex: Latex, division: Division, owner: HeadingOwner = division): void {
  reformat(latex, division, { number: [cs(`CTEXthe${owner}`)], isListedSo: true });
}

function setDesignKey(
  latex: Latex,
  division: Division,
  key: string,
  value: Tokens,
  adds: boolean,
): boolean {
  const glue = (): Glue => toGlue(calculateSkip(latex, value));
  const isOn = (): boolean => latex.string(value) !== 'false';
  if (key === 'format' || key === 'titleformat') {
    const isWhole = key === 'format' && !adds && division !== 'chapter' && division !== 'part';
    restyleHeading(
      latex,
      division,
      [...value, ...braced([])],
      isWhole ? latex.normalStyle : undefined,
    );
  } else if (key === 'beforeskip')
    redesign(latex, division, { before: { size: Math.abs(glue().size) } });
  else if (key === 'afterskip')
    redesign(latex, division, { after: { size: Math.abs(glue().size) } });
  else if (key === 'indent') redesign(latex, division, { indent: glue().size });
  else if (key === 'runin') reformat(latex, division, { runIn: isOn() });
  else if (key === 'numbering') reformat(latex, division, { isUnnumbered: !isOn() });
  else if (key === 'aftername' && !adds)
    redesign(latex, division, { numberPlace: value.includes(cs('par')) ? 'above' : 'beside' });
  else return TUNING.test(key);
  return true;
}

/** False for a key that is not carried out. */
export function setHeadingKey(
  latex: Latex,
  owner: HeadingOwner,
  given: string,
  value: Tokens,
): boolean {
  const key = given.replace(/\s*\+$/, '');
  if (key === 'name') {
    const comma = value.indexOf(other(','));
    const [before = [], after = []] = comma === 0 ? [[], ...commaItems(value)] : commaItems(value);
    latex.setMacro(`CTEX@pre${owner}`, before);
    latex.setMacro(`CTEX@post${owner}`, after);
  } else if (key === 'number') latex.setMacro(`CTEX@the${owner}`, value);
  else return owner !== 'appendix' && setDesignKey(latex, owner, key, value, key !== given);
  if (owner !== 'appendix') numberWith(latex, owner);
  return true;
}
