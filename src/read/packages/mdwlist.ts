import type { PackageEntry } from '../latex/binding.ts';
import { counterValue, setCounter } from '../latex/kernel/counters.ts';
import { braced } from '../tex/tokens.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindMdwlist(latex: Latex): void {
  loadPackage(latex, 'paralist');
  const counts: number[] = [];
  const counter = (): string | undefined =>
    latex.flag('@nmbrlist') ? latex.string('\\@listctr') : undefined;
  latex.defineCommand('suspend', ['optional', 'tokens'], (_name, list) => {
    const name = counter();
    counts.push(name ? counterValue(latex, name) : 0);
    latex.push('\\end', braced(list));
  });
  latex.defineCommand('resume', ['optional', 'tokens', 'optional'], (_name, list, rest = []) => {
    const goOn = (): void => {
      const [name, count = 0] = [counter(), counts.pop()];
      if (name) setCounter(latex, name, count);
    };
    latex.push('\\begin', braced(list), rest, [latex.action(goOn)]);
  });
  latex.defineMacros({
    'itemize*': '\\compactitem',
    'enditemize*': '\\endcompactitem',
    'enumerate*': '\\compactenum',
    'endenumerate*': '\\endcompactenum',
    'description*': '\\compactdesc',
    'enddescription*': '\\endcompactdesc',
  });
}

export const mdwlist: PackageEntry = {
  files: 'mdwlist.sty',
  state: 'bound',
  binding: bindMdwlist,
};
