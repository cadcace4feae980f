import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { optionSettings, parseSettings, type Setting } from '../latex/settings.ts';
import { braced } from '../tex/tokens.ts';

const DEFAULTS = {
  text: 'DRAFT',
  angle: '45',
  scale: '1',
  fontsize: '.25\\paperwidth',
  hpos: '.5\\paperwidth',
  vpos: '.5\\paperheight',
  color: '[gray]{0.8}',
  stamp: 'true',
};
const SETTERS = {
  Text: 'text',
  Angle: 'angle',
  Scale: 'scale',
  FontSize: 'fontsize',
  HorCenter: 'hpos',
  VerCenter: 'vpos',
};

const MARK = String.raw`\sbox\@tempboxa{\rotatebox{\@watermark@angle}{\scalebox{\@watermark@scale}{\ignorespaces
  \expandafter\color\@watermark@color\fontsize{\@watermark@fontsize}{\z@}\selectfont\shortstack{\@watermark@text}}}}
  \put(\dimexpr\@watermark@hpos-.5\wd\@tempboxa,\dimexpr.5\dp\@tempboxa-.5\ht\@tempboxa-\@watermark@vpos){\usebox\@tempboxa}`;

function set(latex: Latex, settings: readonly Setting[]): void {
  for (const [key, value] of settings) {
    if (key === 'final' || key === 'nostamp') latex.setMacro('@watermark@stamp', 'false');
    else if (key === 'color' && value)
      latex.run(
        '\\def\\@watermark@color{',
        latex.string(value).startsWith('[') ? value : braced(value),
        '}',
      );
    else if (Object.hasOwn(DEFAULTS, key)) latex.setMacro(`@watermark@${key}`, value ?? 'true');
    else if (!key.startsWith('firstpage')) latex.leaveOut(`draftwatermark's option ${key}`, 'look');
  }
}

function bindDraftwatermark(latex: Latex, options: readonly string[]): void {
  for (const [key, value] of Object.entries(DEFAULTS))
    latex.defineMacros({ [`@watermark@${key}`]: value });
  for (const [name, key] of Object.entries(SETTERS))
    latex.defineMacros({ [`SetWatermark${name}#1`]: `\\def\\@watermark@${key}{#1}` });
  latex.defineMacros({
    'SetWatermarkLightness#1': '\\SetWatermarkColor[gray]{#1}',
    '@watermark': MARK,
  });
  latex.defineCommand('SetWatermarkColor', ['optionalString', 'string'], (model, color) =>
    latex.defineMacros({ '@watermark@color': `${model ? `[${model}]` : ''}{${color}}` }),
  );
  latex.defineCommand('DraftwatermarkOptions', ['tokens'], (list) =>
    set(latex, parseSettings(latex, list)),
  );
  set(latex, optionSettings(latex, options));
  const isOnce = options.some((option) => /^firstpage(only)?(=true)?$/.test(option));
  latex.run(
    `\\AddToHook${isOnce ? 'Next' : ''}{shipout/background}{\\csname if\\@watermark@stamp\\endcsname\\@watermark\\fi}`,
  );
}

export const draftwatermark: PackageEntry = {
  files: 'draftwatermark.sty',
  state: 'stand-in',
  binding: bindDraftwatermark,
  requires: 'graphicx color',
  leavesOut: 'The mark is always centred on its position.',
};
