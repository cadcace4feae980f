// The options of a class or package, taken as keys.
import { optionState } from '../../latex/kernel/options.ts';
import { tokenize } from '../../tex/source.ts';
import type { Tokens } from '../../tex/tokens.ts';
import type { Expl } from '../framework/expl.ts';
import { codeOfKeys } from './setting.ts';
import { definedPath, keyAt, pathOf } from './tree.ts';

export function* codeOfOptions(x: Expl, module: string, withGlobal: boolean): Generator<Tokens> {
  const { current, global } = optionState(x.latex);
  if (!current) return;
  const isKnown = (option: string): boolean =>
    definedPath(x, pathOf(module, option.split('=')[0] ?? '')) !== undefined;
  const isClass = current.extension === 'cls';
  // What a class does not know is left for the packages.
  const takesAll = !isClass || keyAt(x, pathOf(module, 'unknown')).action !== undefined;
  const offered = withGlobal && !isClass ? global.filter(isKnown) : [];
  for (const option of [
    ...offered,
    ...current.options.filter((each) => takesAll || isKnown(each)),
  ]) {
    x.latex.setMacro('CurrentOption', tokenize(option));
    yield* codeOfKeys(x, module, tokenize(option), { leftOver: [] });
  }
}
