// The rules and spacing of tables, as the source of an alignment in a formula.
import { PLAIN_RULE } from '../../../tree/table-bars.ts';
import type { Color, Points } from '../../../tree/types.ts';
import { readOptional } from '../../tex/arguments.ts';
import type { Latex } from '../latex.ts';
import { setCommandsAside } from '../tables/own-commands.ts';
import { plainRule } from '../tables/rule-style.ts';
import { addMath } from './formula.ts';

export const BETWEEN_ROWS =
  /^(?:hline|cline|hdashline|noalign|(?:top|c?mid|bottom)rule|addlinespace|arrayrulecolor)$/;

const BOOK_RULES = { top: 'heavy', mid: 'light', bottom: 'heavy' };

const inPoints = (length: Points): string => `${+length.toFixed(2)}pt`;

function drawn(rule: string, width: Points, color?: Color): string | undefined {
  if (!color && Math.abs(width - PLAIN_RULE) < 0.01) return undefined;
  return `${color ? `\\color{${color}}` : ''}${rule} ${inPoints(Math.max(width, 0))}`;
}

/** The assignment that makes an environment's rows as far apart as they are here. */
export function spacingOf(latex: Latex, name: string): string {
  const stretch = /^(?:darray|p?matrix|cases)$/.test(name)
    ? Number(latex.string('\\arraystretch'))
    : 1;
  return stretch > 0 && stretch !== 1 ? `\\def\\arraystretch{${stretch}}` : '';
}

/** Defines what stands between the rows of an alignment, until it ends. */
export function defineRules(latex: Latex): void {
  setCommandsAside(latex, 'hline cline noalign toprule midrule bottomrule cmidrule addlinespace');
  const addRule = (thickness?: Points): void => {
    const rule = plainRule(latex, thickness);
    const own = drawn('\\hrule height', rule.thickness, rule.color);
    addMath(latex, own ? `\\noalign{${own}}` : '\\hline ');
  };
  const addGap = (size: Points): void =>
    void addMath(latex, `\\noalign{\\vskip ${inPoints(size)}}`);
  latex.defineCommand('hline', [], () => addRule());
  latex.defineCommand('cline', ['string'], (columns) => void addMath(latex, `\\cline{${columns}}`));
  latex.defineCommand('noalign', ['tokens'], (code) => {
    for (const block of latex.blocks(code)) {
      if (block.type === 'verticalSpace') addGap(block.skip.size);
      else if (block.type === 'thematicBreak') addRule(block.thickness);
      else if (block.type === 'paragraph')
        latex.leaveOut('text between the rows of an array', 'words');
    }
  });
  if (!latex.isDefined('heavyrulewidth')) return;
  for (const [place, weight] of Object.entries(BOOK_RULES))
    latex.defineCommand(`${place}rule`, ['optionalDimen'], (width) =>
      addRule(width ?? latex.length(`${weight}rulewidth`)),
    );
  latex.defineCommand('cmidrule', ['optional'], () => {
    readOptional(latex.engine, '(', ')');
    addMath(latex, `\\cline{${latex.read(['string'])[0]}}`);
  });
  latex.defineCommand('addlinespace', ['optionalDimen'], (size) =>
    addGap(size ?? latex.length('defaultaddspace')),
  );
}
