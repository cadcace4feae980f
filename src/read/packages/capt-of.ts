import type { PackageEntry } from '../latex/binding.ts';
import { addCaption } from '../latex/kernel/floats.ts';
import { Latex } from '../latex/latex.ts';

function bindCaptOf(latex: Latex): void {
  latex.defineCommand(
    'captionof',
    ['star', 'string', 'optional', 'tokens'],
    (star, kind, short, text) => addCaption(latex, star ? undefined : kind, text, short),
  );
}

export const captOf: PackageEntry = {
  files: 'capt-of.sty',
  state: 'bound',
  binding: bindCaptOf,
};
