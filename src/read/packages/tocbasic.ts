import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

/** What packages that keep a list of their own ask of KOMA-Script's bookkeeping. */
function bindTocbasic(latex: Latex): void {
  latex.ignore('addtotoclist', ['optional', 'tokens']);
  latex.ignore('setuptoc unsettoc', ['tokens', 'tokens']);
  latex.ignore('BeforeTOCHead AfterTOCHead BeforeStartingTOC AfterStartingTOC', [
    'optional',
    'tokens',
  ]);
  latex.ignore('DeclareTOCStyleEntry DeclareTOCStyleEntries', ['optional', 'tokens', 'tokens']);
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
};
