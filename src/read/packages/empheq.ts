import { words, type PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { leaveOutKeys } from '../latex/left-out.ts';
import { fenceNextDisplay } from '../latex/math/displays.ts';
import { addMath } from '../latex/math/formula.ts';
import { Settings } from '../latex/settings.ts';
import { braced, cs, stringTokens } from '../tex/tokens.ts';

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

function bindEmpheq(latex: Latex, options: readonly string[]): void {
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
    const keys = Settings.of(latex, list);
    const [name = '', pairs] = choice.split('=').map((part) => part.trim());
    leaveOutKeys(latex, 'empheq', keys.values.keys(), { obeyed: 'left right', others: 'look' });
    fenceNextDisplay(latex, keys.tokens('left') ?? [], keys.tokens('right') ?? []);
    latex.push([cs(name)], pairs ? braced(stringTokens(pairs)) : []);
    return () => latex.push([cs(`end${name}`)]);
  });
  for (const name of words('equation align alignat flalign gather multline'))
    for (const form of [name, `${name}*`]) {
      latex.alias(`AmS${form}`, form);
      latex.alias(`endAmS${form}`, `end${form}`);
    }
  latex.defineLeftOut('empheqset', ['tokens'], 'look');
}

export const empheq: PackageEntry = {
  files: 'empheq.sty',
  state: 'bound',
  binding: bindEmpheq,
  leavesOut: 'boxes around a display',
};
