// A display that is too long is broken by the layout, so breqn's are ordinary ones.
import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { leaveOutKeys } from '../latex/left-out.ts';
import { beginDisplay, wrapNextDisplay } from '../latex/math/displays.ts';
import { Settings } from '../latex/settings.ts';
import { braced, cs, type Tokens } from '../tex/tokens.ts';

function keysOf(latex: Latex, list: Tokens | undefined): Settings {
  const keys = Settings.of(latex, list);
  leaveOutKeys(latex, 'breqn', keys.values.keys(), {
    obeyed: 'label number frame style',
    others: 'look',
  });
  return keys;
}

function beginFormula(latex: Latex, list: Tokens | undefined, numbered: boolean): () => void {
  const keys = keysOf(latex, list);
  latex.run(keys.tokens('style') ?? []);
  if (keys.has('frame')) wrapNextDisplay(latex, ['\\boxed{', '}']);
  const end = beginDisplay(latex, { numbered });
  for (const [key, command] of [
    ['number', 'tag'],
    ['label', 'label'],
  ] as const) {
    const value = keys.tokens(key);
    if (value) latex.run([cs(command), ...braced(value)]);
  }
  return end;
}

function bindBreqn(latex: Latex): void {
  loadPackage(latex, 'amsmath');
  for (const star of ['', '*']) {
    for (const name of ['dmath', 'dseries'])
      latex.defineEnvironment(name + star, ['optionalOnLine'], (list) => {
        if (name === 'dseries') latex.defineMacros({ math: '', endmath: '\\quad' });
        return beginFormula(latex, list, star === '');
      });
    latex.defineEnvironment(`darray${star}`, ['optionalOnLine'], (list) => {
      const end = beginFormula(latex, list, star === '');
      latex.run('\\aligned\\relax');
      return () => {
        latex.run('\\endaligned');
        end();
      };
    });
    // The formulas of a group have its number and a letter each.
    latex.defineEnvironment(`dgroup${star}`, ['optionalOnLine'], (list) => {
      const label = keysOf(latex, list).tokens('label');
      if (star) return undefined;
      latex.run('\\subequations', label ? [cs('label'), ...braced(label)] : []);
      return () => latex.run('\\endsubequations');
    });
  }
  latex.defineCommand('condition', ['star', 'optional', 'tokens'], (isMath, sign, text) =>
    latex.push(sign ?? ',', '\\quad', isMath ? '' : '\\text', braced(text)),
  );
  latex.defineMacros({ 'hiderel#1': '#1', dsuspend: '\\par\\noindent', enddsuspend: '\\par' });
  latex.defineCommand('breqnsetup', ['tokens'], (list) => void keysOf(latex, list));
}

export const breqn: PackageEntry = {
  files: 'breqn.sty',
  state: 'bound',
  binding: bindBreqn,
  parts: 'flexisym.sty',
  leavesOut:
    'The lines of a formula, and the formulas of a group, are centred and not aligned. On a web page a long formula scrolls.',
};
