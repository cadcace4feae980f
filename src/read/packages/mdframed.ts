import type { Color } from '../../tree/types.ts';
import { words, type KeyUse, type PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';
import { leaveOutKeys } from '../latex/left-out.ts';
import {
  Defaults,
  optionSettings,
  parseSettings,
  Settings,
  type Setting,
} from '../latex/settings.ts';
import { other, type Tokens, braced, cs } from '../tex/tokens.ts';
import { colorSetting } from './color/expression.ts';
import { beginFrame, RULED } from './framed.ts';

const KEYS: KeyUse = {
  obeyed: `settings
    linecolor linewidth middlelinecolor middlelinewidth backgroundcolor fontcolor font frametitle frametitlefont hidealllines topline rightline bottomline leftline
    frametitlebackgroundcolor innertopmargin innerbottommargin innerleftmargin innerrightmargin roundcorner framemethod nobreak needspace`,
  words: 'singleextra firstextra middleextra secondextra startcode endcode',
  others: 'look',
};

/** In TeX, a display's own space keeps it off a frame that has no margin. */
const LEAST_PADDING = 3;
const SIDES = ['top', 'right', 'bottom', 'left'];

function beginBox(latex: Latex, settings: Settings): () => void {
  const paint = (key: string): Color | undefined =>
    colorSetting(latex, settings, key, `middle${key}`);
  const [color, background, band, text] = words(
    'linecolor backgroundcolor frametitlebackgroundcolor fontcolor',
  ).map(paint);
  const thickness =
    settings.length('linewidth') ?? settings.length('middlelinewidth') ?? RULED.rule;
  const rules = SIDES.map((side) => {
    const key = `${side}line`;
    return (settings.has(key) ? settings.isOn(key) : !settings.isOn('hidealllines'))
      ? thickness
      : 0;
  });
  const rule = Math.min(...rules);
  // A negative margin draws the frame into the text, which a padding cannot.
  const paddings = SIDES.map((side) => settings.length(`inner${side}margin`) ?? -1).map((given) =>
    given < 0 ? RULED.padding : Math.max(given, LEAST_PADDING),
  );
  const padding = Math.min(...paddings);
  const radius = settings.length('roundcorner');
  const title = settings.tokens('frametitle');
  leaveOutKeys(latex, 'mdframed', settings.values.keys(), KEYS);
  const end = beginFrame(
    latex,
    {
      rule,
      padding,
      ...((Math.max(...rules) > rule || Math.max(...paddings) > padding) && {
        sides: rules.map((own, i) => ({
          rule: own,
          padding: paddings[i] as number,
          ...(color && { color }),
        })),
      }),
      ...(radius && { radius }),
      ...(color && { color }),
      ...(background && { background }),
    },
    title?.length
      ? [...(settings.tokens('frametitlefont') ?? [cs('bfseries')]), ...title]
      : undefined,
    band && title ? { rule: 0, padding, background: band } : undefined,
  );
  if (text) latex.setStyle({ color: text });
  latex.run(settings.tokens('font') ?? [], settings.tokens('settings') ?? []);
  return end;
}

function bindMdframed(latex: Latex, options: readonly string[]): void {
  const defaults = new Defaults(latex);
  const styles = new Map<string, Setting[]>();
  const spelledOut = (list: readonly Setting[]): Setting[] =>
    list.flatMap(
      (setting) =>
        (setting[0] === 'style' && styles.get(latex.string(setting[1] ?? []))) || [setting],
    );
  loadPackage(latex, 'xcolor');
  defaults.add(optionSettings(latex, options));
  if (/^(?:tikz|pgf|1)$/i.test(defaults.with().string('framemethod') ?? ''))
    loadPackage(latex, 'tikz');
  latex.defineEnvironment('mdframed', ['optional'], (list) =>
    beginBox(
      latex,
      new Settings(latex, [...defaults.with().values, ...spelledOut(parseSettings(latex, list))]),
    ),
  );
  latex.defineCommand('mdfsetup', ['tokens'], (list) =>
    defaults.add(spelledOut(parseSettings(latex, list))),
  );
  for (const [name, adds] of Object.entries({ mdfdefinestyle: false, mdfapptodefinestyle: true })) {
    latex.defineCommand(name, ['string', 'tokens'], (style, list) => {
      styles.set(style, [
        ...((adds && styles.get(style)) || []),
        ...spelledOut(parseSettings(latex, list)),
      ]);
    });
  }
  latex.defineCommand(
    'newmdenv',
    ['optional', 'tokens'],
    '\\newenvironment{#2}[1][]{\\mdframed[#1,##1]}{\\endmdframed}',
  );
  latex.alias('renewmdenv', 'newmdenv');
  latex.defineCommand(
    'surroundwithmdframed',
    ['optional', 'tokens'],
    '\\AddToHook{env/#2/before}{\\begin{mdframed}[#1]}\\AddToHook{env/#2/after}{\\end{mdframed}}',
  );
  latex.defineCommand(
    'newmdtheoremenv',
    ['optional', 'tokens'],
    '\\surroundwithmdframed[{#1}]{#2}\\newtheorem{#2}',
  );
  latex.defineCommand('mdfsubtitle', ['optional', 'tokens'], (_list, title) => {
    latex.leaveOut("the band and rules of a frame's subtitle", 'look');
    latex.push('\\par\\medskip\\noindent\\textbf', braced(title), '\\par\\nobreak\\smallskip');
  });
  latex.defineMacros({ 'mdf@theoremhead#1#2#3': '#1\\ #2\\ifx\\relax#3\\relax\\else:\\ #3\\fi' });
  latex.defineCommand('mdtheorem', ['optional', 'tokens'], (list = [], name) => {
    latex.run('\\surroundwithmdframed[{', list, '}]', braced(name));
    // The title stands above the text, and a note follows it after a colon.
    latex.engine.grouped(() => {
      latex.defineMacros({
        '@theoremheadform': '\\mdf@theoremhead',
        '@theoremheadend': '\\newline',
        '@theorembodyfont': '',
        '@theoremheadpunct': '',
      });
      const [shared, title, within] = latex.read(['optional', 'tokens', 'optional']);
      const option = (value?: Tokens): Tokens => (value ? [other('['), ...value, other(']')] : []);
      latex.run('\\newtheorem', braced(name), option(shared), braced(title), option(within));
    });
  });
}

export const mdframed: PackageEntry = {
  files: 'mdframed.sty',
  state: 'bound',
  binding: bindMdframed,
  leavesOut: 'A frame has one line, and no outer margins.',
  requires: 'kvoptions etoolbox',
};
