import { words, type PackageEntry } from '../latex/binding.ts';
import { addContentsLine } from '../latex/kernel/contents.ts';
import { defineCounter } from '../latex/kernel/counters.ts';
import { Latex } from '../latex/latex.ts';

function bindMinitoc(latex: Latex): void {
  const lists = words('part mini sect').flatMap((level) =>
    words('toc lof lot').map((list) => level + list),
  );
  latex.defineLeftOut(lists.join(' '), ['optional'], 'words');
  // These only prepare and style the lists.
  latex.ignore(`do${lists.join(' do')} adjustmtc adjuststc adjustptc`, ['optional']);
  latex.ignore(
    'faketableofcontents fakelistoffigures fakelistoftables mtcskip nomtcrule nostcrule',
  );
  latex.ignore(
    'mtcsetpagenumbers mtcsetrules mtcsetdepth mtcsettitle mtcsettitlefont mtcsetoffset',
    ['tokens', 'tokens'],
  );
  latex.ignore('mtcsetfont mtcsetfeature mtcsetformat', ['tokens', 'tokens', 'tokens']);
  latex.ignore('mtcselectlanguage', ['tokens']);
  for (const division of ['chapter', 'section']) {
    latex.defineCommand(
      `mtcadd${division}`,
      ['optional'],
      (title) => title?.length && addContentsLine(latex, 'toc', division, title),
    );
  }
  latex.defineLengths('mtcindent stcindent ptcindent');
  for (const level of words('mini sect part')) defineCounter(latex, `${level}tocdepth`);
}

export const minitoc: PackageEntry = {
  files: 'minitoc.sty',
  state: 'bound',
  binding: bindMinitoc,
  leavesOut: 'The contents of one part, chapter or section are not printed.',
};
