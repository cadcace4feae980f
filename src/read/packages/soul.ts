import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { defineLined } from './ulem.ts';

function bindSoul(latex: Latex): void {
  // A tinted box could not break across lines, so highlighted text is underlined.
  defineLined(latex, 'ul textul hl texthl', 'underline');
  defineLined(latex, 'st textst', 'delete');
  latex.defineCommand('so', ['tokens'], '{#1}');
  latex.alias('textso', 'so');
  latex.defineCommand('caps', ['tokens'], '\\textsc{#1}');
  latex.alias('textcaps', 'caps');
  latex.ignore('sethlcolor setulcolor setstcolor setuldepth', ['tokens']);
  latex.ignore('setul soulregister', ['tokens', 'tokens']);
  latex.defineCommand(
    'sodef',
    ['tokens', 'tokens', 'tokens', 'tokens', 'tokens'],
    '\\def#1##1{{#2##1}}',
  );
}

export const soul: PackageEntry = {
  files: 'soul.sty soulutf8.sty',
  state: 'bound',
  binding: bindSoul,
};
