import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

const CLOCK = String.raw`\two@digits{\numexpr(\time-30)/60\relax}#1\two@digits{\numexpr\time-(\time-30)/60*60\relax}`;

function bindDatetime(latex: Latex): void {
  latex.defineMacros({ '@clock#1': CLOCK, currenttime: '\\@clock:', xxivtime: '\\@clock:' });
  latex.defineCommand('thistime', ['star', 'optional'], '\\@clock:');
  latex.defineCommand(
    'formatdate',
    ['tokens', 'tokens', 'tokens'],
    '{\\day#1\\relax\\month#2\\relax\\year#3\\relax\\today}',
  );
  latex.ignore('longdate shortdate usdate ddmmyyyydate dmyyyydate yyyymmdddate');
  latex.ignore('settimeformat', ['tokens']);
  latex.defineCommand('newdateformat', ['tokens', 'tokens'], '\\@namedef{#1}{}');
}

export const datetime: PackageEntry = {
  files: 'datetime.sty scrtime.sty',
  state: 'bound',
  binding: bindDatetime,
};
