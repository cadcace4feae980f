import type { Color, Frame } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { Settings } from '../latex/settings.ts';
import { colorOf } from './color/expression.ts';
import { beginFrame, RULED } from './framed.ts';

/** The frame that the keys of mdframed or tcolorbox describe. */
export function beginStyledFrame(latex: Latex, settings: Settings, standard: Frame): () => void {
  const paint = (...keys: string[]): Color | undefined => {
    const name = keys.map((key) => settings.string(key)).find(Boolean);
    return name && name !== 'none' ? colorOf(latex, undefined, name) : undefined;
  };
  const [color, background] = [paint('colframe', 'linecolor'), paint('colback', 'backgroundcolor')];
  const frame = { ...standard, ...(color && { color }), ...(background && { background }) };
  const end = beginFrame(latex, frame, settings.tokens('title') ?? settings.tokens('frametitle'));
  const text = paint('colupper', 'coltext', 'fontcolor');
  if (text) latex.setStyle({ color: text });
  return end;
}

function bindMdframed(latex: Latex): void {
  latex.defineEnvironment('mdframed', ['optional'], (list) =>
    beginStyledFrame(latex, Settings.of(latex, list), RULED),
  );
  loadPackage(latex, 'xcolor');
  latex.ignore('mdfsetup', ['tokens']);
  latex.ignore('mdfdefinestyle mdfapptodefinestyle', ['tokens', 'tokens']);
  latex.defineCommand(
    'newmdenv',
    ['optional', 'tokens'],
    '\\newenvironment{#2}[1][]{\\mdframed[#1,##1]}{\\endmdframed}',
  );
  latex.alias('renewmdenv', 'newmdenv');
  latex.defineCommand(
    'surroundwithmdframed',
    ['optional', 'tokens'],
    '\\AddToHook{env/#2/before}{\\begin{mdframed}[#1]}\\AddToHook{env/#2/after}{\\end{mdframed}}',
  );
  latex.defineCommand('newmdtheoremenv', ['optional'], '\\newtheorem');
  latex.alias('mdtheorem', 'newmdtheoremenv');
}

export const mdframed: PackageEntry = {
  files: 'mdframed.sty',
  state: 'bound',
  binding: bindMdframed,
  requires: 'kvoptions etoolbox',
};
