import type { Canvas, Color, Frame, Placed, Points, Shape } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { addContentsLine } from '../latex/kernel/contents.ts';
import { optionState } from '../latex/kernel/options.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import { restoreParagraphs } from '../latex/kernel/paragraphs.ts';
import { addTopHeading, headingSettings } from '../latex/kernel/sections.ts';
import { Latex } from '../latex/latex.ts';
import {
  Defaults,
  optionSettings,
  parseSettings,
  Settings,
  type Setting,
} from '../latex/settings.ts';
import { tokenize } from '../tex/source.ts';
import { cs, isDefinable, PAR, stringTokens, type Tokens } from '../tex/tokens.ts';
import { colorSetting } from './color/expression.ts';
import { beginFrame } from './framed.ts';

const ORANGE: Color = '#ff8000';
const NOTE = { rule: 0.4, padding: 3, radius: 4 };
const FIGURE_PADDING = 7;
const SIGN = { width: 104, half: 46, border: 9 };

/** A road sign that says that a figure is missing. */
function warningSign(size: Points): Canvas {
  const { width, half, border } = SIGN;
  const line = (value: string, y: Points): Placed => ({
    type: 'placed',
    x: width / 4,
    y,
    width: width / 2,
    height: 0.7 * size,
    depth: 0.2 * size,
    children: [{ type: 'text', value }],
  });
  const [left, right, top] = [border / 2, width - border / 2, half - border / 2];
  const triangle: Shape = {
    type: 'shape',
    path: `M ${left} ${top} L ${right} ${top} L ${width / 2} ${-top} Z`,
    paint: '#ffffff',
    pen: { color: '#ff0000', thickness: border, join: 'round' },
  };
  return {
    type: 'canvas',
    width,
    height: half,
    depth: half,
    size,
    children: [triangle, line('Missing', 22), line('figure', 6)],
  };
}

function setFramed(latex: Latex, frame: Frame, text: Tokens): void {
  latex.engine.grouped(() => {
    const end = beginFrame(latex, frame);
    latex.run(text);
    end();
  });
}

function addNote(latex: Latex, settings: Settings, text: Tokens): void {
  const [author, caption, size = []] = ['author', 'caption', 'size'].map(
    (key) => settings.tokens(key) ?? (key === 'size' ? settings.tokens('textsize') : undefined),
  );
  const leads = [author, settings.has('prepend') ? caption : undefined].flatMap((lead) =>
    lead ? [...lead, ...stringTokens(': ')] : [],
  );
  const font = size.some(isDefinable) || size.length === 0 ? size : [cs(latex.string(size))];
  const ink = colorSetting(latex, settings, 'textcolor') ?? latex.normalStyle.color;
  const note = [
    latex.action(() => latex.setStyle({ color: ink })),
    cs('raggedright'),
    ...font,
    ...leads,
    ...text,
    PAR,
  ];
  const color = colorSetting(latex, settings, 'bordercolor');
  const background = colorSetting(latex, settings, 'backgroundcolor', 'color') ?? ORANGE;
  const frame = { ...NOTE, background, ...(color && { color }) };
  if (!settings.has('nolist')) addContentsLine(latex, 'tdo', 'todo', caption ?? text);
  if (settings.has('inline')) return setFramed(latex, frame, note);
  const width = latex.length('marginparwidth') - 2 * (NOTE.rule + NOTE.padding);
  const children = latex.blocks(note, () => {
    restoreParagraphs(latex, width);
    latex.setStyle(latex.normalStyle);
  });
  const line = settings.has('noline')
    ? undefined
    : (colorSetting(latex, settings, 'linecolor', 'color') ?? ORANGE);
  latex.tree.inline({
    type: 'marginNote',
    ...(line && { color: line }),
    children: [{ type: 'panel', frame, children }],
  });
}

function bindTodonotes(latex: Latex, options: readonly string[]): void {
  const isOff =
    options.includes('disable') ||
    (options.includes('obeyFinal') && optionState(latex).global.includes('final'));
  const defaults = new Defaults(latex);
  const styles = new Map<string, Setting[]>();
  loadPackages(latex, 'tikz framed ifthen xkeyval');
  defaults.add(optionSettings(latex, options));
  latex.defineCommand('setuptodonotes', ['tokens'], (list) =>
    defaults.add(parseSettings(latex, list)),
  );
  latex.defineCommand(
    'todostyle',
    ['string', 'tokens'],
    (name, list) => void styles.set(name, parseSettings(latex, list)),
  );
  latex.defineCommand(
    'todototoc',
    [],
    () => void headingSettings(latex).topHeadings.set('@todolistname', 'listed'),
  );
  latex.defineCommand('missingfigure', ['optional', 'tokens'], (list, text) => {
    if (isOff) return;
    addContentsLine(latex, 'tdo', 'todo', [...stringTokens('Figure: '), ...text]);
    const sign = latex.action(() => latex.tree.inline(warningSign(latex.normalStyle.size)));
    const background = colorSetting(latex, Settings.of(latex, list), 'figcolor') ?? '#999999';
    setFramed(latex, { rule: 0, padding: FIGURE_PADDING, background }, [
      ...tokenize('\\noindent'),
      sign,
      ...tokenize(
        `\\quad\\parbox{\\dimexpr\\linewidth-${SIGN.width + 4 * FIGURE_PADDING}pt\\relax}{\\raggedright`,
      ),
      ...text,
      ...tokenize('}'),
    ]);
  });
  latex.defineCommand('todo', ['optional', 'tokens'], (list, text) => {
    const given = parseSettings(latex, list).flatMap(
      (setting) => styles.get(setting[0]) ?? [setting],
    );
    const settings = new Settings(latex, [...defaults.with().values, ...given]);
    if (!isOff && !settings.has('disable')) addNote(latex, settings, text);
  });
  latex.defineCommand('listoftodos', ['optional'], (title = stringTokens('Todo list')) => {
    if (isOff) return;
    latex.setMacro('@todolistname', title);
    addTopHeading(latex, '@todolistname');
    latex.run('\\@starttoc{tdo}');
  });
}

export const todonotes: PackageEntry = {
  files: 'todonotes.sty',
  state: 'bound',
  binding: bindTodonotes,
  leavesOut: 'The list shows no colours, and a missing figure has the usual size.',
};
