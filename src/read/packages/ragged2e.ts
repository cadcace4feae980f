import type { PackageEntry } from '../latex/binding.ts';
import { align } from '../latex/kernel/paragraphs.ts';
import type { Latex } from '../latex/latex.ts';

function bindRagged2e(latex: Latex, options: readonly string[]): void {
  latex.defineLengths(
    ['Centering', 'RaggedLeft', 'RaggedRight', 'Justifying']
      .flatMap((shape) =>
        ['Leftskip', 'Rightskip', 'Parfillskip', 'Parindent'].map((part) => shape + part),
      )
      .join(' '),
  );
  latex.defineMacros({
    RaggedRight: '\\raggedright',
    RaggedLeft: '\\raggedleft',
    Centering: '\\centering',
    FlushLeft: '\\flushleft',
    endFlushLeft: '\\endflushleft',
    FlushRight: '\\flushright',
    endFlushRight: '\\endflushright',
    Center: '\\center',
    endCenter: '\\endcenter',
    justify: '\\par\\justifying',
    endjustify: '\\par',
  });
  latex.defineCommand('justifying', [], () => align(latex, undefined));
  if (options.includes('document')) latex.run('\\AtBeginDocument{\\raggedright}');
}

export const ragged2e: PackageEntry = {
  files: 'ragged2e.sty',
  state: 'bound',
  binding: bindRagged2e,
};
