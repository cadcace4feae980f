import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { braced } from '../tex/tokens.ts';
import { defineLined } from './ulem.ts';

function bindSoul(latex: Latex): void {
  // A tinted box could not break across lines, so highlighted text is underlined.
  defineLined(latex, 'hl texthl', 'underline', false);
  defineLined(latex, 'ul textul', 'underline');
  defineLined(latex, 'st textst', 'delete');
  latex.defineCommand('so', ['tokens'], (text) => {
    latex.leaveOut('letterspacing', 'look');
    latex.push(braced(text));
  });
  latex.alias('textso', 'so');
  latex.defineCommand('caps', ['tokens'], '\\textsc{#1}');
  latex.alias('textcaps', 'caps');
  latex.defineLeftOut('sethlcolor setulcolor setstcolor setuldepth', ['tokens'], 'look');
  latex.ignore('setul soulregister', ['tokens', 'tokens']);
  latex.defineCommand(
    'sodef',
    ['tokens', 'tokens', 'tokens', 'tokens', 'tokens'],
    '\\def#1##1{\\so{#2##1}}',
  );
}

export const soul: PackageEntry = {
  files: 'soul.sty soulutf8.sty',
  state: 'bound',
  binding: bindSoul,
  leavesOut: 'Letters are not spaced, and highlighted text is underlined.',
};
