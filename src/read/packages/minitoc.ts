import type { PackageEntry } from '../latex/binding.ts';
import { addContentsLine, addPartialContents } from '../latex/kernel/contents.ts';
import { counterValue, defineCounter, setCounter } from '../latex/kernel/counters.ts';
import { Latex } from '../latex/latex.ts';

const LEVELS = ['part', 'mini', 'sect'];
/** Each list, the letters by which its title is named, and that title. */
const LISTS = [
  ['toc', 'tc', '\\contentsname'],
  ['lof', 'lf', 'Figures'],
  ['lot', 'lt', 'Tables'],
] as const;

function bindMinitoc(latex: Latex): void {
  const lists = LEVELS.flatMap((level) => LISTS.map(([list]) => level + list));
  LEVELS.forEach((level, index) => {
    defineCounter(latex, `${level}tocdepth`);
    setCounter(latex, `${level}tocdepth`, 2);
    for (const [list, letter, title] of LISTS) {
      const name = `${level[0]}${letter}title`;
      latex.defineMacros({ [name]: title });
      latex.defineCommand(level + list, ['optional'], () => {
        latex.run(`\\par\\medskip\\noindent{\\large\\bfseries\\${name}\\par}`);
        const depth = list === 'toc' ? counterValue(latex, `${level}tocdepth`) : 1;
        addPartialContents(latex, list, index - 1, depth);
        latex.run('\\medskip');
      });
    }
  });
  latex.defineCommand('mtcsetdepth', ['string', 'number'], (list, depth) => {
    if (list.endsWith('toc')) setCounter(latex, `${list}depth`, depth);
  });
  latex.defineCommand('mtcsettitle', ['string', 'tokens'], (list, title) => {
    const letter = LISTS.find(([name]) => list.endsWith(name))?.[1];
    latex.setMacro(`${list[0]}${letter}title`, title);
  });
  // These only prepare the lists.
  latex.ignore(`do${lists.join(' do')} adjustmtc adjuststc adjustptc`, ['optional']);
  latex.ignore(
    'faketableofcontents fakelistoffigures fakelistoftables mtcskip nomtcrule nostcrule',
  );
  latex.defineLeftOut(
    'mtcsetpagenumbers mtcsetrules mtcsettitlefont mtcsetoffset',
    ['tokens', 'tokens'],
    'look',
  );
  latex.defineLeftOut(
    'mtcsetfont mtcsetfeature mtcsetformat',
    ['tokens', 'tokens', 'tokens'],
    'look',
  );
  latex.ignore('mtcselectlanguage', ['tokens']);
  for (const division of ['chapter', 'section']) {
    latex.defineCommand(
      `mtcadd${division}`,
      ['optional'],
      (title) => title?.length && addContentsLine(latex, 'toc', division, title),
    );
  }
  latex.defineLengths('mtcindent stcindent ptcindent');
}

export const minitoc: PackageEntry = {
  files: 'minitoc.sty',
  state: 'bound',
  binding: bindMinitoc,
  leavesOut: 'The lists have the layout of the main contents, with no rules.',
};
