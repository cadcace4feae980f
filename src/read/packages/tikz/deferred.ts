// pgf takes longer to load than most documents take to read, and many load it and never draw. So it
// is put off. If anything then asks for one of its names, the document is read again with it.
import { basename } from 'node:path';
import type { ReadContext, SourceFile } from '../../context.ts';
import { perDocument, words } from '../../latex/binding.ts';
import { loadPackages } from '../../latex/kernel/packages.ts';
import { keyValues } from '../../latex/key-values.ts';
import type { Latex } from '../../latex/latex.ts';
import { ReadAgain } from '../../latex/read-again.ts';
import { sourceText } from '../../tex/tokens.ts';
import { askOfText } from '../../latex/watched-text.ts';

const DEFERRED = /^(?:tikz|pgfplots|tikz-cd)\.sty$/;
const DRAWS = /^[^%\n]*\\(?:begin\{(?:tikz|pgfpicture)|(?:tikz|foreach)(?![a-z]))/m;
/** LaTeX's own names for a package hold that of its file. */
const OWN_NAME = /^(?!.*\.sty)(?:.*(?:pgf|tikz)|(?:break)?foreach$)/;
/** These may have been tested for already, and so would not be asked for again. */
const ENTRANCES = 'tikz tikzpicture pgfpicture tikzcd foreach pgfmathparse pgfkeys';
/** A key that only defines another does nothing until a drawing uses that. */
const HAS_NO_EFFECT = /\/\.(?:append |prefix )?(?:style|code)[\w ]*$|^(?:>|compat)$/;

const needsPgf = new WeakSet<ReadContext>();

const putOff = perDocument((latex): true => {
  const need = (): never => {
    needsPgf.add(latex.context);
    throw new ReadAgain(latex);
  };
  loadPackages(latex, 'graphicx keyval xcolor');
  for (const name of words(ENTRANCES))
    if (!latex.isDefined(name)) latex.defineExpandable(name, [], need);
  latex.ignore('usetikzlibrary usepgflibrary usepgfplotslibrary', ['tokens']);
  for (const name of ['tikzset', 'pgfplotsset', 'tikzcdset']) {
    latex.defineCommand(name, ['tokens'], (list) => {
      if (
        !keyValues(list).every(({ keyTokens }) => HAS_NO_EFFECT.test(sourceText(keyTokens).trim()))
      )
        need();
    });
  }
  latex.engine.supply((name) => (OWN_NAME.test(name) ? need() : undefined));
  return true;
});

/** True if the file need not be run, as far as can be told now. */
export function deferPgf(latex: Latex, file: SourceFile): boolean {
  const { context } = latex;
  // A command that the document runs must not run twice.
  if (!DEFERRED.test(basename(file.path)) || needsPgf.has(context) || context.shellEscape)
    return false;
  if (askOfText(latex, (text) => DRAWS.test(text)) || latex.isDefined('pgfversion'))
    needsPgf.add(context);
  return !needsPgf.has(context) && putOff(latex);
}
