import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';
import { MONTHS } from '../latex/month-names.ts';
import { braced, stringTokens } from '../tex/tokens.ts';
import { ordinalSuffix } from './nth.ts';

const FORMATS = {
  orig: '\\iso@day\\ \\iso@month\\ \\number\\year',
  iso: '\\number\\year-\\two@digits\\month-\\two@digits\\day',
  TeX: '\\number\\year/\\two@digits\\month/\\two@digits\\day',
  num: '\\two@digits\\day/\\two@digits\\month/\\number\\year',
};

function bindIsodate(latex: Latex, options: readonly string[]): void {
  for (const [name, form] of Object.entries(FORMATS))
    latex.defineMacros({ [`${name}date`]: `\\def\\today{${form}}` });
  latex.defineCommand('iso@day', [], () => {
    const day = latex.register('day').cell.value as number;
    latex.tree.text(day + (latex.flag('iso@clean') ? '' : ordinalSuffix(day)));
  });
  latex.defineFlags('iso@clean', options.includes('cleanlook'));
  latex.defineMacros({
    'iso@month': `\\ifcase\\month\\or ${MONTHS.replaceAll(' ', '\\or ')}\\fi`,
    cleanlookdateon: '\\iso@cleantrue',
    cleanlookdateoff: '\\iso@cleanfalse',
  });
  latex.defineCommand('printdate', ['string'], (typed) => {
    const parts = typed.split(/[-./]/);
    const [year, month, day] = parts[0]?.length === 4 ? parts : parts.toReversed();
    latex.push(
      /^\d+\D\d+\D\d+$/.test(typed)
        ? `{\\year${year} \\month${month} \\day${day} \\today}`
        : stringTokens(typed),
    );
  });
  latex.alias('printdateTeX', 'printdate');
  latex.defineCommand('daterange', ['tokens', 'tokens'], (from, to) => {
    latex.leaveOut('the shortening of a range of dates', 'words');
    latex.push('\\printdate', braced(from), ' to \\printdate', braced(to));
  });
  latex.defineLeftOut('shortdate', [], 'words');
  latex.run(`\\${options.findLast((option) => Object.hasOwn(FORMATS, option)) ?? 'orig'}date`);
}

export const isodate: PackageEntry = {
  files: 'isodate.sty',
  state: 'stand-in',
  binding: bindIsodate,
  leavesOut: 'Dates are in British English.',
  options: { obeyed: 'english british UKenglish orig iso TeX num cleanlook', others: 'words' },
};
