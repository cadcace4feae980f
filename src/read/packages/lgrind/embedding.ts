import { extname } from 'node:path';
import { report } from '../../../messages/report.ts';
import type { ReadContext, SourceFile } from '../../context.ts';
import type { Latex } from '../../latex/latex.ts';
import { Embedder, firstEmbeddedLine, type Fragment } from '../../lgrind/embedded.ts';
import { isGenerated } from './generated.ts';
import { grinderOf } from './inclusion.ts';
import { openWriter } from './writer.ts';

const TEXT_EXTENSIONS = new Set(['', '.lg', '.tex', '.ltx', '.latex', '.pretex']);

const embedders = new WeakMap<ReadContext, Embedder>();

/** By the option, or by a name that says the file is lgrind's input. */
export function isEmbedded({ context, document }: Latex): boolean {
  if (context.embedded) return true;
  const extension = extname(document.path).toLowerCase();
  if (extension === '.pretex') return document.text.includes('lgrind');
  return extension === '.lg' && !isGenerated(document.text);
}

/** Each piece of code becomes `\LGfragment{N}`, so that it passes through arguments unharmed. */
export function startEmbedding(latex: Latex): void {
  const fragments: Fragment[] = [];
  function render(fragment: Fragment): string {
    const { opener, closer, lineEnds } = fragment;
    const call = `\\LGfragment{${fragments.push(fragment) - 1}}`;
    return `${opener ?? ''}${call}${'%\n'.repeat(lineEnds)}${closer || '{}'}`;
  }
  embedders.set(latex.context, new Embedder(grinderOf(latex), latex.context, render));
  latex.defineCommand('LGfragment', ['number'], (index) => {
    const fragment = fragments[index];
    if (!fragment) return;
    const { form, opener, place } = fragment;
    // A heading's text is read more than once.
    const ground = structuredClone(fragment.ground);
    const [begin, end] =
      form === 'file' || opener ? ['\\begingroup', '\\endgroup'] : ['\\LGbegin', '\\LGend'];
    latex.push(
      `\\LGinline${form === 'inline'}${begin}\\lgrinde\\relax`,
      [latex.action(() => openWriter(latex).writer?.addGround(ground, place))],
      `\\endlgrinde${end}\\LGinlinefalse`,
    );
  });
}

/** Expands embedded code, or says that a file seems to have some. */
export function filterEmbedded({ path, text }: SourceFile, context: ReadContext): string {
  if (!TEXT_EXTENSIONS.has(extname(path).toLowerCase()) && !context.embedded) return text;
  if (/\.(sty|cls|clo|cfg|def|bbl)$/i.test(path)) return text;
  const file = path === (context.file.path ?? 'document.tex') ? undefined : path;
  const embedder = embedders.get(context);
  if (embedder) return file && isGenerated(text) ? text : embedder.expand(text, file);
  const line = firstEmbeddedLine(text, text.includes('lgrind'));
  if (line) report(context.file, 'looks-embedded', {}, { file, line, column: 1 });
  return text;
}
