import { plainText } from '../../tree/plain-text.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { pairs } from '../latex/kernel/characters.ts';
import { contentsSettings } from '../latex/kernel/contents-marks.ts';
import { defineCounter } from '../latex/kernel/counters.ts';
import { addTopHeading } from '../latex/kernel/sections.ts';
import { Latex } from '../latex/latex.ts';
import { defineUncalled } from '../latex/left-out.ts';
import { cs, stringTokens } from '../tex/tokens.ts';

/** The package's name for each kind of entry. */
const LEVELS = `part part chap chapter sec section subsec subsection subsubsec subsubsection
  para paragraph subpara subparagraph fig figure tab table`;

const emptyMacros = (names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, '']));

function defineLevel(latex: Latex, level: string, kind: string): void {
  const named = (parts: string): string[] => words(parts).map((part) => `cft${level}${part}`);
  latex.defineLengths(`cftbefore${level}skip ${named('indent numwidth').join(' ')}`);
  defineUncalled(latex, emptyMacros(named('font pagefont leader dotsep afterpnum')), 'look');
  latex.defineMacros(emptyMacros(named('presnum aftersnum aftersnumb')));
  const [before = '', ...after] = named('presnum aftersnum aftersnumb');
  contentsSettings(latex).numbers.set(kind, (number) =>
    plainText(
      latex.inline([cs(before), ...stringTokens(number), ...after.map((name) => cs(name))]),
    ),
  );
}

function defineTitle(latex: Latex, list: string): void {
  latex.defineLengths(`cftbefore${list}titleskip cftafter${list}titleskip`);
  defineUncalled(latex, { [`cft${list}titlefont`]: '', [`cftafter${list}title`]: '' }, 'look');
}

function bindTocloft(latex: Latex): void {
  for (const [level, kind] of pairs(LEVELS)) defineLevel(latex, level, kind);
  latex.defineLengths('cftparskip');
  for (const list of ['toc', 'lof', 'lot']) defineTitle(latex, list);
  defineUncalled(
    latex,
    { cftdotsep: '4.5', cftnodots: '', cftdot: '.', 'cftdotfill#1': '' },
    'look',
  );
  latex.defineLeftOut('cftsetindents', ['tokens', 'tokens', 'tokens'], 'look');
  latex.defineLeftOut('tocloftpagestyle cftsetpnumwidth cftsetrmarg', ['tokens'], 'look');
  latex.defineLeftOut('cftpagenumbersoff', ['tokens'], 'words');
  latex.defineCommand(
    'newlistof',
    ['optionalString', 'string', 'string', 'tokens'],
    (within, kind, list, title) => {
      defineCounter(latex, kind, within, within && `\\the${within}.\\arabic{${kind}}`);
      defineLevel(latex, kind, kind);
      defineTitle(latex, list);
      latex.setMacro(`@listof${kind}name`, title);
      latex.defineCommand(`listof${kind}`, [], () => {
        addTopHeading(latex, `@listof${kind}name`);
        latex.run(`\\@starttoc{${list}}`);
      });
    },
  );
}

export const tocloft: PackageEntry = {
  files: 'tocloft.sty',
  state: 'bound',
  binding: bindTocloft,
  leavesOut: 'The contents keep their fonts, indents and leaders.',
};
