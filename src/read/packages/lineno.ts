import type { PackageEntry } from '../latex/binding.ts';
import { defineCounter } from '../latex/kernel/counters.ts';
import { Latex } from '../latex/latex.ts';

function bindLineno(latex: Latex): void {
  latex.defineLeftOut(
    'linenumbers runninglinenumbers pagewiselinenumbers',
    ['star', 'optional'],
    'words',
  );
  latex.ignore('modulolinenumbers resetlinenumber', ['star', 'optional']);
  latex.ignore('nolinenumbers endlinenumbers endnolinenumbers linenomath endlinenomath');
  latex.ignore('linenomath* endlinenomath* internallinenumbers endinternallinenumbers');
  latex.ignore('leftlinenumbers rightlinenumbers switchlinenumbers', ['star']);
  latex.defineLengths('linenumbersep linenumberwidth');
  latex.defineFlags('LineNumbers');
  latex.defineMacros({ linenumberfont: '\\normalfont\\tiny\\sffamily' });
  defineCounter(latex, 'linenumber');
}

export const lineno: PackageEntry = {
  files: 'lineno.sty',
  state: 'bound',
  binding: bindLineno,
  leavesOut: 'Lines of running text are not numbered.',
};
