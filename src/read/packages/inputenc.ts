import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindInputenc(latex: Latex, options: readonly string[]): void {
  const choose = (name: string | undefined): void => {
    latex.encoding = name;
    latex.setMacro('inputencodingname', name ?? 'utf8');
  };
  choose(options.at(-1));
  latex.defineCommand('inputencoding', ['string'], choose);
  latex.ignore('DeclareInputText DeclareInputMath', ['tokens', 'tokens']);
}

export const inputenc: PackageEntry = {
  files: 'inputenc.sty',
  state: 'bound',
  binding: bindInputenc,
};
