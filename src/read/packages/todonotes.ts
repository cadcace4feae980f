import type { Color, Frame } from '../../tree/types.ts';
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
const FIGURE_PADDING = 30;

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
  latex.tree.inline({ type: 'marginNote', children: [{ type: 'panel', frame, children }] });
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
  latex.defineCommand('missingfigure', ['optional', 'tokens'], (_list, text) => {
    if (isOff) return;
    addContentsLine(latex, 'tdo', 'todo', [...stringTokens('Figure: '), ...text]);
    setFramed(latex, { rule: 0, padding: FIGURE_PADDING, background: '#b3b3b3' }, [
      ...tokenize('\\centering\\textbf{Missing figure}\\par'),
      ...text,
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
  leavesOut: 'No line joins a note to its place, and the list shows no colours.',
};
