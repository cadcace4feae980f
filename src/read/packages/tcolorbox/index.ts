import type { Frame } from '../../../tree/types.ts';
import type { PackageEntry } from '../../latex/binding.ts';
import { loadPackages } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { Defaults, parseSettings, Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, type Tokens } from '../../tex/tokens.ts';
import { TINT } from '../framed.ts';
import { fileLines, readLines } from '../listings/display.ts';
import { addExample, defineVerbatimBody } from '../listings/index.ts';
import { showLines } from '../listings/show.ts';
import { beginStyledFrame } from '../mdframed.ts';
import { tcolorboxDocumentation } from './documentation.ts';

function bindTcolorbox(latex: Latex, options: readonly string[]): void {
  const defaults = new Defaults(latex);
  const standard: Frame = { rule: 1, padding: 8, color: '#404040', background: TINT };
  const showListing = (lines: string[] | undefined, settings: Settings): void => {
    const language = settings.string('minted language') ?? 'tex';
    const none = new Settings(latex, []);
    if (settings.has('title'))
      latex.run('\\par\\noindent{\\bfseries', settings.tokens('title') ?? [], '\\par}');
    if (lines && settings.has('listing only')) showLines(latex, lines, none, language);
    else addExample(latex, lines, none);
  };
  latex.defineCommand('tcbset', ['tokens'], (list) => defaults.add(parseSettings(latex, list)));
  latex.defineEnvironment('tcolorbox', ['optional'], (list) =>
    beginStyledFrame(latex, defaults.with(list), standard),
  );
  latex.defineEnvironment('tcblisting', ['tokens'], (list) => {
    const settings = defaults.with(list);
    showListing(readLines(latex, settings), settings);
  });
  latex.defineCommand('tcbinputlisting', ['tokens'], (list) => {
    const settings = defaults.with(list);
    showListing(fileLines(latex, settings, settings.string('listing file') ?? ''), settings);
  });
  const definition = ['optional', 'tokens', 'optional', 'optional', 'tokens'] as const;
  const signature = (count?: Tokens, preset?: Tokens): Tokens =>
    [count, preset].flatMap((part) =>
      part ? [...tokenize('['), ...braced(part), ...tokenize(']')] : [],
    );
  latex.defineCommand('newtcolorbox', definition, (_init, name, count, preset, list) =>
    latex.push(
      '\\newenvironment',
      braced(name),
      signature(count, preset),
      '{\\tcolorbox[{',
      list,
      '}]}{\\endtcolorbox}',
    ),
  );
  latex.defineCommand('newtcbox', definition, (_init, name, count, preset) =>
    latex.push('\\newcommand', braced(name), signature(count, preset), '{\\tcbox[]}'),
  );
  latex.defineCommand('newtcblisting', definition, (_init, name, count, preset, list) =>
    defineVerbatimBody(latex, latex.string(name), latex.string(count ?? []), preset, [
      cs('tcblisting'),
      ...braced(list),
    ]),
  );
  latex.alias('renewtcolorbox', 'newtcolorbox');
  loadPackages(latex, 'tikz verbatim etoolbox environ');
  latex.defineMacros({ thetcbcounter: '' });
  latex.defineCommand(
    'NewTCBox',
    ['optional', 'tokens', 'tokens', 'tokens'],
    '\\DeclareDocumentCommand#2{#3}{\\fbox}',
  );
  latex.alias('DeclareTCBox RenewTCBox', 'NewTCBox');
  latex.defineCommand(
    'NewTotalTCBox',
    ['optional', 'tokens', 'tokens', 'tokens', 'tokens'],
    '\\DeclareDocumentCommand#2{#3}{\\mbox{#5}}',
  );
  latex.alias('DeclareTotalTCBox', 'NewTotalTCBox');
  latex.defineCommand('tcbox', ['optional'], '\\fbox');
  latex.defineCommand('tcblower', [], '\\par\\smallskip\\hrule\\smallskip');
  latex.alias('tcbline', 'tcblower');
  latex.defineCommand('tcbsubtitle', ['optional', 'tokens'], '\\par\\textbf{#2}\\par');
  latex.defineCommand(
    'NewTColorBox',
    ['optional', 'tokens', 'tokens', 'tokens'],
    '\\NewDocumentEnvironment{#2}{#3}{\\tcolorbox[{#4}]}{\\endtcolorbox}',
  );
  latex.alias('DeclareTColorBox', 'NewTColorBox');
  latex.defineCommand(
    'tcolorboxenvironment',
    ['tokens', 'tokens'],
    '\\AddToHook{env/#1/before}{\\begin{tcolorbox}[{#2}]}\\AddToHook{env/#1/after}{\\end{tcolorbox}}',
  );
  const useLibraries = (names: string): void => {
    if (/\b(?:documentation|all)\b/.test(names)) tcolorboxDocumentation(latex);
  };
  latex.defineCommand('tcbuselibrary', ['string'], useLibraries);
  useLibraries(options.join());
}

export const tcolorbox: PackageEntry = {
  files: 'tcolorbox.sty',
  state: 'bound',
  binding: bindTcolorbox,
  signs: { names: 'tcolorbox tcbset newtcolorbox' },
};
