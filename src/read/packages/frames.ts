// Packages that put paragraphs in a frame or on a tint.
import type { Color, Frame } from '../../tree/types.ts';
import { words } from '../latex/binding.ts';
import { restoreParagraphs } from '../latex/kernel/paragraphs.ts';
import type { Latex } from '../latex/latex.ts';
import { tokenize } from '../tex/source.ts';
import { braced, cs, type Tokens } from '../tex/tokens.ts';
import { colorMacro, colorOf } from './color/expression.ts';
import { declare } from './declared/declare.ts';
import { fileLines, readLines } from './listings/display.ts';
import { addExample, defineVerbatimBody } from './listings/listings.ts';
import { showLines } from './listings/show.ts';
import { Defaults, parseSettings, Settings } from './settings.ts';
import { tcolorboxDocumentation } from './tcolorbox-documentation.ts';

const RULED: Frame = { rule: 0.4, padding: 6 };
const TINT: Color = '#f2f2f2';

function beginFrame(latex: Latex, frame: Frame, title?: Tokens): () => void {
  const { tree } = latex;
  latex.run('\\par\\addvspace{\\medskipamount}');
  restoreParagraphs(latex, latex.length('linewidth') - 2 * (frame.rule + frame.padding));
  const open = tree.open({ type: 'panel', frame, children: [] });
  latex.run('\\parskip\\smallskipamount');
  if (title?.length) latex.run('{\\bfseries', title, '\\par}');
  return () => {
    tree.close(open);
    latex.run('\\addvspace{\\medskipamount}');
  };
}

/** The frame that the keys of mdframed or tcolorbox describe. */
function beginStyledFrame(latex: Latex, settings: Settings, standard: Frame): () => void {
  const paint = (...keys: string[]): Color | undefined => {
    const name = keys.map((key) => settings.string(key)).find(Boolean);
    return name && name !== 'none' ? colorOf(latex, undefined, name) : undefined;
  };
  const [color, background] = [paint('colframe', 'linecolor'), paint('colback', 'backgroundcolor')];
  const frame = { ...standard, ...(color && { color }), ...(background && { background }) };
  const end = beginFrame(latex, frame, settings.tokens('title') ?? settings.tokens('frametitle'));
  const text = paint('colupper', 'coltext', 'fontcolor');
  if (text) latex.setStyle({ color: text });
  return end;
}

export function framed(latex: Latex): void {
  declare(latex, {
    lengths: 'FrameRule FrameSep OuterFrameSep',
    macros: { FrameCommand: '', FrameRestore: '' },
  });
  for (const name of words('framed oframed leftbar'))
    latex.defineEnvironment(name, [], () => beginFrame(latex, { ...RULED }));
  for (const name of words('shaded shaded* snugshade snugshade*')) {
    latex.defineEnvironment(name, [], () => {
      const background = latex.isDefined(colorMacro('shadecolor'))
        ? colorOf(latex, undefined, 'shadecolor')
        : TINT;
      return beginFrame(latex, { ...RULED, rule: 0, background });
    });
  }
  latex.defineEnvironment('titled-frame', ['tokens'], (title) =>
    beginFrame(latex, { ...RULED }, title),
  );
  latex.defineEnvironment('MakeFramed', ['tokens'], () => beginFrame(latex, { ...RULED }));
}

export function mdframed(latex: Latex): void {
  latex.defineEnvironment('mdframed', ['optional'], (list) =>
    beginStyledFrame(latex, Settings.of(latex, list), RULED),
  );
  declare(latex, {
    loads: 'xcolor',
    commands: {
      'mdfsetup:m': '',
      'mdfdefinestyle mdfapptodefinestyle:mm': '',
      'newmdenv renewmdenv:om': '\\newenvironment{#2}[1][]{\\mdframed[#1,##1]}{\\endmdframed}',
      'surroundwithmdframed:om':
        '\\AddToHook{env/#2/before}{\\begin{mdframed}[#1]}\\AddToHook{env/#2/after}{\\end{mdframed}}',
      'newmdtheoremenv mdtheorem:o': '\\newtheorem',
    },
  });
}

export function tcolorbox(latex: Latex, options: readonly string[]): void {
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
  declare(latex, {
    loads: 'tikz verbatim etoolbox environ',
    macros: { thetcbcounter: '' },
    commands: {
      'NewTCBox DeclareTCBox RenewTCBox:ommm': '\\DeclareDocumentCommand#2{#3}{\\fbox}',
      'NewTotalTCBox DeclareTotalTCBox:ommmm': '\\DeclareDocumentCommand#2{#3}{\\mbox{#5}}',
      'tcbox:o': '\\fbox',
      'tcblower tcbline': '\\par\\smallskip\\hrule\\smallskip',
      'tcbsubtitle:om': '\\par\\textbf{#2}\\par',
      'NewTColorBox DeclareTColorBox:ommm':
        '\\NewDocumentEnvironment{#2}{#3}{\\tcolorbox[{#4}]}{\\endtcolorbox}',
      'tcolorboxenvironment:mm':
        '\\AddToHook{env/#1/before}{\\begin{tcolorbox}[{#2}]}\\AddToHook{env/#1/after}{\\end{tcolorbox}}',
    },
  });
  const useLibraries = (names: string): void => {
    if (/\b(?:documentation|all)\b/.test(names)) tcolorboxDocumentation(latex);
  };
  latex.defineCommand('tcbuselibrary', ['string'], useLibraries);
  useLibraries(options.join());
}
