import { words, type PackageEntry } from '../latex/binding.ts';
import { splitOptions } from '../latex/kernel/options.ts';
import { headingSettings } from '../latex/kernel/sections.ts';
import { Latex } from '../latex/latex.ts';
import { differenceWithout } from '../latex/left-out.ts';

const TITLES = new Map([
  ['toc', 'contentsname'],
  ['lof', 'listfigurename'],
  ['lot', 'listtablename'],
]);

function bindTocbasic(latex: Latex): void {
  latex.ignore('addtotoclist', ['optional', 'tokens']);
  latex.defineCommand('setuptoc', ['string', 'string'], (list, features) => {
    const title = TITLES.get(list);
    for (const feature of splitOptions(features)) {
      if (title && /^(?:totoc|numbered)$/.test(feature))
        headingSettings(latex).topHeadings.set(title, feature === 'totoc' ? 'listed' : 'numbered');
      else latex.leaveOut(`the feature "${feature}" of a list of contents`, 'look');
    }
  });
  latex.defineLeftOut('unsettoc', ['tokens', 'tokens'], 'look');
  for (const name of words('BeforeTOCHead AfterTOCHead BeforeStartingTOC AfterStartingTOC')) {
    latex.defineCommand(name, ['optional', 'tokens'], (_list, code) =>
      latex.leaveOut(`\\${name}`, differenceWithout(latex, code)),
    );
  }
  latex.defineLeftOut(
    'DeclareTOCStyleEntry DeclareTOCStyleEntries',
    ['optional', 'tokens', 'tokens'],
    'look',
  );
  latex.defineMacros({
    'tocbasic@listhead': '\\@ifundefined{chapter}{\\section*}{\\chapter*}',
    'Iftocfeature#1#2': '\\@secondoftwo',
    'iftocfeature#1#2': '\\@secondoftwo',
  });
}

export const tocbasic: PackageEntry = {
  files: 'tocbasic.sty',
  state: 'bound',
  binding: bindTocbasic,
  leavesOut: 'The contents keep their layout.',
};
