import { installPrimitives } from '../../tex/primitives/index.ts';
import type { Latex } from '../latex.ts';
import { installMath } from '../math/index.ts';
import { excuseGaps } from '../recovery/gaps.ts';
import { installTables } from '../tables/index.ts';
import { keepArgument } from '../unbound/supervision.ts';
import { installBibliography } from './bibliography.ts';
import { installBoxes } from './boxes.ts';
import { installCharacters } from './characters.ts';
import { installContents } from './contents.ts';
import { installCounters } from './counters.ts';
import { installDefinitions } from './definitions.ts';
import { installDocumentCommands } from './document-commands/index.ts';
import { installDocument } from './document.ts';
import { installEnvironments } from './environments.ts';
import { installExpansionControl } from './expansion-control.ts';
import { installFiles } from './files.ts';
import { installFloats } from './floats.ts';
import { installFonts } from './fonts.ts';
import { installFootnotes } from './footnotes.ts';
import { installHooks } from './hooks.ts';
import { installKernelInternals } from './internals.ts';
import { installKeys } from './keys.ts';
import { installLayout } from './layout.ts';
import { installLengths } from './lengths.ts';
import { installLists } from './lists.ts';
import { installNames } from './names.ts';
import { installOptions } from './options.ts';
import { installPackages } from './packages.ts';
import { installPages } from './pages.ts';
import { installParagraphs } from './paragraphs.ts';
import { installPicture } from './picture/index.ts';
import { installProgramming } from './programming.ts';
import { installReferences } from './references.ts';
import { installSections } from './sections.ts';
import { installSpacing } from './spacing.ts';
import { installTerminal } from './terminal.ts';
import { installTexBoxes } from './tex-boxes.ts';
import { installTheorems } from './theorems.ts';
import { installTitle } from './title.ts';
import { installVerbatim } from './verbatim.ts';

/** What a document has before its class: LaTeX's kernel, and what the standard classes share. */
export function installKernel(latex: Latex): void {
  latex.filters.add((report) => excuseGaps(latex, report));
  installPrimitives(latex.engine);
  installProgramming(latex);
  installTerminal(latex);
  installLengths(latex);
  installDefinitions(latex);
  installCounters(latex);
  installHooks(latex);
  installEnvironments(latex);
  installFiles(latex);
  installOptions(latex);
  installPackages(latex);
  installDocument(latex);
  installLayout(latex);
  installFonts(latex);
  installCharacters(latex);
  installSpacing(latex);
  installParagraphs(latex);
  installTexBoxes(latex);
  installBoxes(latex);
  installLists(latex);
  installVerbatim(latex);
  installNames(latex);
  installSections(latex);
  installContents(latex);
  installReferences(latex);
  installPages(latex);
  installFootnotes(latex);
  installTitle(latex);
  installFloats(latex);
  installTheorems(latex);
  installBibliography(latex);
  installMath(latex);
  installTables(latex);
}

/** The rest of the kernel, which the listing of a program's source does without. */
export function installInterfaces(latex: Latex): void {
  installPicture(latex);
  installDocumentCommands(latex);
  installKeys(latex);
  installExpansionControl(latex);
  installKernelInternals(latex);
  latex.defineCommand('@keptargument', ['tokens'], (argument) => keepArgument(latex, argument));
}
