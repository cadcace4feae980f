import type { PackageEntry } from '../../latex/binding.ts';
import { addFramed } from '../../latex/kernel/boxes.ts';
import { loadPackages } from '../../latex/kernel/packages.ts';
import { typesetLine } from '../../latex/kernel/typeset-group.ts';
import type { Latex } from '../../latex/latex.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { beginBox, counterKey, frameOf } from './box.ts';
import { installRasters, installTheorems } from './collections.ts';
import { tcolorboxDocumentation } from './documentation.ts';
import { BoxKeys } from './keys.ts';
import { installListingBoxes, loadListings } from './listing.ts';

function bindTcolorbox(latex: Latex, options: readonly string[]): void {
  loadPackages(latex, 'tikz verbatim etoolbox environ');
  const defaults = new BoxKeys(latex);
  latex.defineEnvironment('tcolorbox', ['optional'], (list) =>
    beginBox(latex, defaults.with(list)),
  );
  installListingBoxes(latex, defaults);
  const definition = ['optional', 'tokens', 'optional', 'optional', 'tokens'] as const;
  const signature = (count?: Tokens, preset?: Tokens): Tokens =>
    [count, preset].flatMap((part) =>
      part ? [...tokenize('['), ...braced(part), ...tokenize(']')] : [],
    );
  latex.defineCommand('newtcolorbox', definition, (init, name, count, preset, list) =>
    latex.push(
      '\\newenvironment',
      braced(name),
      signature(count, preset),
      `{\\tcolorbox[{${counterKey(latex, latex.string(name), init)}`,
      list,
      '}]}{\\endtcolorbox}',
    ),
  );
  latex.defineCommand('newtcbox', definition, (_init, name, count, preset, list) =>
    latex.push('\\newcommand', braced(name), signature(count, preset), '{\\tcbox[{', list, '}]}'),
  );
  latex.alias('renewtcolorbox', 'newtcolorbox');
  latex.alias('renewtcbox', 'newtcbox');
  installTheorems(latex, defaults);
  installRasters(latex);
  latex.defineMacros({ thetcbcounter: '' });
  latex.defineCommand(
    'NewTCBox',
    ['optional', 'tokens', 'tokens', 'tokens'],
    '\\DeclareDocumentCommand#2{#3}{\\tcbox[{#4}]}',
  );
  latex.alias('DeclareTCBox RenewTCBox ProvideTCBox', 'NewTCBox');
  latex.defineCommand(
    'NewTotalTCBox',
    ['optional', 'tokens', 'tokens', 'tokens', 'tokens'],
    '\\DeclareDocumentCommand#2{#3}{\\tcbox[{#4}]{#5}}',
  );
  latex.alias('DeclareTotalTCBox RenewTotalTCBox ProvideTotalTCBox', 'NewTotalTCBox');
  latex.defineCommand('tcbox', ['optional'], (list) => {
    const settings = defaults.with(list);
    const frame = frameOf(latex, settings);
    if (settings.has('title')) latex.leaveOut('the title of \\tcbox', 'words');
    latex.tree.startParagraph();
    typesetLine(latex, (children) =>
      addFramed(
        latex,
        { type: 'box', children },
        { ...frame, padding: Math.min(frame.padding, latex.length('fboxsep')) },
      ),
    );
  });
  latex.defineCommand('tcbline', ['star'], '\\par\\medskip\\hrule\\smallskip');
  latex.alias('tcblower', 'tcbline');
  latex.defineCommand('tcboxverb', ['optional', 'verbatim'], (list = [], text) =>
    latex.push('\\tcbox[', braced(list), ']{\\ttfamily', stringTokens(text), '}'),
  );
  latex.defineCommand(
    'tcbsidebyside',
    ['optional', 'tokens', 'tokens'],
    '\\begin{tcolorbox}[{sidebyside,#1}]#2\\tcblower#3\\end{tcolorbox}',
  );
  latex.defineCommand(
    'NewTotalTColorBox',
    ['optional', 'tokens', 'tokens', 'tokens', 'tokens'],
    '\\DeclareDocumentCommand#2{#3}{\\begin{tcolorbox}[{#4}]#5\\end{tcolorbox}}',
  );
  latex.alias('DeclareTotalTColorBox RenewTotalTColorBox', 'NewTotalTColorBox');
  latex.defineCommand('tcbsubtitle', ['optional', 'tokens'], '\\par\\textbf{#2}\\par');
  latex.defineCommand(
    'NewTColorBox',
    ['optional', 'tokens', 'tokens', 'tokens'],
    (init, name, specification, list) =>
      latex.push(
        '\\DeclareDocumentEnvironment',
        braced(name),
        braced(specification),
        `{\\tcolorbox[{${counterKey(latex, latex.string(name), init)}`,
        list,
        '}]}{\\endtcolorbox}',
      ),
  );
  latex.alias('DeclareTColorBox RenewTColorBox ProvideTColorBox', 'NewTColorBox');
  latex.defineCommand(
    'tcolorboxenvironment',
    ['tokens', 'tokens'],
    '\\AddToHook{env/#1/before}{\\begin{tcolorbox}[{#2}]}\\AddToHook{env/#1/after}{\\end{tcolorbox}}',
  );
  const useLibraries = (names: string): void => {
    if (/\b(?:documentation|all)\b/.test(names)) tcolorboxDocumentation(latex, defaults);
    if (/\b(?:listings(?:utf8)?|documentation|most|all)\b/.test(names)) loadListings(latex);
    if (/\bminted\b/.test(names)) loadPackages(latex, 'minted');
    if (/\b(?:theorems|many|most|all)\b/.test(names)) loadPackages(latex, 'amsmath');
  };
  latex.defineCommand('tcbuselibrary', ['string'], useLibraries);
  useLibraries(options.join());
}

export const tcolorbox: PackageEntry = {
  files: 'tcolorbox.sty',
  state: 'bound',
  binding: bindTcolorbox,
  signs: { names: 'tcolorbox tcbset newtcolorbox' },
  leavesOut:
    'A box has square corners and one inner margin. Skins, shadows and overlays are not drawn.',
};
