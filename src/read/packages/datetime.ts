import { words, type PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';
import { MONTHS } from '../latex/month-names.ts';
import { braced, cs, stringTokens } from '../tex/tokens.ts';
import { ordinalSuffix } from './nth.ts';
import { clockTime } from './koma/scrtime.ts';

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';

const FIELDS = {
  THEDAY: '\\number\\day',
  THEMONTH: '\\number\\month',
  THEYEAR: '\\number\\year',
  twodigit: '\\two@digits',
  dateseparator: '/',
  timeseparator: ':',
};

const numeric = (...parts: string[]): string => parts.join('\\relax\\dateseparator');
const [DAY, MONTH] = ['\\twodigit\\day', '\\twodigit\\month'];

const FORMATS = {
  long: '\\dayname@\\ \\ordinaldate\\day\\ \\monthname, \\THEYEAR',
  short: '\\shortdayname@\\ \\ordinaldate\\day\\ \\shortmonthname, \\THEYEAR',
  us: '\\monthname\\ \\THEDAY, \\THEYEAR',
  yyyymmdd: numeric('\\THEYEAR', MONTH, DAY),
  ddmmyyyy: numeric(DAY, MONTH, '\\THEYEAR'),
  dmyyyy: numeric('\\THEDAY', '\\THEMONTH', '\\THEYEAR'),
  mmddyyyy: numeric(MONTH, DAY, '\\THEYEAR'),
  mdyyyy: numeric('\\THEMONTH', '\\THEDAY', '\\THEYEAR'),
};

function bindDatetime(latex: Latex, options: readonly string[]): void {
  const date = (): number[] =>
    ['day', 'month', 'year'].map((name) => latex.register(name).cell.value as number);
  latex.defineMacros({
    ...FIELDS,
    'monthname@#1': `\\ifcase#1\\or ${MONTHS.replaceAll(' ', '\\or ')}\\fi`,
    'shortmonthname@#1': `\\ifcase#1\\or ${words(MONTHS)
      .map((name) => name.slice(0, 3))
      .join('\\or ')}\\fi`,
    'formatdate#1#2#3': '{\\day#1\\relax\\month#2\\relax\\year#3\\relax\\today}',
    'newdateformat#1#2': '\\@namedef{#1}{\\def\\today{#2}}',
    'newdate#1#2#3#4': '\\@namedef{date@#1}{\\formatdate{#2}{#3}{#4}}',
    'displaydate#1': '\\@nameuse{date@#1}',
  });
  for (const name of ['monthname', 'shortmonthname'])
    latex.defineCommand(name, ['optional'], (month) =>
      latex.push(`\\${name}@`, braced(month ?? [cs('month')]), '\\relax'),
    );
  latex.defineExpandable('dayname@', [], () => {
    const [day = 1, month = 1, year = 0] = date();
    return stringTokens(words(DAYS)[new Date(Date.UTC(year, month - 1, day)).getUTCDay()] ?? '');
  });
  latex.defineExpandable('shortdayname@', [], () =>
    stringTokens(latex.string('\\dayname@').slice(0, 3)),
  );
  latex.defineCommand('ordinaldate', ['number'], (day) =>
    latex.push(`${day}\\textsuperscript{${ordinalSuffix(day)}}`),
  );
  latex.defineExpandable('currenttime', [], () =>
    clockTime(latex, latex.string('\\timeseparator')),
  );
  latex.alias('xxivtime', 'currenttime');
  latex.defineCommand(
    'settimeformat',
    ['string'],
    (name) => name !== 'xxivtime' && latex.leaveOut(`the time format ${name}`, 'words'),
  );
  for (const [name, form] of Object.entries(FORMATS))
    latex.defineMacros({ [`${name}date`]: `\\def\\today{${form}}` });
  if (options.includes('nodayofweek'))
    latex.defineMacros({ 'dayname@': '\\@gobble', 'shortdayname@': '\\@gobble' });
  if (!options.includes('nodate'))
    latex.run(`\\${options.findLast((option) => Object.hasOwn(FORMATS, option)) ?? 'long'}date`);
}

export const datetime: PackageEntry = {
  files: 'datetime.sty',
  state: 'stand-in',
  binding: bindDatetime,
  leavesOut: 'Dates are in English, and times on the 24-hour clock.',
  options: { words: 'text ddmmyy dmyy mmddyy mdyy 12hr oclock', look: 'level' },
};
