import { restyle, type Job, type Style } from '../scope.ts';
import { fixedWord, kern, word, type Item } from './items.ts';

/** A letter or two: the kern before it and its rise in ems, its scale, and what is printed. */
type Letter = [text: string, kern?: number, rise?: number, scale?: number, shown?: string];

const LOWERED = -0.215;
const TEX: Letter[] = [['T'], ['e', -0.1667, LOWERED, 1, 'E'], ['X', -0.125]];

function texAfter(space: number): Letter[] {
  return [['T', space], ...TEX.slice(1)];
}

const LATEX: Letter[] = [['L'], ['a', -0.36, 0.205, 0.7, 'A'], ...texAfter(-0.15)];
const PARTS = new Map<string, Letter[]>([
  ['LaTeX2ε', [...LATEX, ['2', 0.15], ['ε', 0, -0.15]]],
  ['LaTeX', LATEX],
  ['BibTeX', [['B'], ['ib', -0.05, 0, 0.8, 'IB'], ...texAfter(-0.08)]],
  ['XeTeX', [['X'], ['e', -0.125, LOWERED, 1, 'Ǝ'], ...texAfter(-0.1667)]],
  ['ConTeXt', [['Con'], ...texAfter(-0.06), ['t', -0.03]]],
  ['AMS', [['A'], ['M', -0.1, LOWERED], ['S', -0.08]]],
  ['TeX', TEX],
]);
const PART = new RegExp(`(${[...PARTS.keys()].join('|')})`);

/** A name of the TeX family, with its raised and lowered letters. It is copied as plain text. */
export function logoItems(job: Job, name: string, style: Style): Item[] {
  const { size } = style.font.choice;
  const items: Item[] = [];
  for (const part of name.split(PART)) {
    const letters = PARTS.get(part);
    if (!letters && part !== '') items.push(fixedWord(part, style));
    for (const [text, before = 0, rise = 0, scale = 1, shown] of letters ?? []) {
      const own = {
        ...restyle(job, style, { size: size * scale, ...(text === 'ε' && { shape: 'italic' }) }),
        raise: style.raise + rise * size,
      };
      if (before !== 0) items.push({ ...kern(before * size), wordSpace: false });
      items.push(
        shown ? word(own.font.shapeSymbol(text, shown), own, 'fixed') : fixedWord(text, own),
      );
    }
  }
  return items;
}
