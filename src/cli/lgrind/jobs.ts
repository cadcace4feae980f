// lgrind's command line: each file is processed with the flags that stand before it.
import { PAPERS, type PaperName } from '../../tree/layout.ts';
import { HelpRequest, oneOf, UsageError, wholeNumber } from '../arguments.ts';
import { findConfig } from '../config.ts';
import { WIDEST_TAB } from '../flags.ts';

export interface Settings {
  mode: 'document' | 'include' | 'embedded';
  /** Standard output when absent. */
  output?: string;
  lang?: string;
  tabSize?: number;
  head?: string;
  lgrindef?: string;
  substitutions?: string;
  commentEscapes: boolean;
  plainKeywords?: boolean;
  plainAtSigns?: boolean;
  shellEscape?: boolean;
  includePaths: string[];
  theme?: string;
  paper?: PaperName;
}

export interface Job extends Settings {
  /** `-` is standard input. */
  input: string;
}

export interface Request {
  jobs: Job[];
  /** Given by `-s`, with the lgrindef then in force. */
  listsLanguages?: { lgrindef?: string };
}

const SWITCHES = new Map<string, Partial<Settings>>([
  ['-e', { mode: 'embedded' }],
  ['-i', { mode: 'include' }],
  ['-n', { plainKeywords: true }],
  ['-a', { plainAtSigns: true }],
  ['-c', { commentEscapes: false }],
  ['--shell-escape', { shellEscape: true }],
  ['--no-config', {}],
]);

const VALUED = new Map<string, (value: string, settings: Settings) => Partial<Settings>>([
  ['-o', (output) => ({ output })],
  ['-l', (lang) => ({ lang })],
  ['-h', (head) => ({ head })],
  ['-v', (substitutions) => ({ substitutions })],
  ['-d', (lgrindef) => ({ lgrindef })],
  ['-t', (width) => ({ tabSize: wholeNumber('-t', width, 1, WIDEST_TAB) })],
  ['-I', (folder, { includePaths }) => ({ includePaths: [...includePaths, folder] })],
  ['--theme', (theme) => ({ theme })],
  ['--paper', (name) => ({ paper: oneOf('--paper', name, Object.keys(PAPERS) as PaperName[]) })],
]);

/** The flags that sidehead.json's options stand for. */
const CONFIGURED = {
  theme: '--theme',
  paper: '--paper',
  include: '-I',
  lgrindef: '-d',
  substitutions: '-v',
  'tab-size': '-t',
  head: '-h',
};

/** A flag and the value that is joined to it, as in `-lc` or `--paper=a4`. */
function splitFlag(argument: string): [flag: string, value: string] {
  if (argument === '-tab') return ['-t', ''];
  if (!argument.startsWith('--')) return [argument.slice(0, 2), argument.slice(2)];
  const [flag = '', ...value] = argument.split('=');
  return [flag, value.join('=')];
}

export function parseRequest(args: readonly string[]): Request {
  if (args.length === 0) throw new HelpRequest();
  const lgrindef = process.env.LGRINDEF || undefined;
  const settings: Settings = { mode: 'document', commentEscapes: true, includePaths: [], lgrindef };
  const { options = {} } = args.includes('--no-config') ? {} : findConfig();
  for (const [name, flag] of Object.entries(CONFIGURED)) {
    for (const value of [options[name] ?? []].flat())
      Object.assign(settings, VALUED.get(flag)?.(String(value), settings));
  }
  const jobs: Job[] = [];
  let listsLanguages = false;
  for (let index = 0; index < args.length; index++) {
    const argument = args[index] as string;
    if (argument === '--help' || argument === '-?') throw new HelpRequest();
    if (argument.startsWith('-d!')) {
      throw new UsageError('-d! would change the program itself; set LGRINDEF to the file instead');
    }
    if (argument === '-' || !argument.startsWith('-')) jobs.push({ ...settings, input: argument });
    else if (argument === '-s') listsLanguages = true;
    else if (SWITCHES.has(argument)) Object.assign(settings, SWITCHES.get(argument));
    else {
      const [flag, joined] = splitFlag(argument);
      const apply = VALUED.get(flag);
      if (!apply) throw new UsageError(`there is no option ${argument}`);
      const value = joined || args[++index];
      if (value === undefined) throw new UsageError(`${flag} needs a value`);
      Object.assign(settings, apply(value, settings));
    }
  }
  if (listsLanguages) return { jobs, listsLanguages: settings };
  if (jobs.length === 0) throw new UsageError('name a file, or - for standard input');
  // An -o after the last file can only be meant for the files before it.
  if (jobs.every(({ output }) => output === undefined)) {
    for (const job of jobs) job.output = settings.output;
  }
  return { jobs };
}
