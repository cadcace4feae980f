import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

/** Where Unicode has the glyphs of Zapf Dingbats that lie outside its own block, by their codes. */
const SCATTERED_DINGBATS = new Map([
  [37, '☎'], [42, '☛'], [43, '☞'], [72, '★'], [108, '●'], [110, '■'], [115, '▲'], [116, '▼'],
  [117, '◆'], [119, '◗'], [168, '♣'], [169, '♦'], [170, '♥'], [171, '♠'], [213, '→'], [214, '↔'],
  [215, '↕'],
]); // prettier-ignore

function dingbat(code: number): string {
  const start = code < 128 ? 0x2700 - 32 : code >= 172 && code <= 181 ? 0x2460 - 172 : 0x2760 - 160;
  return (
    SCATTERED_DINGBATS.get(code) ??
    (code > 32 && code < 255 ? String.fromCodePoint(start + code) : '')
  );
}

function bindPifont(latex: Latex): void {
  latex.defineCommand('ding', ['number'], (code) => latex.tree.text(dingbat(code)));
  latex.defineMacros({
    'Pisymbol#1': '\\ding',
    'dinglist#1': '\\list{\\ding{#1}}{}',
    enddinglist: '\\endlist',
    'dingautolist#1': '\\list{\\ding{#1-1+\\value{enumiv}}}{\\usecounter{enumiv}}',
    enddingautolist: '\\endlist',
    'dingfill#1': '\\hfill\\ding{#1}\\hfill',
    'dingline#1': '\\centerline{\\ding{#1}}',
  });
}

export const pifont: PackageEntry = {
  files: 'pifont.sty',
  state: 'bound',
  binding: bindPifont,
};
