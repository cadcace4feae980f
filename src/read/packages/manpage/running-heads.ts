import type { Furniture, Inline, PageStyle, RunningLine } from '../../../tree/types.ts';
import { perDocument } from '../../latex/binding.ts';
import { runningText } from '../../latex/kernel/pages.ts';
import type { Latex } from '../../latex/latex.ts';
import type { Tokens } from '../../tex/tokens.ts';

export const runningLines = perDocument(() => ({ header: [] as Tokens[], footer: [] as Tokens[] }));

function furniture(latex: Latex, mirrored: boolean): Furniture {
  const line = (parts: Tokens[], slantSides: boolean): RunningLine => {
    const [first = [], center = [], third = []] = parts.map((part) => runningText(latex, part));
    const side = (children: Inline[]): Inline[] =>
      slantSides && children.length > 0
        ? [{ type: 'styled', shape: 'slanted', children }]
        : children;
    return {
      left: side(mirrored ? third : first),
      center,
      right: side(mirrored ? first : third),
      rule: 1,
    };
  };
  const { header, footer } = runningLines(latex);
  return { head: line(header, false), foot: line(footer, true) };
}

/** The style's `headings`, and `\header` and `\footer`, which fill them. */
export function installRunningHeads(latex: Latex): void {
  latex.defineCommand('@ruledpagestyle', ['string'], (scope) => {
    const style: PageStyle = {
      type: 'pageStyle',
      scope: scope === 'page' ? scope : 'onward',
      odd: furniture(latex, false),
    };
    if (latex.flag('@twoside')) style.even = furniture(latex, true);
    latex.tree.mark(style);
  });
  latex.defineMacros({ 'ps@headings': '\\let\\@makepagestyle\\@ruledpagestyle' });
  for (const name of ['header', 'footer'] as const) {
    latex.defineCommand(name, ['tokens', 'tokens', 'tokens'], (...parts) => {
      runningLines(latex)[name] = parts;
      if (latex.phase === 'document' && latex.isDefined('@makepagestyle'))
        latex.run('\\@makepagestyle{onward}');
    });
  }
}
