import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { beginRunIn, TIGHT } from '../latex/lists/kinds.ts';
import { labelFromSample, withCounter } from '../latex/lists/labels.ts';
import { configure, defineList } from './enumerate.ts';

const LEVELS = ['i', 'ii', 'iii', 'iv'];

function bindParalist(latex: Latex, options: readonly string[]): void {
  latex.defineLengths('pltopsep plpartopsep plitemsep plparsep');
  latex.defineCommand('setdefaultitem', [], () => {
    for (const level of LEVELS) {
      const [label] = latex.read(['tokens']);
      if (label.length > 0) latex.setMacro(`labelitem${level}`, label);
    }
  });
  latex.defineCommand('setdefaultenum', [], () => {
    for (const counter of LEVELS.map((level) => `enum${level}`)) {
      const { label, number } = labelFromSample(latex.read(['tokens'])[0]);
      if (label.length > 0) latex.setMacro(`label${counter}`, withCounter(label, counter));
      if (number) latex.setMacro(`the${counter}`, withCounter(number, counter));
    }
  });
  latex.defineLeftOut(
    'setdefaultleftmargin',
    ['tokens', 'tokens', 'tokens', 'tokens', 'tokens', 'tokens'],
    'look',
  );
  latex.defineMacros({
    inparablank: '\\inparaitem[]',
    endinparablank: '\\endinparaitem',
    asparablank: '\\trivlist',
    endasparablank: '\\endtrivlist',
    'paradescriptionlabel#1': '\\textbf{#1}',
  });
  for (const [name, point] of Object.entries({ pointedenum: '.', pointlessenum: '' })) {
    latex.defineCommand(name, [], () =>
      LEVELS.forEach((level, i) =>
        latex.defineMacros({
          [`theenum${level}`]: `${i > 0 ? `\\theenum${LEVELS[i - 1]}.` : ''}\\arabic{enum${level}}`,
          [`labelenum${level}`]: `\\theenum${level}${point}`,
          [`p@enum${level}`]: '',
        }),
      ),
    );
    if (options.includes(name)) latex.run(`\\${name}`);
  }
  for (const kind of ['itemize', 'enumerate', 'description'] as const) {
    const short = kind.slice(0, 4);
    if (kind !== 'description') defineList(latex, kind, kind);
    defineList(latex, `compact${short}`, kind, TIGHT);
    defineList(latex, `aspara${short}`, kind, TIGHT);
    latex.defineEnvironment(`inpara${short}`, ['optional'], (sample) =>
      beginRunIn(latex, kind, () => configure(latex, kind, sample)),
    );
  }
}

export const paralist: PackageEntry = {
  files: 'paralist.sty',
  state: 'bound',
  binding: bindParalist,
};
