import type { Frame } from '../../tree/types.ts';
import { walk } from '../../tree/walk.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { leaveOutKeys } from '../latex/left-out.ts';
import { fenceNextDisplay, wrapNextDisplay } from '../latex/math/displays.ts';
import { addMath } from '../latex/math/formula.ts';
import { Defaults, parseSettings, Settings } from '../latex/settings.ts';
import { braced, cs, stringTokens, type Tokens } from '../tex/tokens.ts';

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

function bindEmpheq(latex: Latex, options: readonly string[]): void {
  const defaults = new Defaults(latex);
  loadPackage(latex, 'mathtools', options);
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
  latex.defineEnvironment('empheq', ['optional', 'string'], (list, choice) => {
    const keys = new Settings(latex, [...defaults.with().values, ...parseSettings(latex, list)]);
    const [name = '', pairs] = choice.split('=').map((part) => part.trim());
    leaveOutKeys(latex, 'empheq', keys.values.keys(), {
      obeyed: 'left right box innerbox outerbox',
      others: 'look',
    });
    boxNextDisplay(latex, keys.tokens('innerbox'));
    fenceNextDisplay(latex, keys.tokens('left') ?? [], keys.tokens('right') ?? []);
    boxNextDisplay(
      latex,
      keys.tokens('box') ?? keys.tokens('outerbox') ?? keys.tokens('marginbox'),
    );
    latex.push([cs(name)], pairs ? braced(stringTokens(pairs)) : []);
    return () => latex.push([cs(`end${name}`)]);
  });
  for (const name of words('equation align alignat flalign gather multline'))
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
  leavesOut: 'A box around a display is a plain frame or a tint.',
};
