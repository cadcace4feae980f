// The page as LaTeX's lengths, which a document may change, and back again.
import { INCH } from '../../../tree/layout.ts';
import type { Layout } from '../../../tree/types.ts';
import type { Skip } from '../../tex/meanings.ts';
import { toGlue } from '../calc.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';

const SMALLEST_STRETCH = 0.01;
/** TeX takes no larger factor. */
const LARGEST_STRETCH = 16_384;

const SAME_LENGTHS = {
  paperWidth: 'paperwidth',
  paperHeight: 'paperheight',
  textWidth: 'textwidth',
  textHeight: 'textheight',
  headSep: 'headsep',
  footSkip: 'footskip',
  marginWidth: 'marginparwidth',
  marginSep: 'marginparsep',
  columnSep: 'columnsep',
  parIndent: 'parindent',
} as const;

const SIZES = ['paperWidth', 'paperHeight', 'textWidth', 'textHeight'] as const;

const lengthPairs = Object.entries(SAME_LENGTHS) as [keyof typeof SAME_LENGTHS, string][];

/** The columns are settled once the hooks of `\begin{document}` have run. */
export const columnChoice = perDocument(() => ({ isSettled: false }));

export function applyLayout(latex: Latex, layout: Layout, headHeight = 12): void {
  latex.data.layout = layout;
  for (const [field, name] of lengthPairs) latex.setLength(name, layout[field]);
  for (const name of ['columnwidth', 'linewidth', 'hsize']) latex.setLength(name, layout.textWidth);
  latex.setLength('vsize', layout.textHeight);
  latex.setLength('oddsidemargin', layout.left - INCH);
  latex.setLength('evensidemargin', layout.evenLeft - INCH);
  latex.setLength('headheight', headHeight);
  latex.setLength('topmargin', layout.top - INCH - headHeight - layout.headSep);
  latex.run(`\\parskip${layout.parSkip.size}pt plus${layout.parSkip.stretch ?? 0}pt\\relax`);
  latex.setFlag('@twoside', layout.twoSide);
  latex.setFlag('@twocolumn', layout.columns > 1);
  latex.setFlag('@openright', layout.openRight);
}

export function readLayout(latex: Latex): Layout {
  const layout = { ...latex.data.layout };
  for (const [field, name] of lengthPairs) layout[field] = latex.length(name);
  // A page has some size in the tree. The PDF writer warns of one that is too small to use.
  for (const field of SIZES) layout[field] = Math.max(layout[field], 1);
  const sum = (...names: string[]): number =>
    Math.round(names.reduce((total, name) => total + latex.length(name), INCH) * 100) / 100;
  layout.left = sum('hoffset', 'oddsidemargin');
  layout.twoSide = latex.flag('@twoside');
  layout.evenLeft = layout.twoSide ? sum('hoffset', 'evensidemargin') : layout.left;
  layout.top = sum('voffset', 'topmargin', 'headheight', 'headsep');
  layout.openRight = latex.flag('@openright');
  layout.columns = latex.flag('@twocolumn') ? 2 : 1;
  layout.reverseMargin = latex.flag('@reversemargin');
  const stretch = Number(latex.string('\\baselinestretch'));
  layout.lineStretch = stretch >= SMALLEST_STRETCH && stretch < LARGEST_STRETCH ? stretch : 1;
  layout.parSkip = toGlue(latex.engine.registers.named('skip', 'parskip').cell.value as Skip);
  return layout;
}

export function installLayout(latex: Latex): void {
  latex.defineFlags(
    '@twoside @twocolumn @openright @reversemargin @mparswitch @restonecol @titlepage',
  );
  latex.defineMacros({
    baselinestretch: '1',
    reversemarginpar: '\\global\\@reversemargintrue',
    normalmarginpar: '\\global\\@reversemarginfalse',
  });
  latex.defineCommand('linespread', ['tokens'], (factor) => {
    const isChange = Number(latex.string(factor)) !== latex.data.layout.lineStretch;
    if (latex.phase === 'document' && isChange)
      latex.leaveOut('a change of line spacing in the text', 'look');
    latex.setMacro('baselinestretch', factor);
  });
  applyLayout(latex, latex.data.layout);
}
