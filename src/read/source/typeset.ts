// Listings with LaTeX in their comments or substitutions, which only the engine can set.
import type { Root } from '../../tree/types.ts';
import type { ReadContext } from '../context.ts';
import { startLatex, withinLimits } from '../latex/index.ts';
import { finishDocument } from '../latex/kernel/document.ts';
import { Grinder, type Grist } from '../lgrind/grinder.ts';
import { beginListing } from '../packages/lgrind/environment.ts';
import { fontDesign } from '../packages/lgrind/fonts.ts';
import { openWriter } from '../packages/lgrind/writer.ts';
import { listingDocument, partsOf } from './index.ts';
import type { ListedFile, ListingOptions } from './options.ts';

const PREAMBLE = '\\documentclass{article}\\usepackage{amsmath,lgrind}\\begin{document}';

/** Lists files that each have their own options. `fallback` is the language where none is known. */
export function typesetSources(
  files: readonly Grist[],
  context: ReadContext,
  fallback?: string,
): Root {
  const parts = partsOf(files, context, fallback);
  const body = withinLimits(context, () => {
    const latex = startLatex({ path: context.file.path ?? 'stdin', text: '' }, context);
    latex.run(PREAMBLE);
    parts.forEach(({ opening, ground, design }, index) => {
      const { source, grinder } = files[index] as Grist;
      for (const block of opening) latex.tree.block(block);
      latex.engine.grouped(() => {
        latex.run('\\small', grinder.definitions?.text('configuration') ?? '');
        const { styles, size } = fontDesign(latex);
        const end = beginListing(latex, 1, { ...design, size, ...(styles && { styles }) });
        openWriter(latex).writer?.addGround(ground, { file: source.path, line: 1, column: 1 });
        end();
      });
    });
    latex.run('\\end{document}');
    return finishDocument(latex).children;
  });
  return listingDocument(parts, body, context, files[0]?.grinder.options.head);
}

/** Like `readSource`, and obeys the options `commentEscapes` and `substitutions`. */
export function typesetSource(
  sources: readonly ListedFile[],
  context: ReadContext,
  options: ListingOptions,
): Root {
  const grinder = new Grinder(options, context.file);
  return typesetSources(
    sources.map((source) => ({ source, grinder })),
    context,
  );
}
