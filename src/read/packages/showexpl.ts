import { words, type PackageEntry } from '../latex/binding.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { tokenize } from '../tex/source.ts';
import type { Tokens } from '../tex/tokens.ts';
import { noteKeys } from './listings/display.ts';
import { addExample, type ResultPlace } from './listings/examples.ts';
import { listingState, settingsWith } from './listings/keys.ts';
import { addListingCaption, showListing } from './listings/show.ts';
import { fileLines, readLines } from './listings/sources.ts';

const PLACES: Readonly<Record<string, ResultPlace>> = {
  t: 'above',
  b: 'below',
  r: 'right',
  o: 'right',
};
const LOOK = 'overhang wide vsep varwidth justification scaled attachfile';
const LINE_NUMBERS_ROOM = 24;

/** The package's own look for code, which a document changes by `explpreset`. */
const PRESET = 'numbers=left,numberstyle=\\tiny,numbersep=.3em,xleftmargin=1em,language=TeX';

function addLtxExample(latex: Latex, list: Tokens | undefined, file?: string): void {
  const earlier = settingsWith(latex);
  settingsWith(latex, earlier.tokens('explpreset') ?? tokenize(PRESET));
  const keys = settingsWith(latex, list);
  const lines = file === undefined ? readLines(latex, keys) : fileLines(latex, keys, file);
  if (!lines) return;
  noteKeys(latex, 'showexpl', keys, { look: LOOK });
  addListingCaption(latex, keys);
  settingsWith(latex, tokenize('caption=,title=,label='));
  const graphic = keys.string('graphic');
  addExample(latex, {
    show: () => showListing(latex, lines, { language: 'tex' }),
    lines: graphic ? [graphic.replace(/^(\[.*\])?(.*)$/s, '\\includegraphics$1{$2}')] : lines,
    place: PLACES[keys.string('pos') ?? ''] ?? 'left',
    width:
      keys.number('width') && !/[a-z]/i.test(keys.string('width') ?? '')
        ? (keys.number('width') ?? 0) * latex.length('linewidth')
        : keys.length('width'),
    gap: keys.length('hsep') ?? LINE_NUMBERS_ROOM,
    preset: [keys.tokens('preset') ?? []],
    isFramed: (keys.string('rframe') ?? 'single') !== '',
  });
}

function bindShowexpl(latex: Latex): void {
  loadPackages(latex, 'listings graphicx');
  latex.defineLengths('ResultBoxSep ResultBoxRule');
  for (const key of words(
    `pos width hsep preset explpreset rframe graphic codefile rangeaccept ${LOOK}`,
  ))
    listingState(latex).known.add(key);
  latex.defineEnvironment('LTXexample', ['optionalOnLine'], (list) => addLtxExample(latex, list));
  latex.defineCommand('SX@input', ['tokens', 'string'], (list, name) =>
    addLtxExample(latex, list, name),
  );
  latex.defineCommand(
    'LTXinputExample',
    ['optional', 'tokens'],
    '\\begingroup\\SX@input{#1}{#2}\\endgroup',
  );
}

export const showexpl: PackageEntry = {
  files: 'showexpl.sty',
  state: 'bound',
  binding: bindShowexpl,
  leavesOut: 'a result that reaches into the margin, is scaled, or has its natural width',
};
