import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

const LOCAL_LISTS = ['part', 'mini', 'sect']
  .flatMap((level) => [`${level}toc`, `${level}lof`, `${level}lot`])
  .flatMap((list) => [list, `do${list}`])
  .join(' ');

function bindMinitoc(latex: Latex): void {
  latex.defineLengths('mtcindent stcindent ptcindent');
  latex.ignore(`${LOCAL_LISTS} adjustmtc adjuststc adjustptc mtcaddchapter mtcaddsection`, [
    'optional',
  ]);
  latex.ignore(
    'faketableofcontents fakelistoffigures fakelistoftables mtcskip nomtcrule nostcrule',
  );
  latex.ignore(
    'mtcsetpagenumbers mtcsetrules mtcsetdepth mtcsettitle mtcsettitlefont mtcsetoffset',
    ['tokens', 'tokens'],
  );
  latex.ignore('mtcsetfont mtcsetfeature mtcsetformat', ['tokens', 'tokens', 'tokens']);
  latex.ignore('mtcselectlanguage', ['tokens']);
  latex.run('\\newcounter{minitocdepth}\\newcounter{secttocdepth}\\newcounter{parttocdepth}');
}

export const minitoc: PackageEntry = {
  files: 'minitoc.sty',
  state: 'bound',
  binding: bindMinitoc,
};
