import type { PackageEntry } from '../latex/binding.ts';
import { defineCounter } from '../latex/kernel/counters.ts';
import { Latex } from '../latex/latex.ts';
import { braced, cs, stringTokens, type Tokens } from '../tex/tokens.ts';

interface Entry {
  mark: Tokens | undefined;
  text: Tokens;
  /** How many affiliations come before it. */
  next: number;
}

function bindAuthblk(latex: Latex): void {
  const [names, places]: [Entry[], Entry[]] = [[], []];
  latex.defineMacros({
    Authfont: '',
    Affilfont: '\\itshape',
    Authsep: ', ',
    Authand: ' and ',
    Authands: ', and ',
    '@author': '\\@authorblock',
  });
  latex.defineLengths('affilsep');
  defineCounter(latex, 'Maxaffil');
  // Without marks of their own, authors belong to the affiliation that follows them.
  latex.defineCommand(
    'author',
    ['optional', 'tokens'],
    (mark, text) => void names.push({ mark, text, next: places.length }),
  );
  latex.defineCommand(
    'affil',
    ['optional', 'tokens'],
    (mark, text) => void places.push({ mark, text, next: places.length }),
  );
  latex.defineCommand('@authorblock', [], () => {
    const raised = ({ mark, next }: Entry): Tokens =>
      mark || places.length > 1
        ? [cs('textsuperscript'), ...braced(mark ?? stringTokens(String(next + 1)))]
        : [];
    const joint = (i: number): Tokens =>
      i === 0
        ? []
        : [cs(i < names.length - 1 ? 'Authsep' : names.length > 2 ? 'Authands' : 'Authand')];
    const line = names.flatMap((name, i) => [...joint(i), ...name.text, ...raised(name)]);
    const below = places.flatMap((place) => [
      cs('newline'),
      ...braced([cs('Affilfont'), ...raised(place), ...place.text]),
    ]);
    latex.push('{\\Authfont', line, '}', below);
  });
}

export const authblk: PackageEntry = {
  files: 'authblk.sty',
  state: 'bound',
  binding: bindAuthblk,
  options: { look: 'blocks' },
};
