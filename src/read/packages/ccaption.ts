import type { CaptionDesign } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { designOf } from '../latex/kernel/class-sections.ts';
import { addCaption, captionSettings } from '../latex/kernel/floats.ts';
import { Latex } from '../latex/latex.ts';
import { cs } from '../tex/tokens.ts';
import { spacedText, styleChange } from './caption.ts';

function bindCcaption(latex: Latex): void {
  for (const [name, preset] of Object.entries({ namefont: '', titlefont: '', delim: ': ' })) {
    latex.defineMacros({ [`@con${name}`]: preset, [`caption${name}#1`]: `\\def\\@con${name}{#1}` });
  }
  latex.defineMacros({ '@constyle': '', '@conshortstyle': '\\centering' });
  latex.defineCommand('captionstyle', ['optional', 'tokens'], (short, style) => {
    latex.setMacro('@constyle', style);
    latex.setMacro('@conshortstyle', short ?? style);
  });
  latex.defineFlags('@conhang');
  latex.defineMacros({ hangcaption: '\\@conhangtrue', normalcaption: '\\@conhangfalse' });
  latex.defineCommand('legend', ['tokens'], (text) => addCaption(latex, undefined, text));
  latex.defineCommand('contcaption', ['tokens'], '\\addtocounter{\\@captype}{-1}\\caption{#1}');
  captionSettings(latex).format = () => {
    const [align, short] = ['@constyle', '@conshortstyle'].map(
      (name) => designOf(latex, [cs(name)]).align,
    );
    const design: CaptionDesign = {
      separator: spacedText(latex, [cs('@condelim')]),
      labelStyle: styleChange(latex, [cs('@connamefont')]),
      ...(align && { align }),
      ...(short !== 'center' && { alignsShort: true }),
      ...(latex.flag('@conhang') && { hangs: true }),
    };
    return { design, font: [cs('@contitlefont')] };
  };
}

export const ccaption: PackageEntry = {
  files: 'ccaption.sty',
  state: 'bound',
  binding: bindCcaption,
};
