// enumerate and paralist, which take a label as a sample.
import {
  configureDescription,
  configureEnumerate,
  configureItemize,
} from '../../latex/kernel/lists.ts';
import { beginList } from '../../latex/kernel/lists.ts';
import type { Latex } from '../../latex/latex.ts';
import { estimateWidth } from '../../latex/measure.ts';
import type { Tokens } from '../../tex/tokens.ts';
import { declare } from '../declared/declare.ts';
import { labelFromSample, setNumbering } from './labels.ts';
import { beginRunInList } from './run-in.ts';

export type ListKind = 'itemize' | 'enumerate' | 'description';

export const TIGHT = '\\topsep\\z@\\itemsep\\z@\\parsep\\z@';

/** Sets up a list as the class does. Returns the counter of an enumeration. */
export function configureKind(latex: Latex, kind: ListKind): string | undefined {
  if (kind === 'enumerate') return configureEnumerate(latex);
  if (kind === 'itemize') configureItemize(latex);
  else configureDescription(latex);
  return undefined;
}

export function beginRunIn(
  latex: Latex,
  kind: ListKind,
  configure: () => string | undefined,
  joint?: () => Tokens | undefined,
): () => void {
  latex.defineMacros({ 'makelabel#1': '#1' });
  const counter = configure();
  if (kind === 'description') latex.defineMacros({ 'makelabel#1': '\\textbf{#1}' });
  return beginRunInList(latex, counter, joint?.());
}

/** Widens the margin, if need be, to hold a label like this one. */
export function makeRoomFor(latex: Latex, label: Tokens, exactly = false): void {
  const width = estimateWidth(latex.inline(label), latex.style.size);
  if (!exactly && width <= latex.length('labelwidth')) return;
  latex.setLength('labelwidth', width);
  latex.setLength('leftmargin', width + latex.length('labelsep'));
}

function configure(latex: Latex, kind: ListKind, sample: Tokens | undefined): string | undefined {
  const counter = configureKind(latex, kind);
  if (!sample) return counter;
  const { label, number } = labelFromSample(sample);
  if (counter) setNumbering(latex, counter, label, number);
  else latex.setMacro('@itemlabel', sample);
  makeRoomFor(latex, sample);
  return counter;
}

function defineList(latex: Latex, name: string, kind: ListKind, spacing = ''): void {
  latex.defineEnvironment(name, ['optional'], (sample) =>
    beginList(latex, kind, () => {
      configure(latex, kind, sample);
      latex.run(spacing);
    }),
  );
}

export function enumerate(latex: Latex): void {
  defineList(latex, 'enumerate', 'enumerate');
}

export function paralist(latex: Latex): void {
  declare(latex, {
    lengths: 'pltopsep plpartopsep plitemsep plparsep',
    commands: { 'setdefaultitem setdefaultenum:mmmm': '', 'setdefaultleftmargin:mmmmmm': '' },
  });
  latex.defineMacros({
    inparablank: '\\inparaitem[]',
    endinparablank: '\\endinparaitem',
    asparablank: '\\trivlist',
    endasparablank: '\\endtrivlist',
    'paradescriptionlabel#1': '\\textbf{#1}',
  });
  latex.ignore('pointedenum pointlessenum');
  for (const kind of ['itemize', 'enumerate', 'description'] as const) {
    const short = kind.slice(0, 4);
    if (kind !== 'description') defineList(latex, kind, kind);
    defineList(latex, `compact${short}`, kind, TIGHT);
    defineList(latex, `aspara${short}`, kind, TIGHT);
    latex.defineEnvironment(`inpara${short}`, ['optional'], (sample) =>
      beginRunIn(latex, kind, () => configure(latex, kind, sample)),
    );
  }
}
