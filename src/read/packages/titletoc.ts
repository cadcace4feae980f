import { plainText } from '../../tree/plain-text.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { addPartialContents } from '../latex/kernel/contents.ts';
import { counterValue, setCounter } from '../latex/kernel/counters.ts';
import { contentsSettings } from '../latex/kernel/contents-marks.ts';
import { Latex } from '../latex/latex.ts';
import { differenceWithout } from '../latex/left-out.ts';
import { braced, cs, stringTokens } from '../tex/tokens.ts';

function bindTitletoc(latex: Latex): void {
  latex.defineCommand(
    'titlecontents',
    ['star', 'string', 'optional', 'tokens'],
    (_star, kind, _left, above) => {
      const [numbered, plain] = latex.read([
        'tokens',
        'tokens',
        'tokens',
        'optional',
        'optional',
        'optional',
      ]);
      contentsSettings(latex).numbers.set(kind, (number) =>
        plainText(
          latex.inline([
            cs('def'),
            cs('thecontentslabel'),
            ...braced(stringTokens(number)),
            ...numbered,
            ...braced([]),
          ]),
        ),
      );
      latex.leaveOut(
        'the layout that \\titlecontents gives',
        differenceWithout(latex, [...above, ...plain, ...braced([])]),
      );
    },
  );
  latex.defineLeftOut(
    'dottedcontents',
    ['tokens', 'optional', 'tokens', 'tokens', 'tokens', 'tokens'],
    'look',
  );
  latex.defineLeftOut('contentsmargin', ['optional', 'tokens'], 'look');
  latex.ignore('startcontents stopcontents resumecontents', ['optional']);
  latex.defineCommand(
    'printcontents',
    ['optional', 'tokens', 'number', 'optionalString', 'tokens'],
    (_name, _prefix, top, depth, setup) =>
      latex.engine.grouped(() => {
        const usual = counterValue(latex, 'tocdepth');
        latex.run(setup);
        addPartialContents(latex, 'toc', top - 1, Number(depth ?? counterValue(latex, 'tocdepth')));
        setCounter(latex, 'tocdepth', usual);
      }),
  );
  latex.defineCommand('contentslabel', ['optional', 'tokens'], (label) =>
    latex.push(label ?? '\\thecontentslabel'),
  );
  latex.defineMacros({ 'contentspush#1': '#1', filright: '', filcenter: '', filleft: '' });
}

export const titletoc: PackageEntry = {
  files: 'titletoc.sty',
  state: 'bound',
  binding: bindTitletoc,
  leavesOut:
    'The contents keep their layout. A partial list has the entries of the division that it stands in.',
};
