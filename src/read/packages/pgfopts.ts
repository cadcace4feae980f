import type { PackageEntry } from '../latex/binding.ts';
import { optionState } from '../latex/kernel/options.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { tokenize } from '../tex/source.ts';
import { setKeys } from './pgfkeys.ts';

function bindPgfopts(latex: Latex): void {
  loadPackage(latex, 'pgfkeys');
  const process = (family: string): void => {
    const { current, global } = optionState(latex);
    const options = [...(current?.extension === 'sty' ? global : []), ...(current?.options ?? [])];
    setKeys(latex, tokenize(options.join(',')), `${family}/`);
  };
  for (const name of ['ProcessPgfOptions', 'ProcessPgfPackageOptions']) {
    latex.defineCommand(name, ['star'], (star) =>
      process(star ? latex.string('/\\@currname') : latex.read(['string'])[0]),
    );
  }
}

export const pgfopts: PackageEntry = {
  files: 'pgfopts.sty',
  state: 'stand-in',
  binding: bindPgfopts,
};
