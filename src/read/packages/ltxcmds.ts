import { words, type PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { readArgument } from '../tex/arguments.ts';
import { SPACE } from '../tex/tokens.ts';
import { defineTest } from './etoolbox/tests.ts';

/** The kernel's commands that ltxcmds offers under its own prefix. */
const KERNEL_COPIES = `gobble gobbletwo gobblethree gobblefour firstofone firstoftwo secondoftwo
  thirdofthree empty car cdr percentchar backslashchar ifundefined ifnextchar ifpackageloaded
  ifclassloaded ifpackagelater ifclasslater onelevel@sanitize`;

function bindLtxcmds(latex: Latex): void {
  const { engine } = latex;
  for (const name of words(KERNEL_COPIES)) latex.alias(`ltx@${name}`, `@${name}`);
  const copies = {
    IfUndefined: '@ifundefined',
    'ifnextchar@nospace': '@ifnextchar',
    one: '@ne',
    two: 'tw@',
    active: 'active',
    cclv: '@cclv',
    minusone: 'm@ne',
    space: 'space',
    newif: 'newif',
    mbox: 'mbox',
    leavevmode: 'leavevmode',
    leftbracechar: '@charlb',
    rightbracechar: '@charrb',
    GlobalAppendToMacro: 'g@addto@macro',
  };
  for (const [name, original] of Object.entries(copies)) latex.alias(`ltx@${name}`, original);
  engine.define('ltx@zero', { kind: 'constant', value: 0 });
  latex.setMacro('ltx@hashchar', '#');
  latex.defineMacros({
    'ltx@firstofthree#1#2#3': '#1',
    'ltx@secondofthree#1#2#3': '#2',
    'ltx@ReturnAfterFi#1\\fi': '\\fi#1',
    'ltx@ReturnAfterElseFi#1\\else#2\\fi': '\\fi#1',
    'ltx@LocalAppendToMacro#1#2':
      '\\@ifundefined{\\expandafter\\@gobble\\string#1}{\\let#1\\@empty}{}\\edef#1{\\unexpanded\\expandafter{#1#2}}',
    'ltx@zapspace#1': '\\zap@space#1 \\@empty',
    'ltx@iffileloaded#1': '\\@ifundefined{ver@#1}\\@secondoftwo\\@firstoftwo',
  });
  defineTest(latex, 'ltx@ifempty', () => readArgument(engine).length === 0);
  defineTest(latex, 'ltx@ifblank', () => readArgument(engine).every((token) => token === SPACE));
}

export const ltxcmds: PackageEntry = {
  files: 'ltxcmds.sty',
  state: 'bound',
  isRealForPackages: true,
  binding: bindLtxcmds,
};
