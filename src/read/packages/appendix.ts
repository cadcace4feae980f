import { plainText } from '../../tree/plain-text.ts';
import type { Division } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { contentsSettings } from '../latex/kernel/contents-marks.ts';
import { addContentsLine } from '../latex/kernel/contents.ts';
import { counterValue, setCounter } from '../latex/kernel/counters.ts';
import { headingSettings } from '../latex/kernel/sections.ts';
import { Latex } from '../latex/latex.ts';
import { cs } from '../tex/tokens.ts';

function bindAppendix(latex: Latex, options: readonly string[]): void {
  latex.defineMacros({ appendixpagename: 'Appendices', appendixtocname: 'Appendices' });
  const top = (): Division => (latex.isDefined('chapter') ? 'chapter' : 'section');
  latex.defineCommand('appendixpage', [], '\\part*{\\appendixpagename}');
  latex.defineCommand('addappheadtotoc', [], () =>
    addContentsLine(latex, 'toc', top(), [cs('appendixtocname')]),
  );
  latex.defineEnvironment('appendices', [], () => {
    const division = top();
    const { formats } = headingSettings(latex);
    const { numbers } = contentsSettings(latex);
    const [count, format] = [counterValue(latex, division), formats.get(division)];
    if (options.includes('page')) latex.run('\\appendixpage');
    if (options.includes('toc')) latex.run('\\addappheadtotoc');
    if (options.includes('title'))
      formats.set(division, { ...format, number: `\\appendixname\\ \\the${division}` });
    const name = plainText(latex.inline('\\appendixname'));
    if (options.includes('titletoc')) numbers.set(division, (number) => `${name} ${number}`);
    setCounter(latex, division, 0);
    latex.defineMacros({ [`the${division}`]: `\\Alph{${division}}`, '@chapapp': '\\appendixname' });
    return () => {
      setCounter(latex, division, count);
      formats.set(division, format ?? {});
      if (options.includes('titletoc')) numbers.delete(division);
    };
  });
  latex.defineEnvironment('subappendices', [], () => {
    const division = top() === 'chapter' ? 'section' : 'subsection';
    setCounter(latex, division, 0);
    latex.defineMacros({ [`the${division}`]: `\\the${top()}.\\Alph{${division}}` });
  });
}

export const appendix: PackageEntry = {
  files: 'appendix.sty',
  state: 'bound',
  binding: bindAppendix,
  options: { words: 'header' },
};
