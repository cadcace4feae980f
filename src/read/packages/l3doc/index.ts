import type { Points } from '../../../tree/types.ts';
import { words, type PackageEntry } from '../../latex/binding.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import { splitOptions } from '../../latex/kernel/options.ts';
import { loadClass, loadPackage } from '../../latex/kernel/packages.ts';
import { addVerbatim, readVerbatimLines } from '../../latex/kernel/verbatim.ts';
import type { Latex } from '../../latex/latex.ts';
import { addMath } from '../../latex/math/formula.ts';
import { active, Catcode, cs } from '../../tex/tokens.ts';
import { filing } from '../doc/cross-references.ts';
import { defineElement } from '../doc/elements.ts';
import { docInput, skipsImplementation } from '../doc/input.ts';
import { installInclusion, layOutForCode, readConfiguration, withA4Paper } from '../ltxdoc.ts';
import { installAsides } from './asides.ts';
import { installFunctions } from './functions.ts';
import { installInterface } from './interface.ts';
import { installMarkup } from './markup.ts';
import { moduleHeading } from './modules.ts';

/** The comma list of the sources that have been read. */
const INPUTS = 'g_docinput_clist';
const MEASURE: Points = 385;
const PACKAGES =
  'array amsmath amssymb booktabs color colortbl hologo enumitem pifont csquotes fancyvrb verbatim hypdoc';

/** expl3's names are full of underscores, so outside a formula one is only a character. */
function allowUnderscores(latex: Latex): void {
  latex.defineCommand(active('_'), [], () => {
    if (!addMath(latex, '_')) latex.tree.text('_');
  });
  onHook(latex, 'begindocument', () => latex.engine.setCatcode('_', Catcode.active));
}

/** The two halves of a source, either of which may be left out. */
function installParts(latex: Latex): void {
  latex.defineFlags('doc@documentation', true);
  latex.defineFlags('doc@inimplementation');
  for (const part of ['documentation', 'implementation']) {
    latex.defineEnvironment(part, [], () => {
      const isCode = part === 'implementation';
      if (isCode ? skipsImplementation(latex) : !latex.flag('doc@documentation'))
        readVerbatimLines(latex);
      latex.setFlag('doc@inimplementation', isCode);
    });
    const title = part.charAt(0).toUpperCase() + part.slice(1);
    latex.defineMacros({
      [`Enable${title}`]: `\\global\\doc@${part}true`,
      [`Disable${title}`]: `\\global\\doc@${part}false`,
    });
  }
  const inputAll = (names: readonly string[]): void =>
    latex.push(names.map((name) => latex.action(() => docInput(latex, name))));
  const earlier = (): string[] => splitOptions(latex.string([cs(INPUTS)]));
  latex.setMacro(INPUTS, []);
  latex.defineCommand('DocInput', ['string'], (list) => {
    latex.setMacro(INPUTS, [...earlier(), ...splitOptions(list)].join(), true);
    inputAll(splitOptions(list));
  });
  latex.defineCommand('DocInputAgain', [], () => inputAll(earlier()));
}

function bindL3doc(latex: Latex, options: readonly string[]): void {
  readConfiguration(latex, 'l3doc.cfg');
  loadClass(latex, 'article', withA4Paper(options));
  loadPackage(latex, 'doc');
  for (const name of words(PACKAGES)) loadPackage(latex, name);
  layOutForCode(latex, MEASURE);
  installInclusion(latex);
  installFunctions(latex);
  defineElement(latex, {
    type: 'Option',
    environment: 'optionenv',
    indexed: '(option)',
    group: 'options',
  });
  installMarkup(latex);
  installParts(latex);
  allowUnderscores(latex);
  filing(latex).headings = moduleHeading;
  latex.setFlag('doc@privatemodules', true);
  if (options.includes('onlydoc')) latex.setFlag('doc@implementation', false);
  installAsides(latex, options.includes('show-notes'));
  installInterface(latex);
  latex.defineMacros({ MakePrivateLetters: '\\makeatletter\\catcode95=11\\catcode58=11\\relax' });
  // The class takes two characters off each line: the % and the space after it.
  latex.defineEnvironment('verbatim', [], () =>
    addVerbatim(
      latex,
      readVerbatimLines(latex).map((line) => line.replace(/^ /, '')),
    ),
  );
  latex.run(String.raw`\parindent2em\EnableCrossrefs\CodelineIndex\RecordChanges
    \AddToHook{begindocument}[l3doc]{\MakeShortVerb{\"}\MakeShortVerb{\|}}`);
}

export const l3doc: PackageEntry = {
  files: 'l3doc.cls',
  state: 'bound',
  binding: bindL3doc,
  version: '2026/06/19',
  signs: {
    text: /\\begin\{(?:function|variable|documentation|implementation)\}/,
    rank: 7,
    setsSources: true,
  },
};
