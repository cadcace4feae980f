import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { InternalsTable } from '../latex/kernel/internals/table.ts';
import type { Latex } from '../latex/latex.ts';
import { installIncludeGraphics } from './include-graphics.ts';
import { installTransforms } from './transform-boxes.ts';

function bindGraphics(latex: Latex): void {
  installIncludeGraphics(latex);
  loadPackage(latex, 'keyval');
  installTransforms(latex);
  latex.defineMacros({ 'Gin@driver': 'pdftex.def' });
}

const GRAPHICS_INTERNALS: InternalsTable = {
  flags: 'Gin@draft Gin@clip Gin@bbox Gin@setpagesize Gread@',
  dimens: 'Gin@req@width Gin@req@height',
  unused: `Gin@setfile Ginclude@graphics Ginclude@pdf Ginclude@png Ginclude@jpg Gin@i Gin@ii Gin@iii
    Gin@getbase Grot@box Gscale@@box`,
  macros: {
    'Gin@exclamation': '!',
    'Gin@ewidth': '\\Gin@nat@width',
    'Gin@eheight': '\\Gin@nat@height',
    'Gscale@div#1#2#3':
      '\\edef#1{\\fpeval{round(\\number\\dimexpr#2\\relax/\\number\\dimexpr#3\\relax,5)}}',
  },
};

export const graphics: PackageEntry = {
  files: 'graphics.sty',
  state: 'bound',
  internals: GRAPHICS_INTERNALS,
  binding: bindGraphics,
};

export const graphicx: PackageEntry = {
  files: 'graphicx.sty',
  state: 'bound',
  binding: (latex) => loadPackage(latex, 'graphics'),
  signs: { names: 'includegraphics scalebox resizebox rotatebox', text: /\\includegraphics\b/ },
};
