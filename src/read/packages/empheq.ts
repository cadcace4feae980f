import type { Frame } from '../../tree/types.ts';
import { walk } from '../../tree/walk.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { measurer } from '../latex/boxes/measure.ts';
import { readEnvironmentBody } from '../latex/kernel/open-environments.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { expansionOf } from '../latex/kernel/programming.ts';
import type { Latex } from '../latex/latex.ts';
import { leaveOutKeys, trialBlocks } from '../latex/left-out.ts';
import { fenceNextDisplay, wrapNextDisplay } from '../latex/math/displays.ts';
import { addMath } from '../latex/math/formula.ts';
import { Defaults, parseSettings, Settings, type Setting } from '../latex/settings.ts';
import { textOf } from '../tex/meanings.ts';
import { braced, cs, END, nameOf, other, stringTokens, type Tokens } from '../tex/tokens.ts';

const DISPLAYS = 'equation align alignat flalign gather multline';
const OPTIONS = 'left right box innerbox outerbox marginbox';
const DELIMITERS: Readonly<Record<string, [left: string, right: string]>> = {
  brace: ['\\{', '\\}'],
  brack: ['[', ']'],
  angle: ['\\langle', '\\rangle'],
  paren: ['(', ')'],
  vert: ['|', '|'],
  Vert: ['\\|', '\\|'],
  floor: ['\\lfloor', '\\rfloor'],
  ceil: ['\\lceil', '\\rceil'],
};

/** Tries the command on a letter, to see what frame and what space it puts around it. */
function boxNextDisplay(latex: Latex, command: Tokens | undefined): void {
  if (!command?.length) return;
  const frames: Frame[] = [];
  let space = 0;
  for (const part of latex.inline([...command, ...braced(stringTokens('x'))]))
    walk(part, (node) => {
      if (node.type === 'space') space += node.width / 2;
      else if ('frame' in node && node.frame) frames.push(node.frame);
    });
  if (frames.length !== 1) latex.leaveOut("the design of a display's box", 'look');
  const { rule = 1, color = latex.style.color, background } = frames[0] ?? {};
  const tinted = rule > 0 ? `\\fcolorbox{${color}}` : '\\colorbox';
  const kern = `\\kern{${space.toFixed(2)}pt}`;
  wrapNextDisplay(latex, [
    `${background ? `${tinted}{${background}}` : '\\fbox'}{$\\displaystyle${kern}`,
    `${kern}$}`,
  ]);
}

/** An author's own environment sets two families of keys, and then begins the main one. */
function installOwnEnvironments(
  latex: Latex,
  begin: (list: readonly Setting[], choice: string) => () => void,
): void {
  const gather = (family: string, key: string): string =>
    `\\define@key{${family}}{${key}}[]{\\@empheqkey\\${family}@keys{${key}={#1}}}`;
  latex.defineMacros({ 'EmphEqOpt@keys': '', 'EmphEqEnv@keys': '' });
  latex.defineCommand('@empheqkey', ['name', 'tokens'], (list, setting) =>
    latex.setMacro(list, [...expansionOf(latex, list), other(','), ...setting]),
  );
  for (const key of words(OPTIONS)) latex.run(gather('EmphEqOpt', key));
  for (const name of words(DISPLAYS))
    latex.run(gather('EmphEqEnv', name), gather('EmphEqEnv', `${name}*`));
  latex.defineEnvironment('EmphEqMainEnv', [], () => {
    const keysOf = (family: string): Setting[] =>
      parseSettings(latex, expansionOf(latex, `${family}@keys`));
    const [name = 'equation', pairs = []] = keysOf('EmphEqEnv').at(-1) ?? [];
    return begin(keysOf('EmphEqOpt'), `${name}=${latex.string(pairs)}`);
  });
  latex.run(String.raw`\newdimen\EmphEqdelimitershortfall \EmphEqdelimitershortfall=1pt
    \newcount\EmphEqdelimiterfactor \EmphEqdelimiterfactor=950 `);
}

const SIZES = ['EmphEqdisplayheight', 'EmphEqdisplaydepth'];

/** Whether code names the size of the display, by itself or through the macros in it. */
function usesSizes(latex: Latex, code: Tokens = [], depth = 2): boolean {
  return code.some((token) => {
    const meaning = latex.engine.meaningOf(token);
    return (
      SIZES.includes(nameOf(token)) ||
      (depth > 0 && meaning?.kind === 'macro' && usesSizes(latex, textOf(meaning).body, depth - 1))
    );
  });
}

/** Sets the coming display on trial, for its height and depth. */
function measureDisplay(latex: Latex, name: string, pairs: string | undefined): void {
  const body = readEnvironmentBody(latex);
  const bare = `${name.replace('*', '')}*`;
  const code = [cs(bare), ...(pairs ? braced(stringTokens(pairs)) : []), ...body, cs(`end${bare}`)];
  const extent = measurer(latex).blocks(
    trialBlocks(latex, code),
    latex.normalStyle.size,
    latex.length('linewidth'),
  );
  latex.setLength('EmphEqdisplayheight', extent?.firstHeight ?? 0);
  latex.setLength('EmphEqdisplaydepth', extent?.lastDepth ?? 0);
  latex.push(body);
}

function bindEmpheq(latex: Latex, options: readonly string[]): void {
  const defaults = new Defaults(latex);
  loadPackage(latex, 'mathtools', options);
  loadPackage(latex, 'keyval');
  for (const [name, [left, right]] of Object.entries(DELIMITERS)) {
    for (const size of ['', 'big']) {
      latex.defineCommand(`empheq${size}l${name}`, [], () => void addMath(latex, `\\left${left} `));
      latex.defineCommand(
        `empheq${size}r${name}`,
        [],
        () => void addMath(latex, `\\right${right} `),
      );
    }
  }
  latex.defineLengths(SIZES.join(' '));
  for (const side of ['Left', 'Right'])
    latex.defineCommand(`Declare${side}Delimiter`, ['optional', 'tokens'], (_space, delimiter) => {
      for (const size of ['', 'big'])
        latex.setMacro(`empheq${size}${nameOf(delimiter[0] ?? END)}`, [
          cs(side.toLowerCase()),
          ...delimiter,
        ]);
    });
  const begin = (list: readonly Setting[], choice: string): (() => void) => {
    const keys = new Settings(latex, [...defaults.with().values, ...list]);
    const [name = '', pairs] = choice.split('=').map((part) => part.trim());
    leaveOutKeys(latex, 'empheq', keys.values.keys(), {
      obeyed: 'left right box innerbox outerbox',
      others: 'look',
    });
    const sizes = [...keys.values.values()].some((code) => usesSizes(latex, code));
    if (sizes) measureDisplay(latex, name, pairs);
    boxNextDisplay(latex, keys.tokens('innerbox'));
    fenceNextDisplay(latex, keys.tokens('left') ?? [], keys.tokens('right') ?? []);
    boxNextDisplay(
      latex,
      keys.tokens('box') ?? keys.tokens('outerbox') ?? keys.tokens('marginbox'),
    );
    latex.push([cs(name)], pairs ? braced(stringTokens(pairs)) : []);
    return () => latex.push([cs(`end${name}`)]);
  };
  latex.defineEnvironment('empheq', ['optional', 'string'], (list, choice) =>
    begin(parseSettings(latex, list), choice),
  );
  installOwnEnvironments(latex, begin);
  for (const name of words(DISPLAYS))
    for (const form of [name, `${name}*`]) {
      latex.alias(`AmS${form}`, form);
      latex.alias(`endAmS${form}`, `end${form}`);
    }
  latex.defineCommand('empheqset', ['tokens'], (list) => defaults.add(parseSettings(latex, list)));
}

export const empheq: PackageEntry = {
  files: 'empheq.sty',
  state: 'bound',
  binding: bindEmpheq,
  leavesOut:
    'A box around a display is a plain frame or a tint, and a display measures as one line.',
};
