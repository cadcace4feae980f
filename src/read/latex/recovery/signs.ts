// Guesses the classes and packages that a document needs, by the signs in their entries.
import { perDocument, words, type Signs } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { packageName } from '../registry.ts';

export type Candidate = Signs & { name: string };

/** The classes or packages that have signs, the most particular first. */
function candidates(latex: Latex, extension: '.cls' | '.sty'): Candidate[] {
  return latex.registry.entries
    .filter(({ files, signs }) => signs && files.endsWith(extension))
    .map((entry) => ({ name: packageName(entry), ...entry.signs }))
    .toSorted((a, b) => (b.rank ?? 0) - (a.rank ?? 0));
}

/** The class that has what a document, or its own class, uses. */
export function nearestClass(latex: Latex, ownClass = ''): string {
  const isNeeded = ({ text, classText }: Candidate): boolean | undefined =>
    text?.test(latex.document.text) || classText?.test(ownClass);
  return candidates(latex, '.cls').find(isNeeded)?.name ?? 'article';
}

/** The class for a documented source. Signs count only at the start of a line of its prose. */
export function classForSource(latex: Latex): string {
  const classes = candidates(latex, '.cls').filter(({ setsSources }) => setsSources);
  const isNeeded = ({ text }: Candidate): boolean | undefined =>
    text && new RegExp(`^%[ \\t]*(?:${text.source})`, 'm').test(latex.document.text);
  return (classes.find(isNeeded) ?? classes.at(-1))?.name ?? 'article';
}

/** The packages that a text without a preamble needs. */
export function packagesForFragment(latex: Latex): Candidate[] {
  const whole = latex.document.text;
  return candidates(latex, '.sty').filter(
    ({ text, part }) => text?.test(whole) || part?.text.test(whole),
  );
}

/** The packages that one which cannot be found may well have loaded. */
export function usualPackages(latex: Latex): string[] {
  return candidates(latex, '.sty').flatMap(({ name, isUsual }) => (isUsual ? [name] : []));
}

const owners = perDocument(
  (latex) =>
    new Map(
      candidates(latex, '.sty').flatMap(({ name, names }) =>
        names ? words(names).map((sign) => [sign, name] as const) : [],
      ),
    ),
);

/** The package that a command or environment belongs to. */
export function packageDefining(latex: Latex, name: string): string | undefined {
  return owners(latex).get(name);
}
