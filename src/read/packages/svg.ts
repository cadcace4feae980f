import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { parseSettings } from '../latex/settings.ts';
import { includePicture } from './include-graphics.ts';

const CONVERSION_KEYS = /^(?:inkscape|svg|distort|lastpage)/;

function bindSvg(latex: Latex): void {
  loadPackage(latex, 'graphicx');
  // Its keys steer the conversion by Inkscape, which is not needed.
  latex.ignore('svgsetup setsvg', ['tokens']);
  latex.defineCommand('svgpath', ['string'], (folders) => {
    const others = latex.isDefined('Ginput@path') ? latex.string('\\Ginput@path') : '';
    latex.setMacro('Ginput@path', `${others}{${folders}}`);
  });
  latex.defineCommand('includesvg', ['optional', 'string'], (list, name) => {
    const keys = parseSettings(latex, list).filter(([key]) => !CONVERSION_KEYS.test(key));
    includePicture(latex, keys, name, ['.svg']);
  });
}

export const svg: PackageEntry = {
  files: 'svg.sty',
  state: 'bound',
  binding: bindSvg,
  requires: 'iftex pdftexcmds scrbase trimspaces',
};
