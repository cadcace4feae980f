import type { PackageEntry } from '../latex/binding.ts';
import { addReference } from '../latex/kernel/references.ts';
import type { Latex } from '../latex/latex.ts';

function bindNameref(latex: Latex): void {
  for (const name of ['nameref', 'titleref']) {
    latex.defineCommand(name, ['star', 'string'], (_star, label) =>
      addReference(latex, label, 'title'),
    );
  }
  latex.defineMacros({ 'Nameref#1': "`\\nameref{#1}' on page~\\pageref{#1}" });
}

export const nameref: PackageEntry = {
  files: 'nameref.sty titleref.sty',
  state: 'bound',
  binding: bindNameref,
};
