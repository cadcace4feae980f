import type { PackageEntry } from '../latex/binding.ts';
import { expansionOf } from '../latex/kernel/programming.ts';
import type { Latex } from '../latex/latex.ts';
import { cs } from '../tex/tokens.ts';

function bindRefcount(latex: Latex): void {
  latex.defineExpandable('getrefnumber', ['string'], (label) => {
    const fields = expansionOf(latex, `r@${label}`);
    if (fields.length === 0) return [cs('rc@default')];
    return latex.engine.isolated(fields, () => latex.read(['tokens'])[0]);
  });
  latex.defineMacros({
    'rc@default': '0',
    'setrefcountdefault#1': '\\def\\rc@default{#1}',
    getpagerefnumber: '\\@labelpage',
    'IfRefUndefinedExpandable#1': '\\@ifundefined{r@#1}',
    IfRefUndefinedBabel: '\\IfRefUndefinedExpandable',
    'setcounterref#1#2': '\\setcounter{#1}{\\getrefnumber{#2}}',
    'addtocounterref#1#2': '\\addtocounter{#1}{\\getrefnumber{#2}}',
    'setcounterpageref#1#2': '\\setcounter{#1}{\\getpagerefnumber{#2}}',
  });
  latex.ignore('refused', ['tokens']);
}

export const refcount: PackageEntry = {
  files: 'refcount.sty',
  state: 'stand-in',
  binding: bindRefcount,
};
